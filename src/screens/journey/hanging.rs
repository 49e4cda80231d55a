//! A level's place on the gallery's wall.

use glam::vec2;

use crate::context::Context;
use crate::progress::PictureChoice;
use crate::progress::journey::Level;
use crate::view::board::{BoardView, fit_tray, outline};
use crate::view::{Block, Cut, Icon, Rect, Ui};
use crate::words;

/// The room under a place, for its title in one line or two smaller.
pub fn caption_height(ui: &Ui) -> f32 {
    ui.theme.compact().grown(13.0) * 2.2
}

/// The solved board, or else the empty frame that waits for it.
pub fn show_level(
    ui: &mut Ui,
    context: &mut Context,
    mut cell: Rect,
    level: &Level,
    is_open: bool,
    is_next: bool,
) {
    let (theme, number) = (ui.theme.compact(), level.number().to_string());
    let mut under = cell.cut_bottom(caption_height(ui));
    let mut caption = Rect { h: theme.grown(13.0) + 9.0, ..under };
    if let Some(stars @ 1..) = context.saved.journey().stars_on(level) {
        show_solved(ui, context, cell, level);
        let room = theme.grown(13.0) * 1.5;
        caption = caption.at_most_wide(room + 46.0);
        ui.canvas.text(caption.cut_left(room), &number, theme.caption().flush_right());
        return ui.stars(caption.center() + vec2(2.0, 0.0), 12.0, stars);
    }
    let figure = outline(fit_tray(cell, level.recipe.variant().frame(), ui.viewport.scale));
    let figure = figure.rounded(figure.radius.max(figure.inradius() * 0.22));
    if is_open {
        ui.canvas.polygon(figure, theme.surface);
        ui.canvas.polygon_outline(
            figure,
            if is_next { 2.5 } else { 1.0 },
            if is_next { theme.accent } else { theme.groove },
        );
        ui.canvas.text(Rect::around(figure.centre, cell.size()), &number, theme.title().centred());
        let title = words::level_title(level).to_string();
        let block =
            Block::within(&title, theme.caption().sized(theme.grown(12.0)).centred(), under.size());
        ui.canvas.block(under.cut_top(block.height() + 5.0), &block);
    } else {
        ui.canvas.polygon_outline(figure, 1.0, theme.groove);
        ui.canvas.icon(Icon::Lock, figure.centre, 18.0, theme.muted.with_alpha(0.6));
        ui.canvas.text(caption, &number, theme.caption().centred());
    }
}

/// The level's board as it looks when it is solved.
pub fn show_solved(ui: &mut Ui, context: &mut Context, area: Rect, level: &Level) {
    let variant = level.recipe.variant();
    match PictureChoice::of_variant(variant, None) {
        None => BoardView::draw_won(ui, variant, area, None),
        Some(choice) => {
            if let Some(picture) = context.library.ready_thumbnail(ui, choice, area) {
                BoardView::draw_won(ui, variant, area, Some(&picture));
            }
        }
    }
}
