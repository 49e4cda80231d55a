//! Moves and sizes as text, read the way people type and paste them.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use thiserror::Error;

use super::{Move, quoted};
use crate::gcs::{Axis, Frame, Line, Shape, Tiling};

/// Text that is not a move, a line or a size. Each variant holds the text at fault.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum NotationError {
    #[error("{} is not a move: write R or C, the line's number and a signed shift, as in R1+0.5", quoted(.0))]
    NotAMove(String),
    #[error("{}: lines and places are counted from 1", quoted(.0))]
    CountedFromZero(String),
    #[error("{}: a shift must be a finite number", quoted(.0))]
    NotFinite(String),
    #[error("{}: commas separate moves; write decimals with a point, as in R1+0.5", quoted(.0))]
    DecimalComma(String),
    #[error("{} is not a size: write rows by columns, as in 3x4", quoted(.0))]
    NotASize(String),
    #[error("{} is not a line: write R or C and its number, as in R2", quoted(.0))]
    NotALine(String),
}

/// Characters that pasted text carries unseen.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{2060}' | '\u{200b}'..='\u{200f}')
}

/// The hyphen, and what editors and phone keyboards turn it into.
pub(super) fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2212}' | '\u{2010}'..='\u{2015}' | '\u{ff0d}')
}

/// Reads moves such as `R1+0.5 C3-2`, in any case, with spaces, commas or semicolons between.
pub fn parse_moves(text: &str) -> Result<Vec<Move>, NotationError> {
    let starts = text.match_indices(['R', 'r', 'C', 'c']).map(|(start, _)| start);
    let bounds: Vec<usize> = [0].into_iter().chain(starts).chain([text.len()]).collect();
    bounds
        .windows(2)
        .map(|bound| text[bound[0]..bound[1]].trim_matches(|c| is_blank(c) || c == ',' || c == ';'))
        .filter(|word| !word.is_empty())
        .map(str::parse)
        .collect()
}

/// Writes moves so that [`parse_moves`] reads them back exactly.
pub fn format_moves(moves: &[Move]) -> String {
    moves.iter().map(Move::to_string).collect::<Vec<_>>().join(" ")
}

/// Reads a size such as `3x4`: three rows of four.
pub fn parse_size(text: &str) -> Result<Shape, NotationError> {
    let side = |side: &str| side.trim_matches(is_blank).parse().ok();
    text.split_once(['x', 'X', '×', '*'])
        .and_then(|(rows, cols)| Some(Shape::new(side(rows)?, side(cols)?)))
        .ok_or_else(|| NotationError::NotASize(text.to_owned()))
}

/// Reads a frame as it prints: `3x4` or `hexagon 3`.
impl FromStr for Frame {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let tiled =
            |(name, side): (&str, &str)| Tiling::named(name)?.frame(side.parse().ok()?).ok();
        text.split_once(' ').and_then(tiled).map_or_else(|| parse_size(text).map(Self::from), Ok)
    }
}

impl Serialize for Frame {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Frame {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

/// Reads a line as it prints: `R2` or `C1`, in any case.
impl FromStr for Line {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let not_a_line = || NotationError::NotALine(text.to_owned());
        let (axis, number) = split_axis(text.trim_matches(is_blank)).ok_or_else(not_a_line)?;
        let number = number.trim_matches(is_blank);
        let digits = Some(number).filter(|number| !number.starts_with('+'));
        let number: usize = digits.and_then(|it| it.parse().ok()).ok_or_else(not_a_line)?;
        let index = number.checked_sub(1);
        Ok(Self { axis, index: index.ok_or_else(|| NotationError::CountedFromZero(text.into()))? })
    }
}

/// The axis that `text` begins with, and the rest.
fn split_axis(text: &str) -> Option<(Axis, &str)> {
    match text.split_at_checked(1)? {
        ("r" | "R", rest) => Some((Axis::Row, rest)),
        ("c" | "C", rest) => Some((Axis::Column, rest)),
        _ => None,
    }
}

impl FromStr for Move {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let not_a_move = || NotationError::NotAMove(text.to_owned());
        let index = |number: &str| {
            let number: usize = number.trim_matches(is_blank).parse().map_err(|_| not_a_move())?;
            number.checked_sub(1).ok_or_else(|| NotationError::CountedFromZero(text.to_owned()))
        };

        let plain = text.trim_matches(is_blank).to_ascii_lowercase().replace(is_dash, "-");
        let (axis, rest) = split_axis(&plain).ok_or_else(not_a_move)?;
        let (number, rest) = rest.split_at(rest.find(['+', '-', ':']).ok_or_else(not_a_move)?);
        let line = Line { axis, index: index(number)? };

        let (mark, rest) = rest.split_at(1);
        if mark == ":" {
            let (from, to) = rest.split_once("to").ok_or_else(not_a_move)?;
            return Ok(Self::Slide { line, from: index(from)?, to: index(to)? });
        }
        match parse_amount(mark, rest) {
            Some(amount) if amount.is_finite() => Ok(Self::shift(line, amount)),
            Some(_) => Err(NotationError::NotFinite(text.to_owned())),
            None if parse_amount(mark, &rest.replace(',', ".")).is_some() => {
                Err(NotationError::DecimalComma(text.to_owned()))
            }
            None => Err(not_a_move()),
        }
    }
}

/// A signed decimal, or a fraction such as 1/2, ½ or 1½.
fn parse_amount(sign: &str, digits: &str) -> Option<f64> {
    for (glyph, part) in [('½', 0.5), ('¼', 0.25), ('¾', 0.75), ('⅓', 1.0 / 3.0), ('⅔', 2.0 / 3.0)]
    {
        if let Some(whole) = digits.strip_suffix(glyph).map(|whole| whole.trim_matches(is_blank)) {
            let amount = f64::from(format!("0{whole}").parse::<u32>().ok()?) + part;
            return Some(if sign == "-" { -amount } else { amount });
        }
    }
    let (top, bottom) = digits.split_once('/').unwrap_or((digits, "1"));
    let top: f64 = format!("{sign}{}", top.trim_matches(is_blank)).parse().ok()?;
    Some(top / bottom.trim_matches(is_blank).parse::<f64>().ok()?)
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.line().fmt(f)?;
        match self {
            Self::Shift { amount, .. } => write!(f, "{amount:+}"),
            Self::Slide { from, to, .. } => write!(f, ":{}to{}", from + 1, to + 1),
        }
    }
}
