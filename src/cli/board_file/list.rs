//! Rows in brackets: JSON, Python's lists and tuples, NumPy's prints and MATLAB's literals.
//!
//! Each of the three levels has its own function and none recurs, so no nesting is too deep.

use super::fault::{Fault, Reading};
use super::text::offset;
use super::{Rows, cells, number};
use crate::gcs::Complex64;

const SECOND_BOARD: &str = "looks like a second board; give one board, as one list of rows";

/// Whether `text` starts with a list or a tuple. Parentheses with no comma hold one value.
pub fn starts(text: &str) -> bool {
    let is_tuple = || group(text).is_ok_and(|(inside, _)| cells::is_split_by(inside, ','));
    text.starts_with('[') || text.starts_with('(') && is_tuple()
}

/// What is inside the bracket that `text` starts with, and what follows its partner.
pub fn group(text: &str) -> Reading<'_, (&str, &str)> {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += isize::from(b"[(".contains(&byte)) - isize::from(b"])".contains(&byte));
        depth == 0
    });
    match end.map(|end| (end, [text.as_bytes()[0], text.as_bytes()[end]])) {
        Some((end, [b'[', b']'] | [b'(', b')'])) => Ok((&text[1..end], &text[end + 1..])),
        _ => Err(Fault::new(text, "is not valid JSON, Python or MATLAB; close each bracket")),
    }
}

pub fn stray(text: &str) -> Fault<'_> {
    Fault::new(text, "could change the board; work it into the values, or remove it")
}

/// Reads `text`, which [`starts`] a list. In Python the end of a line ends no row.
pub fn read(text: &str, is_python: bool) -> Reading<'_, Rows> {
    let lists = sequence(text)?;
    let [List { inside, .. }] = lists[..] else { return loose_rows(&lists) };
    if starts(inside.trim_start()) {
        return nested_rows(&sequence(inside.trim_start())?);
    }
    let row_ends: &[char] = if is_python || text.starts_with('(') { &[';'] } else { &[';', '\n'] };
    let is_matlab = inside.contains(';');
    let rows = cells::split(inside, row_ends).filter(|row| !row.is_empty()).enumerate();
    rows.map(|(index, text)| row(text, index, is_matlab, number::read)).collect()
}

struct List<'a> {
    whole: &'a str,
    inside: &'a str,
    /// The separator and the spaces that follow it.
    gap: &'a str,
}

/// The lists that make up all of `text`.
fn sequence(mut text: &str) -> Reading<'_, Vec<List<'_>>> {
    let mut lists = Vec::new();
    while starts(text) {
        let (inside, after) = group(text)?;
        let next = after.trim_start();
        let next = next.strip_prefix([',', ';']).unwrap_or(next).trim_start();
        let (whole, gap) = (&text[..offset(text, after)], &after[..offset(after, next)]);
        lists.push(List { whole, inside, gap });
        text = next;
    }
    if text.is_empty() { Ok(lists) } else { Err(stray(text)) }
}

/// Rows with no brackets around them all, as a loop prints them.
fn loose_rows<'a>(lists: &[List<'a>]) -> Reading<'a, Rows> {
    let is_board = |list: &List| list.inside.contains(['[', ';', '\n']);
    let are_on_lines = lists.iter().any(|list| list.gap.contains('\n'));
    for (list, next) in lists.iter().zip(&lists[1..]) {
        // Several to a line could be complex values, as Octave saves them.
        let is_row = match are_on_lines {
            true => list.gap.contains('\n'),
            false => list.gap.contains(',') || list.whole.starts_with('['),
        };
        if is_board(list) || is_board(next) {
            return Err(Fault::new(next.whole, SECOND_BOARD));
        } else if !is_row {
            return Err(Fault::new(
                next.whole,
                "could be a row or a value; write [[1, 2], [3, 4]]",
            ));
        }
    }
    let rows = lists.iter().enumerate();
    rows.map(|(index, list)| row(list.inside, index, false, number::read)).collect()
}

fn nested_rows<'a>(lists: &[List<'a>]) -> Reading<'a, Rows> {
    let is_matlab = lists.iter().any(|list| list.gap.contains(';'));
    let read = |(index, list): (usize, &List<'a>)| {
        let is_beside_next = index + 1 < lists.len() && !list.gap.contains([';', '\n']);
        if list.inside.contains(';') || is_matlab && is_beside_next {
            return Err(Fault::new(list.whole, "is a block of a matrix; write out each whole row"));
        }
        row(list.inside, index, is_matlab, if is_matlab { number::read } else { number_or_pair })
    };
    lists.iter().enumerate().map(read).collect()
}

fn row<'a>(
    text: &'a str,
    index: usize,
    is_matlab: bool,
    value: fn(&'a str) -> Reading<'a, Complex64>,
) -> Reading<'a, Vec<Complex64>> {
    let read = |(column, cell)| value(cell).map_err(|fault| fault.in_cell(index, column));
    items(text, is_matlab)?.into_iter().enumerate().map(read).collect()
}

/// Commas or spaces, never both: `[1, 2 -3]` has three values in MATLAB and two in Python.
fn items(text: &str, is_matlab: bool) -> Reading<'_, Vec<&str>> {
    if !cells::is_split_by(text, ',') {
        return cells::spaced(text, is_matlab);
    }
    let mut items: Vec<&str> = cells::split(text, &[',']).collect();
    items.pop_if(|item| item.is_empty());
    Ok(items)
}

fn number_or_pair(cell: &str) -> Reading<'_, Complex64> {
    if !starts(cell) {
        return number::read(cell);
    }
    let (inside, after) = group(cell)?;
    let real = |text| number::parse(text).filter(|value| value.im == 0.0);
    let pair = match items(inside, false)?[..] {
        [re, im] if after.is_empty() => real(re).zip(real(im)),
        _ => None,
    };
    let problem = "is not a number or [re, im]; give rows of those";
    pair.map(|(re, im)| Complex64::new(re.re, im.re)).ok_or_else(|| Fault::new(cell, problem))
}
