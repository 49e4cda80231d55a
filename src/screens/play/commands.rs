//! Undo, redo, restart, hints and the menu, from the toolbar or the keyboard.

use super::Play;
use crate::platform::{Key, Keystroke};
use crate::puzzle::Action;
use crate::screens::pause::Pause;
use crate::screens::{Context, Go};
use crate::view::board::Settle;
use crate::view::{Button, Cue, Cut, Icon, Press, Rect, Ui};

/// What the toolbar and the keyboard can ask for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Undo { is_repeat: bool },
    Redo,
    Restart,
    Hint,
    Menu,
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
            'm' => Self::Menu,
            _ => return None,
        })
    }
}

impl Play {
    fn can_return_to_previous(&self) -> bool {
        self.displaced_another && self.table.is_untouched()
    }

    pub(super) fn obey(&mut self, context: &mut Context, command: Command) {
        let now = context.platform.now();
        let settle = |action, undone: bool| match action {
            Action::Move(made) => {
                Some(Settle::onward(if undone { made.inverse() } else { made }, None, now))
            }
            Action::Restart => None,
        };
        match command {
            // Only a fresh press in an untouched game leaves it, so a held Undo never runs on.
            Command::Undo { is_repeat: false } if self.can_return_to_previous() => {
                if let Some(previous) = context.progress.previous_game(self.table.slot()).cloned() {
                    context.go(Go::Back);
                    Self::open(context, previous);
                }
            }
            Command::Undo { .. } => {
                let Some(action) = self.table.game.undo() else { return };
                self.settle = settle(action, true);
                self.record_change(context, |context| context.trace.undone(action));
            }
            Command::Redo => {
                let Some(action) = self.table.game.redo() else { return };
                self.settle = settle(action, false);
                self.record_change(context, |context| context.trace.redone(action));
            }
            Command::Restart if self.table.game.restart() => {
                self.settle = None;
                self.record_change(context, |context| context.trace.done(Action::Restart));
                context.notify("Back at the start. Undo brings your moves back.");
            }
            Command::Restart => return,
            Command::Hint => {
                self.shows_goal = false;
                self.table.take_hint(context);
                return self.hints.ask(&self.table.game, now);
            }
            Command::Menu => return context.open(Pause(self.table.saved())),
        }
        self.hints.dismiss();
        context.cue(Cue::Slide);
    }

    pub(super) fn show_tools(&mut self, ui: &mut Ui, context: &mut Context, rect: Rect) {
        let history = self.table.game.history();
        let can_undo = !history.done.is_empty() || self.can_return_to_previous();
        let tools = [
            (
                Button::new("Undo").icon(Icon::Undo).repeating().enabled(can_undo),
                Command::Undo { is_repeat: false },
            ),
            (
                Button::new("Redo")
                    .icon(Icon::Redo)
                    .repeating()
                    .enabled(!history.undone.is_empty()),
                Command::Redo,
            ),
            (
                Button::new("Restart")
                    .icon(Icon::Restart)
                    .enabled(history.moves().next().is_some()),
                Command::Restart,
            ),
            (self.hints.button(), Command::Hint),
        ];
        for ((button, command), cell) in tools.into_iter().zip(rect.columns::<4>(4.0)) {
            match (ui.tool(cell, button), command) {
                (Some(Press::Repeat), Command::Undo { .. }) => {
                    self.obey(context, Command::Undo { is_repeat: true })
                }
                (Some(_), _) => self.obey(context, command),
                (None, _) => {}
            }
        }
    }
}
