//! One game that is over.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::mode::Key;
use super::{SavedMode, Stamp, Unfinished};
use crate::progress::records::is_timely;
use crate::progress::{PhotoId, Record, Score};
use crate::puzzle::{Recipe, format_moves};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Finished {
    /// With the code, it names this result on every device.
    pub(in crate::progress) id: u32,
    pub(in crate::progress) at: Stamp,
    pub date: NaiveDate,
    pub mode: SavedMode,
    /// A rush has none, and no score or replay.
    #[serde(default, skip_serializing_if = "is_default")]
    pub code: Option<Recipe>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub photo: Option<PhotoId>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub score: Option<Score>,
    /// The counted moves. They stay text until they are replayed, which keeps loading quick.
    #[serde(default, skip_serializing_if = "is_default")]
    pub replay: Option<String>,
    /// In a trial, the fewest moves that the solver knew.
    #[serde(default, skip_serializing_if = "is_default")]
    pub par: usize,
    /// Whether the player gave up.
    #[serde(default, skip_serializing_if = "is_default")]
    pub is_missed: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(in crate::progress) is_deleted: bool,
}

impl Finished {
    /// The result of `game` as it stands on `date`.
    pub fn of(game: &Unfinished, date: NaiveDate) -> Self {
        let moves = game.history.counted_moves(game.code.variant());
        let score = Score { moves: moves.len(), seconds: game.seconds, hinted: game.hinted };
        let (code, photo, replay) = (game.code, game.photo, format_moves(&moves));
        Self::of_record(Record { code, photo, date, score, replay }, game.mode.clone())
    }

    /// A result that has only its mode to show.
    pub fn bare(mode: SavedMode, date: NaiveDate) -> Self {
        Self {
            id: 0,
            at: 0,
            date,
            mode,
            code: None,
            photo: None,
            score: None,
            replay: None,
            par: 0,
            is_missed: false,
            is_deleted: false,
        }
    }

    pub(in crate::progress) fn of_record(record: Record, mode: SavedMode) -> Self {
        let Record { code, photo, date, score, replay } = record;
        let (code, score, replay) = (Some(code), Some(score), Some(replay));
        Self { code, photo, score, replay, ..Self::bare(mode, date) }
    }

    /// Whether it is a win to share: not a miss, nor the rest of a game after one.
    pub fn is_win(&self) -> bool {
        !self.is_missed && self.mode != SavedMode::GivenUp
    }

    /// What can be shown and replayed of it.
    pub fn record(&self) -> Option<Record> {
        let (code, score, replay) = (self.code?, self.score?, self.replay.clone()?);
        Some(Record { code, photo: self.photo, date: self.date, score, replay })
    }

    /// The puzzle and the score, if it has a [record](Finished::record).
    pub fn listed(&self) -> Option<(Recipe, Score)> {
        self.replay.as_ref().and(self.code.zip(self.score))
    }

    pub(in crate::progress) fn key(&self) -> Key {
        self.mode.key(self.code)
    }

    pub(in crate::progress) fn identity(&self) -> (Option<Recipe>, u32) {
        (self.code, self.id)
    }

    /// An id that two devices arrive at alike, when each migrates its own copy of an old result.
    /// No two games take exactly the same time.
    pub(super) fn natural_id(&self) -> u32 {
        let marks = match (&self.mode, self.score) {
            (SavedMode::Rush(rush), _) => [rush.seed(), rush.solved() as u64],
            (_, score) => [score.map_or(0, |it| it.seconds.to_bits()), self.is_missed.into()],
        };
        crc32fast::hash(marks.map(u64::to_le_bytes).as_flattened())
    }

    pub(in crate::progress) fn delete(&mut self) {
        (self.is_deleted, self.score, self.replay, self.photo) = (true, None, None, None);
    }

    pub(super) fn is_possible(&self) -> bool {
        self.mode.is_possible() && self.score.is_none_or(|score| is_timely(score.seconds))
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
