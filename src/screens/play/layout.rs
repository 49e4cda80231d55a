//! Where the parts of the play screen go. The board gets all that the rest can spare.

use glam::{Vec2, vec2};

use super::status;
use crate::components::page::{Bar, MARGIN, WIDEST_COLUMN};
use crate::gcs::Frame;
use crate::gesture::Tray;
use crate::view::board::{BADGE_ROOM, fit_tray, proportions};
use crate::view::{Cut, Rect, TOUCH, Ui};

/// The goal and the figures take what the board leaves, up to this.
const TALLEST_STATUS: f32 = 104.0;
/// The room around the tiles, for the plate and some air.
const AIR: f32 = 14.0;
/// What the note gains at the largest text.
const MORE_LINES: f32 = 36.0;
/// The note gains nothing that would leave the board less high than this.
const SMALL_BOARD: f32 = 184.0;

pub struct Layout {
    pub bar: Rect,
    pub status: Rect,
    pub tray: Tray,
    /// All that is left for words.
    pub note: Rect,
    /// The part of that in which a short note is centred.
    pub note_height: f32,
    pub arrows: Option<Rect>,
    pub tools: Rect,
}

impl Layout {
    pub fn new(ui: &Ui, bar: &Bar, frame: Frame, has_arrows: bool) -> Self {
        let lay_out = if ui.viewport.is_wide() { Self::wide } else { Self::upright };
        lay_out(ui, bar, frame, has_arrows)
    }

    /// The places of a revealed picture, its name and the words under that.
    pub fn revealed(&self, ui: &Ui) -> [Rect; 3] {
        let (safe, least_note) = (ui.viewport.safe, 2.0 * ui.theme.body().size + 14.0);
        let (mut words, heading) = (self.status.combine_with(self.note), status::height(ui) + 12.0);
        words.h = self.tools.y - words.y;
        if ui.viewport.is_wide() {
            let stage = Rect { w: self.bar.x - MARGIN - safe.x, ..safe }.fit(Vec2::ONE);
            return [stage, words.cut_top(self.status.h), words];
        }
        let room = self.tools.y - self.bar.bottom() - heading - least_note;
        let side = room.clamp(1.0, safe.w);
        let top = self.bar.bottom() + (room - side) * 0.3;
        let stage = Rect::new(safe.center().x - side / 2.0, top, side, side);
        words = Rect { y: stage.bottom(), h: self.tools.y - stage.bottom(), ..words };
        words.cut_top((room - side) * 0.12);
        [stage, words.cut_top((heading + (room - side) * 0.3).min(TALLEST_STATUS)), words]
    }

    fn upright(ui: &Ui, bar: &Bar, frame: Frame, has_arrows: bool) -> Self {
        let (viewport, mut area) = (&ui.viewport, ui.viewport.safe);
        let narrow = |rect: Rect| rect.inset(MARGIN, 0.0).at_most_wide(WIDEST_COLUMN);
        let bar = narrow(area.cut_top(bar.height(ui, narrow(area).w)));
        area.cut_bottom(((area.h - area.w - 200.0) / 8.0).clamp(6.0, MARGIN));
        let tools = narrow(area.cut_bottom(ui.toolbar_height()));
        let arrows = has_arrows.then(|| narrow(area.cut_bottom(TOUCH)));

        let (least_status, two_lines) = (status::height(ui), 2.0 * ui.theme.body().size + 20.0);
        let room = area.h - least_status - two_lines - AIR - BADGE_ROOM;
        // Large text takes more lines, and the board gives way to them for as long as it can.
        let more_lines =
            (MORE_LINES * (ui.theme.text_scale - 1.0)).min(room - SMALL_BOARD).max(0.0);
        let (least_note, tallest) = (two_lines + more_lines, (room - more_lines).max(1.0));
        let width = (area.w - 2.0 * AIR).min(viewport.swipeable.w).min(WIDEST_COLUMN);
        let board_height = (width * proportions(frame).y / proportions(frame).x).min(tallest);
        // Large text needs what is spare more than the goal does.
        let spare = (tallest - board_height - two_lines * (ui.theme.text_scale - 1.0)).max(0.0);
        let status_height = (least_status + spare / 2.0).min(TALLEST_STATUS);
        let slack = spare - (status_height - least_status);

        area.cut_top(slack * 0.3);
        let status = narrow(area.cut_top(status_height));
        // The rail of a row lies along the top, unless the board comes to a point there.
        let has_flat_top = frame.outline().faces().any(|(normal, _)| normal.y < -0.99);
        let [above, below] =
            if has_flat_top { [BADGE_ROOM, AIR / 2.0] } else { [AIR / 2.0, BADGE_ROOM] };
        area.cut_top(above + slack * 0.15);
        let board = area.cut_top(board_height);
        let board = Rect::around(
            vec2(viewport.swipeable.center().x, board.center().y),
            vec2(width, board.h),
        );
        area.cut_top(below);
        let (note, note_height) = (narrow(area), least_note + AIR / 2.0 + slack * 0.2);
        Self {
            bar,
            status,
            tray: fit_tray(board, frame, viewport.scale),
            note,
            note_height,
            arrows,
            tools,
        }
    }

    fn wide(ui: &Ui, bar: &Bar, frame: Frame, has_arrows: bool) -> Self {
        let viewport = &ui.viewport;
        let arrows_width = f32::from(has_arrows) * 2.0 * frame.families().len() as f32 * TOUCH;
        let panel_width = (viewport.safe.w * 0.38).clamp(236.0, 330.0).max(arrows_width);
        let widest_board = viewport.safe.h * (proportions(frame).x / proportions(frame).y).max(1.0);
        let mut area = viewport.safe.at_most_wide(widest_board + panel_width + 2.0 * MARGIN);
        let panel = area.cut_right(panel_width + 2.0 * MARGIN).inset(MARGIN, 6.0);
        let mut panel = Rect::around(panel.center(), vec2(panel.w, panel.h.min(420.0)));
        let board = area.inset(AIR, AIR);
        let board = board.intersect(viewport.swipeable).unwrap_or(board);

        let (bar, tools) =
            (panel.cut_top(bar.height(ui, panel.w)), panel.cut_bottom(ui.toolbar_height()));
        let arrows = has_arrows.then(|| panel.cut_bottom(TOUCH));
        panel.cut_top(panel.h * 0.06);
        let status = panel.cut_top((panel.h * 0.42).clamp(status::height(ui), TALLEST_STATUS));
        let tray = fit_tray(board, frame, viewport.scale);
        Self { bar, status, tray, note: panel, note_height: panel.h, arrows, tools }
    }
}
