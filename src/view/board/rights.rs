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
        let mut is_changed = vec![false; self.cells.len()];
        for (layer, judged) in position.layers().iter().zip(self.judged.layers()) {
            for (is_changed, (now, then)) in
                is_changed.iter_mut().zip(layer.values().iter().zip(judged.values()))
            {
                *is_changed |= now != then;
            }
        }
        for cell in (0..self.cells.len()).filter(|&cell| is_changed[cell]) {
            self.cells[cell] = goal.is_right(position, cell);
        }
        self.judged.copy_from(position);
        &self.cells
    }
}
