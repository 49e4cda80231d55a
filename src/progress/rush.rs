//! Three minutes of graded puzzles, each a little harder than the last.

use serde::{Deserialize, Serialize};

use crate::gcs::Frame;
use crate::puzzle::Grade::{self, Easy, Hard, Medium};
use crate::puzzle::Kind::{self, Numbers, Picture, Wheel};
use crate::puzzle::{Dealer, Dice, Recipe, Rule, Step, Variant};

/// What each stage deals. A picture is one of the four from the given one on, which suit its frame.
const LADDER: [(Kind, &str, Grade); 14] = [
    (Picture(0), "3x3", Easy),
    (Numbers, "3x3", Easy),
    (Picture(16), "hexagon 2", Easy),
    (Picture(4), "4x4", Easy),
    (Wheel, "4x4", Easy),
    (Numbers, "3x3", Medium),
    (Picture(8), "4x4", Medium),
    (Numbers, "5x5", Medium),
    (Picture(20), "triangle 4", Medium),
    (Picture(16), "hexagon 3", Medium),
    (Numbers, "3x3", Hard),
    (Picture(12), "4x4", Hard),
    (Numbers, "triangle 4", Hard),
    (Picture(16), "hexagon 3", Hard),
];
/// Past the top, this many of the last stages come round again.
const REPEATED: usize = 4;

/// How far a rush has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rush {
    seed: u64,
    /// The puzzles that were solved or skipped.
    stage: u16,
    solved: u16,
    /// The time that those took.
    seconds: f64,
}

impl Rush {
    /// How long a rush lasts.
    pub const SECONDS: f64 = 180.0;
    /// What skipping a puzzle costs.
    pub const SKIP_SECONDS: usize = 10;

    pub(crate) fn new(seed: u64) -> Self {
        Self { seed, stage: 0, solved: 0, seconds: 0.0 }
    }

    /// A rush of which only the result is known.
    pub(super) fn ended(seed: u64, solved: usize) -> Self {
        let solved = u16::try_from(solved).unwrap_or(u16::MAX);
        Self { seed, stage: solved, solved, seconds: Self::SECONDS }
    }

    /// What tells it from other rushes.
    pub(super) fn seed(self) -> u64 {
        self.seed
    }

    /// How many puzzles are solved.
    pub fn solved(self) -> usize {
        self.solved.into()
    }

    /// The time left, once the present puzzle has taken `seconds`.
    pub fn seconds_left(self, seconds: f64) -> f64 {
        (Self::SECONDS - self.seconds - seconds).max(0.0)
    }

    /// The board, grade and seed of the present puzzle.
    pub(crate) fn puzzle(self) -> (Variant, Grade, u64) {
        let (stage, first_repeated) = (usize::from(self.stage), LADDER.len() - REPEATED);
        let rung = stage
            .checked_sub(first_repeated)
            .map_or(stage, |past| first_repeated + past % REPEATED);
        let (kind, frame, grade) = LADDER[rung];
        let seed = (self.seed << 16) | u64::from(self.stage);
        let kind = match kind {
            Picture(first) => Picture(first + Dice::new(seed).below(4) as u8),
            other => other,
        };
        let frame: Frame = frame.parse().expect("the ladder's frames are sound");
        let variant = Variant::new(kind, Rule::Shift(Step::Half), frame);
        (variant.expect("the ladder's boards are within the limits"), grade, seed)
    }

    /// Deals the present puzzle, however long that takes.
    pub(super) fn deal(self) -> Option<Recipe> {
        let (variant, grade, seed) = self.puzzle();
        Dealer::new(variant, grade, seed).finish().ok()
    }

    /// The rush after a puzzle that took `seconds` and was solved or else skipped.
    pub(crate) fn after(mut self, seconds: f64, is_solved: bool) -> Self {
        self.stage = self.stage.saturating_add(1);
        self.solved = self.solved.saturating_add(is_solved.into());
        self.seconds += seconds + if is_solved { 0.0 } else { Self::SKIP_SECONDS as f64 };
        self
    }

    pub(super) fn is_possible(self) -> bool {
        self.seconds >= 0.0 && self.solved <= self.stage
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_stage_deals_and_none_is_of_an_easier_grade_than_the_last() {
        let mut rush = Rush::new(7);
        let mut deal = || {
            let recipe = rush.deal().unwrap();
            rush = rush.after(1.0, true);
            recipe.grade().unwrap()
        };
        let grades: Vec<Grade> = (0..LADDER.len() + 2 * REPEATED).map(|_| deal()).collect();
        assert!(grades.is_sorted() && grades[0] == Easy && grades.last() == Some(&Hard));
    }
}
