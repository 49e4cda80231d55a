//! A ghost finger that shows a move.

use glam::Vec2;
use macroquad::math::Rect;

use super::rail::{amount_text, bubble};
use super::{cell_bounds, line_bounds, ring};
use crate::gcs::Axis;
use crate::gesture::Grid;
use crate::puzzle::{Move, Rule};
use crate::view::motion::{during, ease_in_out, pulse};
use crate::view::{Color, Cut, Icon, Ui};

const SWIPE_SECONDS: f32 = 1.7;
/// After this many swipes only the arrow stays, so that the screen can rest.
const SWIPES: f32 = 3.0;
const FINGERTIP: f32 = 40.0;

/// Draws the swipe that makes `shown`, as an arrow and a fingertip that began at `started`.
pub fn ghost_swipe(ui: &mut Ui, grid: Grid, rule: Rule, shown: Move, started: f64) {
    let line = shown.line();
    let (along, across) = (Grid::direction(line.axis), Grid::direction(line.axis.across()));
    let cell = |place| cell_bounds(grid, grid.shape.cell(line, place));
    let (area, start, travel) = match shown {
        Move::Shift { amount, .. } => {
            let (area, travel) = (line_bounds(grid, line), along * grid.pitch * amount as f32);
            (area, area.center() - travel / 2.0, travel)
        }
        Move::Slide { from, to, .. } => {
            // It is the hole that leaves `from`, so the finger pushes the other way.
            let (touched, other) = if rule == Rule::Hole { (to, from) } else { (from, to) };
            let travel = along * grid.pitch * (other as f32 - touched as f32).signum();
            (cell(from).combine_with(cell(to)), cell(touched).center(), travel)
        }
    };
    ring(ui, grid, area);

    // The arrow runs along the line's edge, where it hides nothing.
    let edge = across * (area.size() / 2.0);
    arrow(ui, start + edge, travel, line.axis);
    if let (Move::Shift { amount, .. }, Rule::Shift(step)) = (shown, rule) {
        bubble(ui, start + edge - travel.normalize_or_zero() * 18.0, &amount_text(amount, step));
    }

    let swipes = ui.animate(started, SWIPE_SECONDS * SWIPES) * SWIPES;
    let time = swipes.fract();
    // A tile beside a hole needs only a tap.
    let reach = if rule == Rule::Hole { 0.0 } else { ease_in_out(during(time, 0.2, 0.65)) };
    let tip = start + travel * reach;
    let presence = during(time, 0.0, 0.15) - during(time, 0.85, 1.0);
    let size = FINGERTIP * (1.3 - 0.3 * presence - 0.25 * pulse(during(time, 0.15, 0.4)));
    ui.canvas.opacity = presence;
    ui.canvas.blur(
        Rect::around(tip, Vec2::splat(size)),
        size,
        8.0,
        Color::new(0.0, 0.0, 0.0, 0.35),
    );
    ui.canvas.dot(tip, size, Color::new(1.0, 1.0, 1.0, 0.55));
    ui.canvas.outline(Rect::around(tip, Vec2::splat(size)), size, 3.0, ui.theme.accent);
    ui.canvas.opacity = 1.0;
}

fn arrow(ui: &mut Ui, start: Vec2, travel: Vec2, axis: Axis) {
    let theme = ui.theme;
    let head = match (axis, travel.x + travel.y > 0.0) {
        (Axis::Row, true) => Icon::Next,
        (Axis::Row, false) => Icon::Back,
        (Axis::Column, true) => Icon::PointDown,
        (Axis::Column, false) => Icon::PointUp,
    };
    for (colour, border) in [(theme.background, 3.0), (theme.accent, 0.0)] {
        ui.canvas.pill(Rect::around(start + travel / 2.0, travel.abs() + 8.0 + border), colour);
        ui.canvas.dot(start + travel, 22.0 + border, colour);
    }
    ui.canvas.icon(head, start + travel, 16.0, theme.on_accent);
}
