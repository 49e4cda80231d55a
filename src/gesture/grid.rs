//! Where a board's tiles lie on the screen.

use glam::{Vec2, vec2};

use crate::gcs::{Axis, Shape};

/// A board on the screen.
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
        self.pitch * vec2(self.shape.cols as f32, self.shape.rows as f32)
    }

    /// The middle of `cell`.
    pub fn centre(self, cell: usize) -> Vec2 {
        let (row, column) = self.shape.row_and_column(cell);
        self.origin + self.pitch * (vec2(column as f32, row as f32) + 0.5)
    }

    /// The cell under `point`, or the nearest one if the point is within `reach` of the board.
    pub fn cell_at(self, point: Vec2, reach: f32) -> Option<usize> {
        let inside = point.clamp(self.origin, self.origin + self.size());
        let place = (inside - self.origin) / self.pitch;
        let row = (place.y as usize).min(self.shape.rows - 1);
        let column = (place.x as usize).min(self.shape.cols - 1);
        (inside.distance(point) <= reach).then_some(row * self.shape.cols + column)
    }
}
