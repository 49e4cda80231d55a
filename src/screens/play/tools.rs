//! What is under the board: the note, the arrows and the toolbar.

use super::Play;
use super::commands::Command;
use super::hints::Hints;
use super::layout::Layout;
use crate::components::page::MARGIN;
use crate::context::Context;
use crate::language::phrase;
use crate::modes::Tools;
use crate::solver::Nudge;
use crate::view::{Button, Cut, Icon, Press, Ui};

type Tool = (Button, Command);

impl Play {
    pub(super) fn show_controls(&mut self, ui: &mut Ui, context: &mut Context, layout: &Layout) {
        self.show_note_and_tiles(ui, context, layout);
        if let Some(area) = layout.arrows
            && let Some(release) = self.cursor.show_arrows(ui, context, area, &self.session.game)
        {
            self.hints.stop_moving();
            return self.land(context, release);
        }
        let (buttons, commands): (Vec<Button>, Vec<Command>) = self.tools().into_iter().unzip();
        // Bare tools can use half of the margin, which their labels need on a narrow phone.
        if let Some((index, press)) = ui.tools(layout.tools.inset(-MARGIN / 2.0, 0.0), &buttons) {
            let command = match commands[index] {
                Command::Undo { .. } => Command::Undo { is_repeat: press == Press::Repeat },
                other => other,
            };
            self.obey(context, command);
        }
    }

    /// The tools, or the choices of an open hint. There the harmless one takes Hint's place, under
    /// a finger that taps twice.
    fn tools(&self) -> Vec<Tool> {
        let button = |id: &'static str, icon| Button::new(phrase!(id)).icon(icon);
        let close = || (button("close", Icon::Close), Command::CloseHint);
        let undo = |beckons_since, is_enabled| {
            let undo = button("undo", Icon::Undo).repeating().enabled(is_enabled);
            (undo.beckoning(beckons_since), Command::Undo { is_repeat: false })
        };
        let last = match (&self.hints, self.session.mode.tools()) {
            (_, Tools::Nothing) => None,
            (_, Tools::Only(tool)) => return vec![(tool, Command::ModeTool)],
            (_, Tools::Own(tool)) => Some((tool, Command::ModeTool)),
            (Hints::Nudged { nudge, since, .. }, _) => {
                let undo = (*nudge == Nudge::WentWrong).then(|| undo(Some(*since), true));
                let show = (button("show-move", Icon::Hint), Command::Hint);
                return undo.into_iter().chain([show, close()]).collect();
            }
            (Hints::Shown { .. }, _) => {
                let play = (button("play-move", Icon::Play).primary(), Command::Hint);
                return vec![
                    (button("play-to-end", Icon::Skip), Command::PlayToEnd),
                    play,
                    close(),
                ];
            }
            (Hints::Playing { .. }, _) => {
                Some((button("stop", Icon::Pause).primary(), Command::Hint))
            }
            (Hints::Hidden | Hints::Searching { .. }, _) => {
                Some((button("hint", Icon::Hint), Command::Hint))
            }
        };
        let history = self.session.game.history();
        let can_undo = !history.done.is_empty() || self.can_return_to_previous();
        let usual = [
            undo(self.muddied_at.filter(|_| can_undo), can_undo),
            (
                button("redo", Icon::Redo).repeating().enabled(!history.undone.is_empty()),
                Command::Redo,
            ),
            (
                button("restart", Icon::Restart).enabled(history.moves().next().is_some()),
                Command::Restart,
            ),
        ];
        usual.into_iter().chain(last).collect()
    }
}
