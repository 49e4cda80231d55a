//! The solver that needs no history, and what it refuses.

use thiserror::Error;

use super::free::{Aim, Effort, FreeSearch, Problem};
use crate::gcs::{Board, Complex64, Frame, Shape};
use crate::puzzle::Move;
use crate::puzzle::search::{MILLISECOND, Work};

/// How near to its goal [`solve`] brings every value.
pub const LANDING: f64 = 0.01;
/// The longest side that [`solve`] takes.
pub const MAX_SIDE: usize = 10;
/// The largest magnitude that [`solve`] takes.
pub const MAX_VALUE: f64 = 1e6;

const EFFORT: Effort = Effort {
    longest: usize::MAX,
    per_length: 400 * MILLISECOND,
    pruning: 8 * MILLISECOND,
    total: 10_000 * MILLISECOND,
    per_step: Work::MAX,
};

/// Why [`solve`] has no moves to give.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum SolveError {
    #[error("the board is {board} but the goal is {goal}: shifts never change the size")]
    Shapes { board: Shape, goal: Shape },
    #[error("a {0} board is out of range: the solver takes sides from 1 to {MAX_SIDE}")]
    Size(Shape),
    #[error("a value is out of range: the solver takes finite magnitudes up to {MAX_VALUE}")]
    Value,
    #[error("the goal is unreachable: shifts keep the sum, which is {} on the board and {} in the goal", plain(*.board), plain(*.goal))]
    Sum { board: Complex64, goal: Complex64 },
    #[error(
        "the goal is unreachable: shifts keep the norm, which is {board:.4} on the board and {goal:.4} in the goal"
    )]
    Norm { board: f64, goal: f64 },
    #[error("the goal is unreachable: shifts of odd lines never mix real and imaginary parts")]
    Parts,
    #[error(
        "gave up: no moves that land within {LANDING} of the goal were found within the limit of effort"
    )]
    GaveUp,
    #[error("the board is {board} but the goal is {goal}: shifts never change the frame")]
    Frames { board: Frame, goal: Frame },
}

/// Shifts that take `board` to within [`LANDING`] of `goal` on every value.
///
/// The same boards always give the same moves. They are few but not always the fewest, and their
/// amounts are rounded as far as still lands.
pub fn solve(board: &Board, goal: &Board) -> Result<Vec<Move>, SolveError> {
    check_limits(board, goal)?;
    if board.max_difference(goal) <= LANDING {
        return Ok(Vec::new());
    }
    check_invariants(board, goal)?;

    let problem = Problem::new(board.clone(), Aim::Values(goal.clone()), LANDING);
    let mut search = FreeSearch::new(problem, EFFORT);
    let mut best: Option<Vec<Move>> = None;
    while !search.is_finished() {
        best = search.step(best.as_deref()).or(best);
    }
    best.ok_or(SolveError::GaveUp)
}

fn check_limits(board: &Board, goal: &Board) -> Result<(), SolveError> {
    let is_too_large =
        |shape: &Shape| ![shape.rows, shape.cols].iter().all(|side| (1..=MAX_SIDE).contains(side));
    if board.frame() != goal.frame() {
        Err(match board.frame().rectangle().zip(goal.frame().rectangle()) {
            Some((board, goal)) => SolveError::Shapes { board, goal },
            None => SolveError::Frames { board: board.frame(), goal: goal.frame() },
        })
    } else if let Some(shape) = board.frame().rectangle().filter(is_too_large) {
        Err(SolveError::Size(shape))
    } else if !board.values().iter().chain(goal.values()).all(|value| value.norm() <= MAX_VALUE) {
        Err(SolveError::Value)
    } else {
        Ok(())
    }
}

/// Compares what no shift changes, allowing for all that [`LANDING`] can hide.
fn check_invariants(board: &Board, goal: &Board) -> Result<(), SolveError> {
    let (ours, theirs) = (Moments::of(board), Moments::of(goal));
    let count = board.values().len() as f64;
    let mean_gap = (ours.mean - theirs.mean).norm();
    let squares_gap = (ours.mean_square - theirs.mean_square).norm();
    if mean_gap > LANDING {
        Err(SolveError::Sum { board: ours.mean * count, goal: theirs.mean * count })
    } else if mean_gap.hypot(ours.spread - theirs.spread) > LANDING {
        let norm = |of: &Board| of.values().iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
        Err(SolveError::Norm { board: norm(board), goal: norm(goal) })
    } else if board.frame().keeps_real() && squares_gap > LANDING * (ours.spread + theirs.spread) {
        Err(SolveError::Parts)
    } else {
        Ok(())
    }
}

struct Moments {
    mean: Complex64,
    /// The root mean square distance from the mean.
    spread: f64,
    /// The mean of the complex squares about the mean, which real rotations keep.
    mean_square: Complex64,
}

impl Moments {
    fn of(board: &Board) -> Self {
        let count = board.values().len() as f64;
        let mean = board.values().iter().sum::<Complex64>() / count;
        let centred = board.values().iter().map(|value| value - mean);
        Self {
            mean,
            spread: (centred.clone().map(|value| value.norm_sqr()).sum::<f64>() / count).sqrt(),
            mean_square: centred.map(|value| value * value).sum::<Complex64>() / count,
        }
    }
}

/// A sum for a message: four decimals at most, and no imaginary part of zero.
fn plain(value: Complex64) -> String {
    let [re, im] = [value.re, value.im].map(|part| (part * 1e4).round() / 1e4 + 0.0);
    if im == 0.0 { re.to_string() } else { format!("{re}{im:+}i") }
}
