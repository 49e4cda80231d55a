//! All that is saved.

mod choices;
mod finished;
mod games;
mod merge;
mod mode;
mod photos;
mod preferences;
mod results;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub(crate) use choices::{BoardChoice, Choices, Studio};
pub(crate) use finished::Finished;
pub(crate) use games::{Games, Unfinished};
pub use merge::Restored;
pub(crate) use mode::SavedMode;
pub use mode::Trial;
pub(crate) use photos::Photos;
pub(crate) use preferences::Preferences;
pub use preferences::ThemeChoice;
pub(crate) use results::Results;

use super::journey::{Level, Standing};
use super::{PhotoId, PictureChoice, format};

/// Milliseconds since 1970, or more: each is later than all that its device has made or merged, so
/// a wrong clock cannot put a move before one that it followed.
pub(crate) type Stamp = u64;

/// Everything that is saved but the photos' files. A copy is cheap however much has been played.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Save {
    pub(super) settings: Preferences,
    pub(super) choices: Choices,
    pub(super) studio: Studio,
    /// Whether the latest game was on the screen, so that the next launch returns to it.
    pub(super) is_playing: bool,
    pub(super) games: Games,
    /// The most stars won on each level, by its id. A skipped level has 0.
    pub(super) stars: Arc<BTreeMap<String, u8>>,
    /// How many levels a save of version 1 had opened, in the order that they then had.
    pub(super) released_levels_open: usize,
    pub(super) results: Arc<Results>,
    pub(super) photos: Photos,
    /// The checksum of each other save in storage, as it was when it was merged.
    pub(super) merged_files: BTreeMap<String, u32>,
    pub(super) clock: Stamp,
}

impl Save {
    pub fn settings(&self) -> &Preferences {
        &self.settings
    }

    pub fn settings_mut(&mut self) -> &mut Preferences {
        &mut self.settings
    }

    pub fn choices(&self) -> &Choices {
        &self.choices
    }

    pub fn choices_mut(&mut self) -> &mut Choices {
        &mut self.choices
    }

    pub fn studio(&self) -> &Studio {
        &self.studio
    }

    pub fn studio_mut(&mut self) -> &mut Studio {
        &mut self.studio
    }

    pub fn games(&self) -> &Games {
        &self.games
    }

    pub fn results(&self) -> &Arc<Results> {
        &self.results
    }

    pub fn photos(&self) -> &Photos {
        &self.photos
    }

    pub fn journey(&self) -> Standing<'_> {
        Standing::new(&self.stars, self.released_levels_open)
    }

    pub fn to_json(&self) -> Vec<u8> {
        format::encode(self)
    }

    /// Whether no game has ever been opened.
    pub fn is_unplayed(&self) -> bool {
        self.games.iter().next().is_none() && self.results.all().is_empty() && self.stars.is_empty()
    }

    /// The game that was played last, unless another has been finished since.
    pub fn latest_game(&self) -> Option<&Unfinished> {
        let last_finish = self.results.all().last().map(|result| result.at);
        self.games.iter().next().filter(|game| Some(game.played_at) > last_finish)
    }

    /// The game that was on the screen when the app was closed.
    pub fn open_game(&self) -> Option<&Unfinished> {
        self.latest_game().filter(|_| self.is_playing)
    }

    /// Notes whether a game is on the screen, and says whether that is news.
    pub fn set_playing(&mut self, is_playing: bool) -> bool {
        std::mem::replace(&mut self.is_playing, is_playing) != is_playing
    }

    /// Makes `game` the latest, in place of any earlier state of it.
    pub fn keep(&mut self, game: &mut Unfinished, now: Stamp) {
        game.played_at = self.stamp(now);
        game.begun_at.get_or_insert(game.played_at);
        self.games.put_first(game.clone());
    }

    /// Brings the time of `game` up to date, unless it has ended or gone on since.
    pub fn keep_time(&mut self, game: &Unfinished) -> bool {
        self.games.set_seconds(game)
    }

    /// Adds `result`, which ends every game on its puzzle in its mode. Returns it as it is kept.
    pub fn finish(&mut self, mut result: Finished, now: Stamp) -> Finished {
        result.at = self.stamp(now);
        self.games.retain(|game| game.key() != result.key());
        Arc::make_mut(&mut self.results).add(result).clone()
    }

    /// Takes away the score and replay of `result`. That it was played is remembered.
    pub fn delete(&mut self, result: &Finished) {
        Arc::make_mut(&mut self.results).delete(result);
    }

    /// Keeps the better of `stars` and what `level` had. No stars is a skip.
    pub fn award(&mut self, level: &Level, stars: u8) {
        let best = Arc::make_mut(&mut self.stars).entry(level.id.clone()).or_default();
        *best = stars.max(*best);
    }

    pub fn add_photo(&mut self, id: PhotoId, now: Stamp) {
        let at = self.stamp(now);
        self.photos.add(id, at);
    }

    pub fn delete_photo(&mut self, id: PhotoId) {
        self.photos.delete(id);
        self.unchoose(|other| other == id);
    }

    /// The photos that must stay in storage.
    pub fn photos_in_use(&self) -> Vec<PhotoId> {
        let played = self.games.iter().filter_map(|game| game.photo);
        let mut ids: Vec<PhotoId> = played.chain(self.photos.ids()).collect();
        ids.sort_by_key(|id| id.0);
        ids.dedup();
        ids
    }

    /// Whether play could have led to it.
    pub(super) fn is_possible(&self) -> bool {
        self.choices.picture.is_possible()
            && self.studio.sketch.is_possible()
            && self.studio.work.is_possible()
            && self.stars.values().all(|&stars| stars <= 3)
            && self.games.iter().all(Unfinished::is_possible)
            && self.results.all().iter().all(Finished::is_possible)
    }

    pub(super) fn stamp(&mut self, now: Stamp) -> Stamp {
        self.clock = now.max(self.clock.saturating_add(1));
        self.clock
    }

    /// Goes back to a built-in picture wherever the chosen photo `is_gone`.
    fn unchoose(&mut self, is_gone: impl Fn(PhotoId) -> bool) {
        for choice in [&mut self.choices.picture, &mut self.studio.work.picture] {
            if choice.photo().is_some_and(&is_gone) {
                *choice = PictureChoice::default();
            }
        }
    }
}
