//! Whether a tile is right: a dot on each that is not, and under the finger a tick on each that is.

use std::f32::consts::TAU;

use glam::{Vec2, vec2};
use macroquad::color::WHITE;

use crate::gcs::Polygon;
use crate::view::{Canvas, Color, Theme};

/// A dark rim and a light heart show on any tile, and need no hue.
const RIM: Color = Theme::DARK.background;
const HEART: Color = Theme::DARK.accent;

pub fn draw_dot(canvas: &mut Canvas, figure: Polygon) {
    let size = (figure.room() * 0.16).clamp(6.0, 14.0);
    let centre = figure.grown(-size * 0.85).corner();
    canvas.dot(centre, size, RIM);
    canvas.dot(centre, size * 0.56, HEART);
}

pub fn draw_tick(canvas: &mut Canvas, figure: Polygon) {
    let size = (figure.room() * 0.2).clamp(7.5, 18.0);
    let centre = figure.grown(-size * 0.72).corner();
    canvas.dot(centre, size + 2.0, RIM);
    canvas.dot(centre, size, WHITE);
    let tick = [vec2(-0.24, 0.02), vec2(-0.07, 0.19), vec2(0.24, -0.17)];
    canvas.stroke(&tick.map(|point| centre + point * size), size * 0.13, RIM);
}

/// `figure`, turned on to its next corner if the usual one lies straight across a line that runs
/// `along`, where a curve has its ring.
pub fn turned_clear_of_ring(figure: Polygon, along: Vec2) -> Polygon {
    match (figure.corner() - figure.centre).dot(along).abs() < 1.0 {
        true => figure.turned(Vec2::from_angle(TAU / figure.sides as f32)),
        false => figure,
    }
}
