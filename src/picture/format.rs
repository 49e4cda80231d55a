//! What a file's bytes say about it before any decoder sees them.

use image::ImageFormat;

use super::PictureError;

/// How much of a file's start is enough to [`identify`] it.
pub const HEAD_BYTES: usize = 1024;

/// A format that can be decoded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Jpeg,
    Png,
    WebP,
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::Jpeg => "JPEG",
            Self::Png => "PNG",
            Self::WebP => "WebP",
        }
    }

    pub fn codec(self) -> ImageFormat {
        match self {
            Self::Jpeg => ImageFormat::Jpeg,
            Self::Png => ImageFormat::Png,
            Self::WebP => ImageFormat::WebP,
        }
    }

    /// Refuses files whose decoder would make up the missing pixels without a word.
    pub fn check_whole(self, bytes: &[u8]) -> Result<(), PictureError> {
        match self {
            Self::Jpeg => check_jpeg_markers(bytes),
            Self::WebP if !fills_riff(bytes) => Err(PictureError::Truncated(self.name())),
            Self::Png | Self::WebP => Ok(()),
        }
    }
}

/// The format of a file that starts with `bytes`, whatever its name says.
pub fn identify(bytes: &[u8]) -> Result<Format, PictureError> {
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    match image::guess_format(head) {
        Ok(ImageFormat::Jpeg) => Ok(Format::Jpeg),
        Ok(ImageFormat::Png) => Ok(Format::Png),
        Ok(ImageFormat::WebP) => Ok(Format::WebP),
        _ if head.is_empty() => Err(PictureError::Empty),
        _ => Err(other_format(head).map_or(PictureError::NotAPicture, PictureError::Unsupported)),
    }
}

fn other_format(head: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(&[u8], &str); 13] = [
        (b"GIF8", "GIF"),
        (b"BM", "BMP"),
        (b"II*\0", "TIFF"),
        (b"MM\0*", "TIFF"),
        (b"II+\0", "TIFF"),
        (b"MM\0+", "TIFF"),
        (b"%PDF", "PDF"),
        (b"8BPS", "Photoshop"),
        (b"qoif", "QOI"),
        (b"\0\0\x01\0", "ICO"),
        (b"\xFF\x0A", "JPEG XL"),
        (b"\0\0\0\x0CJXL ", "JPEG XL"),
        (b"\0\0\0\x0CjP  ", "JPEG 2000"),
    ];
    let mentions = |word: &[u8]| head.windows(word.len()).any(|window| window == word);
    match head {
        [_, _, _, size, b'f', b't', b'y', b'p', ..] => {
            media_format(&head[..head.len().min(usize::from(*size))])
        }
        _ if mentions(b"<svg") && !mentions(b"<html") => Some("SVG"),
        _ => SIGNATURES.iter().find(|(start, _)| head.starts_with(start)).map(|&(_, name)| name),
    }
}

/// Names an ISO media file by the brands in its first box.
fn media_format(first_box: &[u8]) -> Option<&'static str> {
    const BRANDS: [(&[u8], &str); 7] = [
        (b"avi", "AVIF"),
        (b"he", "HEIC"),
        (b"mif", "HEIF"),
        (b"crx", "Canon raw"),
        (b"qt", "QuickTime video"),
        (b"mp4", "MP4 video"),
        (b"iso", "MP4 video"),
    ];
    let has = |brand: &[u8]| first_box.chunks(4).any(|word| word.starts_with(brand));
    BRANDS.iter().find(|(brand, _)| has(brand)).map(|&(_, name)| name)
}

/// Whether a RIFF file is as long as it says.
fn fills_riff(bytes: &[u8]) -> bool {
    match bytes {
        [_, _, _, _, a, b, c, d, body @ ..] => {
            body.len() >= u32::from_le_bytes([*a, *b, *c, *d]) as usize
        }
        _ => false,
    }
}

/// Follows a JPEG's markers to the end of its image. Anything may come after that: phones append
/// videos and depth maps.
fn check_jpeg_markers(bytes: &[u8]) -> Result<(), PictureError> {
    const MARKER: u8 = 0xFF;
    const END_OF_IMAGE: u8 = 0xD9;
    let name = Format::Jpeg.name();
    let mut rest = &bytes[2..];
    while let Some(found) = rest.iter().position(|&byte| byte == MARKER) {
        rest = &rest[found + 1..];
        match *rest {
            [END_OF_IMAGE, ..] => return Ok(()),
            // An escaped byte of pixel data, a restart, or padding.
            [0x00 | 0xD0..=0xD7 | MARKER, ..] => {}
            // A segment is skipped whole, since it may hold a thumbnail with markers of its own.
            [0xC0..=0xCF | 0xDA..=0xEF | 0xFE, high, low, ..] => {
                let length = usize::from(u16::from_be_bytes([high, low]));
                rest = rest.get(1 + length..).unwrap_or_default();
            }
            [_, _, _, ..] => return Err(PictureError::Damaged(name)),
            _ => break,
        }
    }
    Err(PictureError::Truncated(name))
}
