//! Tells a JPEG that lacks only its end marker from one that is cut short.
//!
//! Decoders make up missing data without a word. So the file is given two different endings, and
//! is whole if its pixels are the same with both.

use std::hash::{DefaultHasher, Hasher};

use super::fallback;
use super::markers::{END_OF_IMAGE, MARKER};
use crate::picture::PictureError;
use crate::picture::decode::stored::Stored;

/// Set bits, escaped. No Huffman code is all ones, so a strict decoder that needs these fails.
const ONES: [[u8; 2]; 8] = [[MARKER, 0]; 8];

/// Zeros are valid pixel data, but more than these at the end are an unfinished download.
const MAX_FINAL_ZEROS: usize = 8;

pub fn decode(
    scans: &[u8],
    decode_ended: impl Fn(&[u8]) -> Result<Stored, PictureError>,
) -> Option<Stored> {
    let zeros = scans.iter().rev().take_while(|&&byte| byte == 0).count();
    let scans = &scans[..scans.len() - zeros.saturating_sub(MAX_FINAL_ZEROS)];
    if !holds_every_block(scans) {
        return None;
    }
    // Only a hash is kept, so that a panorama is never in memory twice.
    let with_ones = pixel_hash(&decode_ended(&ended(scans, ONES.as_flattened())).ok()?);
    decode_ended(&ended(scans, &[])).ok().filter(|stored| pixel_hash(stored) == with_ones)
}

pub fn holds_every_block(scans: &[u8]) -> bool {
    fallback::reads_every_block(&ended(scans, ONES.as_flattened()))
}

fn ended(scans: &[u8], filler: &[u8]) -> Vec<u8> {
    [scans, filler, &[MARKER, END_OF_IMAGE]].concat()
}

fn pixel_hash(stored: &Stored) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(stored.image.as_bytes());
    hasher.finish()
}
