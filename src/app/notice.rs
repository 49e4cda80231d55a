//! A message over the screen. It has no timer, so that it costs no frames while it is read.

use glam::vec2;

use crate::view::{Color, Cut, Ui};

const PADDING: f32 = 12.0;

pub fn show(ui: &mut Ui, text: &str) {
    let style = ui.theme.body().sized(14.0).centred().coloured(ui.theme.background);
    let area = ui.notice_area.at_most_wide(460.0);
    let height = style.height(text, area.w - 2.0 * PADDING) + 2.0 * PADDING;
    let mut card = area;
    (card.y, card.h) = ((area.bottom() - height).max(ui.viewport.safe.y), height);
    ui.canvas.blur(card.offset(vec2(0.0, 3.0)), 14.0, 12.0, Color::new(0.0, 0.0, 0.0, 0.25));
    ui.canvas.fill(card, 14.0, ui.theme.ink);
    ui.canvas.paragraph(card.inset(PADDING, 0.0), text, style);
    // A tap puts it away without pressing what it hides, but the board is never held up.
    if ui.targets().any(|(_, hidden)| hidden.overlaps(&card)) {
        ui.touchable("Dismiss", card);
    }
}
