//! How a game is played, as far as the save knows. What each mode does is in `modes`.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::progress::Rush;
use crate::puzzle::Recipe;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum SavedMode {
    /// The level with this id.
    Level(String),
    Daily(NaiveDate),
    Custom,
    Challenge {
        /// The sender's win. It stays text until it is played, which keeps loading quick.
        link: String,
        /// The date whose puzzle it is.
        daily: Option<NaiveDate>,
    },
    Fewest,
    Blind {
        is_face_down: bool,
    },
    /// What is left of a blind game after a miss.
    GivenUp,
    /// The rush as it stood before this puzzle of it.
    Rush(Rush),
}

/// A way to play for the practised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Trial {
    /// No clock, and a result that is measured against the solver's.
    Fewest,
    /// The faces are hidden from the first move on.
    Blind,
    /// As many puzzles as possible in three minutes.
    Rush,
}

/// What all plays of one puzzle in one mode have in common. A whole rush has one key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Key {
    Puzzle(Option<Recipe>, &'static str, Option<NaiveDate>),
    Rush(u64),
}

impl SavedMode {
    /// Its word in a table of records.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Level(_) => "journey",
            Self::Daily(_) => "daily",
            Self::Custom | Self::GivenUp => "custom",
            Self::Challenge { .. } => "challenge",
            Self::Fewest => "fewest",
            Self::Blind { .. } => "blind",
            Self::Rush(_) => "rush",
        }
    }

    /// The trial whose records it counts for.
    pub fn trial(&self) -> Option<Trial> {
        match self {
            Self::Fewest => Some(Trial::Fewest),
            Self::Blind { .. } => Some(Trial::Blind),
            Self::Rush(_) => Some(Trial::Rush),
            _ => None,
        }
    }

    /// The date whose puzzle it is.
    pub fn daily(&self) -> Option<NaiveDate> {
        match *self {
            Self::Daily(date) => Some(date),
            Self::Challenge { daily, .. } => daily,
            _ => None,
        }
    }

    pub(super) fn key(&self, code: Option<Recipe>) -> Key {
        match self {
            Self::Rush(rush) => Key::Rush(rush.seed()),
            Self::Daily(date) => Key::Puzzle(code, self.name(), Some(*date)),
            _ => Key::Puzzle(code, self.name(), None),
        }
    }

    pub(super) fn is_possible(&self) -> bool {
        !matches!(self, Self::Rush(rush) if !rush.is_possible())
    }
}
