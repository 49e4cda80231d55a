//! A card for each kind of puzzle, with a small solved board on it.

use crate::context::Context;
use crate::gcs::Shape;
use crate::platform::Role;
use crate::puzzle::{Kind, Rule, Step, Variant};
use crate::view::board::BoardView;
use crate::view::{Button, Cut, Rect, Ui};
use crate::words;

const SAMPLE: f32 = 39.0;

pub fn show(
    ui: &mut Ui,
    context: &mut Context,
    column: &mut Rect,
    kinds: &[Kind],
    chosen: &mut Kind,
) {
    let (theme, before) = (ui.theme, chosen.name());
    let style = theme.label().sized(theme.grown(12.0)).centred();
    let names: Vec<String> = kinds.iter().map(|&kind| words::kind_name(kind).to_string()).collect();
    let widest = names.iter().map(|name| style.width(name)).fold(0.0, f32::max);
    let height = SAMPLE + style.size + 27.0;
    let cells = Ui::places(column, kinds.len(), (widest * 0.88 + 6.0).max(48.0), 5.0, height);
    for ((&kind, name), cell) in kinds.iter().zip(&names).zip(cells) {
        let is_chosen = kind.name() == before;
        let button = Button::new(name).acting_as(Role::Choice, is_chosen);
        let press = ui.pressable(cell, &button, Some(theme.surface), |ui| {
            if is_chosen {
                ui.canvas.outline(cell, 16.0, 2.5, theme.accent);
            }
            let mut content = cell.inset(3.0, 9.0);
            let colour = if is_chosen { theme.ink } else { theme.muted };
            ui.canvas.text(content.cut_bottom(style.size + 4.0), name, style.coloured(colour));
            show_sample(ui, context, content.cut_top(SAMPLE), kind);
        });
        if press.is_some() {
            *chosen = kind;
        }
    }
}

fn show_sample(ui: &mut Ui, context: &mut Context, rect: Rect, kind: Kind) {
    // Nine numbers would be too small to read.
    let side = if kind == Kind::Numbers { 2 } else { 3 };
    if let Ok(variant) = Variant::new(kind, Rule::Shift(Step::Half), Shape::new(side, side)) {
        let is_picture = matches!(kind, Kind::Picture(_));
        let picture = is_picture
            .then(|| context.library.thumbnail(ui, context.saved.choices().picture, rect));
        BoardView::draw_goal(ui, variant, rect, picture.as_ref());
    }
}
