//! Where the samples of each tile lie in a picture.

use std::ops::Range;

use super::{CHANNELS, Picture};
use crate::gcs::Shape;

/// The most rows, and the most columns, that a picture can be cut into.
pub const MAX_GRID_SIDE: usize = 32;

/// Equal tiles laid from a picture's top left corner. A tile's samples are in reading order.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub shape: Shape,
    tile_width: usize,
    tile_height: usize,
}

impl Grid {
    /// The largest tiles that fit `picture`.
    pub fn over(picture: &Picture, shape: Shape) -> Self {
        Self {
            shape,
            tile_width: picture.width() as usize / shape.cols,
            tile_height: picture.height() as usize / shape.rows,
        }
    }

    pub fn samples_per_tile(self) -> usize {
        self.tile_width * self.tile_height * CHANNELS
    }

    /// A black picture that the tiles fill exactly.
    pub fn blank(self) -> Picture {
        let Shape { rows, cols } = self.shape;
        Picture::new((cols * self.tile_width) as u32, (rows * self.tile_height) as u32)
    }

    /// Fills `samples` from the tile in `cell`, starting at its sample `first`.
    pub fn read(self, picture: &Picture, cell: usize, first: usize, samples: &mut [u8]) {
        for (run, at) in self.runs(picture.width(), cell, first, samples.len()) {
            samples[run.clone()].copy_from_slice(&picture.as_raw()[at..][..run.len()]);
        }
    }

    /// The reverse of [`Grid::read`].
    pub fn write(self, picture: &mut Picture, cell: usize, first: usize, samples: &[u8]) {
        for (run, at) in self.runs(picture.width(), cell, first, samples.len()) {
            (**picture)[at..][..run.len()].copy_from_slice(&samples[run]);
        }
    }

    /// Splits `count` samples at the ends of the tile's rows. Each run comes with its offset in a
    /// picture of `width` pixels.
    fn runs(
        self,
        width: u32,
        cell: usize,
        first: usize,
        count: usize,
    ) -> impl Iterator<Item = (Range<usize>, usize)> {
        let (row, column) = self.shape.row_and_column(cell);
        let (stride, tile_stride) = (width as usize * CHANNELS, self.tile_width * CHANNELS);
        let corner = row * self.tile_height * stride + column * tile_stride;
        let end = first + count;
        (first / tile_stride..end.div_ceil(tile_stride)).map(move |y| {
            let left = y * tile_stride;
            let (from, to) = (left.max(first), (left + tile_stride).min(end));
            (from - first..to - first, corner + y * stride + from - left)
        })
    }
}
