//! A shape as the four vertices that `shape.vert` expects, in window pixels. Clipping them here
//! keeps a whole frame in a few draw calls.

use glam::{Vec2, Vec4Swizzles, vec2, vec4};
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
    let shown = upright.inset(-margin, -margin).intersect(shape.clip.times(scale))?;

    let (back, color) = (vec2(turn.x, -turn.y), shape.colour.into());
    let mut quad = corners(shown).map(|point| Vertex {
        position: point.extend(packed),
        uv: source.point(),
        color,
        normal: (back.rotate(point - figure.centre), reach).into(),
    });
    for vertex in &mut quad {
        let point = vertex.position.truncate();
        match shape.paint {
            Paint::Gradient { colour: to, direction } => {
                // Scaled so that the corners stay between the two colours.
                let along = 0.5 + ((point - upright.center()) / size).dot(direction) / 1.5;
                vertex.color = blend(shape.colour, to, along.clamp(0.0, 1.0)).into();
            }
            Paint::Image { spread: Some(spread), .. } => {
                vertex.uv = map_point(point, spread.times(scale), source)
            }
            Paint::Image { .. } => vertex.uv = map_point(vertex.normal.xy(), own, source),
            _ => break,
        }
    }
    Some(quad)
}

/// A glyph or an icon, whose edge comes from the atlas.
#[inline]
pub fn stamp(shape: &Shape, placed: Placed, scale: f32) -> Option<[Vertex; 4]> {
    let shown = placed.rect.intersect(shape.clip.times(scale))?;
    let (origin, texel) = (placed.rect.point(), placed.source.size() / placed.rect.size());
    let (source, color) = (placed.source.point(), shape.colour.into());
    Some(corners(shown).map(|point| Vertex {
        position: point.extend(128.0),
        uv: source + (point - origin) * texel,
        color,
        normal: vec4(0.0, 0.0, 1.0, 1.0),
    }))
}

#[inline]
fn corners(Rect { x, y, w, h }: Rect) -> [Vec2; 4] {
    [vec2(x, y), vec2(x + w, y), vec2(x + w, y + h), vec2(x, y + h)]
}

fn map_point(point: Vec2, from: Rect, to: Rect) -> Vec2 {
    to.point() + (point - from.point()) / from.size() * to.size()
}
