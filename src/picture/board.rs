//! A picture as the square tiles of a puzzle.

use super::Picture;
use super::grid::Grid;
use super::resample::{Cut, resample};
use super::transform::mix_in_bands;
use crate::gcs::Shape;
use crate::puzzle::{Likeness, Position};

/// The pixels along the longer side of a board when its tiles are compared. Finer detail, such as
/// a camera's grain, does not help a player to tell tiles apart.
const LIKENESS_SIDE: usize = 144;

/// The largest centred region of `picture` with the board's proportions, as square tiles of
/// `tile_pixels` a side (at least 1).
///
/// # Panics
///
/// If `picture` has no pixels.
pub fn crop_to_board(picture: &Picture, shape: Shape, tile_pixels: u32) -> Picture {
    let (width, height) = (f64::from(picture.width()), f64::from(picture.height()));
    let source_length = (width / shape.cols as f64).min(height / shape.rows as f64);
    assert!(source_length > 0.0, "a board needs a picture with at least one pixel");
    let centred = |side: f64, count: usize| {
        let start = ((side - source_length * count as f64) / 2.0).floor().max(0.0);
        Cut { start, source_length, length: tile_pixels.max(1), count }
    };
    resample(picture, centred(width, shape.cols), centred(height, shape.rows))
}

/// How alike the tiles of [`crop_to_board`] look.
pub fn likeness(picture: &Picture, shape: Shape) -> Likeness {
    let board = crop_to_board(picture, shape, (LIKENESS_SIDE / shape.rows.max(shape.cols)) as u32);
    let grid = Grid::over(&board, shape);
    let mut bytes = vec![0; grid.samples_per_tile()];
    let samples_of = |cell| {
        grid.read(&board, cell, 0, &mut bytes);
        bytes.iter().map(|&byte| f32::from(byte) / 255.0).collect()
    };
    Likeness::measure(&(0..shape.cell_count()).map(samples_of).collect::<Vec<_>>())
}

/// What the tiles of [`crop_to_board`] show in `position`: the real part of each mixture, clamped.
///
/// # Panics
///
/// If `position` is not that of a picture.
pub fn mix(picture: &Picture, position: &Position, tile_pixels: u32) -> Picture {
    let shape = position.shape();
    assert_eq!(position.layers().len(), shape.cell_count(), "the position is not a picture's");
    let amounts = (0..shape.cell_count()).flat_map(|cell| position.mixture(cell));
    let matrix: Vec<f32> = amounts.map(|amount| amount.re as f32).collect();
    let board = crop_to_board(picture, shape, tile_pixels);
    mix_in_bands(&board, Grid::over(&board, shape), &|tiles| tiles.multiply(&matrix), 1, &|_| {})
}
