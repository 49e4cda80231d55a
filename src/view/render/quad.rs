//! A shape as the four vertices that `shape.vert` expects, in window pixels.

use glam::{Vec2, vec2};
use macroquad::math::Rect;
use macroquad::models::Vertex;

use super::atlas::Placed;
use crate::view::Cut;
use crate::view::canvas::{Paint, Shape};
use crate::view::colour::blend;

/// The widest outline or blur that the shader's packing can carry.
const WIDEST_EDGE: f32 = 127.0;

/// A figure filled from the `source` part of a texture.
#[inline]
pub fn rounded(shape: &Shape, source: Rect, scale: f32) -> Option<[Vertex; 4]> {
    let figure = shape.figure.scaled(scale).at(shape.figure.centre * scale);
    let edge = match shape.paint {
        Paint::Outline { width } => (width * scale).min(WIDEST_EDGE),
        Paint::Blur { width } => -(width * scale).min(WIDEST_EDGE),
        _ => 0.0,
    };
    let margin = 0.5 + (-edge).max(0.0);
    let packed = (figure.radius * 4.0).ceil() * 256.0 + 128.0 + edge;
    let reach =
        if figure.sides == 4 { figure.reach } else { vec2(figure.reach.x, -(figure.sides as f32)) };

    let [low, high] = figure.own_box();
    let (own, turn) = (Rect::around((low + high) / 2.0, high - low), figure.turn);
    let size = turn.abs() * own.w + turn.perp().abs() * own.h;
    let upright = Rect::around(figure.centre + turn.rotate(own.center()), size);
    let vertex = |point: Vec2| {
        let offset = vec2(turn.x, -turn.y).rotate(point - figure.centre);
        let (mut colour, mut uv) = (shape.colour, source.point());
        match shape.paint {
            Paint::Gradient { colour: to, direction } => {
                // Scaled so that the corners stay between the two colours.
                let along = 0.5 + ((point - upright.center()) / size).dot(direction) / 1.5;
                colour = blend(colour, to, along.clamp(0.0, 1.0));
            }
            Paint::Image { spread: Some(spread), .. } => {
                uv = map_point(point, spread.times(scale), source)
            }
            Paint::Image { .. } => uv = map_point(offset, own, source),
            _ => {}
        }
        Vertex { normal: (offset, reach).into(), ..Vertex::new2(point.extend(packed), uv, colour) }
    };
    clipped(upright.inset(-margin, -margin), shape.clip.times(scale), vertex)
}

/// A glyph or an icon, whose edge comes from the atlas.
#[inline]
pub fn stamp(shape: &Shape, placed: Placed, scale: f32) -> Option<[Vertex; 4]> {
    let vertex = |point: Vec2| Vertex {
        normal: (Vec2::ZERO, Vec2::ONE).into(),
        ..Vertex::new2(
            point.extend(128.0),
            map_point(point, placed.rect, placed.source),
            shape.colour,
        )
    };
    clipped(placed.rect, shape.clip.times(scale), vertex)
}

/// Clipping by geometry keeps a whole frame in a few draw calls.
#[inline]
fn clipped(rect: Rect, clip: Rect, vertex: impl Fn(Vec2) -> Vertex) -> Option<[Vertex; 4]> {
    let shown = rect.intersect(clip)?;
    let (left, top, right, bottom) = (shown.x, shown.y, shown.right(), shown.bottom());
    let at = |x, y| vertex(vec2(x, y));
    Some([at(left, top), at(right, top), at(right, bottom), at(left, bottom)])
}

fn map_point(point: Vec2, from: Rect, to: Rect) -> Vec2 {
    to.point() + (point - from.point()) / from.size() * to.size()
}
