//! What modes and the play screen tell each other.

use super::Verdict;
use crate::language::{Phrase, phrase};
use crate::progress::journey::Chapter;
use crate::progress::{PhotoId, SavedMode, Unfinished};
use crate::puzzle::{Challenge, Grade, Move, Recipe, Variant};
use crate::view::Button;
use crate::words;

/// What a mode teaches with a puzzle.
pub struct Lesson {
    /// What stands under the board, in place of the usual reminder.
    pub note: Option<Phrase>,
    /// The promise that the puzzle keeps.
    pub grade: Option<Grade>,
    /// Moves that win at par, if they are known beforehand.
    pub solution: Option<&'static [Move]>,
    /// Whether an animated finger shows the next move.
    pub shows_finger: bool,
    pub shows_signs: bool,
    /// Whether the scramble is acted out first.
    pub has_prelude: bool,
    /// Whether the picture is a surprise, which a win reveals.
    pub is_veiled: bool,
}

/// How a game stands.
pub struct Tally {
    pub code: Recipe,
    pub moves: usize,
    /// There is none while it is searched for.
    pub par: Option<usize>,
    pub seconds: f64,
    pub is_won: bool,
}

/// What the toolbar holds besides Undo, Redo and Restart.
pub enum Tools {
    Hint {
        cost: Phrase,
    },
    Nothing,
    Own(Button),
    /// The mode's own tool, and not those three.
    Only(Button),
}

/// What follows a winning move.
pub enum Outcome {
    Verdict(Box<Verdict>),
    /// The board is shown for a moment only.
    Straight(Next),
}

/// Where a game leads.
#[derive(Clone)]
pub enum Next {
    /// That game, or the one that is held on its puzzle.
    Game(Unfinished),
    /// A new scramble on the board of `like`: of `grade`, or else as deep as that.
    Scramble {
        like: Recipe,
        grade: Option<Grade>,
        photo: Option<PhotoId>,
        mode: SavedMode,
    },
    /// The puzzle that a seed deals.
    Graded {
        variant: Variant,
        grade: Grade,
        seed: u64,
        mode: SavedMode,
    },
    ChapterEnding(&'static Chapter),
    TheirWin(Challenge),
    /// The rushes' page, with how this one went.
    RushOver(Phrase),
    /// The screen that the game was opened from.
    Back,
}

impl Lesson {
    pub(super) fn of(code: Recipe) -> Self {
        let grade = code.grade();
        Self {
            note: None,
            grade,
            solution: None,
            shows_finger: false,
            shows_signs: false,
            has_prelude: false,
            is_veiled: false,
        }
    }

    pub(super) fn saying(id: &'static str, code: Recipe) -> Self {
        Self { note: Some(phrase!(id)), ..Self::of(code) }
    }
}

impl Tally {
    pub(super) fn moves(&self) -> (Phrase, String) {
        (phrase!("figure-moves"), self.moves.to_string())
    }

    pub(super) fn par(&self) -> (Phrase, String) {
        (phrase!("figure-par"), self.par.map_or("…".into(), |par| par.to_string()))
    }

    pub(super) fn time(&self) -> (Phrase, String) {
        (phrase!("figure-time"), words::clock(self.seconds))
    }

    pub(super) fn best(best: Option<usize>) -> (Phrase, String) {
        (phrase!("figure-best"), best.map_or("–".into(), |best| best.to_string()))
    }
}

impl Next {
    /// Another scramble like that of `game`.
    pub(super) fn another(game: &Unfinished, mode: SavedMode) -> Self {
        Self::Scramble { like: game.code, grade: game.code.grade(), photo: game.photo, mode }
    }
}
