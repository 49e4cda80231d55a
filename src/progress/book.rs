//! Finished games, sorted into pages that are worth reading.

use std::collections::{HashMap, HashSet};

use super::{Category, Finished, SavedMode, Score, Summary};
use crate::puzzle::{Grade, Recipe};

/// What the games of one page have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Subject {
    /// They are levels of the journey.
    Journey,
    /// They are daily puzzles.
    Daily,
    /// They are custom games of one category and grade, so their times can be compared.
    Custom(Category, Option<Grade>),
}

/// The games of one subject.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Page {
    /// What they have in common.
    pub subject: Subject,
    /// Their figures. A puzzle that had been solved before counts as played, and sets no time.
    pub summary: Summary,
    /// Where each is among the records, oldest first.
    pub games: Vec<usize>,
}

/// One game, on its way to a page.
pub(super) struct Entry {
    pub index: usize,
    pub subject: Subject,
    pub score: Score,
    /// Whether its puzzle had not been solved before.
    pub is_first: bool,
}

impl Subject {
    pub(crate) fn custom(code: Recipe) -> Self {
        Self::Custom(Category::of(code), code.grade())
    }
}

impl Page {
    /// The journey, the daily puzzles, and then each sort of custom game, the latest first.
    pub(crate) fn of_results(results: &[Finished]) -> Vec<Self> {
        let (mut entries, mut solved) = (Vec::new(), HashSet::new());
        for (index, result) in results.iter().enumerate() {
            let is_first = solved.insert(result.code);
            let Some((code, score)) = result.listed() else { continue };
            let subject = match &result.mode {
                SavedMode::Level(_) => Subject::Journey,
                mode if mode.daily().is_some() => Subject::Daily,
                mode if mode.trial().is_some() => continue,
                _ => Subject::custom(code),
            };
            entries.push(Entry { index, subject, score, is_first });
        }
        Self::of_entries(entries)
    }

    pub(super) fn of_entries(entries: Vec<Entry>) -> Vec<Self> {
        let mut pages = HashMap::new();
        for Entry { index, subject, score, is_first } in entries {
            let blank = || Self { subject, summary: Summary::default(), games: Vec::new() };
            let page = pages.entry(subject).or_insert_with(blank);
            page.games.push(index);
            match is_first {
                true => page.summary.add(score),
                false => page.summary.played += 1,
            }
        }
        let mut pages: Vec<Self> = pages.into_values().collect();
        pages.sort_by_key(|page| {
            let latest = std::cmp::Reverse(page.games.last().copied());
            (page.subject != Subject::Journey, page.subject != Subject::Daily, latest)
        });
        pages
    }
}
