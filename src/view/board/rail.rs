//! The rail beside a held line, which shows the shift and its detents.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::{bounds, line_bounds, ring};
use crate::gcs::Axis;
use crate::gesture::{Drag, Grid};
use crate::puzzle::Step;
use crate::view::{Cut, TextStyle, Ui};

const THICKNESS: f32 = 14.0;
/// How far the rail keeps from the middle of a fingertip.
const FINGER_CLEARANCE: f32 = 50.0;
const BUBBLE_HEIGHT: f32 = 28.0;

/// A shift for the player to read: +1½, −¼, +0.37.
pub fn amount_text(amount: f64, step: Step) -> String {
    let sign = if amount < 0.0 { "−" } else { "+" };
    let quarters = (amount.abs() * 4.0).round() as usize;
    let fraction = ["", "¼", "½", "¾"][quarters % 4];
    match (step, quarters / 4) {
        (Step::Free, _) => format!("{sign}{:.2}", amount.abs()),
        _ if quarters == 0 => "0".into(),
        (_, 0) => format!("{sign}{fraction}"),
        (_, whole) => format!("{sign}{whole}{fraction}"),
    }
}

/// Draws the rail for `drag`. Its label says where the line would land if it were let go.
pub fn rail(ui: &mut Ui, grid: Grid, drag: Drag, step: Step) {
    let theme = ui.theme;
    let axis = drag.line.axis;
    let (along, across) = (Grid::direction(axis), Grid::direction(axis.across()));
    let line = line_bounds(grid, drag.line);
    if step != Step::Whole {
        sliding_seams(ui, grid, drag);
    }
    ring(ui, grid, line);

    // A hand comes from below, so a row's rail is above it. A column's is on the roomier side.
    let finger = drag.anchor.dot(across);
    let has_room_before = match axis {
        Axis::Row => finger - FINGER_CLEARANCE - BUBBLE_HEIGHT > ui.viewport.safe.y,
        Axis::Column => line.center().x > bounds(grid).center().x - 1.0,
    };
    let side = if has_room_before { -1.0 } else { 1.0 };
    let beside_line =
        line.center().dot(across) + side * (line.size().dot(across) + THICKNESS + 6.0) / 2.0;
    let level = side * (side * beside_line).max(side * finger + FINGER_CLEARANCE);
    let (start, length) = (line.point().dot(along), line.size().dot(along));
    let at = |distance: f32| along * distance + across * level;
    let span = |from: f32, to: f32, thickness: f32| {
        Rect::around(at((from + to) / 2.0), along * (to - from).abs() + across * thickness)
    };

    let track = span(start, start + length, THICKNESS);
    ui.canvas.pill(track.inset(-1.0, -1.0), theme.groove);
    ui.canvas.pill(track, theme.surface);
    let (first, last) = (start + THICKNESS / 2.0, start + length - THICKNESS / 2.0);
    let zero = drag.anchor.dot(along);
    let knob = (zero + drag.amount as f32 * grid.pitch_along(axis)).clamp(first, last);
    ui.canvas.pill(span(zero.clamp(first, last), knob, 4.0), theme.accent);

    let per_tile = step.size().map_or(1, |size| size.recip() as i32);
    let spacing = grid.pitch_along(axis) / per_tile as f32;
    for detent in
        ((first - zero) / spacing).ceil() as i32..=((last - zero) / spacing).floor() as i32
    {
        let (diameter, colour) =
            if detent % per_tile == 0 { (6.0, theme.ink) } else { (4.0, theme.muted) };
        ui.canvas.dot(at(zero + detent as f32 * spacing), diameter, colour);
    }

    let mut label = amount_text(step.nearest(drag.amount), step);
    if drag.gear < 0.8 {
        label += " · fine";
    }
    bubble(ui, at(knob), &label);
}

/// Blending tiles stay in their cells, so notches slide along the line's edges in their stead.
fn sliding_seams(ui: &mut Ui, grid: Grid, drag: Drag) {
    let axis = drag.line.axis;
    let (along, across) = (Grid::direction(axis), Grid::direction(axis.across()));
    let line = line_bounds(grid, drag.line);
    let between = drag.amount.rem_euclid(1.0) as f32;
    let colour = ui.theme.accent.with_alpha((10.0 * between.min(1.0 - between)).min(1.0));
    let size = along * 3.0 + across * grid.pitch * 0.13;
    for place in 0..grid.shape.line_len(axis) {
        let near =
            line.point() + along * grid.pitch * (place as f32 + between) + across * size / 2.0;
        for centre in [near, near + across * (line.size() - size)] {
            ui.canvas.pill(Rect::around(centre, size), colour);
        }
    }
}

/// A label in the accent colour.
pub(super) fn bubble(ui: &mut Ui, point: Vec2, label: &str) {
    let style = TextStyle::bold(16.0, ui.theme.on_accent).centred();
    let size = vec2((style.width(label) + 20.0).max(44.0), BUBBLE_HEIGHT);
    let room = ui.viewport.safe.inset(size.x / 2.0 + 2.0, size.y / 2.0);
    let centre = point.clamp(room.point(), room.point() + room.size());
    let rect = Rect::around(centre, size);
    ui.canvas.pill(rect.inset(-1.5, -1.5), ui.theme.background);
    ui.canvas.pill(rect, ui.theme.accent);
    ui.canvas.text(rect, label, style);
}
