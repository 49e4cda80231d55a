//! How it works, with a line to drag, and who is owed thanks.

use glam::vec2;

use super::licences::Licences;
use crate::components::Toy;
use crate::components::page::{Bar, Staged, explained};
use crate::context::{Context, Name, Screen};
use crate::gcs::Shape;
use crate::gesture::Pointer;
use crate::language::{phrase, say};
use crate::platform::Role;
use crate::puzzle::Kind;
use crate::view::{Block, Button, Cut, Icon, Rect, Ui};

/// Each with the message of its text. That of its title ends in `-title`.
const SECTIONS: [(Icon, &str); 9] = [
    (Icon::Shuffle, "about-lines"),
    (Icon::Lock, "about-glass"),
    (Icon::Photo, "about-families"),
    (Icon::Target, "about-par"),
    (Icon::Studio, "about-curve"),
    (Icon::Plus, "about-small-i"),
    (Icon::Code, KEYBOARD),
    (Icon::EyeShut, "about-privacy"),
    (Icon::About, "about-credits"),
];
const KEYBOARD: &str = "about-keyboard";

/// A short page of text under a board to try it on.
pub struct About {
    toy: Toy,
}

impl Default for About {
    fn default() -> Self {
        Self { toy: Toy::new(Kind::Numbers, Shape::new(2, 5)) }
    }
}

impl Screen for About {
    fn name(&self) -> Name {
        Name::About
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (safe, bar) = (ui.viewport.safe, Bar::new(phrase!("how-it-works")));
        let share = ((safe.w * 0.42).min(230.0) + 16.0) / safe.h;
        let Staged { bar: top, stage, panel } = Staged::new(ui, Some(&bar), share, 0.0);
        bar.show(ui, context, top);
        if let Some(stage) = stage {
            self.toy.show(ui, context, stage, None);
        }

        ui.scrolling(panel, |ui, column| {
            let applies = |&(_, id): &(Icon, &str)| id != KEYBOARD || context.has_keyboard;
            for section in SECTIONS.into_iter().filter(applies) {
                show_section(ui, column, section);
            }
            if ui.row(column, Button::new(phrase!("licences"))) {
                context.open(Licences);
            }
            let mut is_on = context.saved.settings().frame_times;
            ui.toggle(column, explained("frame-times"), &mut is_on);
            if is_on != std::mem::replace(&mut context.saved.settings_mut().frame_times, is_on) {
                context.save();
            }
        });
    }

    fn pointer(&mut self, pointer: Pointer, _context: &mut Context) {
        self.toy.pointer(pointer);
    }

    fn is_holding(&self) -> bool {
        self.toy.held().is_some()
    }

    fn interrupt(&mut self, _context: &mut Context) {
        self.toy.let_go();
    }
}

fn show_section(ui: &mut Ui, column: &mut Rect, (icon, id): (Icon, &'static str)) {
    let (theme, title) = (ui.theme, say!(format!("{id}-title")));
    let block = Block::new(&title, theme.label(), column.w - 32.0);
    let mut heading = column.cut_top(block.height() + 10.0);
    ui.mention(heading, Role::Heading, &title);
    ui.canvas.icon(icon, heading.cut_left(32.0).center() - vec2(2.0, 0.0), 20.0, theme.accent);
    ui.canvas.block(heading, &block);
    let text = say!(id, version = env!("CARGO_PKG_VERSION"));
    ui.paragraphs(column, &[(&text, theme.body())]);
    column.cut_top(6.0);
}
