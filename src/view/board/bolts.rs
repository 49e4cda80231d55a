//! Bolted lines: a bracket at each end, and a bolt in each gap. None is on a tile, because the
//! tiles still travel with the lines that cross.

use glam::{Vec2, vec2};

use super::place::{cell_figure, on_line};
use crate::gcs::{Line, Polygon};
use crate::gesture::Tray;
use crate::view::colour::blend;
use crate::view::{Canvas, Color, Theme};

const LIT: Color = Color::from_hex(0xf4f5f7);
const STEEL: Color = Color::from_hex(0x8b919d);
const SHADE: Color = Color::from_hex(0x565c68);
const RIM: Color = Theme::DARK.background;
/// From a head's lit side to its dark one.
const AWAY_FROM_LIGHT: Vec2 = vec2(0.6, 0.8);
/// A line that has given this much of a tile strains its bolts fully.
const FULL_STRAIN: f32 = 0.07;

/// Draws the bolts of `line`, which a pull has shifted by `give`. They glow as they take the strain.
pub fn draw_bolts(canvas: &mut Canvas, tray: Tray, line: Line, give: f32) {
    let (at, len) = (on_line(tray, line), tray.frame.line_len(line));
    let room = cell_figure(tray, 0).room();
    let radius = (room * 0.088).max((room * 0.105).min(5.5)).min(8.5);
    let edge = (radius * 0.2).min(1.3);

    for (place, way) in [(0, -1.0), (len - 1, 1.0)] {
        let (tile, ahead) =
            (cell_figure(tray, tray.frame.cell(line, place)), tray.step(line) * way);
        let normals = tile.faces().map(|(normal, _)| normal);
        let outwards =
            normals.max_by(|a, b| a.dot(ahead).total_cmp(&b.dot(ahead))).unwrap_or(ahead);
        let size = vec2(radius, tile.side_length(Vec2::X) * 0.62);
        let middle = at(place as f32 + way / 2.0, 0.0) + outwards * radius * 0.3;
        let bracket = Polygon::rectangle(middle, size).rounded(radius * 0.4).turned(outwards);
        canvas.polygon(bracket.grown(edge), RIM);
        canvas.gradient(bracket, [blend(LIT, STEEL, 0.5), SHADE], AWAY_FROM_LIGHT);
    }

    let strain = (give / FULL_STRAIN).clamp(-1.0, 1.0);
    let hot = |colour| blend(colour, Theme::DARK.accent, 0.75 * strain.abs());
    for gap in 0..=len {
        let head = Polygon::regular(at(gap as f32 - 0.5, 0.0), 6, radius).rounded(radius * 0.15);
        let head = head.turned(Vec2::from_angle(0.3 * strain));
        canvas.polygon(head.grown(edge), RIM);
        canvas.gradient(head, [hot(LIT), hot(STEEL)], AWAY_FROM_LIGHT);
        let socket = head.scaled(0.48);
        canvas.gradient(socket, [RIM, SHADE], AWAY_FROM_LIGHT);
    }
}
