//! Hints for a free step, from the solver that needs no history.

use super::{Outcome, SLICE, Strategy};
use crate::puzzle::search::{MILLISECOND, probe};
use crate::puzzle::{Game, Kind, Move, TOLERANCE};
use crate::solver::free::{Aim, Effort, FreeSearch, Problem};

const EFFORT: Effort = Effort {
    longest: usize::MAX,
    per_step: SLICE,
    per_length: 40 * MILLISECOND,
    pruning: 30 * MILLISECOND,
    total: 200 * MILLISECOND,
};

/// Fits free shifts to the position.
#[derive(Debug)]
pub(super) struct Fit(FreeSearch);

impl Fit {
    pub fn new(game: &Game) -> Self {
        let variant = game.puzzle().variant();
        let aim = match variant.kind() {
            Kind::Tone => Aim::UnitMagnitudes,
            _ => Aim::Values(probe(game.puzzle().goal().position(), variant.rule())),
        };
        let problem = Problem::new(probe(game.position(), variant.rule()), aim, TOLERANCE);
        let longest = match variant.kind() {
            // With more moves than this, the probe could be solved and leave the picture mixed.
            Kind::Picture(_) => problem.freedom() - 2,
            _ => EFFORT.longest,
        };
        Self(FreeSearch::new(problem, Effort { longest, ..EFFORT }))
    }
}

impl Strategy for Fit {
    fn advance(&mut self, best: &[Move]) -> Outcome {
        let Self(search) = self;
        // Half a slice, because the last step may add a whole one.
        let pause = search.spent() + SLICE / 2;
        while search.spent() < pause {
            if search.is_finished() {
                return Outcome::Finished;
            }
            if let Some(way) = search.step(Some(best)) {
                return Outcome::Found(way);
            }
        }
        Outcome::Searching
    }
}
