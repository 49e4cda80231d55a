//! The click that makes a free step playable: no finger lands within the winning tolerance.

use super::{Game, Move, Step, TOLERANCE};
use crate::gcs::{Engine, Line};

/// How near, in tiles, a release must be to a good shift to click into it.
pub const CLICK_RADIUS: f64 = 0.1;

impl Game {
    /// The amount that a free shift of `line` released at `amount` clicks into: one that wins,
    /// else one that undoes a move on the way home.
    pub fn click(&self, line: Line, amount: f64) -> Option<f64> {
        self.winning_shift(line, amount).or_else(|| self.homeward_shift(line, amount))
    }

    fn homeward_shift(&self, line: Line, near: f64) -> Option<f64> {
        // Parallel lines commute, so any of the leading ones may go first.
        let mut leading = self.way_home().into_iter().take_while(|m| m.line().axis == line.axis);
        let Move::Shift { amount, .. } = leading.find(|next| next.line() == line)? else {
            return None;
        };
        let period = self.position().shape().line_len(line.axis) as f64;
        let target = amount + ((near - amount) / period).round() * period;
        ((target - near).abs() <= CLICK_RADIUS + 1e-9).then_some((target * 1e9).round() / 1e9)
    }

    fn winning_shift(&self, line: Line, near: f64) -> Option<f64> {
        let (goal, shape) = (self.puzzle().goal(), self.position().shape());
        let mut others = (0..shape.cell_count()).filter(|&c| shape.locate(c, line.axis).0 != line);
        if others.any(|cell| goal.tile_error(self.position(), cell) > TOLERANCE) {
            return None;
        }

        let mut engine = Engine::new(shape);
        let mut trial = self.position().clone();
        let mut worst_error = |amount: f64| {
            trial.copy_from(self.position());
            trial.apply(&mut engine, Move::shift(line, amount));
            shape.cells(line).map(|cell| goal.tile_error(&trial, cell)).fold(0.0, f64::max)
        };
        // The error varies over about a tile, so a window this narrow holds one valley.
        let (mut low, mut high) = (near - CLICK_RADIUS, near + CLICK_RADIUS);
        while high - low > 1e-4 {
            let third = (high - low) / 3.0;
            if worst_error(low + third) < worst_error(high - third) {
                high -= third;
            } else {
                low += third;
            }
        }
        let best = Step::Free.nearest((low + high) / 2.0);
        (worst_error(best) <= TOLERANCE).then_some(best)
    }
}
