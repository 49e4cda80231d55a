//! How fast a finger was going when it lifted.

use std::collections::VecDeque;

use glam::Vec2;

/// The speed is the average over this many seconds, whatever the rate of events.
const WINDOW: f64 = 0.08;
/// A finger that was still for this long has stopped. It is two frames at 30 Hz, and a little.
const STOPPED: f64 = 0.07;

/// The recent path of one finger.
#[derive(Clone, Debug, Default)]
pub struct VelocityTracker {
    samples: VecDeque<(f64, Vec2)>,
}

impl VelocityTracker {
    /// Notes where the finger is.
    pub fn record(&mut self, time: f64, position: Vec2) {
        // A lift repeats the last position, which says nothing about the speed before it.
        if self.samples.back().is_some_and(|&(_, last)| last == position) {
            return;
        }
        self.samples.push_back((time, position));
        while self.samples.get(1).is_some_and(|&(second, _)| second <= time - WINDOW) {
            self.samples.pop_front();
        }
    }

    /// The velocity, per second, of a finger that lifts at `time`.
    pub fn at_lift(&self, time: f64) -> Vec2 {
        let (Some(&(first_time, first)), Some(&(second_time, second)), Some(&(last_time, last))) =
            (self.samples.front(), self.samples.get(1), self.samples.back())
        else {
            return Vec2::ZERO;
        };
        if time - last_time > STOPPED {
            return Vec2::ZERO;
        }
        let since = first_time.max(last_time - WINDOW);
        let then = first
            .lerp(second, ((since - first_time) / (second_time - first_time).max(1e-6)) as f32);
        // Events can all carry one time, when a whole flick arrives in a frame.
        (last - then) / (last_time - since).max(1e-3) as f32
    }
}
