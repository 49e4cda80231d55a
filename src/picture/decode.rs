//! From a file to an opaque, upright picture.

use std::fs::{self, File};
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::Path;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageReader};
use thiserror::Error;

use super::format::{Format, HEAD_BYTES, identify};
use super::{CHANNELS, Picture};

/// The size of the largest picture that is opened.
pub const MAX_MEGAPIXELS: u64 = 120;

/// Room for the largest picture at 16 bits a channel, with alpha, uncompressed.
const MAX_FILE_BYTES: u64 = 1_000_000_000;

/// Why a picture was not opened. Each message is a clause, to follow a colon.
#[derive(Debug, Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum PictureError {
    #[error("there is no such file")]
    Missing,
    #[error("it is not a file")]
    NotAFile,
    #[error("the file cannot be read ({})", .0.kind())]
    Unreadable(io::Error),
    #[error("the file is empty")]
    Empty,
    #[error("the file is over the limit of {} GB", MAX_FILE_BYTES / 1_000_000_000)]
    FileTooLong,
    #[error("it is not a JPEG, PNG or WebP picture")]
    NotAPicture,
    #[error("it is in the {0} format, which is not supported; use JPEG, PNG or WebP")]
    Unsupported(&'static str),
    #[error("this kind of {0} is not supported; save it again as an ordinary {0}")]
    UnsupportedKind(&'static str),
    #[error("the {0} file is damaged")]
    Damaged(&'static str),
    #[error("the {0} file is damaged: it is cut short")]
    Truncated(&'static str),
    #[error("it is {width}×{height} pixels, over the limit of {MAX_MEGAPIXELS} megapixels")]
    TooLarge { width: u32, height: u32 },
    #[error("it is too large to decode; the limit is {MAX_MEGAPIXELS} megapixels")]
    TooLargeToMeasure,
}

impl From<io::Error> for PictureError {
    fn from(error: io::Error) -> Self {
        if error.kind() == ErrorKind::NotFound { Self::Missing } else { Self::Unreadable(error) }
    }
}

/// Decodes a JPEG, PNG or WebP file, turns it upright and lays it over white.
pub fn decode(bytes: &[u8]) -> Result<Picture, PictureError> {
    Stored::decode(bytes).map(Stored::into_picture)
}

/// Reads the file at `path` and [decodes](decode) it.
pub fn open(path: &Path) -> Result<Picture, PictureError> {
    // Two statements, so that the file's bytes are freed before the pixels are converted.
    let stored = Stored::decode(&read(path)?)?;
    Ok(stored.into_picture())
}

fn read(path: &Path) -> Result<Vec<u8>, PictureError> {
    // Asked first, because opening a pipe can wait for ever.
    let metadata = fs::metadata(path)?;
    if !metadata.is_file() {
        return Err(PictureError::NotAFile);
    }
    let mut file = File::open(path)?;
    let mut bytes = Vec::new();
    file.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut bytes)?;
    identify(&bytes)?;
    if metadata.len() > MAX_FILE_BYTES {
        return Err(PictureError::FileTooLong);
    }
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Pixels as their file holds them.
struct Stored {
    image: DynamicImage,
    orientation: Orientation,
}

impl Stored {
    fn decode(bytes: &[u8]) -> Result<Self, PictureError> {
        let format = identify(bytes)?;
        let explain = |error| explain(error, format);
        let reader = ImageReader::with_format(Cursor::new(bytes), format.codec());
        let mut decoder = reader.into_decoder().map_err(explain)?;
        let (width, height) = decoder.dimensions();
        match u64::from(width) * u64::from(height) {
            0 => return Err(PictureError::Damaged(format.name())),
            pixels if pixels > MAX_MEGAPIXELS * 1_000_000 => {
                return Err(PictureError::TooLarge { width, height });
            }
            _ => format.check_whole(bytes)?,
        }
        // A broken note about the camera is no reason to refuse the photo.
        let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
        Ok(Self { image: DynamicImage::from_decoder(decoder).map_err(explain)?, orientation })
    }

    fn into_picture(self) -> Picture {
        let has_alpha = self.image.color().has_alpha();
        let opaque = if has_alpha { over_white(self.image) } else { self.image.into_rgb8() };
        let mut upright = DynamicImage::from(opaque);
        upright.apply_orientation(self.orientation);
        upright.into_rgb8()
    }
}

fn explain(error: ImageError, format: Format) -> PictureError {
    match error {
        ImageError::Limits(_) => PictureError::TooLargeToMeasure,
        ImageError::Unsupported(_) => PictureError::UnsupportedKind(format.name()),
        ImageError::IoError(cause) if cause.kind() == ErrorKind::UnexpectedEof => {
            PictureError::Truncated(format.name())
        }
        _ => PictureError::Damaged(format.name()),
    }
}

fn over_white(image: DynamicImage) -> Picture {
    let image = image.into_rgba8();
    let mut picture = Picture::new(image.width(), image.height());
    let (pixels, _) = picture.as_chunks_mut::<CHANNELS>();
    for (pixel, &[red, green, blue, alpha]) in pixels.iter_mut().zip(image.as_chunks().0) {
        let ink = |sample: u8| (u16::from(255 - sample) * u16::from(alpha) + 127) / 255;
        *pixel = [red, green, blue].map(|sample| 255 - ink(sample) as u8);
    }
    picture
}
