//! The frame that a board's rows fill.

use super::MOST_CELLS;
use crate::cli::Outcome;
use crate::gcs::{Frame, Shape, Tiling};

/// The rectangle whose rows have these `lengths`.
pub fn rectangle(lengths: &[usize]) -> Outcome<Frame> {
    let shape = Shape::new(lengths.len(), lengths.first().copied().unwrap_or(0));
    if let Some(index) = lengths.iter().position(|&len| len != shape.cols) {
        let fitting = Tiling::ALL.iter().find(|&&tiling| tiled(tiling, lengths).is_ok());
        return Err(format!(
            "the board is ragged: row 1 has length {} but row {} has length {}{}",
            shape.cols,
            index + 1,
            lengths[index],
            fitting.map_or(String::new(), |it| format!("; did you mean --frame {}?", it.name()))
        )
        .into());
    }
    match shape.cell_count() {
        0 => Err("the board is empty".into()),
        1..=MOST_CELLS => Ok(shape.into()),
        _ => Err(format!("a {shape} board is over the limit of {MOST_CELLS} values").into()),
    }
}

/// The frame of `tiling` whose rows have these `lengths`.
pub fn tiled(tiling: Tiling, lengths: &[usize]) -> Outcome<Frame> {
    let row_count = |frame: Frame| frame.lines_in(0).count();
    let frame = tiling.frames().find(|&frame| row_count(frame) == lengths.len());
    let frame = frame.ok_or_else(|| {
        let counts: Vec<String> = tiling.frames().map(|it| row_count(it).to_string()).collect();
        let (name, counts, count) = (tiling.name(), counts.join(", "), lengths.len());
        format!("the number of rows is {count}, and that of a {name} is one of {counts}")
    })?;
    match frame.lines_in(0).zip(lengths).find(|&(row, &len)| frame.line_len(row) != len) {
        None => Ok(frame),
        Some((row, len)) => {
            let (number, wanted) = (row.index + 1, frame.line_len(row));
            Err(format!("row {number} has length {len}, but in a {frame} it has length {wanted}")
                .into())
        }
    }
}
