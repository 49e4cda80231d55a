//! The click that makes a free step playable: no finger lands within the winning tolerance.

use super::{Game, LineRule, Move, Step, TOLERANCE};
use crate::gcs::{Engine, Line};

/// How near, in tiles, a release must be to a good shift to click into it.
pub const CLICK_RADIUS: f64 = 0.1;

impl Game {
    /// The amount that a free shift of `line` released at `amount` clicks into: one that wins,
    /// else one that undoes a move on the way home. Glass also clicks where a family comes into
    /// focus, and at whole steps, which carry tiles without blending them. Other lines beside it
    /// never click.
    pub fn click(&self, line: Line, amount: f64) -> Option<f64> {
        let variant = self.puzzle().variant();
        if variant.line_rule(line) != LineRule::Glass {
            return None;
        }
        let good = self.winning_shift(line, amount).or_else(|| self.homeward_shift(line, amount));
        if good.is_some() || !variant.has_glass() {
            return good;
        }
        within_reach(0.0, 1.0, amount).filter(|&at| at != 0.0).or_else(|| self.focus(line, amount))
    }

    /// The way home undoes each family's blend. Gathered otherwise, the family comes apart by the
    /// same fraction or its opposite.
    fn focus(&self, line: Line, near: f64) -> Option<f64> {
        let blends = self.homeward().filter_map(|next| match next {
            Move::Shift { amount, .. } if amount.fract() != 0.0 => Some([amount, -amount]),
            _ => None,
        });
        blends.flatten().filter_map(|amount| within_reach(amount, 1.0, near)).find(|&amount| {
            let mut trial = self.position().values_only();
            trial.apply(&mut Engine::new(trial.frame()), Move::shift(line, amount));
            self.puzzle().goal().is_sharp(&trial, line)
        })
    }

    fn homeward_shift(&self, line: Line, near: f64) -> Option<f64> {
        // Lines that share no tile commute, so a move may go before those that it does not cross.
        let frame = self.position().frame();
        let first = self.homeward().find(|next| !frame.are_apart(next.line(), line));
        let Move::Shift { amount, .. } = first.filter(|next| next.line() == line)? else {
            return None;
        };
        within_reach(amount, frame.line_len(line) as f64, near)
    }

    fn winning_shift(&self, line: Line, near: f64) -> Option<f64> {
        let (goal, frame) = (self.puzzle().goal(), self.position().frame());
        let mut others = (0..frame.cell_count()).filter(|&c| frame.place_in(line, c).is_none());
        if others.any(|cell| !goal.is_right(self.position(), cell)) {
            return None;
        }

        let mut engine = Engine::new(frame);
        let mut trial = self.position().values_only();
        let mut worst_error = |amount: f64| {
            trial.copy_from(self.position());
            trial.apply(&mut engine, Move::shift(line, amount));
            frame.cells(line).map(|cell| goal.tile_error(&trial, cell)).fold(0.0, f64::max)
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

/// `amount` give or take whole periods, if a release at `near` reaches it.
fn within_reach(amount: f64, period: f64, near: f64) -> Option<f64> {
    let target = amount + ((near - amount) / period).round() * period;
    ((target - near).abs() <= CLICK_RADIUS + 1e-9).then_some((target * 1e9).round() / 1e9)
}
