//! The unfinished games that have been pushed out of their slots.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Progress, SavedGame};

/// Unfinished games, the one left longest ago first.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shelf(pub(super) Arc<Vec<SavedGame>>);

impl Shelf {
    /// How many games it keeps. Past that it drops the oldest with no move, or else the oldest.
    pub const CAPACITY: usize = 50;

    /// Its games.
    pub fn games(&self) -> &[SavedGame] {
        &self.0
    }

    /// [`SlotGames::take_up`](super::SlotGames::take_up), losing nothing: the game is also looked
    /// for here, and whatever leaves the slot comes here.
    pub fn take_up(&mut self, progress: &mut Progress, wanted: SavedGame) -> (SavedGame, bool) {
        let slot = progress.slot_mut(wanted.origin.slot());
        let held = [slot.previous.clone(), slot.current.clone()];
        let shelved = self.0.iter().position(|game| game.is_same_puzzle(&wanted));
        let taken =
            slot.take_up(shelved.map_or(wanted, |at| Arc::make_mut(&mut self.0).remove(at)));
        for game in held.into_iter().flatten() {
            if !slot.current.iter().chain(&slot.previous).any(|kept| kept.is_same_puzzle(&game)) {
                self.put(game);
            }
        }
        taken
    }

    /// Keeps `game`, unless dealing it afresh would give the same.
    fn put(&mut self, game: SavedGame) {
        // A glance is not worth a place, but time spent studying a board counts.
        const GLANCE: f64 = 3.0;
        if game.is_untouched() && !game.hinted && game.seconds < GLANCE {
            return;
        }
        let games = Arc::make_mut(&mut self.0);
        games.push(game);
        if games.len() > Self::CAPACITY {
            games.remove(games.iter().position(SavedGame::is_untouched).unwrap_or(0));
        }
    }
}
