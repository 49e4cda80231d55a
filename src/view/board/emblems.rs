//! The marks of blended tiles: a shape for each family, and a warning where a tile is blended twice.

use glam::{Vec2, vec2};
use macroquad::color::WHITE;

use super::marks::margin;
use crate::gcs::Polygon;
use crate::puzzle::Blend;
use crate::view::{Canvas, Color, Theme};

const DARK: Color = Theme::DARK.background;
const ALARM: Color = Color::from_hex(0xd92f3d);
/// A tint only seconds what the shape says.
const TINTS: [u32; 4] = [0xffe27a, 0xffffff, 0x9df0c4, 0xe2c4ff];
const SHAPES: usize = 7;

/// Marks a corner of `tile`. The mark has grown to `presence` of its size, which is larger on art
/// than beside digits.
pub fn draw_emblem(canvas: &mut Canvas, tile: Polygon, blend: Blend, presence: f32, is_art: bool) {
    let full = (tile.room() * if is_art { 0.28 } else { 0.2 }).clamp(6.0, 21.0);
    let (centre, size) = (tile.grown(-full * 0.58 - margin(tile)).corner(), full * presence);
    match blend {
        Blend::Sharp => {}
        Blend::Family(number) => draw_family(canvas, centre, size, number),
        Blend::Twice => draw_warning(canvas, centre, size * 1.1),
    }
}

/// A light shape with a dark rim shows on any art. Once the shapes run out they come again, dark
/// with a light rim.
fn draw_family(canvas: &mut Canvas, centre: Vec2, size: f32, number: usize) {
    let tint = Color::from_hex(TINTS[number % TINTS.len()]);
    let [rim, fill] = if (number / SHAPES).is_multiple_of(2) { [DARK, tint] } else { [tint, DARK] };
    let parts = parts_of(number % SHAPES);
    for (margin, colour) in [(size * 0.13, rim), (0.0, fill)] {
        for part in &parts {
            canvas.polygon(part.scaled(size).at(centre + part.centre * size).grown(margin), colour);
        }
    }
}

/// A shape about 1 across. None is a circle or a hexagon, which warnings and bolts are.
fn parts_of(shape: usize) -> Vec<Polygon> {
    let bar =
        |x, y, width, height| Polygon::rectangle(vec2(x, y), vec2(width, height)).rounded(0.05);
    let disc =
        |centre, diameter| Polygon::rectangle(centre, Vec2::splat(diameter)).rounded(diameter);
    let slanted = |figure: Polygon| figure.turned(Vec2::ONE.normalize());
    match shape {
        0 => vec![slanted(bar(0.0, 0.0, 0.68, 0.68))],
        1 => vec![Polygon::regular(vec2(0.0, 0.1), 3, 0.29).rounded(0.05)],
        2 => vec![bar(0.0, 0.0, 0.9, 0.3), bar(0.0, 0.0, 0.3, 0.9)],
        3 => {
            let lobe = |x| disc(vec2(x, -0.12), 0.52);
            vec![slanted(bar(0.0, 0.06, 0.52, 0.52)), lobe(-0.18), lobe(0.18)]
        }
        4 => vec![bar(0.0, -0.23, 0.8, 0.26), bar(0.0, 0.23, 0.8, 0.26)],
        5 => {
            [vec2(0.0, -0.22), vec2(-0.24, 0.18), vec2(0.24, 0.18)].map(|at| disc(at, 0.46)).into()
        }
        _ => vec![bar(0.0, 0.0, 0.68, 0.68)],
    }
}

/// An exclamation mark on a red disc.
fn draw_warning(canvas: &mut Canvas, centre: Vec2, size: f32) {
    canvas.dot(centre, size * 1.14, WHITE);
    canvas.dot(centre, size * 0.98, ALARM);
    canvas.stroke(&[-0.24, 0.03].map(|y| centre + Vec2::Y * y * size), size * 0.16, WHITE);
    canvas.dot(centre + Vec2::Y * 0.26 * size, size * 0.18, WHITE);
}
