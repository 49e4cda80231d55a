//! A picture being transformed by hand: its history, and a preview quick enough to follow a finger.

use super::grid::Grid;
use super::resample::{Cut, resample};
use super::tiles::Tiles;
use super::{Picture, check_transform};
use crate::gcs::Shape;
use crate::puzzle::Move;

/// The moves made on a picture, and what they look like at preview size. For the full size, give
/// [`Studio::moves`] to [`transform`](super::transform).
///
/// Its methods panic on a move that does not [fit](Move::check_fits) the grid.
#[derive(Clone, Debug)]
pub struct Studio {
    grid: Grid,
    done: Vec<Vec<Move>>,
    undone: Vec<Vec<Move>>,
    /// The tiles after every step that is done, unclamped so that a step can be taken back.
    committed: Tiles,
    /// Where pending moves are tried. Only the cells that they touch mean anything.
    trial: Tiles,
    preview: Picture,
    /// The pending moves that `preview` shows.
    shown: Vec<Move>,
    /// The cells that a step has changed since `preview` was drawn.
    stale: Vec<bool>,
}

impl Studio {
    /// Starts on `picture`, cut into `shape`. The preview has no side over `preview_side`, except
    /// to give each tile a pixel.
    ///
    /// # Panics
    ///
    /// If `picture` has no pixels, or a side of `shape` is 0 or over
    /// [`MAX_GRID_SIDE`](super::MAX_GRID_SIDE).
    pub fn new(picture: &Picture, shape: Shape, preview_side: u32) -> Self {
        assert_eq!(check_transform(shape, &[]), Ok(()));
        let (width, height) = picture.dimensions();
        let scale = (f64::from(preview_side) / f64::from(width.max(height))).min(1.0);
        let cut = |side: u32, count: usize| {
            let exact = f64::from(side) / count as f64;
            // The same tiles as `transform` cuts, where it can cut any.
            let source_length = if exact < 1.0 { exact } else { exact.floor() };
            Cut { start: 0.0, source_length, length: ((exact * scale) as u32).max(1), count }
        };
        let preview = resample(picture, cut(width, shape.cols), cut(height, shape.rows));
        let grid = Grid::over(&preview, shape);
        let mut committed = Tiles::new(shape, grid.samples_per_tile());
        committed.load(&preview, grid, 0..grid.samples_per_tile());
        Self {
            grid,
            done: Vec::new(),
            undone: Vec::new(),
            trial: committed.clone(),
            committed,
            preview,
            shown: Vec::new(),
            stale: vec![false; shape.cell_count()],
        }
    }

    /// The committed moves followed by `pending`. Only tiles that may have changed are redrawn.
    pub fn preview(&mut self, pending: &[Move]) -> &Picture {
        if pending == self.shown && !self.stale.contains(&true) {
            return &self.preview;
        }
        let shape = self.grid.shape;
        let mut tried = vec![false; shape.cell_count()];
        mark_cells(&mut tried, shape, pending);
        for cell in (0..tried.len()).filter(|&cell| tried[cell]) {
            self.trial.copy_cell(&self.committed, cell);
        }
        self.trial.apply(pending);

        mark_cells(&mut self.stale, shape, &self.shown);
        for cell in (0..tried.len()).filter(|&cell| tried[cell] || self.stale[cell]) {
            let tiles = if tried[cell] { &mut self.trial } else { &mut self.committed };
            tiles.store(cell, &mut self.preview, self.grid, 0..self.grid.samples_per_tile());
        }
        self.stale.fill(false);
        pending.clone_into(&mut self.shown);
        &self.preview
    }

    /// Makes `moves` as one step to undo. Moves that move nothing make no step.
    pub fn commit(&mut self, moves: &[Move]) {
        let shape = self.grid.shape;
        let step: Vec<Move> = moves.iter().copied().filter(|next| !next.is_idle(shape)).collect();
        if !step.is_empty() {
            self.apply(&step);
            self.done.push(step);
            self.undone.clear();
        }
    }

    /// Takes back the last step, if there is one.
    pub fn undo(&mut self) -> bool {
        let Some(step) = self.done.pop() else { return false };
        self.apply(&step.iter().rev().map(|made| made.inverse()).collect::<Vec<_>>());
        self.undone.push(step);
        true
    }

    /// Makes the last undone step again, if there is one.
    pub fn redo(&mut self) -> bool {
        let Some(step) = self.undone.pop() else { return false };
        self.apply(&step);
        self.done.push(step);
        true
    }

    /// Whether there is a step to undo.
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    /// Whether there is a step to redo.
    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// The moves of every step that is done, in order.
    pub fn moves(&self) -> Vec<Move> {
        self.done.concat()
    }

    fn apply(&mut self, moves: &[Move]) {
        self.committed.apply(moves);
        mark_cells(&mut self.stale, self.grid.shape, moves);
    }
}

fn mark_cells(marks: &mut [bool], shape: Shape, moves: &[Move]) {
    for cell in moves.iter().flat_map(|next| shape.cells(next.line())) {
        marks[cell] = true;
    }
}
