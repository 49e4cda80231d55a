//! What only programs written against the first release use.

use super::{Goal, Position, TOLERANCE};

/// A tile this far past the tolerance counts as half in place.
const HALF_MARKS: f64 = 0.15;

impl Goal {
    /// The share of tiles in place, with part marks for those that are near. It is 1 when won.
    pub fn closeness(&self, position: &Position) -> f64 {
        let mark = |error: f64| HALF_MARKS / (HALF_MARKS + (error - TOLERANCE).max(0.0));
        self.tile_errors(position).map(mark).sum::<f64>() / position.frame().cell_count() as f64
    }
}
