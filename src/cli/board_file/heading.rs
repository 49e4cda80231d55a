//! Tells the lines above a table from its rows.

use super::{cells, index, number};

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
    // Beside a number, a letter or two is more likely a slip.
    let has_word = parts().any(|part| is_word(part) && (values == 0 || part.len() > 2));
    is_rule || is_name || !is_open && has_word && 2 * values <= parts().count()
}

/// Whether `line` is a title or a header, above a table that has a `row` like this.
pub fn is_heading(line: &str, row: &str) -> bool {
    let (names, separator) = (cells::loosely(line), cells::separator(line));
    let is_like_row =
        separator == cells::separator(row) && names.len() == cells::loosely(row).len();
    let long_words = names.iter().filter(|name| is_word(name) && name.len() > 2).count();
    // Only its words can tell a title from a mistyped row of the same shape.
    let is_sentence =
        separator == ' ' && 2 * long_words > names.len() || line.trim_end().ends_with(['=', ':']);
    let is_header = match separator {
        ' ' if index::has_no_first_name(line, row) => names.iter().any(|name| is_word(name)),
        ' ' => is_like_row && is_header(&names),
        _ => is_header(&names),
    };
    is_header || is_title(line) && (!is_like_row || is_sentence)
}

/// Whether every cell is a number, or empty.
pub fn is_row(line: &str) -> bool {
    let cells = cells::loosely(line);
    !is_header(&cells) && cells.iter().all(|cell| cell.is_empty() || number::parse(cell).is_some())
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
