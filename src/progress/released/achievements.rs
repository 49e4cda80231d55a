//! What the player has finished.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{Extras, Origin};
use crate::progress::journey::{self, Chapter, Level, Standing};
use crate::progress::{Record, Score, daily};

/// Stars, daily results and finished games.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Achievements {
    /// The most stars won on each level, by its id. A skipped level has 0.
    pub stars: BTreeMap<String, u8>,
    /// The first result on each date's puzzle.
    pub dailies: BTreeMap<NaiveDate, Score>,
    /// Every finished game, oldest first.
    pub records: Vec<Record>,
}

impl Achievements {
    /// Notes a finished game.
    pub fn finish(&mut self, origin: &Origin, record: Record) {
        let score = record.score;
        match origin {
            Origin::Level(id) => {
                let won =
                    journey::find(id).map_or(1, |level| level.stars(score.moves, score.hinted));
                let best = self.stars.entry(id.clone()).or_default();
                *best = won.max(*best);
            }
            Origin::Daily(date) => drop(self.dailies.entry(*date).or_insert(score)),
            Origin::Custom => {}
        }
        self.records.push(record);
    }

    /// Passes over a level, which stays open.
    pub fn skip(&mut self, level: &Level) {
        self.stars.entry(level.id.clone()).or_default();
    }

    /// The most stars won on `level`: 0 if it was skipped, `None` if it is still to come.
    pub fn stars_on(&self, level: &Level) -> Option<u8> {
        self.standing().stars_on(level)
    }

    /// The stars won in `chapter`.
    pub fn stars_in(&self, chapter: &Chapter) -> usize {
        self.standing().stars_in(chapter)
    }

    /// Whether every level of `chapter` is solved, and none only skipped.
    pub fn has_completed(&self, chapter: &Chapter) -> bool {
        self.standing().has_completed(chapter)
    }

    /// How many levels from the start of the main road can be played: up to three past the
    /// furthest that is passed.
    pub fn open_levels(&self) -> usize {
        self.standing().open_levels()
    }

    /// Whether `level` can be played. A side road always can, and so can whatever was once open.
    pub fn is_open(&self, level: &Level, extras: &Extras) -> bool {
        Standing::new(&self.stars, extras.released_levels_open).is_open(level)
    }

    /// The level of the main road to play next: the first not yet tried, else the first that was
    /// skipped.
    pub fn next_level(&self) -> Option<&'static Level> {
        self.standing().next_level()
    }

    /// The days in a row on which the daily puzzle was solved. Today does not break it yet.
    pub fn streak(&self, today: NaiveDate) -> usize {
        daily::streak(today, |date| self.dailies.contains_key(&date))
    }

    fn standing(&self) -> Standing<'_> {
        Standing::new(&self.stars, 0)
    }
}
