//! Telling boards apart without storing them.
//!
//! A fingerprint is a board's inner product with fixed random weights. A move is unitary, so
//! the fingerprint after it is the product with the weights moved back, and only the moved line
//! differs: a neighbour is named in a few multiplications, without being made.

use crate::gcs::{Board, Complex64, Engine, Frame};
use crate::puzzle::{Dice, Move};

/// Whole weights of this size keep the sums exact for tiles that are only rearranged, and the
/// rounding error of blended tiles far below 1.
const WEIGHT_RANGE: usize = 1 << 26;
/// Blending gives tidy fractions. This keeps them off the boundary between two keys.
const UNTIDY: f64 = std::f64::consts::FRAC_1_PI;

/// The weights for boards of one frame.
#[derive(Debug)]
pub(super) struct Weights(Board);

/// A move, and what it adds to a fingerprint for each unit in each cell of its line.
#[derive(Debug)]
pub(super) struct Edge {
    pub next: Move,
    gains: Vec<(usize, Complex64)>,
}

/// A number that two different boards are most unlikely to share.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fingerprint(Complex64);

impl Weights {
    pub fn new(frame: Frame) -> Self {
        let mut dice = Dice::new(1);
        let mut part = || dice.below(WEIGHT_RANGE) as f64;
        Self(Board::new(frame, (0..frame.cell_count()).map(|_| Complex64::new(part(), part()))))
    }

    pub fn fingerprint(&self, board: &Board) -> Fingerprint {
        let pairs = self.0.values().iter().zip(board.values());
        Fingerprint(pairs.map(|(weight, value)| weight.conj() * value).sum())
    }

    pub fn edge(&self, engine: &mut Engine, next: Move) -> Edge {
        let mut moved = self.0.clone();
        next.inverse().apply(engine, &mut moved);
        let gain = |cell: usize| (cell, (moved.values()[cell] - self.0.values()[cell]).conj());
        Edge { next, gains: moved.frame().cells(next.line()).map(gain).collect() }
    }
}

impl Fingerprint {
    /// The fingerprint that `board`, whose own this is, has after the move of `edge`.
    pub fn after(self, board: &Board, edge: &Edge) -> Self {
        Self(edge.gains.iter().fold(self.0, |sum, &(cell, gain)| sum + gain * board.values()[cell]))
    }

    /// The fingerprint without its rounding error.
    pub fn key(self) -> u64 {
        let whole = |part: f64| (part + UNTIDY) as i64 as u64;
        whole(self.0.re) ^ whole(self.0.im).rotate_left(32)
    }
}
