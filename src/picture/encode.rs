//! From a picture to a file's bytes.

use image::codecs::jpeg::JpegEncoder;
use image::codecs::png::PngEncoder;

use super::Picture;

/// High enough that mixing, which amplifies the differences between tiles, shows no blocks.
const JPEG_QUALITY: u8 = 92;

/// The picture as a PNG file.
///
/// # Panics
///
/// If it has no pixels.
pub fn encode_png(picture: &Picture) -> Vec<u8> {
    let mut bytes = Vec::new();
    picture.write_with_encoder(PngEncoder::new(&mut bytes)).expect("a PNG needs a pixel");
    bytes
}

/// The picture as a JPEG file, with none of the original's metadata.
///
/// # Panics
///
/// If it has no pixels, or a side of over 65,535: [`reduce`](super::reduce) it first.
pub fn encode_jpeg(picture: &Picture) -> Vec<u8> {
    let mut bytes = Vec::new();
    let encoder = JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY);
    picture.write_with_encoder(encoder).expect("a JPEG's sides run from 1 to 65,535");
    bytes
}
