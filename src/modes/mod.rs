//! The ways in which a game can be played, a file for each.
//!
//! A mode says what the screens show of its games, and what follows from winning or leaving one.
//! It names the next screen with a [`Next`], and opens none itself.

mod blind;
mod challenge;
mod custom;
mod daily;
mod fewest;
mod level;
mod parts;
mod rush;
mod verdict;

use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::journey;
use crate::progress::{Preferences, Save, SavedMode, Unfinished};
use crate::puzzle::{Challenge, Recipe};
use crate::view::Button;
use crate::words;
pub use level::start as start_level;
pub use parts::{Lesson, Next, Outcome, Tally, Tools};
pub use rush::start as start_rush;
pub use verdict::Verdict;

/// The behaviour that goes with what is saved.
pub fn of(saved: &SavedMode) -> Box<dyn Mode> {
    match saved {
        SavedMode::Level(id) => match journey::find(id) {
            Some(level) => Box::new(level),
            None => Box::new(custom::Custom),
        },
        &SavedMode::Daily(date) => Box::new(daily::Daily(date)),
        SavedMode::Custom => Box::new(custom::Custom),
        SavedMode::Challenge { link, .. } => match Challenge::find(link) {
            Ok((_, Some(theirs))) => Box::new(theirs),
            _ => Box::new(custom::Custom),
        },
        SavedMode::Fewest => Box::new(fewest::Fewest),
        &SavedMode::Blind { is_face_down } => Box::new(blind::Blind { is_face_down }),
        SavedMode::GivenUp => Box::new(blind::GivenUp),
        &SavedMode::Rush(rush) => Box::new(rush),
    }
}

/// Each default is that of a plain game.
pub trait Mode {
    /// What it is called, unless its games go by their boards.
    fn name(&self) -> Option<Phrase> {
        None
    }

    /// The title over the board, and the line under that.
    fn title(&self, code: Recipe) -> (Phrase, Phrase) {
        (self.name().unwrap_or(words::kind_name(code.variant().kind())), words::about(code))
    }

    /// The same while the goal is veiled.
    fn veiled_title(&self, code: Recipe) -> (Phrase, Phrase) {
        self.title(code)
    }

    /// Whether an earlier win has given away the picture that its [`Lesson`] veils.
    fn is_revealed(&self, _: &Save) -> bool {
        false
    }

    /// Its name in the list of unfinished games, and what tells it from others of that name.
    fn label(&self, code: Recipe) -> (Phrase, Phrase) {
        (words::board_name(code.variant()), self.name().unwrap_or(words::grade_or_rule(code)))
    }

    /// The home screen's button for `game`, unless it is not worth one.
    fn invitation(&self, game: &Unfinished) -> Option<Phrase> {
        let name = self.name().unwrap_or(words::board_name(game.code.variant()));
        Some(phrase!("continue-game", name = name))
    }

    /// The game to open for `wanted`, given the one that is `held` on its puzzle already.
    fn take_up(&self, _: &mut Context, wanted: Unfinished, held: Option<Unfinished>) -> Unfinished {
        held.unwrap_or(wanted)
    }

    /// Whether Undo in a new game goes back to the one that was played before it.
    fn undoes_to(&self, _previous: &Unfinished) -> bool {
        false
    }

    fn lesson(&self, code: Recipe) -> Lesson {
        Lesson::of(code)
    }

    /// Whether par is worth a search that is run to its end.
    fn needs_best_par(&self) -> bool {
        false
    }

    /// Whether the time that has been spent is shown before the win.
    fn shows_time(&self, _settings: &Preferences) -> bool {
        true
    }

    /// Up to three names, each with its value.
    fn figures(&self, saved: &Save, tally: &Tally) -> Vec<(Phrase, String)> {
        let time = self.shows_time(saved.settings()).then(|| tally.time());
        [tally.moves(), tally.par()].into_iter().chain(time).collect()
    }

    /// The time that is left after `seconds`, if it can run out. [`Mode::leave`] is then called.
    fn seconds_left(&self, _seconds: f64) -> Option<f64> {
        None
    }

    /// Whether the board may be studied while the clock is stopped.
    fn is_untimed(&self) -> bool {
        false
    }

    fn is_face_down(&self) -> bool {
        false
    }

    /// The mode that the game changes to when a line is first moved.
    fn once_moved(&self) -> Option<SavedMode> {
        None
    }

    fn tools(&self) -> Tools {
        Tools::Hint { cost: phrase!("hint-cost") }
    }

    /// Acts on the mode's own tool. It may change `game`, and its mode too.
    fn use_tool(&self, _: &mut Context, _game: &mut Unfinished, _par: usize) -> Option<Next> {
        None
    }

    /// The menu's row for leaving the game.
    fn way_out(&self) -> Option<Button> {
        None
    }

    /// Whether the menu offers nothing else, since the board must not be studied elsewhere.
    fn is_sealed(&self) -> bool {
        false
    }

    /// Acts on the [way out](Mode::way_out).
    fn leave(&self, _: &mut Context, game: &Unfinished) -> Next {
        Next::another(game, game.mode.clone())
    }

    /// Records that `game` is won.
    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome;
}
