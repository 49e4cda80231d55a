//! Timed pointer events in, previews and moves out.

mod pointer;

pub use pointer::{Phase, Pointer};
