//! Drawing what is not an upright rectangle: polygons, and strokes at any angle.

use std::sync::Arc;

use glam::{Vec2, vec2};
use macroquad::color::{Color, WHITE};
use macroquad::math::Rect;

use super::canvas::Paint;
use super::{Canvas, Cut, Image};
use crate::gcs::Polygon;
use crate::picture::Picture;

impl Canvas {
    pub(crate) fn polygon(&mut self, figure: Polygon, colour: Color) {
        self.push_figure(figure, colour, Paint::Solid);
    }

    /// A figure that shades from one colour to the other in `direction`, a unit vector.
    pub(crate) fn gradient(&mut self, figure: Polygon, [from, to]: [Color; 2], direction: Vec2) {
        let colour = to.with_alpha(to.a * self.opacity);
        self.push_figure(figure, from, Paint::Gradient { colour, direction });
    }

    /// A line of `width` just inside a figure.
    pub(crate) fn polygon_outline(&mut self, figure: Polygon, width: f32, colour: Color) {
        self.push_figure(figure, colour, Paint::Outline { width });
    }

    /// A figure whose edge fades over `width` each way.
    pub(crate) fn polygon_blur(&mut self, figure: Polygon, width: f32, colour: Color) {
        self.push_figure(figure, colour, Paint::Blur { width });
    }

    /// The `source` part of an image, which fills the figure's own box and turns with it.
    pub(crate) fn polygon_image(&mut self, figure: Polygon, image: Image, source: Rect) {
        self.push_figure(figure, WHITE, Paint::Image { image, source, spread: None });
    }

    /// What `figure` covers of a picture whose largest middle part is spread over `spread`.
    pub(crate) fn cutting(&mut self, figure: Polygon, picture: &Arc<Picture>, spread: Rect) {
        let proportions = spread.size() / vec2(picture.width() as f32, picture.height() as f32);
        let source = Rect::new(0.0, 0.0, 1.0, 1.0).fit(proportions);
        let image = Image::Plain(picture.clone());
        self.push_figure(figure, WHITE, Paint::Image { image, source, spread: Some(spread) });
    }

    /// A line with round ends through `points`. Its parts overlap, so `colour` should be opaque.
    pub(crate) fn stroke(&mut self, points: &[Vec2], width: f32, colour: Color) {
        for (&from, &to) in points.iter().zip(points.iter().skip(1)) {
            let size = vec2(from.distance(to) + width, width);
            let part = Polygon::rectangle(from.lerp(to, 0.5), size).rounded(width);
            self.polygon(part.turned((to - from).try_normalize().unwrap_or(Vec2::X)), colour);
        }
    }

    /// An arrow whose head has barbs of length `barb`.
    pub(crate) fn arrow(&mut self, [tail, tip]: [Vec2; 2], barb: f32, width: f32, colour: Color) {
        let back = (tail - tip).normalize_or_zero() * barb * std::f32::consts::FRAC_1_SQRT_2;
        self.stroke(&[tail, tip], width, colour);
        self.stroke(&[tip + back + back.perp(), tip, tip + back - back.perp()], width, colour);
    }
}
