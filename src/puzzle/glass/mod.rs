//! Glass and bolts: puzzles in which each line has its own rule.

#[allow(dead_code)]
mod families;
mod lines;

pub(crate) use families::{Blend, Families};
pub(super) use lines::LineRules;
pub use lines::{GlassError, LineRule};
