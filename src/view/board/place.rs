//! Where a board and its parts are on the screen.

use glam::Vec2;
use macroquad::math::Rect;

use crate::gcs::{Frame, Line, Polygon};
use crate::gesture::Tray;
use crate::view::Ui;

/// How far the plate shows around the tiles.
pub const RIM: f32 = 4.0;

/// The largest board with regular tiles in `area`. Squares fall on whole pixels, to stay sharp.
pub fn fit_tray(area: Rect, frame: Frame, scale: f32) -> Tray {
    let pitch = ((area.size() / proportions(frame)).min_element() * scale).floor().max(1.0) / scale;
    let origin = ((area.center() - frame.extent() * pitch / 2.0) * scale).round() / scale;
    Tray { frame, origin, pitch: Vec2::splat(pitch) }
}

/// The width and height that a board of `frame` takes up, in tiles.
pub fn proportions(frame: Frame) -> Vec2 {
    frame.outline().size()
}

/// The box around all the tiles.
pub fn bounds(tray: Tray) -> Rect {
    Rect::new(tray.origin.x, tray.origin.y, tray.size().x, tray.size().y)
}

/// The whole of `cell`, gaps included.
pub(crate) fn cell_figure(tray: Tray, cell: usize) -> Polygon {
    let figure = on_screen(tray, tray.frame.polygon(cell));
    figure.rounded(corner_radius(tray))
}

/// The figure around all the cells.
pub(crate) fn outline(tray: Tray) -> Polygon {
    let figure = on_screen(tray, tray.frame.outline());
    figure.rounded(figure.radius.max(corner_radius(tray) + 2.0))
}

/// The point of `line` at `place`, which may be between two, and `height` across it: from −1 at
/// its lower or left edge to 1 at the other.
pub fn on_line(tray: Tray, line: Line) -> impl Fn(f32, f32) -> Vec2 + Copy {
    let ((middle, across), step) = (tray.lane(line), tray.step(line));
    let middle_place = (tray.frame.line_len(line) - 1) as f32 / 2.0;
    move |place, height| middle + step * (place - middle_place) - across * height / 2.0
}

/// Rings `cells`, which must be joined by their sides, in the accent colour. The ring keeps to the
/// gaps between tiles.
pub fn ring(ui: &mut Ui, tray: Tray, cells: impl Iterator<Item = usize>) {
    ui.canvas.stroke(&border(tray, cells), 2.5, ui.theme.accent);
}

/// The closed path around `cells`, which must be joined by their sides, with round corners.
pub fn border(tray: Tray, cells: impl Iterator<Item = usize>) -> Vec<Vec2> {
    let corners: Vec<Vec2> =
        tray.frame.border(cells).into_iter().map(|at| tray.point(at)).collect();
    let (count, radius) = (corners.len(), corner_radius(tray));
    let bend = |index: usize| {
        let [before, corner, after] = [0, 1, 2].map(|ahead| corners[(index + ahead) % count]);
        let [from, to] =
            [before, after].map(|end| corner + (end - corner).normalize_or_zero() * radius);
        [0.0, 0.35, 0.65, 1.0].map(|time| from.lerp(corner, time).lerp(corner.lerp(to, time), time))
    };
    let mut path: Vec<Vec2> = (0..count).flat_map(bend).collect();
    path.extend(path.first().copied());
    path
}

fn corner_radius(tray: Tray) -> f32 {
    (tray.frame.polygon(0).inradius() * tray.pitch.min_element() * 0.28).min(16.0)
}

fn on_screen(tray: Tray, figure: Polygon) -> Polygon {
    figure.scaled(tray.pitch.x).at(tray.point(figure.centre))
}
