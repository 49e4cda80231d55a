//! What a tile shows for a value: a ground, and on some kinds a label over it.

use glam::{Vec2, vec2};
use macroquad::math::Rect;
use serde::{Deserialize, Serialize};

use super::digits::{Spot, value_box, write_value};
use super::palette;
use crate::gcs::{Board, Complex64, Polygon};
use crate::puzzle::{Kind, Rule, TOLERANCE, Variant};
use crate::view::colour::{blend, ink_on};
use crate::view::{Canvas, Color, Cut, Icon, TextStyle};

/// Numbers smaller than this are left off a thumbnail.
const SMALLEST_LEGIBLE: f32 = 7.0;

/// How the player likes tiles to look.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct TileStyle {
    /// Whether values are shown in the paper's greys.
    pub is_grey: bool,
    /// Whether tone tiles show their signs.
    pub has_signs: bool,
}

pub struct Faces {
    variant: Variant,
    pub solved: Board,
    lowest: f64,
    highest: f64,
    pub style: TileStyle,
}

impl Faces {
    pub fn new(variant: Variant, style: TileStyle) -> Self {
        let solved = variant.kind().solved_board(variant.frame());
        let reals = solved.values().iter().map(|value| value.re);
        let (lowest, highest) =
            reals.fold((f64::MAX, f64::MIN), |(a, b), re| (a.min(re), b.max(re)));
        Self { variant, solved, lowest, highest, style }
    }

    pub fn kind(&self) -> Kind {
        self.variant.kind()
    }

    /// Draws the tile that belongs in `cell`, as on a thumbnail.
    pub fn draw_solved(&self, canvas: &mut Canvas, figure: Polygon, cell: usize) {
        if self.variant.rule() == Rule::Hole && cell + 1 == self.solved.values().len() {
            return;
        }
        let (value, room) = (self.solved.values()[cell], figure.room());
        let ink = ink_on(self.draw_ground(canvas, figure, value));
        let style = TextStyle::bold((room * 0.56).min(room * 0.3 + 6.0), ink).centred();
        match self.variant.kind() {
            Kind::Numbers if style.size >= SMALLEST_LEGIBLE => canvas.text(
                Rect::around(figure.centre, Vec2::splat(room)),
                &value.re.to_string(),
                style,
            ),
            Kind::Wheel => draw_arrow(canvas, Spot::new(figure.centre, room), value, ink),
            _ => {}
        }
    }

    /// Fills `figure`, and returns the colour in its middle.
    pub fn draw_ground(&self, canvas: &mut Canvas, figure: Polygon, value: Complex64) -> Color {
        let along = ((value.re - self.lowest) / (self.highest - self.lowest)) as f32;
        let ramp = |hues| palette::ramp(Some(hues).filter(|_| !self.style.is_grey), along);
        let colour = match self.variant.kind() {
            Kind::Numbers | Kind::Picture(_) => ramp(palette::SEA),
            Kind::Shades(_) => ramp(palette::DUSK),
            Kind::Tone => palette::tone(value.norm() as f32, self.style.is_grey),
            Kind::Wheel => {
                let ends = palette::phase(value);
                canvas.gradient(figure, ends, Vec2::from_angle(-value.arg() as f32));
                return blend(ends[0], ends[1], 0.5);
            }
        };
        canvas.polygon(figure, colour);
        colour
    }

    /// A faint copy of the arrow that belongs in `cell`. Other kinds need no such reminder.
    pub fn draw_aim(&self, canvas: &mut Canvas, spot: Spot, cell: usize, ground: Color) {
        if self.variant.kind() == Kind::Wheel {
            draw_arrow(
                canvas,
                spot,
                self.solved.values()[cell],
                blend(ground, ink_on(ground), 0.22),
            );
        }
    }

    /// The box that holds any label beside a curve, if such a tile has one.
    pub fn label_box(&self, spot: Spot) -> Option<Rect> {
        let square = |share: f32| Rect::around(spot.centre, Vec2::splat(spot.room * share));
        match self.variant.kind() {
            Kind::Numbers | Kind::Picture(_) => {
                Some(value_box(spot, self.variant.frame().keeps_real()))
            }
            Kind::Shades(_) => None,
            Kind::Tone => self.style.has_signs.then(|| square(0.3)),
            Kind::Wheel => Some(square(0.62)),
        }
    }

    pub fn draw_label(&self, canvas: &mut Canvas, spot: Spot, value: Complex64, ground: Color) {
        let ink = ink_on(ground);
        match self.variant.kind() {
            Kind::Numbers | Kind::Picture(_) => {
                write_value(canvas, spot, value, self.highest < 10.0, ink)
            }
            Kind::Shades(_) => {}
            Kind::Tone => self.draw_tone_label(canvas, spot, value, ink),
            Kind::Wheel => draw_arrow(canvas, spot, value, ink),
        }
    }

    /// A sun on a tile that is too light, and a moon on one that is too dark, unless the curve says
    /// as much.
    fn draw_tone_label(&self, canvas: &mut Canvas, spot: Spot, value: Complex64, ink: Color) {
        let excess = value.norm() - 1.0;
        let light = (excess.abs() > TOLERANCE && !spot.has_curve).then_some(if excess > 0.0 {
            Icon::Sun
        } else {
            Icon::Moon
        });
        let sign =
            self.style.has_signs.then_some(if value.re < 0.0 { Icon::Minus } else { Icon::Plus });
        let apart =
            vec2(if light.is_some() && sign.is_some() { spot.room * 0.19 } else { 0.0 }, 0.0);
        for (icon, centre) in [(light, spot.centre - apart), (sign, spot.centre + apart)] {
            if let Some(icon) = icon {
                canvas.icon(icon, centre, (spot.room * 0.36).round(), ink.with_alpha(0.8));
            }
        }
    }
}

/// The arrow's length tells the magnitude. Its stroke and head do not shrink with it.
fn draw_arrow(canvas: &mut Canvas, spot: Spot, value: Complex64, ink: Color) {
    let (magnitude, width) = (value.norm() as f32, (spot.room * 0.05).clamp(1.0, 4.0));
    if magnitude < TOLERANCE as f32 {
        return canvas.dot(spot.centre, 2.0 * width, ink);
    }
    let half =
        Vec2::from_angle(-value.arg() as f32) * spot.room * (0.11 + 0.14 * magnitude.min(1.6));
    canvas.arrow([spot.centre - half, spot.centre + half], spot.room * 0.17, width, ink);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gcs::Shape;
    use crate::puzzle::Step;
    use crate::view::canvas;
    use crate::view::colour::contrast;

    /// How light each of a tile's shapes is, and where it points: what is seen without hue.
    fn without_hue(faces: &Faces, value: Complex64) -> Vec<f32> {
        let figure = Polygon::rectangle(Vec2::ZERO, Vec2::splat(60.0));
        let mut canvas = Canvas::default();
        canvas.clear(Rect::around(figure.centre, figure.size()), Color::default());
        let ground = faces.draw_ground(&mut canvas, figure, value);
        faces.draw_label(&mut canvas, Spot::new(figure.centre, 60.0), value, ground);
        let lightness = |colour| 10.0 * contrast(colour, Color::default()).ln();
        let seen = |shape: &canvas::Shape| {
            [15.0 * shape.figure.turn.x, 15.0 * shape.figure.turn.y, lightness(shape.colour)]
        };
        canvas.shapes.iter().flat_map(seen).collect()
    }

    #[test]
    fn a_colour_blind_player_can_tell_tiles_apart() {
        for kind in [Kind::Numbers, Kind::ALL[1], Kind::Wheel] {
            let variant = Variant::new(kind, Rule::Shift(Step::Half), Shape::new(4, 4)).unwrap();
            let faces = Faces::new(variant, TileStyle::default());
            for a in faces.solved.values() {
                for b in faces.solved.values().iter().filter(|&b| (a - b).norm() > TOLERANCE) {
                    let pairs = without_hue(&faces, *a).into_iter().zip(without_hue(&faces, *b));
                    let difference = pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f32::max);
                    assert!(difference > 0.8, "{kind:?}: {a} and {b} differ by {difference}");
                }
            }
        }
    }
}
