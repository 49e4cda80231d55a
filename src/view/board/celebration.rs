//! The moment of winning: light crosses the board, and small tiles fly from it.

use std::f64::consts::TAU;

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::{bounds, cell_bounds, corner_radius};
use crate::gesture::Grid;
use crate::puzzle::Dice;
use crate::view::motion::{during, ease_out, pulse};
use crate::view::{Color, Cut, Ui};

/// How long the celebration lasts.
pub const CELEBRATION_SECONDS: f32 = 1.8;
const SPARKS: usize = 56;

/// Draws the celebration at `time`, which runs from 0 to 1.
pub fn celebrate(ui: &mut Ui, grid: Grid, time: f32) {
    let board = bounds(grid);
    let radius = corner_radius(grid);
    for cell in 0..grid.shape.cell_count() {
        let diagonal = ((grid.centre(cell) - grid.origin) / grid.size()).element_sum() / 2.0;
        let glint = 0.5 * pulse(during(time, 0.25 * diagonal, 0.25 * diagonal + 0.22));
        ui.canvas.fill(
            cell_bounds(grid, cell).inset(1.0, 1.0),
            radius,
            Color::new(1.0, 0.96, 0.88, glint),
        );
    }

    let spread = 5.0 + 22.0 * ease_out(during(time, 0.1, 0.6));
    let halo = ui.theme.accent.with_alpha(pulse(during(time, 0.0, 0.6)));
    ui.canvas.outline(board.inset(-spread, -spread), radius + spread, 2.0, halo);

    let mut dice = Dice::new(0);
    for spark in 0..SPARKS {
        let [angle, reach, size, delay] = [(0.0, TAU), (30.0, 130.0), (5.0, 13.0), (0.08, 0.3)]
            .map(|(low, high)| dice.between(low, high) as f32);
        let flight = during(time, delay, delay + 0.7);
        let outwards = Vec2::from_angle(angle);
        let rim = board.center() + outwards / outwards.abs().max_element() * board.size() / 2.0;
        let centre = rim + outwards * reach * ease_out(flight) + vec2(0.0, 50.0 * flight * flight);
        let side = size * during(flight, 0.0, 0.08) * (1.0 - flight * flight);
        let colour = if spark % 3 == 0 { ui.theme.muted } else { ui.theme.accent };
        ui.canvas.fill(Rect::around(centre, Vec2::splat(side)), side * 0.28, colour);
    }
}
