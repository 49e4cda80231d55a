//! Games in progress.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::progress::PhotoId;
use crate::puzzle::{History, Recipe};

/// Each way of playing keeps a game of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Slot {
    Journey,
    Daily,
    Custom,
}

/// How a game came to be played.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    /// It is the journey's level with this id.
    Level(String),
    /// It is this date's puzzle.
    Daily(NaiveDate),
    /// The player chose it, or gave its code.
    Custom,
}

impl Origin {
    /// Where such a game is kept.
    pub fn slot(&self) -> Slot {
        match self {
            Self::Level(_) => Slot::Journey,
            Self::Daily(_) => Slot::Daily,
            Self::Custom => Slot::Custom,
        }
    }
}

/// A game as it is saved. Its position is never stored: the code and the history give it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedGame {
    /// The puzzle.
    pub code: Recipe,
    /// How it came to be played.
    pub origin: Origin,
    /// The photo that stands in for the code's picture.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub photo: Option<PhotoId>,
    /// What the player has done and undone.
    pub history: History,
    /// The time spent on it.
    pub seconds: f64,
    /// Whether a hint was taken.
    pub hinted: bool,
}

impl SavedGame {
    /// A game with no move made.
    pub fn new(code: Recipe, origin: Origin, photo: Option<PhotoId>) -> Self {
        Self { code, origin, photo, history: History::default(), seconds: 0.0, hinted: false }
    }

    /// Whether the two are plays of one puzzle, reached the same way.
    pub fn is_same_puzzle(&self, other: &Self) -> bool {
        (self.code, &self.origin, self.photo) == (other.code, &other.origin, other.photo)
    }

    /// Whether dealing it afresh would lose nothing.
    pub fn is_untouched(&self) -> bool {
        self.history == History::default()
    }
}

/// The game of one [`Slot`], and the one that it replaced.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SlotGames {
    /// The game in progress.
    pub current: Option<SavedGame>,
    /// The last game that was left unfinished.
    pub previous: Option<SavedGame>,
}

impl SlotGames {
    /// Makes the puzzle of `wanted` the current game, keeping its progress if the slot holds it.
    /// Returns that game, and whether another was put aside for it.
    ///
    /// A game with no moves is never put aside, so two slips in a row cannot lose a long solve.
    pub fn take_up(&mut self, wanted: SavedGame) -> (SavedGame, bool) {
        let is_wanted = |game: &mut SavedGame| game.is_same_puzzle(&wanted);
        let held = self.current.take_if(is_wanted).or_else(|| self.previous.take_if(is_wanted));
        let game = held.unwrap_or(wanted);
        let displaced = self.current.replace(game.clone()).filter(|game| !game.is_untouched());
        (game, displaced.map(|displaced| self.previous = Some(displaced)).is_some())
    }
}
