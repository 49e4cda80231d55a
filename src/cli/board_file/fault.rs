//! Why a board was refused, and where.

use super::text::offset;
use crate::puzzle::quoted;

pub type Reading<'a, T> = Result<T, Fault<'a>>;

pub struct Fault<'a> {
    /// A slice of the board's text, so that its address tells its line.
    text: &'a str,
    problem: String,
    cell: Option<(usize, usize)>,
}

impl<'a> Fault<'a> {
    /// `problem` follows the quoted `text`, and ends with the fix.
    pub fn new(text: &'a str, problem: impl Into<String>) -> Self {
        Self { text: text.trim(), problem: problem.into(), cell: None }
    }

    pub fn in_cell(self, row: usize, column: usize) -> Self {
        Self { cell: Some((row + 1, column + 1)), ..self }
    }

    pub fn message_in(&self, whole: &str) -> String {
        let line = whole[..offset(whole, self.text)].matches('\n').count() + 1;
        let cell = self.cell.map(|(row, column)| format!(", row {row}, column {column}"));
        let text = match self.text.lines().next() {
            None => "an empty cell".into(),
            Some(text) => quoted(text).replace("\\'", "'").replace("\\\"", "\""),
        };
        format!("line {line}{}: {text} {}", cell.unwrap_or_default(), self.problem)
    }
}
