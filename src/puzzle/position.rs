//! The state of a board at one moment.

use super::glass::origins;
use super::{Kind, Move, Rule, Variant};
use crate::gcs::{Board, Complex64, Engine, Frame, Shape};

/// What is on every tile.
///
/// Most kinds need one board of values. A picture needs its mixing matrix, which is kept as one
/// board for each tile of the source: layer `j` says how much of tile `j` each cell holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Position {
    layers: Vec<Board>,
    /// The mixing matrix of numbers with glass, whose values alone do not show their families.
    /// Every other position leaves it empty.
    origins: Vec<Board>,
}

impl Position {
    /// The solved position. Under the hole rule the last tile is the hole, numbered 0.
    pub fn solved(variant: Variant) -> Self {
        let frame = variant.frame();
        if let Kind::Picture(_) = variant.kind() {
            return Self::unmixed(frame);
        }
        let mut board = variant.kind().solved_board(frame);
        if variant.rule() == Rule::Hole {
            board.values_mut()[frame.cell_count() - 1] = Complex64::ZERO;
        }
        let origins = if variant.has_glass() { Self::unmixed(frame).layers } else { Vec::new() };
        Self { layers: vec![board], origins }
    }

    /// The identity mixing matrix: each tile of a picture whole and in its own cell.
    pub fn unmixed(frame: impl Into<Frame>) -> Self {
        let frame = frame.into();
        let cells = 0..frame.cell_count();
        let only = |tile| Board::from_real(frame, cells.clone().map(|cell| (cell == tile).into()));
        Self { layers: cells.clone().map(only).collect(), origins: Vec::new() }
    }

    /// The [shape](Board::shape) of its boards.
    pub fn shape(&self) -> Shape {
        self.layers[0].shape()
    }

    /// The board's cells and lines.
    pub fn frame(&self) -> Frame {
        self.layers[0].frame()
    }

    /// The one board of values or, for a picture, one board for each source tile.
    pub fn layers(&self) -> &[Board] {
        &self.layers
    }

    /// The value in `cell` of a board that is not a picture.
    pub fn value(&self, cell: usize) -> Complex64 {
        self.layers[0].values()[cell]
    }

    /// How much of each source tile `cell` holds: a row of a picture's mixing matrix.
    pub fn mixture(&self, cell: usize) -> impl Iterator<Item = Complex64> + Clone {
        self.layers.iter().map(move |layer| layer.values()[cell])
    }

    /// A copy that does not follow the families of numbers, and so is quicker to move.
    pub(crate) fn values_only(&self) -> Self {
        Self { layers: self.layers.clone(), origins: Vec::new() }
    }

    pub(super) fn is_picture(&self) -> bool {
        self.layers.len() > 1
    }

    /// The mixing matrix, as a board for each source tile. It is empty if none is kept.
    pub(super) fn mixing(&self) -> &[Board] {
        if self.is_picture() { &self.layers } else { &self.origins }
    }

    /// Makes a move. Only a blend of numbers with glass allocates. It panics where
    /// [`Move::apply`] does.
    pub fn apply(&mut self, engine: &mut Engine, next: Move) {
        if !self.origins.is_empty() {
            return origins::apply(&mut self.origins, &mut self.layers[0], engine, next);
        }
        for layer in &mut self.layers {
            next.apply(engine, layer);
        }
    }

    /// Becomes `other`, a position of the same variant, without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        for (layer, source) in self.layers.iter_mut().zip(&other.layers) {
            layer.values_mut().copy_from_slice(source.values());
        }
        for (layer, source) in self.origins.iter_mut().zip(&other.origins) {
            layer.values_mut().copy_from_slice(source.values());
        }
    }

    /// The cell of the hole, if `rule` has one.
    pub fn hole(&self, rule: Rule) -> Option<usize> {
        match (rule, self.layers.as_slice()) {
            (Rule::Hole, [numbers]) => numbers.values().iter().position(|value| value.re == 0.0),
            (Rule::Hole, [.., last_tile]) => last_tile.values().iter().position(|v| v.re == 1.0),
            _ => None,
        }
    }
}
