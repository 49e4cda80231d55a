//! The choices that name a puzzle, and their limits.

use thiserror::Error;

use super::glass::script;
use super::{Grade, Kind, Move, PICTURE_COUNT, Rule, Variant};
use crate::gcs::{Shape, Tiling};

/// The most moves that a scramble can have.
pub const MAX_DEPTH: usize = 500;

/// Why no such puzzle exists.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum RecipeError {
    #[error("size {1} is out of range: a {name} board has sides from {min} to {max}", name = .0.name(), min = .0.sides().start(), max = .0.sides().end())]
    Size(Kind, Shape),
    #[error("the plus and the cross need a square board with odd sides, not {0}")]
    MotifSize(Shape),
    #[error("tone with step 1 is always solved: choose a finer step")]
    WholeTone,
    #[error("{1} is for numbers and picture boards, not {name}", name = .0.name())]
    ClassicRule(Kind, Rule),
    #[error("there is no picture {0}: this version has {PICTURE_COUNT}, counted from 0")]
    Picture(u8),
    #[error("depth {0} is out of range: it runs from 1 to {MAX_DEPTH}")]
    Depth(usize),
    #[error("size {2} is out of range: a {name} on a {tiling} has a side from {min} to {max}", name = .0.name(), tiling = .1.name(), min = .0.sides_on(*.1).start(), max = .0.sides_on(*.1).end())]
    Side(Kind, Tiling, usize),
    #[error(
        "depth {0} is out of range: the bolts leave no two lines that cross, so it is at most {1}"
    )]
    Uncrossed(usize, usize),
}

/// Everything that decides a puzzle. It prints as its code, and parses from one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Recipe {
    variant: Variant,
    depth: usize,
    seed: u64,
    grade: Option<Grade>,
    /// Whether the seed spells out the scramble, in place of choosing it.
    is_designed: bool,
}

impl Recipe {
    /// The puzzle that is `depth` moves from solved, with `seed` choosing the moves. With
    /// glass, the seed is taken modulo [`Recipe::SHORT_SEEDS`].
    pub fn new(variant: Variant, depth: usize, seed: u64) -> Result<Self, RecipeError> {
        if !(1..=MAX_DEPTH).contains(&depth) {
            Err(RecipeError::Depth(depth))
        } else if let Some(most) = variant.uncrossed_lines().filter(|&most| depth > most) {
            Err(RecipeError::Uncrossed(depth, most))
        } else {
            let seed = variant.fit_seed(seed);
            Ok(Self { variant, depth, seed, grade: None, is_designed: false })
        }
    }

    /// What a [`Dealer`](super::Dealer) tries. `depth` is the grade's own.
    pub(crate) fn graded(variant: Variant, grade: Grade, depth: usize, seed: u64) -> Self {
        Self { variant, depth, seed, grade: Some(grade), is_designed: false }
    }

    /// The glass puzzle that `solution` wins, if its moves are legal, do not merge and fit a code.
    pub(crate) fn solved_by(variant: Variant, solution: &[Move]) -> Option<Self> {
        let scramble: Vec<Move> = solution.iter().rev().map(|next| next.inverse()).collect();
        Self::of_script(variant, script::write(variant, &scramble)?)
    }

    pub(super) fn of_script(variant: Variant, seed: u64) -> Option<Self> {
        let depth = script::read(variant, seed).filter(|_| variant.has_glass())?.len();
        Some(Self { variant, depth, seed, grade: None, is_designed: true })
    }

    pub(crate) fn is_designed(self) -> bool {
        self.is_designed
    }

    /// Another scramble of the same depth. It has no grade: only a [`Dealer`](super::Dealer) can
    /// promise one.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: self.variant.fit_seed(seed), grade: None, is_designed: false, ..self }
    }

    /// What the puzzle promises, if it was dealt by grade.
    pub fn grade(self) -> Option<Grade> {
        self.grade
    }

    /// The kind, rule and size.
    pub fn variant(self) -> Variant {
        self.variant
    }

    /// The number of moves in the scramble. With glass and a grade, it is par.
    pub fn depth(self) -> usize {
        self.depth
    }

    /// What chooses the scramble's moves.
    pub fn seed(self) -> u64 {
        self.seed
    }
}
