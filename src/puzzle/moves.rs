//! A move as data. Play, undo, replay, hints and saving all go through it.

use thiserror::Error;

use super::Rule;
use crate::gcs::{Board, Engine, Line, Shape};

/// One change to one line of a board.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// Wraps the line around. Written `R1+0.5`.
    Shift {
        /// The line that moves.
        line: Line,
        /// How far it moves right or down, in tiles.
        amount: f64,
    },
    /// Takes one tile, or the hole, to another place in its line while the tiles between close
    /// up. Between neighbours this is a swap. Written `R2:3to1`.
    Slide {
        /// The line that holds both places.
        line: Line,
        /// The place that the tile leaves, from 0.
        from: usize,
        /// The place where it ends, from 0.
        to: usize,
    },
}

/// Why a move cannot be made.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum MoveError {
    #[error("{0}: a {1} board has no {axis} {number}", axis = .0.line().axis, number = .0.line().index + 1)]
    NoSuchLine(Move, Shape),
    #[error("{0}: that {axis} of a {1} board has only {len} places", axis = .0.line().axis, len = .1.line_len(.0.line().axis))]
    NoSuchPlace(Move, Shape),
    #[error("{0}: a shift must be a finite number")]
    NotFinite(Move),
    #[error("{0} is not a legal move with {1}")]
    AgainstRule(Move, Rule),
    #[error("{0} moves nothing")]
    Idle(Move),
}

impl Move {
    /// Shorthand for [`Move::Shift`].
    pub const fn shift(line: Line, amount: f64) -> Self {
        Self::Shift { line, amount }
    }

    /// The line that the move changes.
    pub fn line(self) -> Line {
        match self {
            Self::Shift { line, .. } | Self::Slide { line, .. } => line,
        }
    }

    /// The move that undoes this one.
    pub fn inverse(self) -> Self {
        match self {
            Self::Shift { line, amount } => Self::shift(line, -amount),
            Self::Slide { line, from, to } => Self::Slide { line, from: to, to: from },
        }
    }

    /// The same move, going the shorter way round.
    pub fn shortest(self, shape: Shape) -> Self {
        let Self::Shift { line, amount } = self else { return self };
        let period = shape.line_len(line.axis) as f64;
        let amount = amount % period;
        let laps = if amount.abs() > period / 2.0 { amount.signum() } else { 0.0 };
        // Rounding keeps 0.1 + 0.2 readable, and lets moves that cancel reach exactly zero.
        Self::shift(line, ((amount - laps * period) * 1e9).round() / 1e9)
    }

    /// Whether the move leaves every board of `shape` as it was.
    pub fn is_idle(self, shape: Shape) -> bool {
        match self.shortest(shape) {
            Self::Shift { amount, .. } => amount == 0.0,
            Self::Slide { from, to, .. } => from == to,
        }
    }

    /// Checks that the move can be applied to a board of `shape`, whatever the rule.
    pub fn check_fits(self, shape: Shape) -> Result<(), MoveError> {
        match self {
            _ if !shape.contains(self.line()) => Err(MoveError::NoSuchLine(self, shape)),
            Self::Shift { amount, .. } if !amount.is_finite() => Err(MoveError::NotFinite(self)),
            Self::Slide { line, from, to } if from.max(to) >= shape.line_len(line.axis) => {
                Err(MoveError::NoSuchPlace(self, shape))
            }
            _ => Ok(()),
        }
    }

    /// Makes the move on `board`, without allocating.
    ///
    /// # Panics
    ///
    /// If the move does not [fit](Move::check_fits) the board, or a shift is given an `engine`
    /// of another shape.
    pub fn apply(self, engine: &mut Engine, board: &mut Board) {
        match self {
            Self::Shift { line, amount } => engine.shift(board, line, amount),
            Self::Slide { line, from, to } => {
                let shape = board.shape();
                assert_eq!(self.check_fits(shape), Ok(()));
                for steps in 0..from.abs_diff(to) {
                    let place = if from < to { from + steps } else { from - steps - 1 };
                    board.values_mut().swap(shape.cell(line, place), shape.cell(line, place + 1));
                }
            }
        }
    }
}
