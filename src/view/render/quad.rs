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

/// A rounded rectangle filled from the `source` part of a texture.
pub fn rounded(shape: &Shape, source: Rect, scale: f32) -> Option<[Vertex; 4]> {
    let rect = shape.rect.times(scale);
    let edge = match shape.paint {
        Paint::Outline { width } => (width * scale).min(WIDEST_EDGE),
        Paint::Blur { width } => -(width * scale).min(WIDEST_EDGE),
        _ => 0.0,
    };
    let margin = 0.5 + (-edge).max(0.0);
    let packed = (shape.radius * scale * 4.0).ceil() * 256.0 + 128.0 + edge;
    let vertex = |point: Vec2| {
        let offset = point - rect.center();
        let colour = match shape.paint {
            Paint::Gradient { colour, direction } => {
                // Scaled so that the corners stay between the two colours.
                let along = 0.5 + (offset / rect.size()).dot(direction) / 1.5;
                blend(shape.colour, colour.with_alpha(shape.colour.a), along.clamp(0.0, 1.0))
            }
            _ => shape.colour,
        };
        Vertex {
            normal: (offset, rect.size() / 2.0).into(),
            ..Vertex::new2(point.extend(packed), map_point(point, rect, source), colour)
        }
    };
    Some(corners(rect.inset(-margin, -margin), shape.clip.times(scale))?.map(vertex))
}

/// A glyph or an icon, whose edge comes from the atlas.
pub fn stamp(shape: &Shape, placed: Placed, scale: f32) -> Option<[Vertex; 4]> {
    let vertex = |point: Vec2| Vertex {
        normal: (Vec2::ZERO, Vec2::ONE).into(),
        ..Vertex::new2(
            point.extend(128.0),
            map_point(point, placed.rect, placed.source),
            shape.colour,
        )
    };
    Some(corners(placed.rect, shape.clip.times(scale))?.map(vertex))
}

/// `quad` multiplied by the complex number `turn` about `centre`.
pub fn turned(quad: [Vertex; 4], centre: Vec2, turn: Vec2) -> [Vertex; 4] {
    quad.map(|vertex| {
        let point = centre + turn.rotate(vertex.position.truncate() - centre);
        Vertex { position: point.extend(vertex.position.z), ..vertex }
    })
}

/// Clipping by geometry keeps a whole frame in a few draw calls.
fn corners(rect: Rect, clip: Rect) -> Option<[Vec2; 4]> {
    let shown = rect.intersect(clip)?;
    let (left, top, right, bottom) = (shown.x, shown.y, shown.right(), shown.bottom());
    Some([vec2(left, top), vec2(right, top), vec2(right, bottom), vec2(left, bottom)])
}

fn map_point(point: Vec2, from: Rect, to: Rect) -> Vec2 {
    to.point() + (point - from.point()) / from.size() * to.size()
}
