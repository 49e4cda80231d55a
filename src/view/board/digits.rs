//! A value written on a tile.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use crate::gcs::{Complex64, Polygon};
use crate::language;
use crate::puzzle::TOLERANCE;
use crate::view::{Canvas, Color, TextStyle};

/// Where a tile has room for its label.
#[derive(Clone, Copy)]
pub struct Spot {
    pub centre: Vec2,
    /// The side of a square tile with as much room.
    pub room: f32,
    /// Longer digits are made smaller, to be no wider than this.
    pub width: f32,
    /// Whether a held line's curve crosses the tile.
    pub has_curve: bool,
}

impl Spot {
    /// The middle of a tile that has all its `room`.
    pub fn new(centre: Vec2, room: f32) -> Self {
        Self { centre, room, width: room * 0.94, has_curve: false }
    }

    /// The middle of `tile`, whose figure includes its gaps.
    pub fn on(tile: Polygon) -> Self {
        Self::new(tile.centre, tile.room() * 0.95)
    }

    pub fn beside_curve(centre: Vec2, room: f32) -> Self {
        Self { centre, room, width: room * 0.76, has_curve: true }
    }
}

/// The box that holds any value at `spot`, or any that `is_real`.
pub fn value_box(spot: Spot, is_real: bool) -> Rect {
    // A decimal comma hangs below the digits.
    let [above, below] = if is_real { [0.17, 0.21] } else { [0.25, 0.42] }.map(|at| at * spot.room);
    Rect::new(spot.centre.x - spot.width / 2.0, spot.centre.y - above, spot.width, above + below)
}

/// The whole part large, with the tenths and any imaginary part smaller. `are_short` says that
/// the board's numbers have one digit.
pub fn write_value(canvas: &mut Canvas, spot: Spot, value: Complex64, are_short: bool, ink: Color) {
    let Spot { centre, room, .. } = spot;
    let share = if are_short { 0.42 } else { 0.38 + 0.08 * (1.0 - room / 60.0).max(0.0) };
    let large = TextStyle::bold((room * share).round(), ink);
    let small = large.sized((large.size * 0.64).round());

    let mark = language::current().decimal_mark;
    let real = tenths(value.re, "", mark);
    let (whole, decimal) = real.split_at(real.find(mark).unwrap_or(real.len()));
    let decimal = if decimal.ends_with('0') { "" } else { decimal };
    let whole_width = large.width(whole);
    let width = whole_width + small.width(decimal);
    let squeeze = squeeze_into(spot, width);
    let [large, small] = [large, small].map(|style| style.sized(style.size * squeeze));

    let is_complex = value.im.abs() >= TOLERANCE;
    let lift = if is_complex { room * 0.08 } else { 0.0 };
    let pen = centre + vec2(-width * squeeze / 2.0, large.cap_height() / 2.0 - lift);
    canvas.write(pen, whole, large);
    canvas.write(pen + vec2(whole_width * squeeze, 0.0), decimal, small);
    if is_complex {
        let style = TextStyle::medium((room * 0.19).max(room.min(28.0) * 0.29).round(), ink);
        let text = tenths(value.im, "+", mark) + "i";
        let style = style.sized(style.size * squeeze_into(spot, style.width(&text)));
        canvas.write(centre + vec2(-style.width(&text) / 2.0, room * 0.37), &text, style);
    }
}

/// How much text of `width` must shrink. It goes by tenths, since each size is drawn afresh.
fn squeeze_into(spot: Spot, width: f32) -> f32 {
    ((10.0 * spot.width / width).floor() / 10.0).min(1.0)
}

/// `value` to one decimal place, with a true minus or else `plus`.
fn tenths(value: f64, plus: &str, mark: char) -> String {
    let tenths = (value * 10.0).round() as i64;
    format!(
        "{}{}{mark}{}",
        if tenths < 0 { "−" } else { plus },
        tenths.abs() / 10,
        tenths.abs() % 10
    )
}
