//! Undo, redo, restart, hints and the menu, from the toolbar or the keyboard.

use super::Play;
use super::hints::Hints;
use crate::context::Context;
use crate::language::phrase;
use crate::modes::{Next, Tools};
use crate::platform::{Key, Keystroke};
use crate::puzzle::Action;
use crate::screens::pause::Pause;
use crate::view::Cue;
use crate::view::board::Settle;

/// What the toolbar and the keyboard can ask for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Undo {
        is_repeat: bool,
    },
    Redo,
    Restart,
    /// To the last position that was on a way home.
    GoBack,
    /// The next stage of a hint: a nudge, its move, and making that move.
    Hint,
    PlayToEnd,
    CloseHint,
    Menu,
    /// The tool that the game's mode brings.
    ModeTool,
}

impl Command {
    pub fn of_key(stroke: Keystroke) -> Option<Self> {
        let Key::Character(letter) = stroke.key else { return None };
        Some(match letter {
            'z' if stroke.shift => Self::Redo,
            'u' | 'z' => Self::Undo { is_repeat: stroke.is_repeat },
            'y' => Self::Redo,
            'r' if !stroke.is_repeat => Self::Restart,
            'h' if !stroke.is_repeat => Self::Hint,
            'b' => Self::GoBack,
            'm' => Self::Menu,
            _ => return None,
        })
    }
}

impl Play {
    pub(super) fn can_return_to_previous(&self) -> bool {
        self.previous.is_some() && !self.session.saved().has_moves()
    }

    pub(super) fn obey(&mut self, context: &mut Context, command: Command) {
        let now = context.platform.now();
        match command {
            // Only a fresh press in an untouched game leaves it, so a held Undo never runs on.
            Command::Undo { is_repeat: false } if self.can_return_to_previous() => {
                if let Some(previous) = self.previous.take() {
                    Self::leave_for(context, Next::Game(previous));
                }
            }
            Command::Undo { .. } if self.take_back(context) => {}
            Command::Redo => {
                let Some(action) = self.session.game.redo() else { return };
                self.settle_action(action, false, now);
                self.record_change(context, Some(action), |context| context.trace.redone(action));
            }
            Command::Restart if self.session.game.restart() => {
                self.settles.clear();
                self.record_change(context, None, |context| context.trace.done(Action::Restart));
                context.notify(phrase!("restarted"));
            }
            Command::Undo { .. } | Command::Restart => return,
            Command::GoBack => {
                for _ in 0..self.almost.map_or(0, |almost| almost.astray) {
                    self.take_back(context);
                }
            }
            Command::Hint => return self.advance_hint(context),
            Command::PlayToEnd => return self.hints = Hints::Playing { next_at: now },
            Command::CloseHint => return self.hints.dismiss(),
            Command::Menu => return context.open(Pause::new(self.session.saved().clone())),
            Command::ModeTool => {
                if let Some(next) = self.session.use_tool(context, self.par.best_known()) {
                    Self::leave_for(context, next);
                }
            }
        }
        self.hints.dismiss();
        context.cue(Cue::Slide);
    }

    /// Undoes the last action, if there is one.
    fn take_back(&mut self, context: &mut Context) -> bool {
        let Some(action) = self.session.game.undo() else { return false };
        self.settle_action(action, true, context.platform.now());
        self.record_change(context, Some(action), |context| context.trace.undone(action));
        true
    }

    fn advance_hint(&mut self, context: &mut Context) {
        let Tools::Hint { cost } = self.session.mode.tools() else { return };
        let now = context.platform.now();
        (self.shows_goal, self.is_veiled, self.prelude) = (false, false, None);
        match self.hints {
            Hints::Hidden => {
                let cost = (!self.session.saved().hinted).then_some(cost);
                self.hints = Hints::searching(&self.session.game, now, cost);
            }
            Hints::Nudged { .. } => {
                self.session.take_hint(context);
                self.hints = Hints::showing(&self.session.game, context);
            }
            Hints::Searching { .. } => {}
            Hints::Shown { ghost, .. } => {
                self.hints.dismiss();
                self.play_shown(context, ghost.of, Settle::shown(ghost.of, now));
            }
            Hints::Playing { .. } => self.hints.dismiss(),
        }
    }

    fn settle_action(&mut self, action: Action, is_undone: bool, now: f64) {
        match action {
            Action::Move(made) => self.settle(Settle::onward(
                if is_undone { made.inverse() } else { made },
                None,
                now,
            )),
            Action::Restart => self.settles.clear(),
        }
    }
}
