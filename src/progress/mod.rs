//! What outlives a run of the game: levels, records, settings, and the files that hold them.

pub mod journey;
mod storage;

pub use storage::Storage;
