//! Figures from a plain list of records.

use std::collections::{HashMap, HashSet};

use super::Extras;
use crate::progress::book::Entry;
use crate::progress::{Category, Page, Record, Subject, Summary, journey};
use crate::puzzle::Recipe;

/// The figures of each category that has been played, the latest first.
pub fn summarise(records: &[Record]) -> Vec<(Category, Summary)> {
    let mut summaries: HashMap<Category, Summary> = HashMap::new();
    for record in records {
        summaries.entry(Category::of(record.code)).or_default().add(record.score);
    }
    let latest_first = records.iter().rev().map(|record| Category::of(record.code));
    latest_first.filter_map(|category| summaries.remove_entry(&category)).collect()
}

impl Category {
    /// The records of this category, oldest first.
    pub fn select(self, records: &[Record]) -> impl DoubleEndedIterator<Item = &Record> {
        records.iter().filter(move |record| Self::of(record.code) == self)
    }
}

impl Summary {
    /// Sums up the games of `category` among `records`.
    pub fn of(category: Category, records: &[Record]) -> Self {
        let mut summary = Self::default();
        category.select(records).for_each(|record| summary.add(record.score));
        summary
    }

    /// The mean time of the last `count` games without their best and worst, as cubers reckon it.
    pub fn average_of(&self, count: usize) -> Option<f64> {
        self.mean_without(count, 1)
    }
}

impl Page {
    /// The journey, the daily puzzles, and then each sort of custom game, the latest first.
    pub fn all(records: &[Record], extras: &Extras) -> Vec<Self> {
        let levels = journey::levels().map(|level| (level.recipe, Subject::Journey));
        let dailies = extras.dailies.values().flatten().map(|result| (result.code, Subject::Daily));
        let known: HashMap<Recipe, Subject> = levels.chain(dailies).collect();
        let (mut entries, mut solved) = (Vec::new(), HashSet::new());
        for (index, &Record { code, score, .. }) in records.iter().enumerate() {
            let subject = known.get(&code).copied().unwrap_or(Subject::custom(code));
            entries.push(Entry { index, subject, score, is_first: solved.insert(code) });
        }
        Self::of_entries(entries)
    }
}
