//! Why something failed. The library's own messages are English, for the command line.

use crate::language::{Value, phrase};
use crate::picture::{MAX_MEGAPIXELS, PictureError};
use crate::puzzle::{
    Challenge, ChallengeError, CodeError, GradeError, LONGEST_CODE, RecipeError, SHORTEST_CODE,
    quoted,
};

/// A failure that the player is told of.
pub trait Cause {
    /// What follows the colon.
    fn clause(&self) -> Value;
}

impl Cause for CodeError {
    fn clause(&self) -> Value {
        Value::from(match self {
            Self::Character(character) => {
                phrase!("cause-code-character", character = quoted(&character.to_string()))
            }
            &Self::Length(length) => {
                phrase!(
                    "cause-code-length",
                    least = SHORTEST_CODE,
                    most = LONGEST_CODE,
                    length = length
                )
            }
            Self::Mistyped => phrase!("cause-code-mistyped"),
            Self::Unknown | Self::Recipe(RecipeError::Picture(_)) => phrase!("cause-code-newer"),
            Self::Recipe(_) => phrase!("cause-code-no-puzzle"),
            Self::Absent => phrase!("cause-code-absent"),
        })
    }
}

impl Cause for ChallengeError {
    fn clause(&self) -> Value {
        Value::from(match self {
            Self::Code(cause) => return cause.clause(),
            Self::TooLong => phrase!("cause-challenge-long", limit = Challenge::LONGEST),
            Self::Garbled => phrase!("cause-challenge-garbled"),
            &Self::Illegal(number) => phrase!("cause-challenge-illegal", number = number),
            Self::Unsolved => phrase!("cause-challenge-unsolved"),
        })
    }
}

impl Cause for GradeError {
    fn clause(&self) -> Value {
        Value::from(phrase!(match self {
            Self::TooSmall(..) => "cause-grade-small",
            Self::NotForGlass(_)
            | Self::NoneWithLines(_)
            | Self::NoBlend(_)
            | Self::NothingToSort
            | Self::NoOddOne => "cause-grade-none",
        }))
    }
}

impl Cause for PictureError {
    fn clause(&self) -> Value {
        Value::from(match *self {
            Self::Missing => phrase!("cause-no-file"),
            Self::NotAFile => phrase!("cause-not-a-file"),
            Self::Unreadable(ref cause) => return cause.into(),
            Self::Empty => phrase!("cause-empty"),
            Self::FileTooLong => phrase!("cause-over-gigabyte"),
            Self::NotAPicture => phrase!("cause-not-a-picture"),
            Self::Unsupported(format) => phrase!("cause-other-format", format = format),
            Self::UnsupportedKind(format) => phrase!("cause-rare-format", format = format),
            Self::Damaged(_) => phrase!("cause-damaged"),
            Self::Truncated(_) => phrase!("cause-cut-short"),
            Self::TooLarge { .. } | Self::TooLargeToMeasure => {
                phrase!("cause-over-megapixels", limit = MAX_MEGAPIXELS as usize)
            }
        })
    }
}
