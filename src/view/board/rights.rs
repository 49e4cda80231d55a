//! Which cells are right, kept from frame to frame: judging a picture's tile is slow, and a drag
//! changes only one line.

use crate::puzzle::{Goal, Position, Variant};

pub struct Rights {
    judged: Position,
    cells: Vec<bool>,
}

impl Rights {
    pub fn new(variant: Variant) -> Self {
        let judged = Position::solved(variant);
        Self { cells: vec![true; judged.frame().cell_count()], judged }
    }

    /// Whether each cell of `position` is right. `goal` must be the same at every call.
    pub fn of(&mut self, goal: &Goal, position: &Position) -> &[bool] {
        for (cell, is_right) in self.cells.iter_mut().enumerate() {
            if position.mixture(cell).ne(self.judged.mixture(cell)) {
                *is_right = goal.is_right(position, cell);
            }
        }
        self.judged.copy_from(position);
        &self.cells
    }
}
