//! Making a move, and all that follows from a change of the board.

use super::Play;
use super::hand::Release;
use super::win::Win;
use crate::context::Context;
use crate::gcs::Line;
use crate::gesture::Landing;
use crate::language::{Phrase, phrase};
use crate::modes::Outcome;
use crate::progress::PictureChoice;
use crate::puzzle::{Action, Families, Move};
use crate::view::Cue;
use crate::view::board::Settle;
use crate::words;

impl Play {
    /// Ends a swipe or a keystroke. The line settles from wherever it was held.
    pub(super) fn land(&mut self, context: &mut Context, release: Release) {
        let now = context.platform.now();
        self.rested_at = now;
        let Some(Landing { made, clicked }) = release.landing else {
            if let Some(held) = release.held {
                self.settle(Settle::back(held, now));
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
        self.prelude.take_if(|_| action.is_some());
        (self.moves, self.almost) = (self.session.game.move_count(), self.find_almost());
        self.rested_at = context.platform.now();
        let game = &self.session.game;
        let is_muddied =
            game.puzzle().variant().has_glass() && Families::of(game.position()).has_twice();
        self.muddied_at = is_muddied.then_some(self.muddied_at.unwrap_or(self.rested_at));
        let at_rest = self.settles.iter().map(Settle::ends).fold(self.rested_at, f64::max);
        if self.session.game.is_won() {
            self.finish(context, at_rest);
        } else {
            self.session.save(context);
            if let Some(action) = action {
                context.announce(&self.news_of(action));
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
                let found = match self.session.picture() {
                    Some(PictureChoice::Gallery(index)) if self.session.lesson.is_veiled => {
                        Some(index)
                    }
                    _ => None,
                };
                self.win = Some(Win::new(context, *verdict, found, at_rest));
            }
            Outcome::Straight(next) => {
                self.straight_on = Some(next);
                context.cue(Cue::Click);
                context.announce(&phrase!("solved"));
            }
        }
    }

    /// For a screen reader: what the line that moved now holds, and how much is right.
    fn news_of(&self, action: Action) -> Phrase {
        let (game, frame) = (&self.session.game, self.session.game.position().frame());
        if self.session.mode.is_face_down() {
            return words::moves(self.moves);
        }
        let right = game.puzzle().goal().tiles_in_place(game.position());
        let tally = phrase!("tiles-right", count = right, total = frame.cell_count());
        let Action::Move(made) = action else { return tally };
        let faces =
            frame.cells(made.line()).map(|cell| words::tile_face(game, game.position(), cell));
        let faces = faces.reduce(|first, next| phrase!("faces", first = first, next = next));
        let Some(faces) = faces else { return tally };
        let line = words::line_name(frame, made.line());
        phrase!("line-holds", line = line, faces = faces, tally = tally)
    }

    fn is_line_in_place(&self, line: Line) -> bool {
        let (goal, position) = (self.session.game.puzzle().goal(), self.session.game.position());
        position.frame().cells(line).all(|cell| goal.is_right(position, cell))
    }
}
