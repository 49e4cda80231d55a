//! What may stand around a list: titles, a name, quotes and `array(…)`.

use super::fault::{Fault, Reading};
use super::text::offset;
use super::{Rows, cells, heading, list, number};

const MODULES: [&str; 5] = ["np.", "numpy.", "jnp.", "torch.", "sympy."];
/// Functions that leave the values as they are.
const PYTHON_CALLS: [&str; 7] =
    ["array", "Array", "asarray", "matrix", "Matrix", "tensor", "print"];
const MATLAB_CALLS: [&str; 2] = ["double", "single"];
const MOST_CALLS: usize = 3;
const IDLE_OPTIONS: [&str; 5] = ["order", "copy", "ndmin", "device", "requires_grad"];

/// The board in `text`, or `None` if no line opens a list.
pub fn read(text: &str) -> Option<Reading<'_, Rows>> {
    let line = text.lines().find(|line| opens_list(without_label(line)))?;
    let mut before = text[..offset(text, line)].lines();
    Some(match before.find(|line| !line.trim().is_empty() && !heading::is_title(line)) {
        Some(line) => {
            Err(Fault::new(line, "could change the board; remove it, or put # before it"))
        }
        None => evaluate(&text[offset(text, without_label(line))..]),
    })
}

fn opens_list(line: &str) -> bool {
    // A header's unit, as in `x [mm]`, is no list.
    let holds_values = |rest: &str| !rest.trim_start().starts_with(char::is_alphabetic);
    line.starts_with(['[', '{'])
        || line.split('[').skip(1).any(|rest| holds_values(rest) && !rest.starts_with(['%', '°']))
        || line.starts_with('(') && (line.len() == 1 || line[1..].starts_with('('))
        || list::starts(line)
        || call(line).is_some_and(|(_, rest)| holds_values(&rest[1..]))
}

/// The line after a prompt, and after such as `A =`, `Board:` or `Out[3]:`.
fn without_label(line: &str) -> &str {
    let is_label = |text: &str| {
        let is_numbered = text.starts_with("Out[") || text.starts_with("In [");
        let marks = if is_numbered { " []" } else { " _." };
        text.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && text.chars().all(|c| c.is_alphanumeric() || marks.contains(c))
    };
    let mut line = line.trim_start_matches(['>', ' ', '\t']);
    while let Some((_, rest)) = line.split_once([':', '=']).filter(|(label, _)| is_label(label)) {
        line = rest.trim_start();
    }
    line
}

/// The name of the known function that `text` starts with, and the rest from its parenthesis.
fn call(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_at(text.find('(')?);
    let name = MODULES.iter().find_map(|module| name.strip_prefix(module)).unwrap_or(name);
    (PYTHON_CALLS.contains(&name) || MATLAB_CALLS.contains(&name)).then_some((name, rest))
}

fn evaluate(text: &str) -> Reading<'_, Rows> {
    let text = text.trim_end().trim_end_matches([';', '.']);
    if text.starts_with('{')
        || serde_json::from_str::<Vec<f64>>(text).is_ok_and(|it| !it.is_empty())
    {
        return Err(Fault::new(text, "is not a list of rows; write such as [[1, 2], [3, 4]]"));
    }
    // Windows' `echo` passes its quotes on.
    let unquoted = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    let mut text = unquoted('\'').or(unquoted('"')).unwrap_or(text);
    let (mut options, mut is_python) = (Vec::new(), false);
    for _ in 0..MOST_CALLS {
        let Some((name, rest)) = call(text) else { break };
        let (inside, after) = list::group(rest)?;
        if !matches!(after.trim(), "" | ".tolist()") {
            return Err(list::stray(after));
        }
        let mut arguments = cells::split(inside, &[',']);
        text = arguments.next().unwrap_or(inside);
        options.extend(arguments.filter(|option| !option.is_empty()));
        is_python |= PYTHON_CALLS.contains(&name);
    }
    if !list::starts(text) {
        let before_list = text.split('[').next().filter(|before| !before.is_empty());
        return Err(list::stray(before_list.unwrap_or(text)));
    }
    let rows = list::read(text, is_python)?;
    match options.into_iter().find(|option| !changes_nothing(option, &rows)) {
        Some(option) => Err(list::stray(option)),
        None => Ok(rows),
    }
}

fn changes_nothing(option: &str, rows: &Rows) -> bool {
    match option.split_once('=').map_or(("dtype", option), |(key, value)| (key.trim(), value)) {
        ("dtype", name) => {
            let name = name.rsplit('.').next().unwrap_or(name).trim_matches([' ', '\'', '"']);
            rows.iter().flatten().all(|value| number::fits(value, name))
        }
        (key, _) => IDLE_OPTIONS.contains(&key),
    }
}
