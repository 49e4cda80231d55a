//! The win of a picture that was a surprise: it opens out of its frame, and takes the screen.

use std::sync::Arc;

use super::layout::Layout;
use crate::picture::Picture;
use crate::view::board::bounds;
use crate::view::motion::{during, ease_in_out};
use crate::view::{Cut, Rect, Ui};

/// The part of the celebration in which the picture grows. The seams have closed by then.
pub const OPENING: [f32; 2] = [0.3, 0.62];

/// Draws `picture` over the board at `time` of the celebration, on its way to fill `stage`.
pub fn show(ui: &mut Ui, layout: &Layout, stage: Rect, picture: &Arc<Picture>, time: f32) {
    let opened = ease_in_out(during(time, OPENING[0], OPENING[1]));
    let board = bounds(layout.tray);
    let rect = Rect::around(
        board.center().lerp(stage.center(), opened),
        board.size().lerp(stage.size(), opened),
    );
    let is_edge_to_edge = (stage.size() + 1.0).cmpge(ui.viewport.window.size()).any();
    ui.canvas.opacity = during(time, OPENING[0] - 0.1, OPENING[0]);
    ui.canvas.picture(rect, if is_edge_to_edge { 14.0 * (1.0 - opened) } else { 14.0 }, picture);
    ui.canvas.opacity = 1.0;
}
