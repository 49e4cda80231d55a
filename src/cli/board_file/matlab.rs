//! What MATLAB and Octave add when they print a matrix: a name, a factor and blocks of columns.

use std::ops::RangeInclusive;

use super::fault::{Fault, Reading};

/// The line after `A =`, if values follow that.
pub fn without_name(line: &str) -> &str {
    let is_name = |text: &str| {
        text.starts_with(char::is_alphabetic)
            && text.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let is_value =
        |text: &str| text.starts_with(|c: char| c.is_ascii_digit() || "+-.(".contains(c));
    match line.split_once('=') {
        Some((name, rest)) if is_name(name.trim()) && is_value(rest.trim()) => rest,
        _ => line,
    }
}

/// The factor in a line such as `1.0e+03 *`, which every value is to be multiplied by.
pub fn factor(line: &str) -> Option<f64> {
    let line = line.trim();
    let number = line.strip_suffix('*').or(line.strip_prefix("Common scale factor is"))?;
    number.trim().parse().ok()
}

/// The columns, counted from 1, in a line such as `Columns 1 through 8`.
pub fn columns(line: &str) -> Option<RangeInclusive<usize>> {
    let words = line.trim().trim_end_matches(':').strip_prefix("Column")?.splitn(5, ' ');
    match words.collect::<Vec<_>>()[..] {
        ["", only] => Some(only.parse().ok()?..=only.parse().ok()?),
        ["s", first, "through" | "and", last] => Some(first.parse().ok()?..=last.parse().ok()?),
        _ => None,
    }
}

/// Sets side by side the blocks in `lines`, which start with a line of [`columns`].
pub fn join_blocks<'a, T>(
    lines: &[&'a str],
    read_rows: impl Fn(&[&'a str]) -> Reading<'a, Vec<Vec<T>>>,
) -> Reading<'a, Vec<Vec<T>>> {
    let mut rows: Vec<Vec<T>> = Vec::new();
    for block in lines.chunk_by(|_, next| columns(next).is_none()) {
        let (done, parts) = (rows.first().map_or(0, Vec::len), read_rows(&block[1..])?);
        let has_its_columns =
            |part: &Vec<T>| columns(block[0]) == Some(done + 1..=done + part.len());
        // A matrix that fits the window is printed with no such line.
        let is_alone = block.len() == lines.len() && block[0].contains("Columns");
        let has_its_rows = !parts.is_empty() && (done == 0 || parts.len() == rows.len());
        if is_alone || !has_its_rows || !parts.iter().all(has_its_columns) {
            let problem = "is part of a print that is not whole; give every block, in order";
            return Err(Fault::new(block[0], problem));
        }
        rows.resize_with(parts.len(), Vec::new);
        for (row, part) in rows.iter_mut().zip(parts) {
            row.extend(part);
        }
    }
    Ok(rows)
}
