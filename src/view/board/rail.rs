//! The rail that shows a held line's shift and its detents. It lies outside the board, along a
//! side that runs the same way.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::BoardView;
use super::place::{RIM, bounds, on_line, ring};
use crate::gcs::Line;
use crate::gesture::{Drag, Preview, Tray};
use crate::language::{decimal, say};
use crate::puzzle::Step;
use crate::view::{Cut, TextStyle, Ui};

/// Below this gear, the badge says that the drag is fine.
const FINE_GEAR: f32 = 0.8;
const THICKNESS: f32 = 6.0;
const BADGE_HEIGHT: f32 = 24.0;
/// The room that a badge needs beside the tiles.
pub const BADGE_ROOM: f32 = RIM + BADGE_HEIGHT + 2.0;

/// A shift for the player to read: +1½, −¼, +0.37. It is 0 only if nothing has moved.
pub fn amount_text(amount: f64) -> String {
    let (sign, quarters) = (if amount < 0.0 { "−" } else { "+" }, amount.abs() * 4.0);
    let fraction = ["", "¼", "½", "¾"][quarters as usize % 4];
    match quarters as usize / 4 {
        _ if amount == 0.0 => "0".into(),
        _ if quarters.fract() != 0.0 => decimal(&format!("{sign}{:.2}", amount.abs().max(0.01))),
        0 => format!("{sign}{fraction}"),
        whole => format!("{sign}{whole}{fraction}"),
    }
}

impl BoardView {
    /// Shows which lines the `drags` hold, and the rail of the first, with that line's own detents.
    /// A bolted line has none. `previews` are what the board shows of the drags.
    pub fn draw_grip(&self, ui: &mut Ui, tray: Tray, drags: &[Drag], previews: &[Preview]) {
        // A line that slides is plain to see, and glass has an edge of its own.
        if self.variant.rule().blends() && !self.variant.has_glass() {
            drags.iter().for_each(|drag| ring(ui, tray, tray.frame.cells(drag.line)));
        }
        let with_step = |drag: &Drag| Some((*drag, self.variant.step_of(drag.line)?));
        if let Some((Drag { line, gear, .. }, step)) = drags.iter().find_map(with_step) {
            let shown = previews.iter().filter_map(|it| it.shift()).find(|&(at, _)| at == line);
            draw_rail(ui, tray, shown.unwrap_or((line, 0.0)), step, gear < FINE_GEAR);
        }
    }
}

/// Rings `line`, and draws its rail at `amount`. It `is_fine` while the drag is geared down.
pub fn rail(ui: &mut Ui, tray: Tray, (line, amount): (Line, f64), step: Step, is_fine: bool) {
    ring(ui, tray, tray.frame.cells(line));
    draw_rail(ui, tray, (line, amount), step, is_fine);
}

fn draw_rail(ui: &mut Ui, tray: Tray, (line, amount): (Line, f64), step: Step, is_fine: bool) {
    let theme = ui.theme;

    // The rail holds one lap, with no shift in its middle.
    let (period, side) = (tray.frame.line_len(line) as f32, Side::beside(tray, line));
    let at = |amount: f32| side.point(amount / period, RIM + 2.0 + THICKNESS / 2.0);
    let knob = (amount as f32).clamp(-period / 2.0, period / 2.0);
    ui.canvas.stroke(&[at(-period / 2.0), at(period / 2.0)], THICKNESS, theme.groove);
    ui.canvas.stroke(&[at(0.0), at(knob)], THICKNESS, theme.accent);
    let per_tile = step.size().map_or(1, |size| size.recip() as i32);
    let detents = period as i32 * per_tile / 2;
    for detent in -detents..=detents {
        let (size, colour) =
            if detent % per_tile == 0 { (4.5, theme.ink) } else { (2.5, theme.muted) };
        ui.canvas.dot(at(detent as f32 / per_tile as f32), size, colour);
    }
    ui.canvas.dot(at(knob), THICKNESS + 4.0, theme.accent);

    // The badge says where the line will land, so there is none while that is where it began.
    let landing = step.nearest(amount);
    if landing != 0.0 {
        let label = amount_text(landing);
        let label = if is_fine { say!("fine-shift", amount = label) } else { label };
        badge(ui, tray, line, knob / period, &label);
    }
}

/// A label in the accent colour, `along` the rail of `line` from −½ to ½ if it has room there.
pub(super) fn badge(ui: &mut Ui, tray: Tray, line: Line, along: f32, label: &str) {
    let style = TextStyle::bold(15.0, ui.theme.on_accent).centred();
    let size = vec2((style.width(label) + 16.0).max(40.0), BADGE_HEIGHT);
    let rect = badge_place(ui.viewport.safe, tray, line, along, size);
    ui.canvas.pill(rect.inset(-1.5, -1.5), ui.theme.background);
    ui.canvas.pill(rect, ui.theme.accent);
    ui.canvas.text(rect, label, style);
}

/// On the rail, or else outside the board at the line's level: the first that covers no tile once
/// it is on the screen.
fn badge_place(safe: Rect, tray: Tray, line: Line, along: f32, size: Vec2) -> Rect {
    let side = Side::beside(tray, line);
    let clearance = RIM + 1.0 + side.outwards.abs().dot(size / 2.0);
    let (board, start) = (bounds(tray), on_line(tray, line)(0.0, 0.0));
    let around = board.inset(-RIM - 1.0 - size.x / 2.0, -RIM - 1.0 - size.y / 2.0);
    let room = safe.inset(size.x / 2.0 + 1.0, size.y / 2.0 + 1.0);
    let places = [
        side.point(along, clearance),
        vec2(start.x, around.y),
        vec2(around.x, start.y),
        vec2(around.right(), start.y),
        vec2(start.x, around.bottom()),
    ];
    let places = places.map(|at| at.clamp(room.point(), room.point() + room.size()));
    let is_clear = |&at: &Vec2| {
        (at - side.point(0.0, clearance - RIM)).dot(side.outwards) >= 0.0
            || !Rect::around(at, size).overlaps(&board)
    };
    Rect::around(places.into_iter().find(is_clear).unwrap_or(places[0]), size)
}

/// One side of a board.
struct Side {
    middle: Vec2,
    /// From one end to the other, the way that a positive shift goes.
    span: Vec2,
    outwards: Vec2,
}

impl Side {
    /// A hand comes from below, so this is the upper side that is parallel to `line`, or else the
    /// nearer one.
    fn beside(tray: Tray, line: Line) -> Self {
        let (outline, along) = (tray.frame.outline(), tray.frame.step(line).normalize());
        let towards = ((tray.lane(line).0 - tray.point(outline.centre)).normalize_or_zero()
            + vec2(-0.01, -3.0))
        .normalize();
        let parallel = outline.faces().filter(|(normal, _)| normal.dot(along).abs() < 0.01);
        let (normal, reach) = parallel
            .max_by(|(a, _), (b, _)| a.dot(towards).total_cmp(&b.dot(towards)))
            .expect("a frame has a side along each family of lines");
        let span = along * outline.grown(-outline.radius).side_length(along) * tray.pitch;
        let across = span.perp().normalize_or_zero();
        Self {
            middle: tray.point(outline.centre + normal * reach),
            span: span - span.normalize_or_zero() * THICKNESS,
            outwards: across * across.dot(normal).signum(),
        }
    }

    fn point(&self, along: f32, distance: f32) -> Vec2 {
        self.middle + self.span * along + self.outwards * distance
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gcs::{Frame, Shape, Tiling};
    use crate::view::board::fit_tray;

    #[test]
    fn the_badge_reads_zero_only_when_nothing_has_moved() {
        let texts = [0.0, 0.001, -0.13, 0.5, -1.25, 2.0].map(amount_text);
        assert_eq!(texts, ["0", "+0.01", "−0.13", "+½", "−1¼", "+2"]);
    }

    #[test]
    fn the_rail_and_its_badge_cover_no_tile_and_stay_on_the_screen() {
        let rectangles = [(3, 3), (10, 10), (2, 10), (10, 2)].map(|(r, c)| Shape::new(r, c).into());
        let tiled = Tiling::ALL.iter().flat_map(|tiling| tiling.frames());
        let frames: Vec<Frame> = tiled.chain(rectangles).collect();
        for (safe, area) in [
            (Rect::new(0.0, 0.0, 320.0, 568.0), Rect::new(14.0, 150.0, 292.0, 292.0)),
            (Rect::new(0.0, 0.0, 568.0, 320.0), Rect::new(14.0, 14.0, 272.0, 292.0)),
        ] {
            for (frame, line) in
                frames.iter().flat_map(|&at| at.moving_lines().map(move |l| (at, l)))
            {
                let tray = fit_tray(area, frame, 1.0);
                for along in [-0.5, -0.2, 0.0, 0.3, 0.5] {
                    let knob = Side::beside(tray, line).point(along, RIM + 2.0 + THICKNESS / 2.0);
                    assert!(safe.contains(knob) && tray.cell_at(knob, 5.0).is_none(), "{frame}");

                    let badge = badge_place(safe, tray, line, along, vec2(84.0, BADGE_HEIGHT));
                    assert_eq!(safe.combine_with(badge), safe, "{frame} {line:?}");
                    for (x, y) in (0..=8).flat_map(|x| [(x, 0.0), (x, 1.0)]) {
                        let edge = badge.point() + badge.size() * vec2(x as f32 / 8.0, y);
                        assert_eq!(tray.cell_at(edge, 0.0), None, "{frame} {line:?} in {safe:?}");
                    }
                }
            }
        }
    }
}
