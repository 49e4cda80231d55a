//! What the tests of a board's look share.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::{BoardView, Clues, Scene, fit_tray};
use crate::gcs::{Frame, Line, Polygon};
use crate::gesture::{Preview, Tray};
use crate::puzzle::{Move, Position};
use crate::view::canvas::{Paint, Shape, Stamp};
use crate::view::text::EM;
use crate::view::{Canvas, Color, Ui};

/// A board that fills a square of this `side`.
pub fn tray(frame: Frame, side: f32) -> Tray {
    fit_tray(Rect::new(20.0, 20.0, side, side), frame, 1.0)
}

pub fn canvas(view: &mut BoardView, scene: Scene) -> Canvas {
    let mut ui = Ui::default();
    ui.canvas.clear(Rect::new(0.0, 0.0, 1000.0, 1000.0), Color::default());
    view.draw(&mut ui, scene);
    ui.canvas
}

/// The shapes of a board of values while a finger holds a line at a shift.
pub fn held(view: &mut BoardView, tray: Tray, position: &Position, at: (Line, f64)) -> Vec<Shape> {
    let previews = &[Preview { of: Move::shift(at.0, at.1), fraction: 1.0 }];
    let clues = Clues { held: 1, ..Clues::default() };
    canvas(view, Scene { previews, clues, ..Scene::new(tray, position, None) }).shapes
}

/// Whether anything that cannot be seen through touches a digit, on a board of this many `tiles`.
pub fn is_a_digit_covered(shapes: &[Shape], tiles: usize) -> bool {
    let digits = characters(shapes);
    assert!(digits.len() >= tiles, "a tile has lost its digits");
    // The plate and the tiles come first.
    let over = shapes.iter().skip(1 + tiles);
    over.filter(|shape| shape.colour.a > 0.5 && !matches!(shape.paint, Paint::Stamp(_)))
        .any(|shape| digits.iter().any(|&digit| touches(shape.figure, digit)))
}

/// The box around the ink of each character among `shapes`.
fn characters(shapes: &[Shape]) -> Vec<Rect> {
    let ink = |shape: &Shape| {
        let Paint::Stamp(Stamp::Glyph(glyph)) = shape.paint else { return None };
        let ink = glyph.outline()?.compute_tight_bounds()?;
        let scale = 2.0 * shape.figure.reach.x / EM as f32;
        let corner =
            shape.figure.centre - shape.figure.reach + vec2(ink.x(), -ink.bottom()) * scale;
        Some(Rect::new(corner.x, corner.y, ink.width() * scale, ink.height() * scale))
    };
    shapes.iter().filter_map(ink).collect()
}

/// Whether `figure` covers any of `rect`.
fn touches(figure: Polygon, rect: Rect) -> bool {
    if figure.centre.distance(rect.center()) > 2.0 * figure.reach.length() + rect.size().length() {
        return false;
    }
    let covers = |point: Vec2| {
        let offset = point - figure.centre;
        let past = vec2(figure.turn.x, -figure.turn.y).rotate(offset).abs() - figure.reach;
        match figure.sides {
            4 => (past + figure.radius).max(Vec2::ZERO).length() <= figure.radius,
            _ => figure.faces().all(|(normal, reach)| normal.dot(offset) < reach),
        }
    };
    let grid = (0..=8).flat_map(|x| (0..=8).map(move |y| vec2(x as f32, y as f32) / 8.0));
    grid.map(|share| rect.point() + rect.size() * share).any(covers)
}
