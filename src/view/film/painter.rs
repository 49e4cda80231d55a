//! Painting a [`Canvas`] with the CPU, from the quads that the GPU is given.

use std::sync::Arc;

use glam::{Vec2, Vec3, Vec4, Vec4Swizzles, vec2};
use macroquad::math::Rect;
use macroquad::models::Vertex;

use super::shader::Edge;
use crate::gcs::Engine;
use crate::picture::{Picture, crop_to_board, mix_sheet};
use crate::puzzle::Move;
use crate::view::canvas::{Paint, Shape, Stamp};
use crate::view::render::{outline::rasterise, quad};
use crate::view::{Canvas, Cut, Image, Mix};

pub struct Painter {
    scale: f32,
    pixels: Picture,
    /// The picture of the last mix, the side of its tiles, and those tiles unmixed.
    sheet: Option<(Arc<Picture>, u32, Picture)>,
}

impl Painter {
    /// Paints a window of `size` at `scale` pixels to the dp.
    pub fn new(size: Vec2, scale: f32) -> Self {
        let size = (size * scale).round().max(Vec2::ONE).as_uvec2();
        Self { scale, pixels: Picture::new(size.x, size.y), sheet: None }
    }

    pub fn paint(&mut self, canvas: &Canvas) -> &Picture {
        let mixed = canvas.mix.as_ref().map(|mix| self.mix(mix));
        let [r, g, b, _]: [u8; 4] = canvas.background.into();
        self.pixels.as_chunks_mut().0.fill([r, g, b]);
        for shape in &canvas.shapes {
            let (texture, source) = match &shape.paint {
                Paint::Stamp(stamp) => {
                    self.stamp(shape, *stamp);
                    continue;
                }
                Paint::Image { image: Image::Plain(picture), source, .. } => {
                    (Some(&**picture), *source)
                }
                Paint::Image { source, .. } => (mixed.as_ref(), *source),
                _ => (None, Rect::default()),
            };
            if let Some(quad) = quad::rounded(shape, source, self.scale) {
                self.fill(&quad, texture);
            }
        }
        &self.pixels
    }

    fn mix(&mut self, mix: &Mix) -> Picture {
        let (frame, side) = (mix.position.frame(), (mix.pitch * self.scale).round() as u32);
        self.sheet
            .take_if(|(picture, known, _)| !Arc::ptr_eq(picture, &mix.picture) || *known != side);
        let crop = || (mix.picture.clone(), side, crop_to_board(&mix.picture, frame, side));
        let mut position = mix.position.clone();
        if let Some((line, amount)) = mix.held {
            position.apply(&mut Engine::new(frame), Move::shift(line, amount));
        }
        mix_sheet(&self.sheet.get_or_insert_with(crop).2, &position)
    }

    fn fill(&mut self, quad: &[Vertex; 4], texture: Option<&Picture>) {
        let (low, high) = (quad[0].position.truncate(), quad[2].position.truncate());
        let edge = Edge::of(&quad[0]);
        let is_plain = texture.is_none() && quad.iter().all(|other| other.color == quad[0].color);
        // The offset from the figure's centre and the place in the texture, and then the colour.
        let places = quad.map(|vertex| Vec4::from((vertex.normal.xy(), vertex.uv)));
        let colours = quad.map(|vertex| Vec4::from(vertex.color.map(f32::from)));
        let [columns, rows] = self.pixels_within(low, high);
        let width = self.pixels.width() as usize;
        for y in rows {
            let down = (y as f32 + 0.5 - low.y) / (high.y - low.y);
            let along_row = |corners: [Vec4; 4]| {
                let [left, right] =
                    [(0, 3), (1, 2)].map(|(a, b)| corners[a].lerp(corners[b], down));
                let slope = (right - left) / (high.x - low.x);
                move |x: usize| left + slope * (x as f32 + 0.5 - low.x)
            };
            let (place, colour) = (along_row(places), along_row(colours));
            let coverage = |x: usize| edge.coverage(place(x).xy());
            // Figures are convex, so all between two covered pixels is covered.
            let mut covered = columns.clone().filter(|&x| edge.is_sharp() && coverage(x) == 1.0);
            let inside =
                covered.next().zip(covered.next_back()).map_or(0..0, |(from, to)| from..to);

            let row = &mut self.pixels.as_chunks_mut::<3>().0[y * width..][..width];
            let mut done = 0..0;
            if let (true, [r, g, b, 255]) = (is_plain, quad[0].color) {
                row[inside.clone()].fill([r, g, b]);
                done = inside.clone();
            }
            for x in (columns.start..done.start).chain(done.end.max(columns.start)..columns.end) {
                let covered = if inside.contains(&x) { 1.0 } else { coverage(x) };
                if covered > 0.0 {
                    let texel = texture.map_or(Vec3::ONE, |texture| sample(texture, place(x).zw()));
                    blend(&mut row[x], colour(x).xyz() * texel, colour(x).w / 255.0 * covered);
                }
            }
        }
    }

    fn stamp(&mut self, shape: &Shape, stamp: Stamp) {
        let em = Rect::around(shape.figure.centre, 2.0 * shape.figure.reach).times(self.scale);
        let Some(bitmap) = rasterise(stamp, em.w, em.x - em.x.floor()) else { return };
        let corner = vec2(em.x.floor(), em.y.round()) + bitmap.offset;
        let size = vec2(bitmap.width.into(), bitmap.height.into());
        let clip = shape.clip.times(self.scale);
        let [columns, rows] = self.pixels_within(
            corner.max(clip.point()),
            (corner + size).min(clip.point() + clip.size()),
        );
        let colour = shape.colour.to_vec();
        for (x, y) in rows.flat_map(|y| columns.clone().map(move |x| (x, y))) {
            let at = (vec2(x as f32, y as f32) - corner).as_uvec2();
            let coverage = bitmap.coverage[(at.y * u32::from(bitmap.width) + at.x) as usize];
            let opacity = colour.w * f32::from(coverage) / 255.0;
            blend(&mut self.pixels[(x as u32, y as u32)].0, colour.xyz() * 255.0, opacity);
        }
    }

    /// The columns and rows whose middles lie between two corners.
    fn pixels_within(&self, low: Vec2, high: Vec2) -> [std::ops::Range<usize>; 2] {
        let size = vec2(self.pixels.width() as f32, self.pixels.height() as f32);
        let [low, high] = [low, high].map(|corner| (corner - 0.5).ceil().clamp(Vec2::ZERO, size));
        [0, 1].map(|axis| low[axis] as usize..high[axis] as usize)
    }
}

#[inline]
fn vector([r, g, b]: [u8; 3]) -> Vec3 {
    Vec3::new(r.into(), g.into(), b.into())
}

#[inline]
fn blend(pixel: &mut [u8; 3], colour: Vec3, opacity: f32) {
    let mixed = vector(*pixel).lerp(colour, opacity) + 0.5;
    *pixel = [mixed.x as u8, mixed.y as u8, mixed.z as u8];
}

/// The colour between the four texels around `place`, from 0 to 1.
#[inline]
fn sample(texture: &Picture, place: Vec2) -> Vec3 {
    let size = vec2(texture.width() as f32, texture.height() as f32);
    let at = (place * size - 0.5).clamp(Vec2::ZERO, size - 1.0);
    let (from, to) = (at.as_uvec2(), (at + 1.0).min(size - 1.0).as_uvec2());
    let part = at - from.as_vec2();
    let row = |y: u32| vector(texture[(from.x, y)].0).lerp(vector(texture[(to.x, y)].0), part.x);
    row(from.y).lerp(row(to.y), part.y) / 255.0
}
