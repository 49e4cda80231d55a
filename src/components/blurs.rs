//! Pictures that are still a surprise, as patches of their colours.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::Vec3;
use image::Rgb;

use crate::context::Context;
use crate::picture::Picture;
use crate::progress::PictureChoice;
use crate::puzzle::{Kind, Variant};
use crate::view::board::BoardView;
use crate::view::{Rect, Ui};

/// A blur is made of a picture no larger than this, and the GPU stretches it.
const SIDE: u32 = 32;
/// The standard deviation, as a share of the side. No outline survives it.
const SOFTNESS: f32 = 0.11;
/// Mixing colours dulls them, and this makes up for it.
const SATURATION: f32 = 1.3;

/// The blurs that a screen has shown, by the picture's number.
#[derive(Default)]
pub struct Blurs(BTreeMap<u8, Arc<Picture>>);

impl Blurs {
    /// Draws the picture of `variant` in the shape of its board, once the library has painted it.
    pub fn show(&mut self, ui: &mut Ui, context: &mut Context, area: Rect, variant: Variant) {
        let Kind::Picture(index) = variant.kind() else { return };
        let (choice, speck) = (PictureChoice::Gallery(index), Rect::new(0.0, 0.0, 1.0, 1.0));
        if !self.0.contains_key(&index)
            && let Some(small) = context.library.ready_thumbnail(ui, choice, speck)
            && small.width() <= SIDE
        {
            self.0.insert(index, Arc::new(blurred(&small)));
        }
        if let Some(blur) = self.0.get(&index) {
            BoardView::draw_goal(ui, variant, area, Some(blur));
        }
    }
}

fn blurred(square: &Picture) -> Picture {
    let side = square.width() as usize;
    let colours: Vec<Vec3> = square.pixels().map(|it| it.0.map(f32::from).into()).collect();
    let colours = spread_and_transpose(&spread_and_transpose(&colours, side), side);
    Picture::from_fn(square.width(), square.width(), |x, y| {
        let colour = colours[y as usize * side + x as usize];
        let grey = Vec3::splat(colour.element_sum() / 3.0);
        Rgb(grey.lerp(colour, SATURATION).round().to_array().map(|channel| channel as u8))
    })
}

/// Blurs along the rows, and makes them the columns.
fn spread_and_transpose(colours: &[Vec3], side: usize) -> Vec<Vec3> {
    let bell = |distance: usize| (-0.5 * (distance as f32 / side as f32 / SOFTNESS).powi(2)).exp();
    let mut spread = Vec::with_capacity(colours.len());
    for x in 0..side {
        let weights: Vec<f32> = (0..side).map(|other| bell(x.abs_diff(other))).collect();
        let total: f32 = weights.iter().sum();
        for row in colours.chunks(side) {
            let sum: Vec3 = row.iter().zip(&weights).map(|(&colour, &share)| colour * share).sum();
            spread.push(sum / total);
        }
    }
    spread
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn detail_goes_and_broad_colours_stay_where_they_were() {
        let chequered_top = Picture::from_fn(SIDE, SIDE, |x, y| {
            Rgb([if y < SIDE / 2 && (x / 4 + y / 4) % 2 == 0 { 200 } else { 0 }; 3])
        });
        let blur = blurred(&chequered_top);
        assert!((8..24).all(|x| blur[(x, 6)][0].abs_diff(100) < 8 && blur[(x, 28)][0] == 0));
    }
}
