//! Decoding, tiling and mixing pixels.

pub mod gallery;

/// An opaque, upright image in sRGB.
pub type Picture = image::RgbImage;
