//! What free shifts are fitted to: where they land, and how that varies with their amounts.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use crate::gcs::{Board, Complex64, Engine, Frame, Line};
use crate::puzzle::Move;
use crate::puzzle::search::{Work, shift_work};
use crate::solver::cells::Cells;

/// [`Move::shortest`] keeps no more decimals than this.
const MOST_DECIMALS: i32 = 9;

/// Where the shifts should land.
#[derive(Debug)]
pub enum Aim {
    /// On these values.
    Values(Board),
    /// On any values of magnitude 1, as a tone board is won.
    UnitMagnitudes,
}

/// A board to solve, and a count of the work spent on it.
#[derive(Debug)]
pub struct Problem {
    start: Board,
    aim: Aim,
    tolerance: f64,
    /// The numbers that tell a cell's error: 2 if it can be complex, else 1.
    parts: usize,
    /// For each length from 1, the logarithm of the matrix that shifts a line one place.
    logarithms: Vec<DMatrix<Complex64>>,
    engine: Engine,
    landed: Board,
    pub(super) spent: Work,
}

impl Problem {
    /// The task of bringing every value of `start` within `tolerance` of `aim`.
    pub fn new(start: Board, aim: Aim, tolerance: f64) -> Self {
        let frame = start.frame();
        let is_real = |board: &Board| board.values().iter().all(|value| value.im.abs() < 1e-9);
        let parts = match &aim {
            Aim::Values(goal) if !(frame.keeps_real() && is_real(&start) && is_real(goal)) => 2,
            _ => 1,
        };
        Self {
            logarithms: (1..=frame.longest_line()).map(shift_logarithm).collect(),
            engine: Engine::new(frame),
            landed: start.clone(),
            spent: 0,
            start,
            aim,
            tolerance,
            parts,
        }
    }

    pub(super) fn frame(&self) -> Frame {
        self.start.frame()
    }

    /// How many amounts it takes to reach a general goal: one for each number that must be
    /// matched, less those that the sum and the norm settle.
    pub fn freedom(&self) -> usize {
        (self.parts * (self.frame().cell_count() - 1)).saturating_sub(1)
    }

    /// The cells that some move has to change.
    pub(super) fn wrong_cells(&self) -> Cells {
        let errors = self.errors(&self.start).enumerate();
        errors.filter(|(_, error)| error.norm() > self.tolerance).map(|(cell, _)| cell).collect()
    }

    /// A sum of squared errors that is too small to be worth improving.
    pub(super) fn negligible_cost(&self) -> f64 {
        (self.tolerance * 1e-3).powi(2)
    }

    /// The sum of the squared errors after these shifts.
    pub(super) fn cost(&mut self, lines: &[Line], amounts: &[f64]) -> f64 {
        self.land(lines, amounts);
        self.errors(&self.landed).map(|error| error.norm_sqr()).sum()
    }

    /// These shifts as moves with the fewest decimals that land safely, or none if they miss.
    pub(super) fn moves(&mut self, lines: &[Line], amounts: &[f64]) -> Option<Vec<Move>> {
        let miss = self.miss(lines, amounts);
        if miss > self.tolerance {
            return None;
        }
        // Half the slack is left for whoever rounds the result again.
        let allowed = miss.midpoint(self.tolerance);
        let rounded = (0..=MOST_DECIMALS)
            .map(|decimals| 10f64.powi(decimals))
            .map(|scale| amounts.iter().map(|amount| (amount * scale).round() / scale).collect())
            .find(|rounded: &Vec<f64>| self.miss(lines, rounded) <= allowed)?;
        let frame = self.frame();
        let moves = lines.iter().zip(rounded).map(|(&line, amount)| Move::shift(line, amount));
        Some(moves.map(|next| next.shortest(frame)).filter(|next| !next.is_idle(frame)).collect())
    }

    /// The errors after these shifts, and their exact derivatives with a column for each amount.
    pub(super) fn linearise(
        &mut self,
        lines: &[Line],
        amounts: &[f64],
    ) -> (DVector<f64>, DMatrix<f64>) {
        let frame = self.frame();
        let mut board = self.start.clone();
        let mut slopes: Vec<Board> = Vec::with_capacity(lines.len());
        for (&line, &amount) in lines.iter().zip(amounts) {
            // Shifts are linear, so each later one carries an earlier slope along with the board.
            for carried in slopes.iter_mut().chain([&mut board]) {
                self.engine.shift(carried, line, amount);
            }
            slopes.push(self.slope(&board, line));
        }
        self.spent += self.linearise_work(lines.len());

        let part = |value: Complex64, row: usize| [value.re, value.im][row % self.parts];
        let errors: Vec<Complex64> = self.errors(&board).collect();
        // Only the part of a change that lies along a value alters its magnitude.
        let turns: Vec<Complex64> = match self.aim {
            Aim::Values(_) => vec![Complex64::ONE; errors.len()],
            Aim::UnitMagnitudes => {
                board.values().iter().map(|v| Complex64::cis(-v.arg())).collect()
            }
        };
        let rows = self.parts * frame.cell_count();
        let jacobian = DMatrix::from_fn(rows, lines.len(), |row, column| {
            let cell = row / self.parts;
            part(slopes[column].values()[cell] * turns[cell], row)
        });
        (DVector::from_fn(rows, |row, _| part(errors[row / self.parts], row)), jacobian)
    }

    /// What it costs to [linearise](Self::linearise) `count` shifts and multiply out the result.
    pub(super) fn linearise_work(&self, count: usize) -> Work {
        let (count, rows) = (count as Work, (self.parts * self.frame().cell_count()) as Work);
        count * (count + 8) * shift_work(self.frame()) / 2 + rows * count * (count + 40) / 5
    }

    /// How `board` starts to change as `line` moves.
    fn slope(&self, board: &Board, line: Line) -> Board {
        let frame = self.frame();
        let mut slope = Board::from_real(frame, (0..frame.cell_count()).map(|_| 0.0));
        for (cell, rates) in
            frame.cells(line).zip(self.logarithms[frame.line_len(line) - 1].row_iter())
        {
            let terms =
                frame.cells(line).zip(&rates).map(|(from, rate)| rate * board.values()[from]);
            slope.values_mut()[cell] = terms.sum();
        }
        slope
    }

    /// The largest error after these shifts.
    fn miss(&mut self, lines: &[Line], amounts: &[f64]) -> f64 {
        self.land(lines, amounts);
        self.errors(&self.landed).map(|error| error.norm_sqr()).fold(0.0, f64::max).sqrt()
    }

    fn land(&mut self, lines: &[Line], amounts: &[f64]) {
        self.landed.values_mut().copy_from_slice(self.start.values());
        for (&line, &amount) in lines.iter().zip(amounts) {
            self.engine.shift(&mut self.landed, line, amount);
        }
        let frame = self.frame();
        self.spent += lines.len() as Work * shift_work(frame) + 3 * frame.cell_count() as Work;
    }

    fn errors(&self, board: &Board) -> impl Iterator<Item = Complex64> {
        board.values().iter().enumerate().map(|(cell, value)| match &self.aim {
            Aim::Values(goal) => value - goal.values()[cell],
            Aim::UnitMagnitudes => Complex64::from(value.norm_sqr().sqrt() - 1.0),
        })
    }
}

/// The matrix L for which a shift of `len` values by k is exp(kL).
fn shift_logarithm(len: usize) -> DMatrix<Complex64> {
    let entry = |offset: usize| {
        let frequencies = (0..len).map(|bin| bin as f64 - (len / 2) as f64);
        let angles = frequencies.map(|frequency| TAU * frequency / len as f64);
        let terms = angles.map(|a| Complex64::new(0.0, -a) * Complex64::cis(a * offset as f64));
        terms.sum::<Complex64>() / len as f64
    };
    let first_column: Vec<Complex64> = (0..len).map(entry).collect();
    DMatrix::from_fn(len, len, |row, column| first_column[(row + len - column) % len])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Kind;

    #[test]
    fn the_jacobian_matches_finite_differences() {
        let frame = crate::gcs::Shape::new(3, 4);
        let lines = [Line::row(1), Line::column(2), Line::row(1), Line::row(0)];
        let amounts = [0.3, -1.2, 1.7, 0.6];
        for aim in [Aim::Values(Kind::Wheel.solved_board(frame)), Aim::UnitMagnitudes] {
            let mut problem = Problem::new(Kind::Numbers.solved_board(frame), aim, 0.01);
            let (errors, jacobian) = problem.linearise(&lines, &amounts);
            for index in 0..lines.len() {
                let mut nudged = amounts;
                nudged[index] += 1e-7;
                let measured = (problem.linearise(&lines, &nudged).0 - &errors) / 1e-7;
                assert!((measured - jacobian.column(index)).amax() < 1e-4);
            }
        }
    }
}
