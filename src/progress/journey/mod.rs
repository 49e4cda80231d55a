//! The levels, in chapters, as `assets/journey.json` describes them.
//!
//! The *main road* is pictures, and teaches one idea at a time. The *paper's road* has the boards
//! of values, and each chapter after it is a *side road*. Those are all open from the start.

mod file;
mod standing;

use serde::Deserialize;

use crate::puzzle::{Grade, Move, Recipe};
use file::{Entry, JOURNEY, Notes};
pub(crate) use standing::Standing;

/// The levels that bring in one idea.
#[derive(Clone, Debug, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    /// The chapter's name.
    pub title: String,
    /// A line that says what the chapter is about.
    pub blurb: String,
    /// Its levels, in the order of play.
    pub levels: Vec<Level>,
}

/// One puzzle of the journey.
#[derive(Clone, Debug, Deserialize, PartialEq)]
#[serde(try_from = "Entry")]
pub struct Level {
    /// What saved progress knows the level by. It never changes.
    pub id: String,
    /// The level's name, of at most 18 characters.
    pub title: String,
    /// The puzzle.
    pub recipe: Recipe,
    /// The fewest moves known to win.
    pub par: usize,
    /// Moves that win at par.
    pub solution: Vec<Move>,
    /// At most eight words to show by the board.
    pub lesson: Option<String>,
    /// Whether an animated finger shows the next move.
    pub shows_finger: bool,
}

impl Chapter {
    /// What the player is told on completing it. Only the main road has endings.
    pub fn ending(&self) -> Option<&'static str> {
        let index = chapters().iter().position(|chapter| chapter.title == self.title)?;
        JOURNEY.endings.get(index).map(String::as_str)
    }
}

impl Level {
    /// The chapter that holds it.
    pub fn chapter(&self) -> Option<&'static Chapter> {
        chapters().iter().find(|chapter| chapter.levels.iter().any(|level| level.id == self.id))
    }

    /// Where it comes on its road, counting from 1.
    pub fn number(&self) -> usize {
        self.road().take_while(|level| level.id != self.id).count() + 1
    }

    /// The level that follows it on its road.
    pub fn next(&self) -> Option<&'static Level> {
        self.road().nth(self.number())
    }

    /// The promise that it keeps. Every level of the main road has one.
    pub fn grade(&self) -> Option<Grade> {
        self.notes().grade
    }

    /// Whether its tone tiles show their signs, whatever the setting.
    pub fn shows_signs(&self) -> bool {
        self.notes().signs
    }

    /// Whether its picture and its title are a surprise until it is won.
    pub fn is_veiled(&self) -> bool {
        self.notes().veiled
    }

    /// Whether it opens by acting out its scramble.
    pub(crate) fn has_prelude(&self) -> bool {
        self.notes().prelude
    }

    /// Its number in the release that saved format 1, if it was there.
    pub(super) fn released_number(&self) -> Option<usize> {
        self.notes().released
    }

    fn notes(&self) -> Notes {
        JOURNEY.notes.get(&self.id).copied().unwrap_or_default()
    }

    fn road(&self) -> impl Iterator<Item = &'static Level> + use<> {
        let holds = |chapter: &Chapter| chapter.levels.iter().any(|level| level.id == self.id);
        let mut roads = [main_road(), paper_road()].into_iter().chain(side_roads().chunks(1));
        let road = roads.find(|road| road.iter().any(holds)).unwrap_or(main_road());
        road.iter().flat_map(|chapter| &chapter.levels)
    }

    /// The stars for a win in `moves` counted moves: three at par or better, two within twice
    /// par and two more, else one. A `hinted` win earns one.
    pub fn stars(&self, moves: usize, hinted: bool) -> u8 {
        if hinted || moves > 2 * self.par + 2 {
            1
        } else if moves > self.par {
            2
        } else {
            3
        }
    }
}

/// The chapters, in the order of play: the main road, the paper's road, then the side roads.
pub fn chapters() -> &'static [Chapter] {
    &JOURNEY.chapters
}

/// The chapters of the main road.
pub fn main_road() -> &'static [Chapter] {
    &chapters()[..JOURNEY.endings.len()]
}

/// The chapters of the paper's road.
pub fn paper_road() -> &'static [Chapter] {
    &chapters()[main_road().len()..][..JOURNEY.paper_chapters]
}

/// The chapters that are each a road of their own.
pub fn side_roads() -> &'static [Chapter] {
    &chapters()[main_road().len() + paper_road().len()..]
}

/// The levels of the main road.
pub fn main_levels() -> impl Iterator<Item = &'static Level> {
    main_road().iter().flat_map(|chapter| &chapter.levels)
}

/// Every level, in the order of play.
pub fn levels() -> impl Iterator<Item = &'static Level> {
    chapters().iter().flat_map(|chapter| &chapter.levels)
}

/// The level with this id.
pub fn find(id: &str) -> Option<&'static Level> {
    levels().find(|level| level.id == id)
}
