//! Fair puzzles. A random scramble seldom is one, so simulated players choose among seeds.
//!
//! A graded code holds the seed that was chosen. Dealing it again runs only `scramble`, which is
//! quick, and never the players.

mod dealer;
mod eye;
mod glass;
mod pace;
mod players;
mod promise;
mod scramble;

use std::fmt;

use serde::{Deserialize, Serialize};
use thiserror::Error;

use super::{Kind, Rule, Step, Variant};
use crate::gcs::Frame;
pub use dealer::Dealer;
pub(super) use scramble::{graded_scramble, is_whole, needs_step};

/// On a smaller board few seeds keep any promise, or none.
const FEWEST_CELLS: usize = 6;
const FEWEST_TONES: usize = 9;

/// What a puzzle promises. *Sight* is a player who makes whichever move brings the most tiles
/// right, and *foresight* one who does that over two moves. Where tiles never blend, the first
/// three grades are only depths.
///
/// With [glass](Variant::with_glass) there are only those three, and they promise a par: 2 or 3,
/// 4 or 5, and 6 or 7. Sight loses on medium and hard, however it breaks ties.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Grade {
    /// Two or three moves, and sight wins however it breaks ties.
    Easy,
    /// The same promise, and as long as the board allows.
    Medium,
    /// At least four moves, with a catch: sight can lose, and foresight wins.
    Hard,
    /// Parallel lines are blended. Bring each into focus, then sort by whole moves.
    Focus,
    /// Whole moves leave two tiles swapped, which a half step mends.
    Odd,
}

/// Why a board has no puzzle of a grade.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum GradeError {
    #[error("a {frame} {kind} board is too small for the grade {1}: choose a larger one", frame = .0.frame(), kind = .0.kind().name())]
    TooSmall(Variant, Grade),
    #[error("the grade {0} needs tiles that blend: choose a step finer than 1")]
    NoBlend(Grade),
    #[error("tone has nothing to sort, so it has no grade focus")]
    NothingToSort,
    #[error("the grade odd is for numbers or shades, on a triangle or with 3 and an odd side")]
    NoOddOne,
    #[error("the grade {0} is not for glass: choose easy, medium or hard")]
    NotForGlass(Grade),
    #[error(
        "this glass and these bolts leave no {0} puzzle: take bolts away, or choose another grade"
    )]
    NoneWithLines(Grade),
}

impl Grade {
    /// Every grade. Codes name a grade by its place here, so the list only grows at its end.
    pub const ALL: &[Self] = &[Self::Easy, Self::Medium, Self::Hard, Self::Focus, Self::Odd];
    /// The grades that every kind has.
    pub const PLAIN: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Focus => "focus",
            Self::Odd => "odd",
        }
    }

    /// The grade that has this [name](Self::name), in any case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|grade| grade.name().eq_ignore_ascii_case(name.trim()))
    }

    /// The pars that this grade has with glass on the frame of `variant`.
    pub(super) fn glass_pars(self, variant: Variant) -> Result<[usize; 2], GradeError> {
        match self {
            Self::Focus | Self::Odd => Err(GradeError::NotForGlass(self)),
            _ if variant.frame().cell_count() < FEWEST_CELLS => {
                Err(GradeError::TooSmall(variant, self))
            }
            Self::Easy => Ok([2, 3]),
            Self::Medium => Ok([4, 5]),
            Self::Hard => Ok([6, 7]),
        }
    }

    /// How many moves scramble a puzzle of this grade, if `variant` has one. With glass it may be
    /// one more, and only a [`Dealer`] can tell whether the bolts leave such a puzzle.
    pub fn depth(self, variant: Variant) -> Result<usize, GradeError> {
        if variant.has_glass() {
            return self.glass_pars(variant).map(|[fewest, _]| fewest);
        }
        let (frame, blends) = (variant.frame(), variant.rule().blends());
        let medium = medium_depth(frame);
        let counts = variant.kind().counts_up();
        let is_tone = variant.kind() == Kind::Tone;
        let has_three = frame.lines().any(|line| frame.line_len(line) == 3);
        let depth = match self {
            Self::Easy if !blends => return Ok(3),
            Self::Medium if !blends => return Ok(2 * medium),
            Self::Hard if !blends => return Ok(5 * medium),
            _ if !blends => return Err(GradeError::NoBlend(self)),
            Self::Focus if is_tone => return Err(GradeError::NothingToSort),
            // An even line could make the swap by whole moves.
            Self::Odd if !(counts && has_three && frame.keeps_real()) => {
                return Err(GradeError::NoOddOne);
            }
            Self::Easy => (medium - 1).min(3),
            // Ties multiply on tone, and chance matches with a free step.
            Self::Medium if is_tone => medium.min(frame.side() + 1).min(5),
            Self::Medium => medium,
            Self::Hard if is_tone || variant.rule() == Rule::Shift(Step::Free) => 4,
            Self::Hard => medium.clamp(4, 5),
            Self::Focus => medium + scramble::blended_lines(frame),
            Self::Odd => medium + 1,
        };
        // A tone puzzle is blends of parallel lines, and in a hard one a move across them.
        let parallel = frame.families().map(|family| scramble::parallel_lines(frame, family)).max();
        let has_room = if is_tone {
            let needed = if self == Self::Medium { medium } else { depth.min(3) };
            let is_rare = self == Self::Hard && variant.rule() == Rule::Shift(Step::Free);
            frame.cell_count() >= FEWEST_TONES + usize::from(is_rare) && parallel >= Some(needed)
        } else {
            frame.cell_count() >= FEWEST_CELLS
        };
        has_room.then_some(depth).ok_or(GradeError::TooSmall(variant, self))
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// Each move that sight can follow uses up about two lines and three right tiles. A narrow board
/// runs out of crossings sooner.
fn medium_depth(frame: Frame) -> usize {
    frame
        .moving_lines()
        .count()
        .div_ceil(2)
        .min(frame.cell_count() / 3)
        .min(2 * frame.side())
        .clamp(3, 6)
}
