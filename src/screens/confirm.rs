//! Asking before something is deleted.

use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{Phrase, phrase};
use crate::view::{Button, Cut, Icon, Ui};

pub struct Confirm {
    question: Phrase,
    consequence: Phrase,
    delete: Box<dyn Fn(&mut Context)>,
}

impl Confirm {
    pub fn new(
        question: Phrase,
        consequence: Phrase,
        delete: impl Fn(&mut Context) + 'static,
    ) -> Self {
        Self { question, consequence, delete: Box::new(delete) }
    }
}

impl Screen for Confirm {
    fn name(&self) -> Name {
        Name::Confirm
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(&self.question));
        let buttons = [
            Button::new(phrase!("delete")).icon(Icon::Bin),
            Button::new(phrase!("keep-it")).primary(),
        ];
        let pressed = page::list(ui, area, &buttons, |ui, column| {
            column.cut_top(area.h / 6.0);
            ui.paragraphs(column, &[(&self.consequence.to_string(), ui.theme.body().centred())]);
        });
        if pressed.is_some() {
            context.go(Go::Back);
        }
        if pressed == Some(0) {
            (self.delete)(context);
            context.save();
        }
    }
}
