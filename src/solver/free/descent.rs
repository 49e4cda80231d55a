//! One attempt to fit amounts to a sequence of lines, by Levenberg–Marquardt.

use nalgebra::{DMatrix, DVector};

use super::Problem;
use crate::gcs::Line;
use crate::puzzle::Move;
use crate::puzzle::search::Work;

/// The cost varies over about a tile, so a scan this fine sees every valley.
const SCANS_PER_TILE: usize = 3;
const FIRST_DAMPING: f64 = 0.1;
const LEAST_DAMPING: f64 = 1e-12;
/// An attempt is dropped when its cost stays above this share for longer than its patience.
const PROGRESS: f64 = 0.8;

/// The lines to shift, and the best amounts so far.
#[derive(Debug)]
pub(super) struct Descent {
    lines: Vec<Line>,
    amounts: DVector<f64>,
    cost: f64,
    /// How many more amounts to scan over their whole period before descending.
    scans_left: usize,
    /// The normal matrix and the gradient at `amounts`, kept while steps are refused.
    model: Option<(DMatrix<f64>, DVector<f64>)>,
    damping: f64,
    cost_to_beat: f64,
    idle_steps: usize,
}

impl Descent {
    /// An attempt that starts from these shifts.
    pub fn new(problem: &mut Problem, shifts: impl IntoIterator<Item = (Line, f64)>) -> Self {
        let (lines, amounts): (Vec<Line>, Vec<f64>) = shifts.into_iter().unzip();
        Self {
            cost: problem.cost(&lines, &amounts),
            lines,
            amounts: amounts.into(),
            scans_left: 0,
            model: None,
            damping: FIRST_DAMPING,
            cost_to_beat: f64::INFINITY,
            idle_steps: 0,
        }
    }

    /// First looks for the deepest valley of each amount in turn. A few moves have narrow
    /// valleys that a random start would seldom fall into.
    pub fn scanning(self) -> Self {
        Self { scans_left: self.lines.len(), ..self }
    }

    /// Whether more steps would be of no use.
    pub fn has_settled(&self, problem: &Problem) -> bool {
        let patience = 4 + self.lines.len() / 2;
        self.cost <= problem.negligible_cost() || self.idle_steps > patience
    }

    /// The moves that were found, if they land.
    pub fn moves(&self, problem: &mut Problem) -> Option<Vec<Move>> {
        problem.moves(&self.lines, self.amounts.as_slice())
    }

    /// Scans one amount, or tries one damped step of them all.
    pub fn step(&mut self, problem: &mut Problem) {
        if self.scans_left > 0 {
            self.scan(problem, self.lines.len() - self.scans_left);
            self.scans_left -= 1;
            return;
        }
        let stride = self.stride(problem);
        if stride.is_some_and(|stride| self.take_if_better(problem, &self.amounts - stride)) {
            self.damping = (self.damping / 3.0).max(LEAST_DAMPING);
        } else {
            self.damping *= 4.0;
        }
        self.idle_steps += 1;
        if self.cost < self.cost_to_beat {
            (self.cost_to_beat, self.idle_steps) = (self.cost * PROGRESS, 0);
        }
    }

    fn scan(&mut self, problem: &mut Problem, index: usize) {
        let first = self.amounts[index];
        for scan in 1..problem.frame().line_len(self.lines[index]) * SCANS_PER_TILE {
            let mut amounts = self.amounts.clone();
            amounts[index] = first + scan as f64 / SCANS_PER_TILE as f64;
            self.take_if_better(problem, amounts);
        }
    }

    fn stride(&mut self, problem: &mut Problem) -> Option<DVector<f64>> {
        let (normal, gradient) = self.model.get_or_insert_with(|| {
            let (errors, jacobian) = problem.linearise(&self.lines, self.amounts.as_slice());
            let transposed = jacobian.transpose();
            (&transposed * jacobian, transposed * errors)
        });
        let count = self.lines.len();
        problem.spent += 400 + (count * count * (count + 60) / 15) as Work;
        let mut damped = normal.clone();
        damped.set_diagonal(&normal.diagonal().add_scalar(self.damping * normal.diagonal().mean()));
        let stride = damped.cholesky()?.solve(gradient);
        stride.iter().all(|amount| amount.is_finite()).then_some(stride)
    }

    fn take_if_better(&mut self, problem: &mut Problem, amounts: DVector<f64>) -> bool {
        let cost = problem.cost(&self.lines, amounts.as_slice());
        let is_better = cost < self.cost;
        if is_better {
            (self.amounts, self.cost, self.model) = (amounts, cost, None);
        }
        is_better
    }
}
