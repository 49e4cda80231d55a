//! Text files as editors and shells really save them.

use thiserror::Error;

/// Bytes that are in neither encoding.
#[derive(Clone, Copy, Debug, Error, PartialEq)]
#[error("it is not text in UTF-8 or UTF-16")]
pub struct NotText;

/// Decodes JSON text in UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decode_text(bytes: &[u8]) -> Result<String, NotText> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, odd_byte) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| odd_byte.is_empty())
    };
    // JSON starts with an ASCII character, so without a mark its zero byte tells the order.
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    Ok(text.ok_or(NotText)?.trim_start_matches('\u{feff}').to_owned())
}
