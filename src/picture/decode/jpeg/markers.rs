//! Follows a JPEG's markers to the end of its image. Anything may come after that: phones append
//! videos and depth maps.

use super::frame::Frame;
use super::{DAMAGED, TRUNCATED, UNSUPPORTED};
use crate::picture::PictureError;
use crate::picture::decode::orientation::EXIF_PREFIX;

pub const MARKER: u8 = 0xFF;
pub const END_OF_IMAGE: u8 = 0xD9;
const BASELINE_FRAME: u8 = 0xC0;
const EXTENDED_FRAME: u8 = 0xC1;
const PROGRESSIVE_FRAME: u8 = 0xC2;
const HUFFMAN_TABLES: u8 = 0xC4;
const START_OF_SCAN: u8 = 0xDA;
const APPLICATION_1: u8 = 0xE1;

pub struct Outline<'a> {
    pub frame: Frame,
    pub exif: Option<&'a [u8]>,
    /// Whether it relies on the standard's Huffman tables.
    pub is_motion: bool,
    pub ending: Ending,
}

pub enum Ending {
    Marked {
        at: usize,
    },
    /// Every scan has begun, but only decoding can tell whether the last is complete.
    Unmarked {
        scans_end: usize,
        if_incomplete: PictureError,
    },
}

pub fn outline(bytes: &[u8]) -> Result<Outline<'_>, PictureError> {
    let mut walk =
        Walk { bytes, at: 2, frame: None, exif: None, has_tables: false, scans_end: None };
    let ending = match (walk.run(), walk.scans_end) {
        (Ok(()), _) => Ending::Marked { at: walk.at },
        (Err(if_incomplete), Some(scans_end)) => Ending::Unmarked { scans_end, if_incomplete },
        (Err(error), None) => return Err(error),
    };
    let frame = walk.frame.ok_or(DAMAGED)?;
    // The standard's tables lack the codes of a progressive scan.
    if frame.progressive && !walk.has_tables {
        return Err(DAMAGED);
    }
    Ok(Outline { frame, exif: walk.exif, is_motion: !walk.has_tables, ending })
}

struct Walk<'a> {
    bytes: &'a [u8],
    at: usize,
    frame: Option<Frame>,
    exif: Option<&'a [u8]>,
    has_tables: bool,
    scans_end: Option<usize>,
}

impl<'a> Walk<'a> {
    fn run(&mut self) -> Result<(), PictureError> {
        loop {
            let marker = self.seek_marker();
            if self.frame.as_ref().is_some_and(Frame::has_every_scan) {
                self.scans_end.get_or_insert(self.at);
            }
            match marker.ok_or(TRUNCATED)? {
                END_OF_IMAGE => return Ok(()),
                // Lossless, hierarchical, arithmetic and JPEG-LS frames.
                0xC3 | 0xC5..=0xC7 | 0xC9..=0xCB | 0xCD..=0xCF | 0xDE | 0xF7
                    if self.frame.is_none() =>
                {
                    return Err(UNSUPPORTED);
                }
                marker @ (0xC0..=0xCF | 0xDA..=0xEF | 0xFE) => self.read_segment(marker)?,
                _ => return Err(DAMAGED),
            }
        }
    }

    /// Stops at the next marker, or else at the end of the file.
    fn seek_marker(&mut self) -> Option<u8> {
        while let Some(found) = self.bytes[self.at..].iter().position(|&byte| byte == MARKER) {
            self.at += found;
            match self.bytes.get(self.at + 1) {
                // An escaped byte of pixel data, a restart, or padding.
                Some(0x00 | 0xD0..=0xD7 | &MARKER) => self.at += 1,
                marker => return marker.copied(),
            }
        }
        self.at = self.bytes.len();
        None
    }

    /// A segment is passed whole, since it may hold a thumbnail with markers of its own.
    fn read_segment(&mut self, marker: u8) -> Result<(), PictureError> {
        let rest: &'a [u8] = &self.bytes[self.at + 2..];
        let length = usize::from(u16::from_be_bytes(*rest.first_chunk().ok_or(TRUNCATED)?));
        let body = rest.get(..length).ok_or(TRUNCATED)?.get(2..).ok_or(DAMAGED)?;
        self.at += 2 + length;
        match (marker, &mut self.frame) {
            (BASELINE_FRAME | EXTENDED_FRAME | PROGRESSIVE_FRAME, None) => {
                self.frame = Some(Frame::parse(body, marker == PROGRESSIVE_FRAME)?);
            }
            // A second frame would have a size that was never checked.
            (BASELINE_FRAME | EXTENDED_FRAME | PROGRESSIVE_FRAME, Some(_)) => return Err(DAMAGED),
            (START_OF_SCAN, frame) => frame.as_mut().ok_or(DAMAGED)?.add_scan(body)?,
            (HUFFMAN_TABLES, _) => self.has_tables = true,
            (APPLICATION_1, _) => self.exif = self.exif.or(body.strip_prefix(EXIF_PREFIX)),
            _ => {}
        }
        Ok(())
    }
}
