//! Sets of cells. A move changes one line, so the moves that solve a board must between them
//! pass through every wrong cell: that rules out most sequences before any is tried.

use crate::gcs::{Axis, Line, Shape};

/// Some cells of a board that has at most 128.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cells(u128);

impl Cells {
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether `line` passes through any of these cells.
    pub fn meets(self, shape: Shape, line: Line) -> bool {
        self.0 != self.off(shape, line).0
    }

    /// Those of these cells that `line` does not pass through.
    pub fn off(self, shape: Shape, line: Line) -> Self {
        Self(self.0 & !shape.cells(line).collect::<Self>().0)
    }

    /// Whether `count` lines can pass through all of these cells.
    pub fn fit_in_lines(self, shape: Shape, count: usize) -> bool {
        if self.is_empty() || count >= shape.rows.min(shape.cols) {
            return true;
        }
        let first = self.0.trailing_zeros() as usize;
        self.0.count_ones() as usize <= count * shape.rows.max(shape.cols)
            && Axis::ALL.into_iter().any(|axis| {
                self.off(shape, shape.locate(first, axis).0).fit_in_lines(shape, count - 1)
            })
    }
}

impl FromIterator<usize> for Cells {
    fn from_iter<I: IntoIterator<Item = usize>>(cells: I) -> Self {
        Self(cells.into_iter().fold(0, |set, cell| set | 1 << cell))
    }
}

/// Whether a search need try a shift of `next` after one of `last`. Shifts of one line merge and
/// parallel ones commute, so one order of them is enough.
pub(super) fn may_follow(last: Line, next: Line) -> bool {
    last.axis != next.axis || last.index < next.index
}
