//! Rows on lines: CSV, TSV, and what `savetxt`, pandas and MATLAB print.

use super::fault::{Fault, Reading};
use super::text::{COMMENT, offset};
use super::{FORMS, MOST_CELLS, Rows, cells, heading, index, matlab, number};

const MOST_HEADINGS: usize = 20;

pub fn read(text: &str) -> Reading<'_, Rows> {
    let is_filled = |line: &&str| line.contains(|c| !" \t,;\"".contains(c));
    let mut lines = text.lines().filter(is_filled);
    let mut kept: Vec<&str> = lines.by_ref().take(MOST_HEADINGS + MOST_CELLS).collect();
    if let Some(line) = lines.next() {
        return Err(Fault::new(line, format!("is over the limit of {MOST_CELLS} values")));
    }
    let (headings, body) = split_headings(&mut kept);
    let (factor, body) = match body.first().and_then(|line| matlab::factor(line)) {
        Some(factor) => (factor, &body[1..]),
        None => (1.0, body),
    };
    let Some(first) = body.first() else {
        let last = text.lines().rfind(is_filled).unwrap_or(text);
        return Err(Fault::new(last, format!("is not a number, and no row follows it. {FORMS}")));
    };
    if matlab::columns(first).is_some() {
        return matlab::join_blocks(body, |lines| rows(lines, 0, factor));
    }
    let rows = rows(body, usize::from(index::has_index(headings, body)?), factor)?;
    check_separators(body)?;
    check_is_one_board(text, body)?;
    Ok(rows)
}

/// The titles and headers, and the lines below them.
fn split_headings<'a, 'b>(lines: &'b mut [&'a str]) -> (&'b [&'a str], &'b [&'a str]) {
    let top = lines.len().min(MOST_HEADINGS);
    let row = lines[..top].iter().copied().find(|line| heading::is_row(line));
    let mut count = 0;
    while count < top {
        let line = matlab::without_name(lines[count]);
        lines[count] = line;
        if lines.get(count + 1).is_some_and(|next| index::is_numbered_header(line, next)) {
            return lines.split_at(count + 1);
        }
        let is_matlab = matlab::factor(line).is_some() || matlab::columns(line).is_some();
        if is_matlab || !heading::is_heading(line, row.unwrap_or(lines[top - 1])) {
            break;
        }
        count += 1;
    }
    lines.split_at(count)
}

/// The values of each line, after its first `skipped` cells.
fn rows<'a>(lines: &[&'a str], skipped: usize, factor: f64) -> Reading<'a, Rows> {
    let value = |cell| match number::read(cell)? * factor {
        value if value.is_finite() => Ok(value),
        _ => Err(Fault::new(cell, "is not finite once it is scaled; correct the factor")),
    };
    let read_row = |(row, line): (usize, &&'a str)| {
        let cells = cells::of_line(line)?.into_iter().skip(skipped).enumerate();
        cells.map(|(column, cell)| value(cell).map_err(|it| it.in_cell(row, column))).collect()
    };
    lines.iter().enumerate().map(read_row).collect()
}

fn check_separators<'a>(lines: &[&'a str]) -> Reading<'a, ()> {
    let parted_by =
        |marks: &[char]| lines.iter().find(|line| marks.contains(&cells::separator(line)));
    match parted_by(&[',']) {
        Some(line) if parted_by(&[';', '\t']).is_some() => {
            let problem = "could have decimal commas; write decimals with a point, \
                           and use one separator";
            Err(Fault::new(line, problem))
        }
        _ => Ok(()),
    }
}

/// A stray blank line means nothing, but those between blocks of one height could part boards.
fn check_is_one_board<'a>(text: &str, lines: &[&'a str]) -> Reading<'a, ()> {
    let are_together = |above: &&str, below: &&str| {
        text[offset(text, above)..offset(text, below)].lines().skip(1).all(|line| line == COMMENT)
    };
    let blocks: Vec<&[&str]> = lines.chunk_by(are_together).collect();
    match blocks[..] {
        [first @ [_, _, ..], second, ..] if blocks.iter().all(|it| it.len() == first.len()) => {
            let problem = "could start a second board; remove that, or the blank line above it";
            Err(Fault::new(second[0], problem))
        }
        _ => Ok(()),
    }
}
