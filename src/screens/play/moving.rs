//! Making a move, and all that follows from a change of the board.

use super::Play;
use super::hand::Release;
use super::win::Win;
use crate::context::Context;
use crate::gcs::Line;
use crate::gesture::Landing;
use crate::language::phrase;
use crate::modes::Outcome;
use crate::puzzle::{Action, Move};
use crate::view::Cue;
use crate::view::board::Settle;

impl Play {
    /// Ends a swipe or a keystroke. The line settles from wherever it was held.
    pub(super) fn land(&mut self, context: &mut Context, release: Release) {
        let now = context.platform.now();
        self.rested_at = now;
        let Some(Landing { made, clicked }) = release.landing else {
            if let Some(held) = release.held {
                self.settle(Settle::back(held, now));
                self.tell_bolts(context, held.of.line());
            } else if let Some(cell) = release.tapped {
                self.tell_lines(context, cell);
            }
            return;
        };
        self.settle(Settle::onward(made, release.held, now));
        if self.play(context, made) {
            self.hints.dismiss();
        }
        if self.won_at.is_none() {
            let is_home = clicked || self.is_line_in_place(made.line());
            context.cue(if is_home && !self.session.mode.is_face_down() {
                Cue::Click
            } else {
                Cue::Slide
            });
        }
    }

    /// Makes a move for the player.
    pub(super) fn play_shown(&mut self, context: &mut Context, next: Move, settle: Settle) {
        self.settle(settle);
        context.cue(Cue::Slide);
        self.play(context, next);
    }

    /// Starts a line on its way to rest. Any that it crosses get there at once.
    pub(super) fn settle(&mut self, settle: Settle) {
        let frame = self.session.game.position().frame();
        self.settles.retain(|other| frame.are_parallel(other.line(), settle.line()));
        self.settles.push(settle);
    }

    /// Saves the board, reports the `action` that changed it, and notices a win.
    pub(super) fn record_change(
        &mut self,
        context: &mut Context,
        action: Option<Action>,
        report: impl FnOnce(&mut Context),
    ) {
        self.session.run_clock(context, context.platform.now());
        self.session.note_change();
        self.shows_goal = false;
        if action.is_some() {
            self.prelude = None;
        }
        (self.moves, self.almost) = (self.session.game.move_count(), self.find_almost());
        self.rested_at = context.platform.now();
        let game = &self.session.game;
        self.voice.follow(game.position());
        let is_muddied = game.puzzle().variant().has_glass() && self.voice.families.has_twice();
        self.muddied_at = is_muddied.then_some(self.muddied_at.unwrap_or(self.rested_at));
        let at_rest = self.settles.iter().map(Settle::ends).fold(self.rested_at, f64::max);
        if self.session.game.is_won() {
            self.finish(context, at_rest);
        } else {
            self.session.save(context);
            if let Some(action) = action {
                self.tell_change(context, action);
            }
        }
        context.trace.wait_until(at_rest);
        report(context);
        context.trace.game(&self.session.game);
        if self.won_at.is_some() {
            context.trace.solved();
        }
    }

    /// Makes a move, unless it would move nothing.
    fn play(&mut self, context: &mut Context, next: Move) -> bool {
        let is_made = self.session.game.play(next).is_ok();
        if is_made {
            self.session.begin_move(context);
            let action = Action::Move(next);
            self.record_change(context, Some(action), |context| context.trace.done(action));
        }
        is_made
    }

    fn finish(&mut self, context: &mut Context, at_rest: f64) {
        self.hand.cancel();
        self.won_at = Some(at_rest);
        match self.session.win(context, self.par.best_known()) {
            Outcome::Verdict(verdict) => {
                let (picture, is_veiled) = (self.built_in_picture(), self.session.lesson.is_veiled);
                self.win = Some(Win::new(*verdict, picture, is_veiled, at_rest));
            }
            Outcome::Straight(next) => {
                self.straight_on = Some(next);
                context.cue(Cue::Click);
                context.announce(&phrase!("solved"));
            }
        }
    }

    fn is_line_in_place(&self, line: Line) -> bool {
        let (goal, position) = (self.session.game.puzzle().goal(), self.session.game.position());
        position.frame().cells(line).all(|cell| goal.is_right(position, cell))
    }
}
