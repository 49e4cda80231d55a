//! What a test of a device wants to know of it: how long frames take, and how well its GPU mixes.

use std::mem;

use super::frame_times::FrameTimes;
use super::{App, Name};
use crate::gcs::{Frame, Shape, Tiling};
use crate::view::mixer::Mixer;

/// Adds its findings to the trace.
#[derive(Default)]
pub struct Measures {
    /// The frames of the drag that is under way.
    drag: FrameTimes,
    has_tried_mixer: bool,
}

impl Measures {
    /// Call it when a frame has been drawn, and has not yet ended.
    pub fn take(&mut self, app: &mut App) {
        if app.stack.top().is_holding() {
            self.drag.record(app.ui.now, app.context.platform.now());
        } else if self.drag.count() > 0 {
            let drag = mem::take(&mut self.drag);
            app.context.trace.drag(drag.count(), drag.work(), drag.intervals(f64::INFINITY));
        }
        // Here the stall spoils no other figure.
        let rests_on_a_win = app.screen() == Name::Win && !app.ui.wants_frame();
        if rests_on_a_win && !mem::replace(&mut self.has_tried_mixer, true) {
            let mut mixer = Mixer::new().expect("the renderer has compiled the same shaders");
            let distances = trial_frames().map(|frame| (frame, mixer.distance_on_noise(frame)));
            app.context.trace.mix(distances);
        }
    }
}

/// Lines of every length up to six, and a small board of each other tiling.
fn trial_frames() -> impl Iterator<Item = Frame> {
    let rectangles = [(2, 3), (4, 5), (6, 6)].map(|(rows, cols)| Shape::new(rows, cols).into());
    rectangles.into_iter().chain(Tiling::ALL.iter().filter_map(|tiling| tiling.frames().next()))
}
