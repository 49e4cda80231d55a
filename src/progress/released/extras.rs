//! What version 2 of the save adds. It stands beside [`Progress`], whose fields are fixed.

use std::collections::BTreeMap;
use std::sync::Arc;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{Aids, Progress, SavedGame, Shelf, Trials};
use crate::progress::journey::{self, Level};
use crate::progress::{PhotoId, Photos, PictureChoice, Save, Score, StudioWork, daily};
use crate::puzzle::{Grade, Recipe};

/// Everything saved that [`Progress`] has no field for. A copy is cheap.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Extras {
    /// Whether tiles that are not right are marked.
    pub marks: bool,
    /// Whether values are shown in the paper's greys.
    pub grey: bool,
    /// The grade of the next custom game. Without one it is dealt by depth.
    pub grade: Option<Grade>,
    /// The player's photos, the latest first.
    pub photos: Vec<PhotoId>,
    /// The rest of the work in the Studio.
    pub studio: StudioWork,
    /// The first result on each puzzle of each date.
    pub dailies: Arc<BTreeMap<NaiveDate, Vec<DailyResult>>>,
    /// The unfinished games that no slot holds.
    pub shelf: Shelf,
    /// The language, the size of text, and other ways to play.
    pub aids: Aids,
    /// Fewest moves, blind games, rushes and challenges.
    pub trials: Trials,
    /// How many levels a save of version 1 had opened, in the order that they then had.
    pub released_levels_open: usize,
    #[serde(skip)]
    pub(super) source: Source,
}

/// The save of version 3 that these were made from. It plays no part in comparing them.
#[derive(Clone, Debug, Default)]
pub(super) struct Source(pub Option<Arc<Save>>);

impl PartialEq for Source {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// How one of a date's puzzles went.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DailyResult {
    /// The puzzle.
    pub code: Recipe,
    /// The first win.
    pub score: Score,
}

impl Default for Extras {
    fn default() -> Self {
        Self {
            marks: true,
            grey: false,
            grade: Some(Grade::Easy),
            photos: Vec::new(),
            studio: StudioWork::default(),
            dailies: Arc::default(),
            shelf: Shelf::default(),
            aids: Aids::default(),
            trials: Trials::default(),
            released_levels_open: 0,
            source: Source::default(),
        }
    }
}

impl Extras {
    /// How many photos a player can add. A backup may bring more.
    pub const MOST_PHOTOS: usize = Photos::MOST;

    /// What a save of version 1 means by its `progress` alone.
    pub(super) fn of_version_1(progress: &Progress) -> Self {
        let mut extras = Self::default();
        extras.studio.picture = progress.picture;
        for id in progress.photos_in_use() {
            extras.photos.retain(|&other| other != id);
            extras.photos.insert(0, id);
        }
        // Choices that were made by depth stay so.
        extras.grade.take_if(|_| progress.custom.is_some());
        let passed =
            journey::levels().filter(|level| progress.achievements.stars_on(level).is_some());
        extras.released_levels_open =
            passed.filter_map(Level::released_number).max().unwrap_or(0) + 1;
        for (&date, &score) in &progress.achievements.dailies {
            extras.note_daily(date, daily::recipe(date), score);
        }
        extras
    }

    /// Every unfinished game: those in the slots of `progress`, then the shelf's, the latest first.
    pub fn unfinished<'a>(&'a self, progress: &'a Progress) -> impl Iterator<Item = &'a SavedGame> {
        progress.saved_games().chain(self.shelf.games().iter().rev())
    }

    /// The photos that must stay in storage.
    pub fn photos_in_use(&self, progress: &Progress) -> Vec<PhotoId> {
        let played = self.unfinished(progress).filter_map(|game| game.photo);
        let mut ids: Vec<PhotoId> =
            played.chain(progress.photo).chain(self.photos.iter().copied()).collect();
        ids.sort_by_key(|id| id.0);
        ids.dedup();
        ids
    }

    /// Takes a photo out of the collection, and out of whatever had chosen it.
    pub fn forget_photo(&mut self, progress: &mut Progress, id: PhotoId) {
        self.photos.retain(|&other| other != id);
        progress.photo.take_if(|latest| *latest == id);
        for choice in [&mut progress.picture, &mut self.studio.picture] {
            if choice.photo() == Some(id) {
                *choice = PictureChoice::default();
            }
        }
    }

    /// The result on the puzzle of `date` that has `grade`, or on its only one.
    pub fn daily(&self, date: NaiveDate, grade: Option<Grade>) -> Option<DailyResult> {
        self.dailies.get(&date)?.iter().find(|result| result.code.grade() == grade).copied()
    }

    /// Notes a win on a puzzle of `date`, unless it has been won before.
    pub fn note_daily(&mut self, date: NaiveDate, code: Recipe, score: Score) {
        if self.daily(date, code.grade()).is_none() {
            Arc::make_mut(&mut self.dailies)
                .entry(date)
                .or_default()
                .push(DailyResult { code, score });
        }
    }
}
