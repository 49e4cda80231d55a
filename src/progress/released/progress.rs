//! What version 1 of the save holds.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Achievements, SavedGame, Settings, Slot, SlotGames};
use crate::progress::{PhotoId, PictureChoice, Sketch};
use crate::puzzle::Recipe;

/// Everything that is saved but the [`Extras`](super::Extras). A copy is cheap however many games have been finished.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The player's preferences.
    pub settings: Settings,
    /// The games in progress.
    pub games: BTreeMap<Slot, SlotGames>,
    /// Where the player last played.
    pub last_slot: Option<Slot>,
    /// Whether that game was on the screen, so that the next launch returns to it.
    pub is_playing: bool,
    /// The choices for the next custom game.
    pub custom: Option<Recipe>,
    /// The picture for the next custom game.
    pub picture: PictureChoice,
    /// The player's latest photo.
    pub photo: Option<PhotoId>,
    /// The work in the Studio.
    pub sketch: Sketch,
    /// What has been finished.
    pub achievements: Arc<Achievements>,
}

impl Progress {
    /// The game in progress in `slot`.
    pub fn game(&self, slot: Slot) -> Option<&SavedGame> {
        self.games.get(&slot)?.current.as_ref()
    }

    /// The unfinished game that the one in `slot` replaced.
    pub fn previous_game(&self, slot: Slot) -> Option<&SavedGame> {
        self.games.get(&slot)?.previous.as_ref()
    }

    /// The games of `slot`, to change.
    pub fn slot_mut(&mut self, slot: Slot) -> &mut SlotGames {
        self.games.entry(slot).or_default()
    }

    /// What has been finished, to change.
    pub fn achievements_mut(&mut self) -> &mut Achievements {
        Arc::make_mut(&mut self.achievements)
    }

    /// The photos that its games name, and the latest.
    pub fn photos_in_use(&self) -> Vec<PhotoId> {
        self.saved_games().filter_map(|game| game.photo).chain(self.photo).collect()
    }

    /// Every unfinished game.
    pub fn saved_games(&self) -> impl Iterator<Item = &SavedGame> {
        self.games.values().flat_map(|slot| [&slot.current, &slot.previous]).flatten()
    }
}
