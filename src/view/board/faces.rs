//! What a tile shows for a value.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use crate::gcs::{Board, Complex64};
use crate::puzzle::{Kind, Rule, TOLERANCE, Variant};
use crate::view::colour::{ink_on, oklch};
use crate::view::{Canvas, Color, Icon, TextStyle};

/// The lightness of the lowest and highest solved values. Blends overshoot, so room is left.
const RAMP: [f32; 2] = [0.89, 0.34];
/// Numbers smaller than this are left off a thumbnail.
const SMALLEST_LEGIBLE: f32 = 7.0;

pub struct Faces {
    variant: Variant,
    solved: Board,
    lowest: f64,
    highest: f64,
}

impl Faces {
    pub fn new(variant: Variant) -> Self {
        let solved = variant.kind().solved_board(variant.shape());
        let reals = solved.values().iter().map(|value| value.re);
        let (lowest, highest) =
            reals.fold((f64::MAX, f64::MIN), |(a, b), re| (a.min(re), b.max(re)));
        Self { variant, solved, lowest, highest }
    }

    /// Draws the tile that belongs in `cell`, as on a thumbnail.
    pub fn draw_solved(&self, canvas: &mut Canvas, rect: Rect, radius: f32, cell: usize) {
        let value = self.solved.values()[cell];
        match self.variant.kind() {
            _ if self.variant.rule() == Rule::Hole && cell + 1 == self.solved.values().len() => {}
            Kind::Numbers => {
                let grey = self.ramp(value.re);
                canvas.fill(rect, radius, grey);
                let style = TextStyle::bold((rect.h * 0.56).min(rect.h * 0.3 + 6.0), ink_on(grey));
                if style.size >= SMALLEST_LEGIBLE {
                    canvas.text(rect, &value.re.to_string(), style.centred());
                }
            }
            _ => self.draw(canvas, rect, radius, value, false),
        }
    }

    pub fn draw(
        &self,
        canvas: &mut Canvas,
        rect: Rect,
        radius: f32,
        value: Complex64,
        signs: bool,
    ) {
        match self.variant.kind() {
            Kind::Numbers | Kind::Picture(_) => {
                let grey = self.ramp(value.re);
                canvas.fill(rect, radius, grey);
                self.write_number(canvas, rect, value, ink_on(grey));
            }
            Kind::Shades(_) => canvas.fill(rect, radius, self.ramp(value.re)),
            Kind::Tone => {
                let grey = slate(0.6 + 0.37 * (1.3 * (value.norm() as f32 - 1.0)).tanh());
                canvas.fill(rect, radius, grey);
                if signs {
                    let sign = if value.re < 0.0 { Icon::Minus } else { Icon::Plus };
                    canvas.icon(sign, rect.center(), rect.h * 0.4, ink_on(grey));
                }
            }
            Kind::Wheel => draw_phase(canvas, rect, radius, value),
        }
    }

    fn ramp(&self, value: f64) -> Color {
        let along = ((value - self.lowest) / (self.highest - self.lowest)) as f32;
        let within = along.clamp(0.0, 1.0);
        let overshoot = 0.1 * (4.0 * (along - within)).tanh();
        slate(RAMP[0] + (RAMP[1] - RAMP[0]) * within - overshoot)
    }

    /// The whole part large, with the tenths and any imaginary part smaller.
    fn write_number(&self, canvas: &mut Canvas, rect: Rect, value: Complex64, ink: Color) {
        let share =
            if self.highest < 10.0 { 0.42 } else { 0.38 + 0.08 * (1.0 - rect.h / 60.0).max(0.0) };
        let large = TextStyle::bold((rect.h * share).round(), ink);
        let small = large.sized((large.size * 0.64).round());

        let real = tenths(value.re, "");
        let (whole, decimal) = real.split_at(real.find('.').unwrap_or(real.len()));
        let decimal = if decimal == ".0" { "" } else { decimal };
        let width = large.width(whole) + small.width(decimal);
        let squeeze = if width > rect.w * 0.94 { 0.8 } else { 1.0 };
        let [large, small] = [large, small].map(|style| style.sized(style.size * squeeze));

        let is_complex = value.im.abs() >= TOLERANCE;
        let lift = if is_complex { rect.h * 0.11 } else { 0.0 };
        let pen = rect.center() + vec2(-width * squeeze / 2.0, large.cap_height() / 2.0 - lift);
        canvas.write(pen, whole, large);
        canvas.write(pen + vec2(large.width(whole), 0.0), decimal, small);
        if is_complex {
            let style =
                TextStyle::medium((rect.h * 0.19).max(rect.h.min(28.0) * 0.29).round(), ink);
            let text = tenths(value.im, "+") + "i";
            canvas.write(
                rect.center() + vec2(-style.width(&text) / 2.0, rect.h * 0.36),
                &text,
                style,
            );
        }
    }
}

/// `value` to one decimal place, with a true minus or else `plus`.
fn tenths(value: f64, plus: &str) -> String {
    let tenths = (value * 10.0).round() as i64;
    format!("{}{}.{}", if tenths < 0 { "−" } else { plus }, tenths.abs() / 10, tenths.abs() % 10)
}

/// A grey with a trace of blue.
fn slate(lightness: f32) -> Color {
    oklch(lightness, 0.014, 4.6)
}

/// The phase shows three ways, so that hue is never needed: as hue, as a gradient, and as an arrow
/// whose size is the magnitude.
fn draw_phase(canvas: &mut Canvas, rect: Rect, radius: f32, value: Complex64) {
    let (magnitude, phase) = (value.norm() as f32, value.arg() as f32);
    let strength = magnitude.min(1.0);
    let lightness = 0.3 + 0.56 * (0.95 * magnitude).tanh();
    let shade = |lift: f32| oklch(lightness + lift * strength, 0.125 * strength, phase + 1.0);
    let direction = Vec2::from_angle(-phase);
    canvas.gradient(rect, radius, [shade(-0.13), shade(0.13)], direction);

    let ink = ink_on(shade(0.0)).with_alpha(0.75);
    let length = 0.2 + 0.8 * magnitude.min(1.4);
    canvas.turned_icon(Icon::Arrow, rect.center(), rect.h * 0.55, direction * length, ink);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gcs::Shape;
    use crate::puzzle::Step;
    use crate::view::Cut;
    use crate::view::canvas::{self, Paint};
    use crate::view::colour::contrast;

    /// How light each of a tile's shapes is, and where it points: what is seen without hue.
    fn without_hue(faces: &Faces, value: Complex64) -> Vec<f32> {
        let rect = Rect::around(Vec2::ZERO, Vec2::splat(60.0));
        let mut canvas = Canvas::default();
        canvas.clear(rect, Color::default());
        faces.draw(&mut canvas, rect, 0.0, value, false);
        let lightness = |colour| 10.0 * contrast(colour, Color::default()).ln();
        let seen = |shape: &canvas::Shape| {
            let turn =
                if let Paint::Turned { turn, .. } = shape.paint { turn * 15.0 } else { Vec2::ZERO };
            [turn.x, turn.y, lightness(shape.colour)]
        };
        canvas.shapes.iter().flat_map(seen).collect()
    }

    #[test]
    fn a_colour_blind_player_can_tell_tiles_apart() {
        for kind in [Kind::Numbers, Kind::ALL[1], Kind::Wheel] {
            let variant = Variant::new(kind, Rule::Shift(Step::Half), Shape::new(4, 4)).unwrap();
            let faces = Faces::new(variant);
            for a in faces.solved.values() {
                for b in faces.solved.values().iter().filter(|&b| (a - b).norm() > TOLERANCE) {
                    let pairs = without_hue(&faces, *a).into_iter().zip(without_hue(&faces, *b));
                    let difference = pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f32::max);
                    assert!(difference > 1.0, "{kind:?}: {a} and {b} differ by {difference}");
                }
            }
        }
    }
}
