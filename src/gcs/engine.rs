//! Shifts of the rows and columns of a board.

use super::{Axis, Board, Complex64, Line, LinePlan, Shape};

/// The plans that shift boards of one shape. Only [`Engine::new`] and `clone` allocate.
///
/// # Panics
///
/// Every method panics on a board of another shape, a line that the shape lacks, or an amount
/// that is not finite.
#[derive(Clone, Debug)]
pub struct Engine {
    shape: Shape,
    /// One plan for each [`Axis`].
    plans: [LinePlan; 2],
    shifted: Vec<Complex64>,
}

impl Engine {
    /// Plans shifts for boards of `shape`, which must have at least one cell.
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            plans: Axis::ALL.map(|axis| LinePlan::new(shape.line_len(axis))),
            shifted: vec![Complex64::ZERO; shape.rows.max(shape.cols)],
        }
    }

    /// The values that `line` would hold after a shift by `amount`.
    pub fn preview(&mut self, board: &Board, line: Line, amount: f64) -> &[Complex64] {
        let shape = self.shape;
        assert_eq!(board.shape(), shape, "the board is not of the planned shape");
        assert!(shape.contains(line), "a {shape} board has no {line:?}");
        let shifted = &mut self.shifted[..shape.line_len(line.axis)];
        for (value, cell) in shifted.iter_mut().zip(shape.cells(line)) {
            *value = board.values()[cell];
        }
        self.plans[line.axis as usize].shift(shifted, amount);
        shifted
    }

    /// Shifts one line of `board` by `amount`.
    pub fn shift(&mut self, board: &mut Board, line: Line, amount: f64) {
        let cells = self.shape.cells(line);
        for (cell, value) in cells.zip(self.preview(board, line, amount)) {
            board.values_mut()[cell] = *value;
        }
    }

    /// The paper's row or column operator: shifts each line along `axis` by its own amount.
    /// It panics unless there is one amount for each line.
    pub fn shift_all(&mut self, board: &mut Board, axis: Axis, amounts: &[f64]) {
        assert_eq!(amounts.len(), self.shape.line_count(axis), "each {axis} needs one amount");
        for (line, amount) in self.shape.lines_along(axis).zip(amounts) {
            self.shift(board, line, *amount);
        }
    }
}
