//! How a held line is shared out: its labels step aside, and its curve gets the band they leave.

use glam::Vec2;

use crate::gcs::Line;
use crate::gesture::Tray;
use crate::view::board::digits::Spot;
use crate::view::board::faces::Faces;
use crate::view::board::place::{cell_figure, on_line};

/// The sizes that a label tries, as shares of its size at rest.
const SHRINKS: [f32; 3] = [0.6, 0.5, 0.4];
/// Digits with less room than this could not be read.
const LEAST_ROOM: f32 = 24.0;
/// Labels shrink no further once the band has this share of the line's width.
const AMPLE: f32 = 0.38;
/// A curve in a narrower band would tell nothing.
const NARROWEST: f32 = 16.0;

pub struct Band {
    /// For each place.
    pub spots: Vec<Spot>,
    /// Its edges, from the middle of the line towards its upper or right edge.
    pub edges: [f32; 2],
}

impl Band {
    /// The band of `line`, unless its tiles are too small for both a curve and their labels.
    pub fn of(tray: Tray, line: Line, faces: &Faces) -> Option<Self> {
        let at_rest = Spot::on(cell_figure(tray, 0)).room;
        let rooms = SHRINKS.map(|share| (at_rest * share).max(at_rest.min(LEAST_ROOM)));
        let beside = |room| Self::beside_labels(tray, line, faces, room);
        let ample = AMPLE * tray.lane(line).1.length();
        let band = rooms.into_iter().map(beside).find(|band| band.width() >= ample);
        Some(band.unwrap_or_else(|| beside(rooms[2]))).filter(|band| band.width() >= NARROWEST)
    }

    pub fn width(&self) -> f32 {
        self.edges[1] - self.edges[0]
    }

    fn beside_labels(tray: Tray, line: Line, faces: &Faces, room: f32) -> Self {
        let at = on_line(tray, line);
        let across = at(0.0, 1.0) - at(0.0, 0.0);
        let (up, half_lane) = (across.normalize_or_zero(), across.length());
        let height = |point: Vec2| (point - at(0.0, 0.0)).dot(up);
        let margin = (half_lane * 0.16 - 4.0).clamp(0.5, 8.0);
        let mut band = Self { spots: Vec::new(), edges: [margin - half_lane, half_lane - margin] };

        for tile in tray.frame.cells(line).map(|cell| cell_figure(tray, cell)) {
            let mut spot = Spot::beside_curve(tile.centre, room);
            if let Some(label) = faces.label_box(spot) {
                // A triangle has room only towards its base, which is the edge nearer its centre.
                let is_above = height(tile.centre) > 0.5;
                let (aside, half) = (if is_above { up } else { -up }, label.size() / 2.0);
                let free = tile.faces().filter(|(normal, _)| normal.dot(aside) > 0.01).map(
                    |(normal, reach)| {
                        (reach - margin - 1.0 - normal.abs().dot(half)) / normal.dot(aside)
                    },
                );
                let middle = tile.centre + aside * free.fold(f32::MAX, f32::min);
                spot.centre += middle - label.center();
                let depth = up.abs().dot(half) + 0.5;
                match is_above {
                    true => band.edges[1] = band.edges[1].min(height(middle) - depth),
                    false => band.edges[0] = band.edges[0].max(height(middle) + depth),
                }
            }
            band.spots.push(spot);
        }
        band
    }
}
