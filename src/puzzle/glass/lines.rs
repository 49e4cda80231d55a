//! Which lines are glass, plain or bolted.

use thiserror::Error;

use crate::gcs::{Axis, Frame, Line};
use crate::puzzle::{Kind, Rule};

/// How one line may move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LineRule {
    /// By the puzzle's own rule and step, so it alone can blend.
    Glass,
    /// By whole steps.
    Plain,
    /// Not at all. Its tiles still travel with the lines that cross it.
    Bolted,
}

/// Why a board cannot have that glass and those bolts.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum GlassError {
    #[error("glass is for numbers and picture boards, not {}", .0.name())]
    Kind(Kind),
    #[error("glass needs tiles that blend, which {0} rules out: choose step 1/2, 1/4 or free")]
    Rule(Rule),
    #[error("bolts need glass: name at least one glass line")]
    NoGlass,
    #[error("{0}: a {1} board has no {axis} {number}", axis = .0.axis, number = .0.index + 1)]
    NoSuchLine(Line, Frame),
    #[error("{0} of a {1} board has one tile and never moves, so it takes no glass or bolts")]
    OneTile(Line, Frame),
    #[error("{0} is named twice: a line is glass or bolted, once")]
    NamedTwice(Line),
}

/// The rule of every line, as sets with a bit for each. The default names no glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LineRules {
    glass: u64,
    bolts: u64,
}

impl LineRules {
    /// `frame` is a variant's, so its lines fit the sets.
    pub fn new(frame: Frame, glass: &[Line], bolts: &[Line]) -> Result<Self, GlassError> {
        let mut named = 0;
        for &line in glass.iter().chain(bolts) {
            if !frame.contains(line) {
                return Err(GlassError::NoSuchLine(line, frame));
            } else if frame.line_len(line) == 1 {
                return Err(GlassError::OneTile(line, frame));
            } else if named & bit(line) != 0 {
                return Err(GlassError::NamedTwice(line));
            }
            named |= bit(line);
        }
        if glass.is_empty() && !bolts.is_empty() {
            return Err(GlassError::NoGlass);
        }
        let glass: u64 = glass.iter().map(|&line| bit(line)).sum();
        Ok(Self { glass, bolts: named - glass })
    }

    pub fn has_glass(self) -> bool {
        self.glass != 0
    }

    pub fn of(self, line: Line) -> LineRule {
        if !self.has_glass() || self.glass & bit(line) != 0 {
            LineRule::Glass
        } else if self.bolts & bit(line) != 0 {
            LineRule::Bolted
        } else {
            LineRule::Plain
        }
    }
}

/// Rows take the lower half of a set. A line that no frame has is in no set.
fn bit(line: Line) -> u64 {
    const HALF: usize = u64::BITS as usize / 2;
    match line.axis {
        _ if line.index >= HALF => 0,
        Axis::Row => 1 << line.index,
        Axis::Column => 1 << (HALF + line.index),
    }
}
