//! The smooth curve through a held line's values, and the goal's values to slide it through.

mod band;
#[cfg(test)]
mod tests;

use glam::Vec2;
use macroquad::color::WHITE;
use macroquad::math::Rect;

use super::digits::Spot;
use super::faces::Faces;
use super::place::on_line;
use crate::gcs::{Board, Complex64, Engine, Line, Polygon};
use crate::gesture::Tray;
use crate::puzzle::Kind;
use crate::view::{Canvas, Cut, Theme};
use band::Band;

/// The curve's points to a place.
const DETAIL: usize = 12;
/// A flatter curve is not magnified to fill its band.
const SMALLEST_RANGE: f32 = 1.0;
/// The dark edge that sets each part off from the tiles.
const HALO: f32 = 1.2;
/// From a diamond's centre to its sides, as a share of a ring's width.
const DIAMOND: f32 = 0.24;

/// Heights are across the line, from −1 to 1.
pub struct Curve {
    tray: Tray,
    line: Line,
    /// Once along the line, from its first place.
    heights: Vec<f32>,
    /// For each place.
    goals: Vec<f32>,
    /// Where the label of each place has gone, to be clear of the curve.
    spots: Vec<Spot>,
    /// How wide a ring is.
    ring: f32,
}

impl Curve {
    /// The curve of `line` as it is on `board`, before any drag. Where tiles have no room for both
    /// a curve and their labels, there is none.
    pub fn new(
        engine: &mut Engine,
        faces: &Faces,
        tray: Tray,
        board: &Board,
        line: Line,
    ) -> Option<Self> {
        let band = Band::of(tray, line, faces)?;
        let along = tray.direction(line).as_dvec2();
        let read = |value: &Complex64| match faces.kind() {
            Kind::Tone => value.norm() as f32,
            // How far the arrow points along the line.
            Kind::Wheel => (value.re * along.x - value.im * along.y) as f32,
            _ => value.re as f32,
        };
        let mut heights: Vec<f32> = engine.curve(board, line, DETAIL).iter().map(read).collect();
        let mut goals: Vec<f32> =
            tray.frame.cells(line).map(|cell| read(&faces.solved.values()[cell])).collect();

        let lane = tray.lane(line).1.length();
        let ring = (lane * 0.17).min(band.width() * 0.32).clamp(7.0, 18.0);
        let (middle, swing) = (band.edges[0] + band.edges[1], band.width() - ring - 2.0 * HALO);
        let all = heights.iter().chain(&goals);
        let (low, high) = all.fold((f32::MAX, f32::MIN), |(a, b), &at| (a.min(at), b.max(at)));
        for height in heights.iter_mut().chain(&mut goals) {
            let share = (2.0 * *height - low - high) / (high - low).max(SMALLEST_RANGE);
            *height = (middle + swing * share) / lane;
        }
        Some(Self { tray, line, heights, goals, spots: band.spots, ring })
    }

    /// Where the label of `cell` goes, if the curve crosses that cell.
    pub fn spot(&self, cell: usize) -> Option<Spot> {
        self.tray.frame.place_in(self.line, cell).map(|place| self.spots[place])
    }

    /// Draws the curve slid by `amount`. `is_right` tells of a cell.
    pub fn draw(&self, canvas: &mut Canvas, amount: f64, is_right: impl Fn(usize) -> bool) {
        let (tray, size, len) = (self.tray, self.ring, self.goals.len());
        let (dark, bright) = (Theme::DARK.background, Theme::DARK.accent);
        let (at, step) = (on_line(tray, self.line), tray.step(self.line).length());
        let point = |place: f32| at(place, self.height(place - amount as f32));
        // A line of triangles narrows to a point at each end.
        let beyond =
            if tray.frame.step(self.line).length() < tray.frame.lane() { DETAIL / 3 } else { 0 };
        // Small tiles look as smooth with fewer points.
        let stride = (80.0 / step).ceil().clamp(1.0, 4.0) as usize;
        let path: Vec<Vec2> = (beyond..=len * DETAIL - beyond)
            .step_by(stride)
            .map(|step| point(step as f32 / DETAIL as f32 - 0.5))
            .collect();

        canvas.stroke(&path, size * 0.17 + 2.0 * HALO, dark);
        canvas.stroke(&path, size * 0.17, bright);
        for (place, (cell, &goal)) in tray.frame.cells(self.line).zip(&self.goals).enumerate() {
            let (place, is_right) = (place as f32, is_right(cell));
            let ring = Rect::around(at(place, goal), Vec2::splat(size));
            canvas.outline(ring.inset(-HALO, -HALO), size, size * 0.14 + 2.0 * HALO, dark);
            canvas.outline(ring, size, if is_right { size } else { size * 0.14 }, WHITE);

            // A miss can be too small to see, or all imaginary. Its diamond then waits on the
            // curve outside the ring, so that it cannot pass for a hit.
            let clearance = size * (0.5 + DIAMOND * std::f32::consts::SQRT_2) + HALO;
            let slid = (0..64).flat_map(|by| [by, -by]).map(|by| place + by as f32 * 0.5 / step);
            let outside = slid.map(point).find(|at| at.distance(ring.center()) >= clearance);
            let centre = outside.filter(|_| !is_right).unwrap_or(ring.center());
            // A diamond, so that no one takes it for the dot of a wrong tile.
            let diamond = Polygon::regular(centre, 4, size * DIAMOND).turned(Vec2::ONE.normalize());
            canvas.polygon(diamond.grown(HALO.min(size * 0.09)), dark);
            canvas.polygon(diamond, bright);
        }
    }

    fn height(&self, place: f32) -> f32 {
        let count = self.heights.len();
        let index = (place * DETAIL as f32).rem_euclid(count as f32);
        let [here, next] = [0, 1].map(|ahead| self.heights[(index as usize + ahead) % count]);
        here + (next - here) * index.fract()
    }
}
