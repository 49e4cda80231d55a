//! Glass and bolts: puzzles in which each line has its own rule.

#[cfg_attr(not(feature = "game"), allow(dead_code))]
mod families;
mod layouts;
mod lines;
pub(super) mod origins;
mod scramble;
pub(super) mod script;
#[cfg(test)]
mod tests;

pub(crate) use families::{Blend, Families};
pub(super) use lines::LineRules;
pub use lines::{GlassError, LineRule};
pub(super) use scramble::scramble;

/// With a free step, glass is scrambled and searched in fifths of a tile. Codes depend on this.
pub(super) const FREE_STEPS_PER_TILE: u32 = 5;
/// Up to this many tiles, par is proved.
pub(super) const MOST_PROVED_CELLS: usize = 12;
