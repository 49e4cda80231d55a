//! From a file's bytes to plain lines with no comments.

use crate::cli::Outcome;
use crate::progress::decode_text;

/// What is left of a comment. No other line ends with a space, so it is told from a blank line.
pub const COMMENT: &str = " ";

/// Every line keeps its number.
pub fn cleaned(bytes: &[u8]) -> Outcome<String> {
    let text = match decode_text(bytes) {
        // Numbers are the same in every code page, and a title's letters do not matter.
        Err(_) if !bytes.contains(&0) => String::from_utf8_lossy(bytes).into_owned(),
        decoded => decoded?,
    };
    let text: String = text.replace("\r\n", "\n").chars().map(plain).collect();
    let mut cleaned = String::with_capacity(text.len());
    for line in text.lines().map(|line| line.trim_end_matches(' ')) {
        let mut marks = line.match_indices(['#', '%', '/']).map(|(at, _)| line.split_at(at));
        match marks.find(|(before, rest)| is_comment(before, rest)) {
            Some((before, _)) => cleaned.extend([before.trim_end(), COMMENT]),
            None if is_decoration(line) => {}
            None => cleaned.push_str(line),
        }
        cleaned.push('\n');
    }
    Ok(cleaned)
}

/// Where `part`, a slice of `whole`, starts.
pub fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

/// Undoes what a word processor or a web page makes of a minus and a space.
fn plain(c: char) -> char {
    match c {
        '\r' => '\n',
        '\u{2212}' | '\u{2013}' => '-',
        // Thin spaces group digits, so they must not part values.
        '\n' | '\t' | '\u{2009}' | '\u{202f}' => c,
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// Markdown's fence, an empty prompt, or the size that pandas prints under a frame.
fn is_decoration(line: &str) -> bool {
    let is_size = line.starts_with('[') && line.ends_with(" columns]");
    is_size || line.starts_with("```") || matches!(line, ">>" | ">>>")
}

fn is_comment(before: &str, rest: &str) -> bool {
    let is_apart = before.is_empty() || before.ends_with([' ', '\t', ']', ')']);
    // Marking only the ends of MATLAB's block comment would leave its rows in the board.
    if matches!(rest, "%{" | "%}" | "#{" | "#}") {
        false
    } else if let Some(remark) = rest.strip_prefix('#') {
        is_apart && !is_spreadsheet_cell(remark)
    } else if let Some(remark) = rest.strip_prefix('%').or(rest.strip_prefix("//")) {
        // These are also a percentage and two of Python's operators.
        match before.trim_end().chars().last() {
            None => true,
            Some('[' | ';' | ',') => is_apart || before.ends_with("];"),
            Some(')') => false,
            Some(_) => is_apart && remark.trim_start().starts_with(char::is_alphabetic),
        }
    } else {
        false
    }
}

/// Whether `#` and this make a cell such as `#N/A`, `#DIV/0!` or `####`.
fn is_spreadsheet_cell(after_hash: &str) -> bool {
    let name: String = after_hash.chars().take(16).take_while(|&c| !",; \t".contains(c)).collect();
    let is_error = name == "NV" || name.contains(['/', '!', '?']) && name == name.to_uppercase();
    is_error || after_hash.trim_start_matches('#').starts_with([',', ';'])
}
