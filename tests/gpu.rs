//! GPU test.

fn main() {}
