//! Finds the index that pandas puts before each row.

use super::cells;
use super::fault::{Fault, Reading};

/// Whether `line` is the header 0, 1, 2… that pandas gives to columns with no names.
pub fn is_numbered_header(line: &str, row: &str) -> bool {
    let names = cells::loosely(line);
    let names = names.strip_prefix(&[""]).unwrap_or(&names);
    names.len() + 1 == cells::loosely(row).len()
        && counts_from(0, names.iter().copied())
        && has_no_first_name(line, row)
}

/// Whether the first column of `rows` is pandas' default index. Any other is refused.
pub fn has_index<'a>(headings: &[&'a str], rows: &[&'a str]) -> Reading<'a, bool> {
    let labels = || rows.iter().map(|row| cells::loosely(row).first().copied().unwrap_or(row));
    let (Some(&last), Some(row)) = (headings.last(), rows.first()) else { return Ok(false) };
    if let Some(header) = headings.iter().find(|line| has_no_first_name(line, row)) {
        let problem = "has no name for the first column, which is not an index from 0; \
                       name that column, or leave it out";
        return if counts_from(0, labels()) { Ok(true) } else { Err(Fault::new(header, problem)) };
    }
    let (names, width) = (cells::loosely(last).len(), cells::loosely(row).len());
    let separator = cells::separator(row);
    let is_counted = || counts_from(0, labels()) || separator != ' ' && counts_from(1, labels());
    let is_one_short = separator == cells::separator(last) && names > 1 && names + 1 == width;
    if is_one_short && rows.len() > 1 && is_counted() {
        let problem = "could be a title, or the header of all but an index; \
                       put # before a title, or leave the index out";
        Err(Fault::new(last, problem))
    } else if names > width
        && cells::separator(last) != ' '
        && row.ends_with(cells::separator(last))
    {
        Err(Fault::new(last, "names a column that is empty; fill it in, or remove its name"))
    } else {
        Ok(false)
    }
}

/// Whether `header` leaves a blank above the first cell of `row`.
pub fn has_no_first_name(header: &str, row: &str) -> bool {
    let (cells, separator) = (cells::loosely(row), cells::separator(row));
    if separator != ' ' {
        let names = cells::separated(header, separator);
        return names.len() == cells.len() && matches!(names[..], ["" | "Unnamed: 0", _, ..]);
    }
    let indent = |line: &str| line.len() - line.trim_start().len();
    let end = |line: &str| line.trim_end().chars().count();
    // A name may have spaces in it, but a printed frame's lines all end together.
    cells.first().is_some_and(|first| indent(header) > indent(row) + first.len())
        && (cells::loosely(header).len() + 1 == cells.len() || end(header) == end(row))
}

fn counts_from<'a>(first: usize, cells: impl Iterator<Item = &'a str>) -> bool {
    cells.zip(first..).all(|(cell, count)| cell.parse() == Ok(count as f64))
}
