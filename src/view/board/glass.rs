//! Glass lines: a pane over each of their cells, and a bright edge around each line. The panes
//! belong to the board, so tiles that cross a glass line pass under them.

use glam::{Vec2, vec2};
use macroquad::color::WHITE;

use super::place::{border, cell_figure};
use crate::gcs::Polygon;
use crate::gesture::Tray;
use crate::puzzle::{LineRule, Variant};
use crate::view::{Canvas, Color};

const ICE: Color = Color::from_hex(0xdff6ff);
/// Under the edge, so that it shows on pale tiles and in the light theme.
const DEEP: Color = Color::from_hex(0x3f9fd0);
/// On smaller tiles, panes would only cloud them.
const SMALLEST_PANE: f32 = 29.0;

pub fn draw_glass(canvas: &mut Canvas, tray: Tray, variant: Variant) {
    let is_glass = |line| variant.line_rule(line) == LineRule::Glass;
    let is_under = |&cell: &usize| tray.frame.lines_through(cell).any(|(line, _)| is_glass(line));
    let room = cell_figure(tray, 0).room();
    for cell in (0..tray.frame.cell_count()).filter(is_under).filter(|_| room >= SMALLEST_PANE) {
        draw_pane(canvas, cell_figure(tray, cell));
    }

    let width = (room * 0.03).clamp(0.5, 2.5);
    let edges: Vec<_> =
        variant.lines_with(LineRule::Glass).map(|at| border(tray, tray.frame.cells(at))).collect();
    for (width, colour) in [(2.2 * width, DEEP), (width, ICE)] {
        edges.iter().for_each(|edge| canvas.stroke(edge, width, colour));
    }
}

/// The middle stays clear, for the picture or the digits.
fn draw_pane(canvas: &mut Canvas, cell: Polygon) {
    let (room, pane) = (cell.room(), cell.grown(-1.0));
    canvas.gradient(pane, [ICE.with_alpha(0.2), DEEP.with_alpha(0.04)], vec2(0.45, 0.9));
    for depth in [0.025, 0.045, 0.07] {
        canvas.polygon_outline(pane, room * depth, ICE.with_alpha(0.15));
    }

    // Two glints cut across the corner to the left, which holds no mark.
    let towards = |corner: &Vec2| (*corner - cell.centre).dot(vec2(-1.0, -0.2));
    let turns = (0..cell.sides).map(|turn| std::f32::consts::TAU * turn as f32 / cell.sides as f32);
    let corners = turns.map(|angle| cell.turned(Vec2::from_angle(angle)).corner());
    let Some(corner) = corners.max_by(|a, b| towards(a).total_cmp(&towards(b))) else { return };
    let outwards = (corner - cell.centre).normalize_or_zero();
    let inner = cell.centre + (corner - cell.centre) * (1.0 - room * 0.13 / cell.inradius());
    for (depth, length, width) in [(0.0, 0.11, 0.022), (0.075, 0.25, 0.038)] {
        let middle = inner - outwards * room * depth;
        let ends = [-0.5, 0.5].map(|end| middle + outwards.perp() * room * length * end);
        canvas.stroke(&ends, room * width, WHITE.with_alpha(0.75));
    }
}
