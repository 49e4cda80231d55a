//! Parts a row into its cells.

use super::fault::{Fault, Reading};
use super::text::offset;

/// Splits `text` at each of `separators` that is outside quotes and brackets.
pub fn split<'a>(text: &'a str, separators: &[char]) -> impl Iterator<Item = &'a str> {
    let (mut depth, mut is_quoted) = (0_usize, false);
    let is_separator = move |c| {
        match c {
            '"' => is_quoted = !is_quoted,
            '[' | '(' if !is_quoted => depth += 1,
            ']' | ')' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && !is_quoted && separators.contains(&c)
    };
    text.split(is_separator).map(|part| part.trim())
}

pub fn is_split_by(text: &str, separator: char) -> bool {
    text.contains(separator) && split(text, &[separator]).nth(1).is_some()
}

/// What parts the cells of a table's line: a space if nothing else does.
pub fn separator(line: &str) -> char {
    let is_padding = |mark| mark == '\t' && line.contains(",\t");
    let is_used = |&mark: &char| is_split_by(line.trim(), mark) && !is_padding(mark);
    [';', '\t', ','].into_iter().find(is_used).unwrap_or(' ')
}

/// The cells of a table's line, without their quotes. Empty ones at its end are left out.
pub fn of_line(line: &str) -> Reading<'_, Vec<&str>> {
    match separator(line) {
        ' ' => Ok(spaced(line, false)?.into_iter().map(unquoted).collect()),
        separator => Ok(separated(line, separator)),
    }
}

/// The same, for judging what kind of line it is. One that cannot be parted is a single cell.
pub fn loosely(line: &str) -> Vec<&str> {
    of_line(line).unwrap_or_else(|_| vec![line])
}

pub fn separated(line: &str, separator: char) -> Vec<&str> {
    let mut cells: Vec<&str> = split(line, &[separator]).map(unquoted).collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

/// Spaces part the cells, but not the halves of MATLAB's `1 + 2i` or NumPy's `1. +2.j`.
/// In a MATLAB literal the latter is two values.
pub fn spaced(row: &str, is_matlab: bool) -> Reading<'_, Vec<&str>> {
    let mut cells: Vec<&str> = Vec::new();
    for word in split(row, &[' ', '\t', '\n']).filter(|word| !word.is_empty()) {
        let Some(cell) = cells.last_mut() else {
            cells.push(word);
            continue;
        };
        let joined = &row[offset(row, cell)..offset(row, word) + word.len()];
        let is_imaginary = word.strip_prefix(['+', '-']).is_some_and(|rest| {
            rest.ends_with('j') && rest[..rest.len() - 1].parse::<f64>().is_ok()
        });
        if cell.ends_with(['+', '-']) || matches!(word, "+" | "-") {
            *cell = joined;
        } else if is_matlab || !is_imaginary || cell.ends_with(['i', 'j', ')']) {
            cells.push(word);
        } else if cell.contains('.') && word.contains('.') {
            *cell = joined;
        } else {
            return Err(Fault::new(joined, "could be one value or two; put commas between values"));
        }
    }
    Ok(cells)
}
