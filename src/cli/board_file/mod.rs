//! Reads boards as lists or as tables, and prints them as JSON.
//!
//! Text that could change a value is never passed over: it is read, or it is a fault.

mod cells;
mod expression;
mod fault;
mod frame;
mod heading;
mod index;
mod list;
mod matlab;
mod number;
mod table;
#[cfg(test)]
mod tests;
mod text;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde_json::{Value, json};

use super::Outcome;
use crate::gcs::{Board, Complex64, Tiling};

const MOST_BYTES: u64 = 64 << 20;
const MOST_CELLS: usize = 1 << 20;
const FORMS: &str =
    "A board is rows of numbers: [[1, 2], [3, 4]], CSV, or as NumPy or MATLAB print them";

type Rows = Vec<Vec<Complex64>>;

/// Reads a board from a file, from text given in the file's place, or from standard input.
pub fn read(argument: Option<&Path>, tiling: Option<Tiling>) -> Outcome<Board> {
    let (name, bytes) = match argument.filter(|&path| path != "-") {
        None => ("standard input".into(), read_limited(io::stdin())),
        Some(path) => match path.to_str().filter(|text| is_inline(text) && !path.exists()) {
            Some(text) => ("the board".into(), Ok(text.into())),
            None => (path.display().to_string(), File::open(path).and_then(read_limited)),
        },
    };
    let bytes = bytes.map_err(|cause| format!("cannot read {name}: {cause}"))?;
    Ok(parse(&bytes, tiling).map_err(|cause| format!("{name}: {cause}"))?)
}

fn is_inline(text: &str) -> bool {
    let text = text.trim_start_matches('\u{feff}').trim_start();
    text.starts_with('[')
        || text.starts_with("array(")
        || ["[[", "((", "([", "=[", "= [", "\n"].iter().any(|mark| text.contains(mark))
}

/// Stops as soon as there is too much, so that a huge board is never built in memory.
fn read_limited(mut source: impl Read) -> io::Result<Vec<u8>> {
    const CHUNK: u64 = 1 << 20;
    /// A value takes at most this many marks, as in `[[1, 2]],`.
    const MOST_MARKS: usize = 4;
    /// Two for each value, and some for titles, headers and an index.
    const MOST_NUMBERS: usize = 2 * MOST_CELLS + MOST_CELLS / 8;
    /// As in `[ 1 , 2 ] ,`, with some to spare.
    const MOST_WORDS: usize = 8 * MOST_CELLS;
    let (mut bytes, mut counted) = (Vec::new(), 0);
    let (mut numbers, mut marks, mut is_in_number) = (0, 0, false);
    let (mut words, mut is_in_word) = (0, false);
    while source.by_ref().take(CHUNK).read_to_end(&mut bytes)? > 0 {
        // In UTF-16 every second byte of these is zero.
        for byte in bytes[counted..].iter().filter(|&&byte| byte != 0) {
            let continues = is_in_number && b".eE+-".contains(byte);
            numbers += usize::from(byte.is_ascii_digit() && !is_in_number);
            marks += usize::from(b"[({,;".contains(byte));
            words += usize::from(!byte.is_ascii_whitespace() && !is_in_word);
            is_in_word = !byte.is_ascii_whitespace();
            is_in_number = byte.is_ascii_digit() || continues;
        }
        counted = bytes.len();
        if numbers > MOST_NUMBERS || marks > MOST_MARKS * MOST_CELLS || words > MOST_WORDS {
            return Err(io::Error::other(format!("it is over the limit of {MOST_CELLS} values")));
        } else if counted as u64 > MOST_BYTES {
            return Err(io::Error::other(format!(
                "it is over the limit of {} MB",
                MOST_BYTES >> 20
            )));
        }
    }
    Ok(bytes)
}

fn parse(bytes: &[u8], tiling: Option<Tiling>) -> Outcome<Board> {
    let text = text::cleaned(bytes)?;
    if text.trim().is_empty() {
        return Err(format!("it is empty. {FORMS}").into());
    }
    let rows = expression::read(&text).unwrap_or_else(|| table::read(&text));
    let rows = rows.map_err(|fault| fault.message_in(&text))?;
    let lengths: Vec<usize> = rows.iter().map(Vec::len).collect();
    let frame = match tiling {
        None => frame::rectangle(&lengths),
        Some(tiling) => frame::tiled(tiling, &lengths),
    };
    Ok(Board::new(frame?, rows.into_iter().flatten()))
}

/// The board as JSON that reads back exactly.
pub fn to_json(board: &Board) -> Value {
    let number = |part: f64| {
        if part.fract() == 0.0 && part.abs() < 1e15 { json!(part as i64) } else { json!(part) }
    };
    let value = |value: &Complex64| {
        if value.im == 0.0 { number(value.re) } else { json!([number(value.re), number(value.im)]) }
    };
    let frame = board.frame();
    let row = |line| frame.cells(line).map(|cell| value(&board.values()[cell])).collect::<Value>();
    frame.lines_in(0).map(row).collect()
}
