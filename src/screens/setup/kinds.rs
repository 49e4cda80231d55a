//! A card for each kind of puzzle, with a small solved board on it.

use super::cards;
use crate::context::Context;
use crate::gcs::Shape;
use crate::puzzle::{Kind, Rule, Step, Variant};
use crate::view::board::BoardView;
use crate::view::{Rect, Ui};
use crate::words;

pub fn show(
    ui: &mut Ui,
    context: &mut Context,
    column: &mut Rect,
    kinds: &[Kind],
    chosen: &mut Kind,
) {
    let named: Vec<_> = kinds.iter().map(|&kind| (words::kind_name(kind), kind)).collect();
    let plain = kinds.iter().copied().find(|kind| kind.name() == chosen.name()).unwrap_or(*chosen);
    let draw = |ui: &mut Ui, rect, kind| show_sample(ui, context, rect, kind);
    if let Some(pressed) = cards::show(ui, column, &named, plain, draw) {
        *chosen = pressed;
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
