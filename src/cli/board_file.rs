//! Boards as JSON: rows of numbers, a complex value being `[re, im]`.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde_json::{Value, json};

use super::Outcome;
use crate::gcs::{Board, Complex64, Shape};
use crate::progress::decode_text;
use crate::puzzle::quoted;

const MOST_BYTES: u64 = 64 << 20;
const MOST_CELLS: usize = 1 << 20;

/// Reads a board from a file, from JSON given in the file's place, or from standard input.
pub fn read(argument: Option<&Path>) -> Outcome<Board> {
    let (name, bytes) = match argument.filter(|&path| path != "-") {
        None => ("standard input".into(), read_limited(io::stdin())),
        Some(path) => match path.to_str().filter(|text| is_inline(text) && !path.exists()) {
            Some(json) => ("the board".into(), Ok(json.into())),
            None => (path.display().to_string(), File::open(path).and_then(read_limited)),
        },
    };
    let bytes = bytes.map_err(|cause| format!("cannot read {name}: {cause}"))?;
    Ok(parse(&bytes).map_err(|cause| format!("{name}: {cause}"))?)
}

fn is_inline(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').trim_start().starts_with('[')
}

fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if source.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES {
        return Err(io::Error::other(format!("it is over the limit of {} MB", MOST_BYTES >> 20)));
    }
    Ok(bytes)
}

fn parse(bytes: &[u8]) -> Outcome<Board> {
    // What a word processor or a web page makes of a minus and a space.
    let text = decode_text(bytes)?.replace(['\u{2212}', '\u{2013}'], "-").replace('\u{a0}', " ");
    if text.trim().is_empty() {
        return Err("it is empty, and a board is JSON such as [[1, 2], [3, 4]]".into());
    }
    let json: Value =
        serde_json::from_str(&text).map_err(|cause| format!("it is not valid JSON: {cause}"))?;
    let rows: Option<Vec<&Vec<Value>>> =
        json.as_array().and_then(|rows| rows.iter().map(Value::as_array).collect());
    let rows = rows.ok_or("a board is a list of rows, such as [[1, 2], [3, 4]]")?;

    let shape = Shape::new(rows.len(), rows.first().map_or(0, |row| row.len()));
    if let Some(index) = rows.iter().position(|row| row.len() != shape.cols) {
        let (number, len) = (index + 1, rows[index].len());
        return Err(format!(
            "the board is ragged: row 1 has length {} but row {number} has length {len}",
            shape.cols
        )
        .into());
    }
    match shape.cell_count() {
        0 => return Err("the board is empty".into()),
        1..=MOST_CELLS => {}
        _ => return Err(format!("a {shape} board is over the limit of {MOST_CELLS} values").into()),
    }
    let values = rows.into_iter().flatten().enumerate().map(|(cell, json)| {
        value_of(json).ok_or_else(|| {
            let (row, column) = shape.row_and_column(cell);
            format!(
                "row {}, column {}: {} is not a number or [re, im]",
                row + 1,
                column + 1,
                quoted(&json.to_string())
            )
        })
    });
    Ok(Board::new(shape, values.collect::<Result<Vec<_>, _>>()?))
}

fn value_of(json: &Value) -> Option<Complex64> {
    match json.as_array().map(Vec::as_slice) {
        None => json.as_f64().map(Complex64::from),
        Some([re, im]) => Some(Complex64::new(re.as_f64()?, im.as_f64()?)),
        Some(_) => None,
    }
}

/// The board as JSON that reads back exactly.
pub fn to_json(board: &Board) -> Value {
    let number = |part: f64| {
        if part.fract() == 0.0 && part.abs() < 1e15 { json!(part as i64) } else { json!(part) }
    };
    let value = |value: &Complex64| {
        if value.im == 0.0 { number(value.re) } else { json!([number(value.re), number(value.im)]) }
    };
    let rows = board.values().chunks(board.shape().cols);
    rows.map(|row| row.iter().map(value).collect::<Value>()).collect()
}
