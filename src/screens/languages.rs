//! Choosing the language.

use crate::components::page::{self, Bar};
use crate::context::{Context, Name, Screen};
use crate::language::{Language, phrase, say};
use crate::view::Ui;

/// Each language under its own name, so that it can be found from any other.
pub struct Languages;

impl Screen for Languages {
    fn name(&self) -> Name {
        Name::Languages
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("language")));
        let before =
            context.saved.settings().language.as_deref().map(|tag| Language::first_of([tag]).tag);
        let mut chosen = before;
        ui.scrolling(area, |ui, column| {
            ui.choices(column, &[(say!("language-system"), None)], &mut chosen);
            ui.choices(column, &Language::ALL.map(|it| (it.name, Some(it.tag))), &mut chosen);
            ui.remark(column, phrase!("language-remark"));
        });
        if chosen != before {
            context.saved.settings_mut().language = chosen.map(String::from);
            context.save();
        }
    }
}
