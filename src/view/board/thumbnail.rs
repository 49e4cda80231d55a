//! The solved board, drawn small.

use std::sync::Arc;

use macroquad::math::Rect;

use super::faces::Faces;
use super::place::{bounds, cell_figure, fit_tray, outline};
use super::{BoardView, tiles};
use crate::gcs::Polygon;
use crate::gesture::Tray;
use crate::picture::Picture;
use crate::puzzle::{Kind, Variant};
use crate::view::{Cut, TextStyle, Ui};

impl BoardView {
    /// Draws the solved board small, to fit `area`.
    pub fn draw_goal(ui: &mut Ui, variant: Variant, area: Rect, picture: Option<&Arc<Picture>>) {
        let tray = fit_tray(area, variant.frame(), ui.viewport.scale);
        if let Some(picture) = picture {
            return ui.canvas.cutting(card(tray), picture, bounds(tray));
        }
        let faces = Faces::new(variant, ui.tile_style);
        for cell in 0..tray.frame.cell_count() {
            let figure = cell_figure(tray, cell);
            let tile = figure.grown(-(figure.room() * 0.04).max(0.5)).rounded(figure.radius * 1.3);
            faces.draw_solved(&mut ui.canvas, tile, cell);
        }
    }

    /// Draws what stands in for a goal that is a surprise.
    pub(crate) fn draw_veil(ui: &mut Ui, variant: Variant, area: Rect) {
        let card = card(fit_tray(area, variant.frame(), ui.viewport.scale));
        let style = TextStyle::bold((card.inradius() * 1.1).round(), ui.theme.muted).centred();
        ui.canvas.polygon(card, ui.theme.surface);
        ui.canvas.text(Rect::around(card.centre, area.size()), "?", style);
    }

    /// The solved board as it looks after a win.
    pub fn draw_won(ui: &mut Ui, variant: Variant, area: Rect, picture: Option<&Arc<Picture>>) {
        if variant.kind() != Kind::Tone {
            return Self::draw_goal(ui, variant, area, picture);
        }
        let tray = fit_tray(area, variant.frame(), ui.viewport.scale);
        for cell in 0..tray.frame.cell_count() {
            tiles::draw_dawn(&mut ui.canvas, tray, cell_figure(tray, cell).grown(-0.75), 1.0);
        }
    }
}

/// The outline of a board that is drawn small.
pub(crate) fn card(tray: Tray) -> Polygon {
    let figure = outline(tray);
    figure.rounded(figure.radius.max(figure.inradius() * 0.22))
}
