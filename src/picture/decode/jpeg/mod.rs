//! Chooses a decoder for a JPEG.

mod fallback;
mod frame;
mod markers;
mod motion;
mod plain;
mod unended;

use image::metadata::Orientation;

use super::stored::{self, Stored};
use super::{PictureError, check_size, orientation};
use crate::picture::format::Format;
use markers::{Ending, Outline};
pub use plain::decode_plain_jpeg;

const DAMAGED: PictureError = PictureError::Damaged(Format::Jpeg.name());
const TRUNCATED: PictureError = PictureError::Truncated(Format::Jpeg.name());
const UNSUPPORTED: PictureError = PictureError::UnsupportedKind(Format::Jpeg.name());

pub fn decode(bytes: &[u8]) -> Result<Stored, PictureError> {
    let outline = markers::outline(bytes)?;
    if !outline.is_motion {
        return decode_outlined(bytes, outline);
    }
    let marked = motion::marked(bytes);
    decode_outlined(&marked, markers::outline(&marked)?)
}

fn decode_outlined(bytes: &[u8], outline: Outline) -> Result<Stored, PictureError> {
    let Outline { frame, exif, is_motion, ending } = outline;
    check_size(frame.size, Format::Jpeg)?;
    let orientation = exif.map_or(Orientation::NoTransforms, orientation::from_exif);
    let decode_ended = |bytes: &[u8]| {
        if frame.suits_zune() {
            Stored::read(stored::decoder(bytes, Format::Jpeg)?, Format::Jpeg, orientation)
        } else if frame.suits_fallback() {
            fallback::decode(bytes, orientation)
        } else {
            Err(UNSUPPORTED)
        }
    };
    let is_noise = |end| is_motion && frame.suits_fallback() && !motion::tables_fit(&bytes[..end]);
    match ending {
        Ending::Marked { at } if is_noise(at) => Err(DAMAGED),
        Ending::Marked { .. } => decode_ended(bytes),
        Ending::Unmarked { .. } if !frame.suits_fallback() => Err(UNSUPPORTED),
        Ending::Unmarked { scans_end, if_incomplete } if is_noise(scans_end) => Err(if_incomplete),
        Ending::Unmarked { scans_end, if_incomplete } => {
            unended::decode(&bytes[..scans_end], decode_ended).ok_or(if_incomplete)
        }
    }
}
