//! The unfinished games, in one list by recency.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::mode::Key;
use super::{SavedMode, Stamp};
use crate::progress::PhotoId;
use crate::progress::records::is_timely;
use crate::puzzle::{Game, History, Recipe};

/// A game as it is saved. Its position is never stored: the code and the history give it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Unfinished {
    pub code: Recipe,
    pub mode: SavedMode,
    /// The photo that stands in for the code's picture.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub photo: Option<PhotoId>,
    pub history: History,
    pub seconds: f64,
    /// Whether a hint has shown a move.
    pub hinted: bool,
    /// How often it has been changed, undos included. Of two copies, the further on has more.
    pub(in crate::progress) changes: u64,
    /// Tells it from other plays of its puzzle. It has none until it is first kept.
    pub(in crate::progress) begun_at: Option<Stamp>,
    pub(in crate::progress) played_at: Stamp,
}

/// The latest first.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Games(Vec<Arc<Unfinished>>);

impl Unfinished {
    /// A game with no move made.
    pub fn new(code: Recipe, mode: SavedMode, photo: Option<PhotoId>) -> Self {
        Self {
            code,
            mode,
            photo,
            history: History::default(),
            seconds: 0.0,
            hinted: false,
            changes: 0,
            begun_at: None,
            played_at: 0,
        }
    }

    /// This game as the next stage of `earlier`, whose place it takes.
    pub fn following(mut self, earlier: &Self) -> Self {
        (self.begun_at, self.changes) = (earlier.begun_at, earlier.changes);
        self.note_change();
        self
    }

    pub fn note_change(&mut self) {
        self.changes = self.changes.saturating_add(1);
    }

    /// Whether there is anything to undo or redo.
    pub fn has_moves(&self) -> bool {
        self.history != History::default()
    }

    /// Whether the two are states of one game.
    pub fn is_same_game(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }

    pub(in crate::progress) fn key(&self) -> Key {
        self.mode.key(Some(self.code))
    }

    pub(super) fn identity(&self) -> (Key, Option<Stamp>) {
        (self.key(), self.begun_at)
    }

    /// Whether it was only glanced at, so that dealing it afresh would lose nothing.
    pub(super) fn is_glance(&self) -> bool {
        const STUDY_SECONDS: f64 = 3.0;
        matches!(self.mode, SavedMode::Level(_) | SavedMode::Daily(_) | SavedMode::Custom)
            && !(self.changes > 0
                || self.has_moves()
                || self.hinted
                || self.seconds >= STUDY_SECONDS)
    }

    pub(super) fn is_possible(&self) -> bool {
        is_timely(self.seconds)
            && self.mode.is_possible()
            && Game::can_resume(self.code, &self.history)
    }
}

impl Games {
    /// Past this many, a new game takes the place of the oldest with no move, or else the oldest.
    /// A merge may bring more.
    pub const CAPACITY: usize = 100;

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Unfinished> + Clone {
        self.0.iter().map(Arc::as_ref)
    }

    /// Those that have moves.
    pub fn begun(&self) -> impl Iterator<Item = &Unfinished> {
        self.iter().filter(|game| game.has_moves())
    }

    /// The game that `wanted` is a state of, or else the latest on its puzzle, photo and mode.
    pub fn find(&self, wanted: &Unfinished) -> Option<&Unfinished> {
        let alike = self.iter().filter(|it| (it.key(), it.photo) == (wanted.key(), wanted.photo));
        alike.min_by_key(|game| (!game.is_same_game(wanted), !game.has_moves()))
    }

    pub(super) fn put_first(&mut self, game: Unfinished) {
        let is_new = !self.iter().any(|other| other.is_same_game(&game));
        self.retain(|other| !(other.is_same_game(&game) || other.is_glance()));
        if is_new && self.0.len() >= Self::CAPACITY {
            let unmoved = self.0.iter().rposition(|other| !other.has_moves());
            self.0.remove(unmoved.unwrap_or(self.0.len() - 1));
        }
        self.0.insert(0, Arc::new(game));
    }

    pub(super) fn set_seconds(&mut self, game: &Unfinished) -> bool {
        let is_same_state =
            |kept: &&mut Arc<Unfinished>| kept.is_same_game(game) && kept.changes == game.changes;
        let Some(kept) = self.0.iter_mut().find(is_same_state) else { return false };
        Arc::make_mut(kept).seconds = game.seconds;
        true
    }

    pub(super) fn retain(&mut self, is_kept: impl Fn(&Unfinished) -> bool) {
        self.0.retain(|game| is_kept(game));
    }
}

impl FromIterator<Unfinished> for Games {
    fn from_iter<I: IntoIterator<Item = Unfinished>>(games: I) -> Self {
        let mut games: Vec<_> = games.into_iter().map(Arc::new).collect();
        games.sort_by_key(|game| (std::cmp::Reverse(game.played_at), game.identity()));
        Self(games)
    }
}
