//! Timed pointer events in, previews and moves out.
//!
//! The [`Recogniser`] knows only geometry: it turns touches into a [`Drag`] and, in the end, a
//! [`Gesture`]. [`preview`] and [`landing`] say what those mean under a game's rule. Distances
//! are in density-independent pixels (dp).

mod grid;
mod landing;
mod pointer;
mod recogniser;
mod velocity;

pub use grid::Grid;
pub use landing::{Landing, Preview, landing, preview};
pub use pointer::{Phase, Pointer};
pub use recogniser::{Drag, Gesture, Recogniser};
pub use velocity::VelocityTracker;
