//! Trials and challenges, as version 2 keeps them.

use std::collections::BTreeMap;
use std::sync::Arc;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::progress::{Record, Rush, Trial};
use crate::puzzle::{Grade, Recipe};

/// What is special about one unfinished game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Terms {
    Trial(Trial),
    /// A blind game whose faces have been hidden.
    Hidden,
    /// Its link.
    Challenge(String),
}

/// A finished game of fewest moves, or a blind one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    /// Which of the two.
    pub trial: Trial,
    /// The game.
    pub record: Record,
    /// The fewest moves that the solver knew.
    pub par: usize,
    /// False if the player gave up.
    pub is_solved: bool,
}

/// A rush that is over.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RushResult {
    /// When it ended.
    pub date: NaiveDate,
    /// How many puzzles were solved.
    pub solved: usize,
    /// Tells it from others of that date.
    pub(super) seed: u64,
}

/// All that is saved about trials and challenges.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Trials {
    /// Oldest first. A puzzle of fewest moves has only its best.
    pub attempts: Arc<Vec<Attempt>>,
    /// The rushes that are over, oldest first.
    pub rushes: Arc<Vec<RushResult>>,
    /// The rush that is under way.
    pub rush: Option<Rush>,
    /// What the next game of each trial is dealt like.
    pub(super) choices: BTreeMap<Trial, (Recipe, Option<Grade>)>,
    /// The terms of unfinished games, by their codes.
    pub(super) terms: Arc<Vec<(Recipe, Terms)>>,
}

impl Trials {
    /// The attempts at `trial`, oldest first.
    pub fn attempts_at(&self, trial: Trial) -> impl DoubleEndedIterator<Item = &Attempt> + Clone {
        self.attempts.iter().filter(move |attempt| attempt.trial == trial)
    }

    /// The fewest moves that the player has found for `code`.
    pub fn fewest_on(&self, code: Recipe) -> Option<usize> {
        let mut attempts = self.attempts_at(Trial::Fewest);
        attempts.find(|it| it.record.code == code).map(|it| it.record.score.moves)
    }

    /// The most puzzles that were solved in one rush.
    pub fn best_rush(&self) -> Option<usize> {
        self.rushes.iter().map(|rush| rush.solved).max()
    }
}
