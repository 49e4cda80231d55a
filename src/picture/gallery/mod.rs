//! The pictures that ship with the game, drawn by code at any size.

use super::Picture;
use crate::puzzle::PICTURE_COUNT;

/// The name of picture `index`, which is below [`PICTURE_COUNT`].
pub fn title(index: u8) -> &'static str {
    assert!(index < PICTURE_COUNT);
    "Untitled"
}

/// Draws picture `index` as a square of `side` pixels.
pub fn draw(index: u8, side: u32) -> Picture {
    Picture::from_fn(side, side, |x, y| {
        [(x * 255 / side) as u8, (y * 255 / side) as u8, ((x ^ y) * 8) as u8 ^ index].into()
    })
}
