//! The menu of a game in progress. The clock is stopped and the board is hidden.

use super::Play;
use super::settings::Settings;
use super::unfinished::UnfinishedGames;
use crate::components::page::{self, Bar, explained};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::modes::{self, Mode, Next};
use crate::progress::Unfinished;
use crate::view::{Button, Icon, Rect, Ui};
use crate::words;

/// What can be done about a game, other than play it.
pub struct Pause {
    game: Unfinished,
    mode: Box<dyn Mode>,
}

impl Pause {
    pub fn new(game: Unfinished) -> Self {
        Self { mode: modes::of(&game.mode), game }
    }

    fn show_previous(&self, ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        let previous = context.saved.games().begun().find(|other| !other.is_same_game(&self.game));
        let Some(previous) = previous else { return };
        let (name, _) = modes::of(&previous.mode).label(previous.code);
        let moves = words::moves(previous.history.counted_moves(previous.code.variant()).len());
        let row = Button::new(phrase!("previous-game")).icon(Icon::Undo);
        if ui.row(column, row.detail(words::both(name, moves))) {
            leave_for(context, Next::Game(previous.clone()));
        }
    }

    fn show_sharing(&self, ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        let (game, code) = (&self.game, self.game.code.to_string());
        if ui.row(column, Button::new(phrase!("copy-code")).icon(Icon::Copy).detail(&code)) {
            context.platform.copy(&code);
            context.notify(phrase!(if game.photo.is_some() {
                "code-copied-photo"
            } else {
                "code-copied"
            }));
        }
        if ui.row(column, explained("share-puzzle").icon(Icon::Share)) {
            let board = words::board_name(game.code.variant());
            let text = say!("share-code", board = board, code = code.clone());
            context.platform.share_linked(&text, Some(&code));
        }
    }
}

impl Screen for Pause {
    fn name(&self) -> Name {
        Name::Pause
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let title = match self.mode.shows_time(context.saved.settings()) {
            true => phrase!("paused-at", time = words::clock(self.game.seconds)),
            false => phrase!("paused"),
        };
        let (_, area) = page::column(ui, context, Bar::new(title));
        let resume = [Button::new(phrase!("resume")).icon(Icon::Play).primary()];
        let pressed = page::list(ui, area, &resume, |ui, column| {
            if self.mode.way_out().is_some_and(|row| ui.row(column, row)) {
                let next = self.mode.leave(context, &self.game);
                leave_for(context, next);
            }
            if !self.mode.is_sealed() {
                self.show_previous(ui, context, column);
                self.show_sharing(ui, context, column);
            }
            if ui.row(column, Button::new(phrase!("settings")).icon(Icon::Settings)) {
                context.open(Settings);
            }
            UnfinishedGames::show_link(ui, context, column, usize::from(self.game.has_moves()));
        });
        if pressed.is_some() {
            context.go(Go::Back);
        }
    }
}

/// Closes the menu and the game under it.
fn leave_for(context: &mut Context, next: Next) {
    context.go(Go::Back);
    context.go(Go::Back);
    Play::follow(context, next);
}
