//! Timed pointer events in, previews and moves out.
//!
//! The [`Recogniser`] knows only geometry: it turns touches into a [`Drag`] and, in the end, a
//! [`Gesture`]. [`preview`] and [`landing`] say what those mean under a game's rule.
//! [`Fingers`] follows several at once. Distances are in density-independent pixels (dp).

mod fingers;
mod landing;
mod magnet;
mod pointer;
mod recogniser;
#[deprecated(note = "a `Tray` holds any frame")]
mod released;
mod tray;
mod velocity;

pub use fingers::Fingers;
pub use landing::{Landing, Preview, landing, preview};
pub use magnet::dwelling;
pub use pointer::{Phase, Pointer};
pub use recogniser::{Drag, Gesture, Recogniser};
#[allow(deprecated)]
pub use released::Grid;
pub use tray::Tray;
pub use velocity::VelocityTracker;
