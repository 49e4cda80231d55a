//! Offering the puzzle of a link whose challenge is past saving.

use super::Play;
use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::puzzle::{ChallengeError, Recipe};
use crate::view::{Button, Cut, Icon, Ui};
use crate::words::Cause;

pub struct LostChallenge {
    pub code: Recipe,
    pub cause: ChallengeError,
}

impl Screen for LostChallenge {
    fn name(&self) -> Name {
        Name::LostChallenge
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("challenge")));
        let (fault, advice) =
            (say!("lost-challenge", cause = self.cause.clause()), say!("lost-challenge-advice"));
        let buttons = [Button::new(phrase!("play")).icon(Icon::Play).primary()];
        let pressed = page::list(ui, area, &buttons, |ui, column| {
            let style = ui.theme.body().centred();
            column.cut_top(area.h / 6.0);
            ui.paragraphs(column, &[(&fault, style), (&advice, style)]);
        });
        if pressed.is_some() {
            context.go(Go::Back);
            Play::open_code(context, self.code, None);
        }
    }
}
