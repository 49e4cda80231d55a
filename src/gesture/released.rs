//! What only programs written against the first release use.
#![allow(deprecated)]

use glam::Vec2;

use super::Tray;
use crate::gcs::{Axis, Shape};

/// A rectangular board on the screen. A [`Tray`] holds any frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    /// Its top left corner.
    pub origin: Vec2,
    /// The distance from one tile to the next, across and down.
    pub pitch: Vec2,
    /// Its rows and columns.
    pub shape: Shape,
}

impl Grid {
    /// The unit vector of a positive shift along `axis`.
    pub fn direction(axis: Axis) -> Vec2 {
        match axis {
            Axis::Row => Vec2::X,
            Axis::Column => Vec2::Y,
        }
    }

    /// The distance between tiles along `axis`.
    pub fn pitch_along(self, axis: Axis) -> f32 {
        self.pitch.dot(Self::direction(axis))
    }

    /// The width and height of the whole board.
    pub fn size(self) -> Vec2 {
        Tray::from(self).size()
    }

    /// The middle of `cell`.
    pub fn centre(self, cell: usize) -> Vec2 {
        Tray::from(self).centre(cell)
    }

    /// The cell under `point`, or the nearest one if the point is within `reach` of the board.
    pub fn cell_at(self, point: Vec2, reach: f32) -> Option<usize> {
        Tray::from(self).cell_at(point, reach)
    }
}

impl From<Grid> for Tray {
    fn from(Grid { origin, pitch, shape }: Grid) -> Self {
        Self { frame: shape.into(), origin, pitch }
    }
}
