//! Where the tiles of any frame lie on the screen.

use glam::{UVec2, Vec2};

use crate::gcs::{Frame, Line};

/// A frame laid on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tray {
    pub(crate) frame: Frame,
    /// The top left corner of the box around the tiles.
    pub(crate) origin: Vec2,
    /// What the width of a tile becomes, across and down.
    pub(crate) pitch: Vec2,
}

impl Tray {
    /// `frame`, stretched until the box around its tiles has this `origin` and `size`.
    pub fn new(frame: Frame, origin: Vec2, size: Vec2) -> Self {
        Self { frame, origin, pitch: size / frame.extent() }
    }

    /// The width and height of the box around the tiles.
    pub fn size(self) -> Vec2 {
        self.pitch * self.frame.extent()
    }

    /// The middle of `cell`.
    pub fn centre(self, cell: usize) -> Vec2 {
        self.point(self.frame.centre(cell).as_vec2())
    }

    /// How far a finger goes to shift `line` by one place.
    pub fn step(self, line: Line) -> Vec2 {
        self.frame.step(line) * self.pitch
    }

    /// The cell under `point`, or the nearest one if the point is within `reach` of it.
    pub fn cell_at(self, point: Vec2, reach: f32) -> Option<usize> {
        let away = |&cell: &usize| ((point - self.centre(cell)) / self.pitch).length_squared();
        let cells = (0..self.frame.cell_count()).rev();
        let nearest = cells.min_by(|a, b| away(a).total_cmp(&away(b)))?;

        let corner = |at: UVec2| self.point((at.as_dvec2() * self.frame.unit()).as_vec2());
        let mut sides = self.frame.edges(nearest).map(|ends| ends.map(corner));
        let is_behind = |[from, to]: [Vec2; 2]| (to - from).perp_dot(point - from) >= 0.0;
        let is_near = |[from, to]: [Vec2; 2]| {
            let along = (point - from).dot(to - from) / from.distance_squared(to);
            from.lerp(to, along.clamp(0.0, 1.0)).distance(point) <= reach
        };
        (sides.clone().all(is_behind) || sides.any(is_near)).then_some(nearest)
    }

    /// The unit vector of a positive shift of `line`.
    pub(crate) fn direction(self, line: Line) -> Vec2 {
        self.step(line).normalize_or_zero()
    }

    /// The middle of the strip that `line` fills, and the vector across that strip.
    pub(crate) fn lane(self, line: Line) -> (Vec2, Vec2) {
        let (frame, along) = (self.frame, self.frame.step(line).normalize());
        let ends = [0, frame.line_len(line) - 1].map(|place| frame.cell(line, place));
        let middle = ((frame.centre(ends[0]) + frame.centre(ends[1])) / 2.0).as_vec2();
        // The centre of a triangle is not in the middle of its strip.
        let corners = frame.edges(ends[0]).map(|[at, _]| (at.as_dvec2() * frame.unit()).as_vec2());
        let edge = corners.map(|at| (at - middle).dot(along.perp()));
        let off_centre = (edge.clone().fold(0.0, f32::min) + edge.fold(0.0, f32::max)) / 2.0;
        (self.point(middle + along.perp() * off_centre), along.perp() * frame.lane() * self.pitch)
    }

    /// Where a point of the frame is on the screen.
    pub(crate) fn point(self, in_frame: Vec2) -> Vec2 {
        self.origin + self.pitch * in_frame
    }
}
