//! How things look and sound.

pub mod mixer;
