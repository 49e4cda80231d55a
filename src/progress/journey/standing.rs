//! How far the player has come.

use std::collections::BTreeMap;

use super::{Chapter, Level, main_levels};

/// How many levels are open past the furthest that is passed, so that no one level bars the way.
const OPEN_AHEAD: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct Standing<'a> {
    stars: &'a BTreeMap<String, u8>,
    released_levels_open: usize,
}

impl<'a> Standing<'a> {
    pub(in crate::progress) fn new(
        stars: &'a BTreeMap<String, u8>,
        released_levels_open: usize,
    ) -> Self {
        Self { stars, released_levels_open }
    }

    /// The most stars won on `level`: 0 if it was skipped, `None` if it is still to come.
    pub fn stars_on(self, level: &Level) -> Option<u8> {
        self.stars.get(&level.id).copied()
    }

    pub fn stars_in(self, chapter: &Chapter) -> usize {
        chapter.levels.iter().filter_map(|level| self.stars_on(level)).map(usize::from).sum()
    }

    pub fn all_stars(self) -> usize {
        self.stars.values().copied().map(usize::from).sum()
    }

    /// Whether every level of `chapter` is solved, and none only skipped.
    pub fn has_completed(self, chapter: &Chapter) -> bool {
        chapter.levels.iter().all(|level| self.stars_on(level) > Some(0))
    }

    /// How many levels from the start of the main road can be played.
    pub fn open_levels(self) -> usize {
        let passed = (1..).zip(main_levels()).filter(|(_, level)| self.stars_on(level).is_some());
        (passed.last().map_or(0, |(number, _)| number) + OPEN_AHEAD).min(main_levels().count())
    }

    /// Whether `level` can be played. Off the main road it always can, and so can whatever was once open.
    pub fn is_open(self, level: &Level) -> bool {
        main_levels().skip(self.open_levels()).all(|locked| locked.id != level.id)
            || level.released_number().is_some_and(|number| number <= self.released_levels_open)
    }

    /// The level of the main road to play next: the first not yet tried, else the first that was
    /// skipped.
    pub fn next_level(self) -> Option<&'static Level> {
        let first_with = |stars| main_levels().find(|level| self.stars_on(level) == stars);
        first_with(None).or_else(|| first_with(Some(0)))
    }
}
