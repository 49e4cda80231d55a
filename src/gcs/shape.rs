//! Lines, and the rectangle: the one frame whose lines need no list.

use std::fmt;

/// The direction in which a line runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Axis {
    /// Left to right.
    Row,
    /// Top to bottom, straight or slanting.
    Column,
}

impl Axis {
    /// Both axes, rows first.
    pub const ALL: [Self; 2] = [Self::Row, Self::Column];

    /// The axis at right angles to this one.
    pub fn across(self) -> Self {
        match self {
            Self::Row => Self::Column,
            Self::Column => Self::Row,
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Row => "row",
            Self::Column => "column",
        })
    }
}

/// One row or column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Line {
    /// The direction in which it runs.
    pub axis: Axis,
    /// Which of the parallel lines it is, from 0.
    pub index: usize,
}

impl Line {
    /// The row `index` places from the top.
    pub const fn row(index: usize) -> Self {
        Self { axis: Axis::Row, index }
    }

    /// The column `index` places from the left.
    pub const fn column(index: usize) -> Self {
        Self { axis: Axis::Column, index }
    }
}

/// `R1` or `C3`, counted from 1.
impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.axis == Axis::Row { 'R' } else { 'C' }, self.index + 1)
    }
}

/// The size of a rectangular board. Its cells are numbered from 0 in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Shape {
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub cols: usize,
}

impl Shape {
    /// A board of `rows` by `cols` cells.
    pub const fn new(rows: usize, cols: usize) -> Self {
        Self { rows, cols }
    }

    /// The number of cells.
    pub fn cell_count(self) -> usize {
        self.rows * self.cols
    }

    /// The number of lines that run along `axis`.
    pub fn line_count(self, axis: Axis) -> usize {
        match axis {
            Axis::Row => self.rows,
            Axis::Column => self.cols,
        }
    }

    /// The number of cells in each line that runs along `axis`.
    pub fn line_len(self, axis: Axis) -> usize {
        self.line_count(axis.across())
    }

    /// Whether the board has this line.
    pub fn contains(self, line: Line) -> bool {
        line.index < self.line_count(line.axis)
    }

    /// The lines that run along `axis`.
    pub fn lines_along(self, axis: Axis) -> impl Iterator<Item = Line> + Clone {
        (0..self.line_count(axis)).map(move |index| Line { axis, index })
    }

    /// Every row, then every column.
    pub fn lines(self) -> impl Iterator<Item = Line> + Clone {
        Axis::ALL.into_iter().flat_map(move |axis| self.lines_along(axis))
    }

    /// The cell that lies `place` steps along `line`.
    pub fn cell(self, line: Line, place: usize) -> usize {
        match line.axis {
            Axis::Row => line.index * self.cols + place,
            Axis::Column => place * self.cols + line.index,
        }
    }

    /// The cells of `line`, in the direction of a positive shift.
    pub fn cells(self, line: Line) -> impl ExactSizeIterator<Item = usize> + Clone {
        (0..self.line_len(line.axis)).map(move |place| self.cell(line, place))
    }

    /// The row and the column of `cell`.
    pub fn row_and_column(self, cell: usize) -> (usize, usize) {
        (cell / self.cols, cell % self.cols)
    }

    /// The line along `axis` that holds `cell`, and the cell's place in it.
    pub fn locate(self, cell: usize, axis: Axis) -> (Line, usize) {
        let (row, column) = self.row_and_column(cell);
        match axis {
            Axis::Row => (Line::row(row), column),
            Axis::Column => (Line::column(column), row),
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×{}", self.rows, self.cols)
    }
}
