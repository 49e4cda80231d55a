//! Tells the lines above a table from its rows, and finds pandas' index.

use super::fault::{Fault, Reading};
use super::{cells, number};

/// Words that stand for a value, so that a row of them is no header.
const VALUE_WORDS: [&str; 11] =
    ["nan", "inf", "infinity", "na", "n/a", "null", "none", "true", "false", "pi", "missing"];

/// Whether a line is mostly words, and is not the start of a formula.
pub fn is_title(line: &str) -> bool {
    let line = line.trim();
    let is_rule = line.len() > 2 && line.chars().all(|c| "=_-".contains(c));
    let is_open = line.ends_with(|c| "+-*/\\^@(".contains(c) && !line.starts_with(c));
    let parts = || line.split([' ', '\t', ',', ';']).filter(|part| !part.is_empty());
    let values = parts().filter(|part| is_value(part.trim_matches('"'))).count();
    let is_name = line.starts_with(char::is_alphabetic) && line.ends_with('=');
    is_rule || is_name || !is_open && parts().any(is_word) && 2 * values <= parts().count()
}

/// Whether `line` is a title or a header, above a table that has a `row` like this.
pub fn is_heading(line: &str, row: &str) -> bool {
    let (names, separator) = (cells_of(line), cells::separator(line));
    let is_like_row = separator == cells::separator(row) && names.len() == cells_of(row).len();
    let long_words = names.iter().filter(|name| is_word(name) && name.len() > 2).count();
    // Only its words can tell a title from a mistyped row of the same shape.
    let is_sentence =
        separator == ' ' && 2 * long_words > names.len() || line.trim_end().ends_with(['=', ':']);
    let is_header = match separator {
        ' ' if has_no_first_name(line, row) => names.iter().any(|name| is_word(name)),
        ' ' => is_like_row && is_header(&names),
        _ => is_header(&names),
    };
    is_header || is_title(line) && (!is_like_row || is_sentence)
}

/// Whether every cell is a number, or empty.
pub fn is_row(line: &str) -> bool {
    let cells = cells_of(line);
    !is_header(&cells) && cells.iter().all(|cell| cell.is_empty() || number::parse(cell).is_some())
}

/// Whether `line` is the header 0, 1, 2… that pandas gives to columns with no names.
pub fn is_numbered_header(line: &str, row: &str) -> bool {
    let names = cells_of(line);
    let names = names.strip_prefix(&[""]).unwrap_or(&names);
    names.len() + 1 == cells_of(row).len()
        && counts_from(0, names.iter().copied())
        && has_no_first_name(line, row)
}

/// Whether the first column of `rows` is pandas' default index. Any other is refused.
pub fn has_index<'a>(headings: &[&'a str], rows: &[&'a str]) -> Reading<'a, bool> {
    let labels = || rows.iter().map(|row| cells_of(row).first().copied().unwrap_or(row));
    let (Some(&last), Some(row)) = (headings.last(), rows.first()) else { return Ok(false) };
    if let Some(header) = headings.iter().find(|line| has_no_first_name(line, row)) {
        let problem = "has no name for the first column, which is not an index from 0; \
                       name that column, or leave it out";
        return if counts_from(0, labels()) { Ok(true) } else { Err(Fault::new(header, problem)) };
    }
    let (names, width) = (cells_of(last).len(), cells_of(row).len());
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
fn has_no_first_name(header: &str, row: &str) -> bool {
    let (cells, separator) = (cells_of(row), cells::separator(row));
    if separator != ' ' {
        let names = cells::separated(header, separator);
        return names.len() == cells.len() && matches!(names[..], ["" | "Unnamed: 0", _, ..]);
    }
    let indent = |line: &str| line.len() - line.trim_start().len();
    let end = |line: &str| line.trim_end().chars().count();
    // A name may have spaces in it, but a printed frame's lines all end together.
    cells.first().is_some_and(|first| indent(header) > indent(row) + first.len())
        && (cells_of(header).len() + 1 == cells.len() || end(header) == end(row))
}

fn cells_of(line: &str) -> Vec<&str> {
    cells::of_line(line).unwrap_or_else(|_| vec![line])
}

fn counts_from<'a>(first: usize, cells: impl Iterator<Item = &'a str>) -> bool {
    cells.zip(first..).all(|(cell, count)| cell.parse() == Ok(count as f64))
}

/// `i` and `j` are values by themselves, but names among other names.
fn is_header(names: &[&str]) -> bool {
    let is_name = |name: &&str| is_word(name) || matches!(*name, "" | "i" | "j");
    names.iter().all(is_name) && (names.iter().any(|name| is_word(name)) || names == ["i", "j"])
}

fn is_word(text: &str) -> bool {
    let first = text.chars().find(|c| c.is_alphanumeric());
    first.is_some_and(char::is_alphabetic) && !text.starts_with('#') && !is_value(text)
}

fn is_value(text: &str) -> bool {
    let word = text.trim_matches(['-', '+', '<', '>', '"']);
    number::parse(text).is_some() || VALUE_WORDS.iter().any(|it| word.eq_ignore_ascii_case(it))
}
