//! One value of a board.

use super::fault::{Fault, Reading};
use crate::gcs::Complex64;

pub fn parse(cell: &str) -> Option<Complex64> {
    let Some((before, inside)) = cell.strip_suffix(')').and_then(|it| it.split_once('(')) else {
        return bare(cell);
    };
    let inside = inside.trim();
    bare(inside).filter(|value| match before.strip_prefix("np.") {
        Some(name) => fits(value, name),
        // Python puts a complex value in parentheses, and an accountant a loss.
        None => before.is_empty() && (inside.ends_with(['i', 'j']) || inside.starts_with('-')),
    })
}

fn bare(text: &str) -> Option<Complex64> {
    let value: Option<Complex64> = match text.split_at_checked(2) {
        Some((sign @ ("- " | "+ "), rest)) => [sign.trim(), rest.trim()].concat().parse().ok(),
        _ => text.parse().ok(),
    };
    value.filter(|value| value.is_finite())
}

/// Whether NumPy's type of this `name` holds `value`, but for its precision.
pub fn fits(value: &Complex64, name: &str) -> bool {
    let kind = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let span = name[kind.len()..].parse().unwrap_or(64.0_f64).exp2();
    let is_whole = value.im == 0.0 && value.re.fract() == 0.0;
    match kind {
        "complex" | "cdouble" | "object" => true,
        "float" | "double" | "single" | "longdouble" => value.im == 0.0,
        "int" | "long" => is_whole && (-span / 2.0..span / 2.0).contains(&value.re),
        "uint" => is_whole && (0.0..span).contains(&value.re),
        _ => false,
    }
}

pub fn read(cell: &str) -> Reading<'_, Complex64> {
    parse(cell).ok_or_else(|| Fault::new(cell, problem(cell)))
}

fn problem(cell: &str) -> &'static str {
    let is_made_of = |marks: &str| cell.chars().all(|c| c.is_ascii_digit() || marks.contains(c));
    if cell.is_empty() {
        "is not a number; fill it in, or remove its separator"
    } else if cell.contains("...") || cell.contains('…') {
        "stands in place of some values; print all of them"
    } else if cell.starts_with('(') && is_made_of("().,") {
        "could be negative; write it without parentheses, and with a minus if it is"
    } else if cell.contains(',') && is_made_of(",.+-eE") {
        "could have decimal commas or thousands; write decimals with a point, and no commas"
    } else if cell.contains(' ') && is_made_of(" .+-") {
        "is not a number; use one separator between values, and none inside them"
    } else if cell.starts_with(['"', '\'']) && parse(cell.trim_matches(['"', '\''])).is_some() {
        "is text, not a number; remove its quotes"
    } else if cell.parse::<Complex64>().is_ok() {
        "is not a number that can be shifted; write a finite one"
    } else {
        "is not a number; write one such as -1.5 or 2+3i, or put # before a line that is no row"
    }
}
