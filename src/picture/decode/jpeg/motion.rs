//! Frames of Motion JPEG, which leave out their Huffman tables and rely on the standard's.

use super::unended::holds_every_block;

/// The segment that has both decoders use those tables. Many frames lack it, or have another
/// byte after its name.
const SEGMENT: &[u8] = b"\xFF\xE0\0\x08AVI1\0\0";

/// Webcams leave some spare bytes after the last block.
const SPARE_BYTES: usize = 64;

pub fn marked(bytes: &[u8]) -> Vec<u8> {
    [&bytes[..2], SEGMENT, &bytes[2..]].concat()
}

/// Whether the blocks end about where `scans` does. A file that lost tables of its own is read
/// as noise, which ends elsewhere.
pub fn tables_fit(scans: &[u8]) -> bool {
    let padding = scans.iter().rev().take_while(|&&byte| byte == 0).count();
    let too_early = scans.len().saturating_sub(padding + SPARE_BYTES + scans.len() / 16);
    holds_every_block(scans) && !holds_every_block(&scans[..too_early])
}
