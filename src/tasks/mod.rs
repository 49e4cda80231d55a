//! Work that may take longer than a frame, and the screen that stands in meanwhile.

pub mod backups;
pub mod challenges;
pub mod dealing;
pub mod photos;
pub mod table;
mod wait;

pub use wait::Wait;
