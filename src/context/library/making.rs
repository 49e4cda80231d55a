//! The pixel work behind the library.

use crate::context::source::{PHOTO_SIDE, Source};
use crate::gcs::Frame;
use crate::picture::{self, Picture, sheet_shape};
use crate::platform::{Pixels, Report};

/// The picture, no larger than it must be to cover a square of `side`.
pub fn picture((source, side): (Source, u32), _: Report) -> Pixels {
    let Source::Photo(_) = source else { return Pixels(source.make_or_stand_in(side)) };
    let photo = source.make_or_stand_in(PHOTO_SIDE);
    let (width, height) = photo.dimensions();
    picture::reduce(&photo, side * width.max(height) / width.min(height)).into()
}

pub fn sheet((picture, frame, tile_pixels): (Pixels, Frame, u32), _: Report) -> Pixels {
    picture::crop_to_board(&picture.0, frame, tile_pixels).into()
}

/// A sheet with no side over a small `side`, which is quick to make however large `picture` is.
pub fn rough_sheet(picture: &Picture, frame: Frame, side: u32) -> Picture {
    let (width, height) = picture.dimensions();
    let step = width.max(height).div_ceil(side);
    let sampled = Picture::from_fn((width / step).max(1), (height / step).max(1), |x, y| {
        picture[((x * step + step / 2).min(width - 1), (y * step + step / 2).min(height - 1))]
    });
    let shape = sheet_shape(frame);
    picture::crop_to_board(&sampled, frame, side / shape.rows.max(shape.cols) as u32)
}
