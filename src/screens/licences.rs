//! The licences of the game, its typeface and every crate in it.

use crate::components::page::{self, Bar};
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::view::Ui;

/// One paragraph to a line, with `# ` before a heading. `make notices` writes it.
const NOTICES: &str = include_str!("../../assets/notices.txt");

/// A long page of small print.
pub struct Licences;

impl Screen for Licences {
    fn name(&self) -> Name {
        Name::Licences
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("licences")));
        ui.scrolling(area, |ui, column| {
            for paragraph in NOTICES.lines().filter(|line| !line.is_empty()) {
                match paragraph.strip_prefix("# ") {
                    Some(title) => ui.heading(column, title),
                    None => ui.remark(column, paragraph),
                }
            }
        });
    }
}
