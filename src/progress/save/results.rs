//! The games that are over, in one list. Records, daily results and trials are all read from it.

use std::collections::{BTreeMap, HashMap, HashSet};

use chrono::NaiveDate;
use serde::{Deserialize, Serialize, Serializer};

use super::{Finished, SavedMode, Trial};
use crate::progress::{Album, Rush, daily};
use crate::puzzle::{Grade, Recipe};

/// Oldest first. A deleted one keeps its place, so that no backup brings it back and no second try
/// takes over as the first.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(from = "Vec<Finished>")]
pub(crate) struct Results {
    list: Vec<Finished>,
    /// Where the wins on each date's puzzles are in the list.
    days: BTreeMap<NaiveDate, Vec<usize>>,
    album: Album,
}

impl Results {
    /// Those that have no ids yet. Their stamps are kept.
    pub(in crate::progress) fn numbering(mut list: Vec<Finished>) -> Self {
        let mut next_ids = HashMap::new();
        for result in &mut list {
            let natural = result.natural_id();
            let next = next_ids.entry((result.code, natural)).or_insert(natural);
            (result.id, *next) = (*next, next.wrapping_add(1));
        }
        list.into()
    }

    pub fn all(&self) -> &[Finished] {
        &self.list
    }

    /// The pictures that they found.
    pub(in crate::progress) fn album(&self) -> Album {
        self.album
    }

    /// The wins outside the trials that have a record.
    pub fn wins(&self) -> impl Iterator<Item = &Finished> {
        self.list.iter().filter(|result| result.replay.is_some() && result.mode.trial().is_none())
    }

    /// Whether the puzzle of `result` had been finished before it.
    pub fn is_second_try(&self, result: &Finished) -> bool {
        let first = self.list.iter().find(|other| other.code == result.code);
        first.is_some_and(|first| first.id != result.id)
    }

    /// The attempt that counts on each puzzle of `trial`: the best for fewest moves, else the first.
    pub fn attempts(&self, trial: Trial) -> Vec<&Finished> {
        let mut tries: Vec<&Finished> =
            self.list.iter().filter(|result| result.mode.trial() == Some(trial)).collect();
        if trial == Trial::Fewest {
            tries.sort_by_key(|result| result.score.map_or(usize::MAX, |score| score.moves));
        }
        let mut seen = HashSet::new();
        tries.retain(|result| seen.insert(result.code) && result.listed().is_some());
        tries.sort_by_key(|result| result.at);
        tries
    }

    /// The fewest moves that the player has found for `code` in that trial.
    pub fn fewest_on(&self, code: Recipe) -> Option<usize> {
        let tries = self.list.iter().filter(|it| it.mode == SavedMode::Fewest);
        tries.filter(|it| it.code == Some(code)).filter_map(|it| Some(it.score?.moves)).min()
    }

    /// Each rush that is over, with the date on which it ended.
    pub fn rushes(&self) -> impl DoubleEndedIterator<Item = (NaiveDate, Rush)> + Clone {
        self.list.iter().filter_map(|result| match result.mode {
            SavedMode::Rush(rush) if !result.is_deleted => Some((result.date, rush)),
            _ => None,
        })
    }

    /// The most puzzles that were solved in one rush.
    pub fn best_rush(&self) -> Option<usize> {
        self.rushes().map(|(_, rush)| rush.solved()).max()
    }

    /// The dates that have a puzzle solved.
    pub fn dates(&self) -> impl Iterator<Item = NaiveDate> {
        self.days.keys().copied()
    }

    /// The first win on each puzzle of `date`.
    pub fn firsts_of(&self, date: NaiveDate) -> impl Iterator<Item = &Finished> {
        let mut seen = HashSet::new();
        self.wins_of(date).filter(move |result| seen.insert(result.code))
    }

    /// The first win on the puzzle of `date` that has `grade`, or on its only one.
    pub fn daily(&self, date: NaiveDate, grade: Option<Grade>) -> Option<&Finished> {
        self.wins_of(date).find(|result| result.code.is_some_and(|code| code.grade() == grade))
    }

    /// Whether the picture of `date` is still a surprise.
    pub fn is_veiled(&self, date: NaiveDate) -> bool {
        date >= daily::FIRST_VEILED && !self.days.contains_key(&date)
    }

    /// The win that makes `date` count for the streak.
    pub fn in_streak(&self, date: NaiveDate) -> Option<&Finished> {
        self.wins_of(date).find(|result| daily::counts_for_streak(date, result.date))
    }

    pub fn streak(&self, today: NaiveDate) -> usize {
        daily::streak(today, |date| self.in_streak(date).is_some())
    }

    pub(super) fn add(&mut self, mut result: Finished) -> &Finished {
        result.id = result.natural_id();
        while self.list.iter().any(|other| other.identity() == result.identity()) {
            result.id = result.id.wrapping_add(1);
        }
        self.push(result);
        &self.list[self.list.len() - 1]
    }

    /// A best try at fewest moves takes the worse ones with it, which would else take its place.
    pub(super) fn delete(&mut self, result: &Finished) {
        for other in self.list.iter_mut().filter(|other| other.key() == result.key()) {
            if other.id == result.id || other.mode == SavedMode::Fewest {
                other.delete();
            }
        }
        self.album = Album::default();
        self.list.iter().for_each(|result| self.album.note(result));
    }

    fn wins_of(&self, date: NaiveDate) -> impl Iterator<Item = &Finished> {
        self.days.get(&date).into_iter().flatten().map(|&index| &self.list[index])
    }

    fn push(&mut self, result: Finished) {
        if let Some(date) = result.mode.daily() {
            self.days.entry(date).or_default().push(self.list.len());
        }
        self.album.note(&result);
        self.list.push(result);
    }
}

impl From<Vec<Finished>> for Results {
    fn from(mut list: Vec<Finished>) -> Self {
        list.sort_by_key(|result| (result.at, result.identity()));
        let mut results = Self { list: Vec::with_capacity(list.len()), ..Self::default() };
        for result in list {
            results.push(result);
        }
        results
    }
}

impl Serialize for Results {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.list.serialize(serializer)
    }
}
