//! What the player has finished.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::journey::{self, Level};
use super::{Origin, Record};

/// How well a game went.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// The counted moves.
    pub moves: usize,
    /// The time spent.
    pub seconds: f64,
    /// Whether a hint was taken.
    pub hinted: bool,
}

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
        self.stars.get(&level.id).copied()
    }

    /// How many of the journey's levels can be played: up to one past the furthest that is passed.
    pub fn open_levels(&self) -> usize {
        let passed =
            journey::levels().enumerate().filter(|(_, level)| self.stars_on(level).is_some());
        passed.last().map_or(1, |(index, _)| index + 2)
    }

    /// The level to play next: the first not yet tried, else the first that was skipped.
    pub fn next_level(&self) -> Option<&'static Level> {
        let first_with = |stars| journey::levels().find(|level| self.stars_on(level) == stars);
        first_with(None).or_else(|| first_with(Some(0)))
    }

    /// The days in a row on which the daily puzzle was solved. Today does not break it yet.
    pub fn streak(&self, today: NaiveDate) -> usize {
        let is_solved = |date: &NaiveDate| self.dailies.contains_key(date);
        let days_back = std::iter::successors(Some(today), NaiveDate::pred_opt);
        days_back.skip(usize::from(!is_solved(&today))).take_while(is_solved).count()
    }
}
