//! A JPEG as a browser's canvas or this game writes one: whole, upright, and in sRGB.

use std::io::Cursor;

use image::codecs::jpeg::JpegDecoder;
use image::{ColorType, ImageDecoder};

use super::markers::{self, Ending};
use super::{DAMAGED, TRUNCATED, UNSUPPORTED, check_size};
use crate::picture::format::{Format, identify};
use crate::picture::{Picture, PictureError};

/// Decodes only that. A program that calls nothing else carries no other decoder.
pub fn decode_plain_jpeg(bytes: &[u8]) -> Result<Picture, PictureError> {
    if identify(bytes)? != Format::Jpeg {
        return Err(DAMAGED);
    }
    let outline = markers::outline(bytes)?;
    check_size(outline.frame.size, Format::Jpeg)?;
    if !matches!(outline.ending, Ending::Marked { .. }) {
        return Err(TRUNCATED);
    }
    let decoder = JpegDecoder::new(Cursor::new(bytes)).map_err(|_| DAMAGED)?;
    if !outline.frame.suits_zune() || decoder.color_type() != ColorType::Rgb8 {
        return Err(UNSUPPORTED);
    }
    let (width, height) = decoder.dimensions();
    let mut picture = Picture::new(width, height);
    decoder.read_image(&mut picture).map_err(|_| DAMAGED)?;
    Ok(picture)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::{decode, encode_jpeg, encode_png};

    #[test]
    fn it_agrees_with_the_full_decoder_and_refuses_the_rest() {
        let picture = Picture::from_fn(37, 21, |x, y| [x as u8 * 6, y as u8 * 9, 80].into());
        let jpeg = encode_jpeg(&picture);
        assert_eq!(decode_plain_jpeg(&jpeg).unwrap(), decode(&jpeg).unwrap());
        assert!((0..jpeg.len()).all(|length| decode_plain_jpeg(&jpeg[..length]).is_err()));
        assert!(decode_plain_jpeg(&encode_png(&picture)).is_err());
    }
}
