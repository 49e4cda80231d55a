//! A game in play, with its mode, its clock and all else that is saved about it.

use crate::context::Context;
use crate::modes::{self, Lesson, Mode, Next, Outcome};
use crate::progress::{PictureChoice, Unfinished};
use crate::puzzle::{Game, Puzzle};

/// A longer silence than this means that the player walked away, and counts as only this long.
const LONGEST_THOUGHT: f64 = 180.0;
/// A clock that can run out is saved this often, so that killing the game wins no time.
const COUNTDOWN_SAVE_SECONDS: f64 = 2.0;

pub struct Session {
    pub game: Game,
    pub mode: Box<dyn Mode>,
    pub lesson: Lesson,
    /// Its history is that of `game` as of the last [`Session::note_change`].
    saved: Unfinished,
    /// When the clock was last read, while it runs.
    ticked_at: Option<f64>,
    /// The time that storage has for it.
    seconds_saved: f64,
}

impl Session {
    pub fn new(puzzle: Puzzle, saved: Unfinished) -> Self {
        let game = Game::resume(puzzle, saved.history.clone());
        let mut game = game.expect("saved games are checked as they load");
        let mode = modes::of(&saved.mode);
        let lesson = mode.lesson(saved.code);
        if let Some(solution) = lesson.solution.filter(|_| !saved.has_moves()) {
            game.adopt_way_home(solution);
        }
        Self { game, mode, lesson, ticked_at: None, seconds_saved: saved.seconds, saved }
    }

    pub fn saved(&self) -> &Unfinished {
        &self.saved
    }

    pub fn picture(&self) -> Option<PictureChoice> {
        PictureChoice::of_game(self.saved.code, self.saved.photo)
    }

    pub fn seconds_left(&self) -> Option<f64> {
        self.mode.seconds_left(self.saved.seconds)
    }

    /// Counts the time since the clock was last read, as far as the player was `here_until`.
    pub fn run_clock(&mut self, context: &Context, here_until: f64) {
        if let Some(then) = self.ticked_at {
            self.saved.seconds += (here_until - then).clamp(0.0, LONGEST_THOUGHT);
        }
        self.ticked_at = (!context.is_away).then(|| context.platform.now().max(here_until));
    }

    pub fn stop_clock(&mut self, context: &mut Context) {
        if self.ticked_at.take().is_some() {
            self.save_time(context);
        }
    }

    pub fn save_countdown(&mut self, context: &mut Context) {
        if self.saved.seconds >= self.seconds_saved + COUNTDOWN_SAVE_SECONDS {
            self.save_time(context);
        }
    }

    /// Takes in what has been done on the board.
    pub fn note_change(&mut self) {
        if self.saved.history != *self.game.history() {
            self.saved.history.clone_from(self.game.history());
            self.saved.note_change();
        }
    }

    pub fn save(&mut self, context: &mut Context) {
        self.seconds_saved = self.saved.seconds;
        context.keep(&mut self.saved);
    }

    pub fn take_hint(&mut self, context: &mut Context) {
        if !std::mem::replace(&mut self.saved.hinted, true) {
            self.save(context);
        }
    }

    /// Tells the mode that a line is being moved.
    pub fn begin_move(&mut self, context: &mut Context) {
        if let Some(mode) = self.mode.once_moved() {
            self.saved.mode = mode;
            self.follow_mode(context);
        }
    }

    /// Works the mode's own tool, which may lead away from this game.
    pub fn use_tool(&mut self, context: &mut Context, par: usize) -> Option<Next> {
        let next = self.mode.use_tool(context, &mut self.saved, par);
        if next.is_none() {
            self.follow_mode(context);
        }
        next
    }

    pub fn win(&mut self, context: &mut Context, par: usize) -> Outcome {
        self.ticked_at = None;
        self.mode.win(context, &mut self.saved, par)
    }

    fn follow_mode(&mut self, context: &mut Context) {
        self.mode = modes::of(&self.saved.mode);
        self.lesson = self.mode.lesson(self.saved.code);
        self.saved.note_change();
        self.save(context);
    }

    fn save_time(&mut self, context: &mut Context) {
        self.seconds_saved = self.saved.seconds;
        if context.saved.keep_time(&self.saved) {
            context.save();
        }
    }
}
