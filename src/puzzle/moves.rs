//! A move as data. Play, undo, replay, hints and saving all go through it.

use thiserror::Error;

use super::Rule;
use crate::gcs::{Board, Engine, Frame, Line, Shape};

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
    #[error("{0}: a {1} board has no {axis} {number}", axis = .0.line().axis, number = .0.line().index + 1)]
    NoSuchLineIn(Move, Frame),
    #[error("{0}: that {axis} of a {1} board has only {len} places", axis = .0.line().axis, len = .1.line_len(.0.line()))]
    NoSuchPlaceIn(Move, Frame),
    #[error("{0}: that {axis} is not glass, so it moves by whole steps", axis = .0.line().axis)]
    NotGlass(Move),
    #[error("{0}: that {axis} is bolted", axis = .0.line().axis)]
    Bolted(Move),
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
    pub fn shortest(self, frame: impl Into<Frame>) -> Self {
        let Self::Shift { line, amount } = self else { return self };
        let period = frame.into().line_len(line) as f64;
        let amount = amount % period;
        let laps = if amount.abs() > period / 2.0 { amount.signum() } else { 0.0 };
        // Rounding keeps 0.1 + 0.2 readable, and lets moves that cancel reach exactly zero.
        Self::shift(line, ((amount - laps * period) * 1e9).round() / 1e9)
    }

    /// Whether the move leaves every board of `frame` as it was.
    pub fn is_idle(self, frame: impl Into<Frame>) -> bool {
        let frame = frame.into();
        match self.shortest(frame) {
            Self::Shift { line, amount } => amount == 0.0 || frame.line_len(line) == 1,
            Self::Slide { from, to, .. } => from == to,
        }
    }

    /// Checks that the move can be applied to a board of `frame`, whatever the rule.
    pub fn check_fits(self, frame: impl Into<Frame>) -> Result<(), MoveError> {
        let frame = frame.into();
        let fault = |in_rectangle: fn(Self, Shape) -> MoveError, in_frame: MoveError| {
            Err(frame.rectangle().map_or(in_frame, |shape| in_rectangle(self, shape)))
        };
        match self {
            _ if !frame.contains(self.line()) => {
                fault(MoveError::NoSuchLine, MoveError::NoSuchLineIn(self, frame))
            }
            Self::Shift { amount, .. } if !amount.is_finite() => Err(MoveError::NotFinite(self)),
            Self::Slide { line, from, to } if from.max(to) >= frame.line_len(line) => {
                fault(MoveError::NoSuchPlace, MoveError::NoSuchPlaceIn(self, frame))
            }
            _ => Ok(()),
        }
    }

    /// The same slide, named by `other`. Two neighbouring triangles lie in two lines at once.
    pub(super) fn restated(self, frame: Frame, other: Line) -> Option<Self> {
        match self {
            _ if self.line() == other => Some(self),
            Self::Slide { line, from, to } if from.abs_diff(to) == 1 => {
                let [from, to] = [from, to].map(|at| frame.place_in(other, frame.cell(line, at)));
                Some(Self::Slide { line: other, from: from?, to: to? })
            }
            _ => None,
        }
    }

    /// Makes the move on `board`, without allocating.
    ///
    /// # Panics
    ///
    /// If the move does not [fit](Move::check_fits) the board, or a shift is given an `engine`
    /// of another frame.
    pub fn apply(self, engine: &mut Engine, board: &mut Board) {
        match self {
            Self::Shift { line, amount } => engine.shift(board, line, amount),
            Self::Slide { line, from, to } => {
                let frame = board.frame();
                assert_eq!(self.check_fits(frame), Ok(()));
                for steps in 0..from.abs_diff(to) {
                    let place = if from < to { from + steps } else { from - steps - 1 };
                    board.values_mut().swap(frame.cell(line, place), frame.cell(line, place + 1));
                }
            }
        }
    }
}
