//! What a finger or the mouse did, and when.

use glam::Vec2;
use serde::Deserialize;

/// The stage of a touch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Phase {
    /// It began.
    Down,
    /// It moved.
    Move,
    /// It was lifted.
    Up,
    /// The system took it away.
    Cancel,
}

/// One report of a finger, or of the mouse with its button held.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    /// Tells fingers apart while they are down.
    pub id: u64,
    /// What happened.
    pub phase: Phase,
    /// Where, from the window's top left corner.
    pub position: Vec2,
    /// When, in seconds on a clock that never goes back.
    pub time: f64,
}
