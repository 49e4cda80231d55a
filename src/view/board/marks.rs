//! Marks on tiles: a dot on each that is not right, under the finger a tick on each that is, and a
//! ring on each that a hint points out.

use std::f32::consts::TAU;

use glam::{Vec2, vec2};
use macroquad::color::WHITE;

use super::sliding::Tile;
use crate::gcs::Polygon;
use crate::view::{Canvas, Color, Theme, Ui};

/// A dark rim and a light heart show on any tile, and need no hue.
const RIM: Color = Theme::DARK.background;
const HEART: Color = Theme::DARK.accent;

pub fn draw_dot(canvas: &mut Canvas, figure: Polygon) {
    let size = (figure.room() * 0.16).clamp(5.0, 14.0);
    let centre = figure.grown(-size * 0.6 - margin(figure)).corner();
    canvas.dot(centre, size, RIM);
    canvas.dot(centre, size * 0.56, HEART);
}

pub fn draw_tick(canvas: &mut Canvas, figure: Polygon) {
    let size = (figure.room() * 0.2).clamp(6.0, 18.0);
    let centre = figure.grown(-size * 0.56 - margin(figure)).corner();
    canvas.dot(centre, size * 1.16, RIM);
    canvas.dot(centre, size, WHITE);
    let tick = [vec2(-0.24, 0.02), vec2(-0.07, 0.19), vec2(0.24, -0.17)];
    canvas.stroke(&tick.map(|point| centre + point * size), size * 0.13, RIM);
}

/// How much further than it must a mark keeps from a tile's sides. Small tiles have none to spare.
pub fn margin(tile: Polygon) -> f32 {
    (tile.inradius() * 0.13 - 1.6).clamp(0.0, 4.0)
}

/// Rings the tiles of `cells`, if there are any, and dims the rest.
pub fn point_out(ui: &mut Ui, tiles: &[Tile], cells: &[usize]) {
    if cells.is_empty() {
        return;
    }
    let (chosen, others): (Vec<&Tile>, _) = tiles.iter().partition(|it| cells.contains(&it.cell));
    for tile in others {
        ui.canvas.polygon(tile.figure.grown(-1.0), ui.theme.plate.with_alpha(0.38 * tile.opacity));
    }
    for &Tile { figure, opacity, .. } in chosen {
        let width = (figure.room() * 0.04).clamp(2.0, 4.0);
        ui.canvas.polygon_outline(figure, width + 1.5, ui.theme.plate.with_alpha(opacity));
        ui.canvas.polygon_outline(figure, width, ui.theme.accent.with_alpha(opacity));
    }
}

/// `figure`, turned on to its next corner if the usual one lies straight across a line that runs
/// `along`, where a curve has its ring.
pub fn turned_clear_of_ring(figure: Polygon, along: Vec2) -> Polygon {
    match (figure.corner() - figure.centre).dot(along).abs() < 1.0 {
        true => figure.turned(Vec2::from_angle(TAU / figure.sides as f32)),
        false => figure,
    }
}
