//! How long frames take on this device.

use std::collections::VecDeque;

use glam::vec2;

use crate::language::{decimal, say};
use crate::view::{Cut, Rect, Ui};

const REMEMBERED: usize = 120;
/// A longer gap between frames is rest, not slowness.
const LONGEST_INTERVAL: f64 = 0.25;

/// The start and end of each recent frame's own work.
#[derive(Default)]
pub struct FrameTimes(VecDeque<(f64, f64)>);

impl FrameTimes {
    pub fn record(&mut self, began: f64, ended: f64) {
        if self.0.len() == REMEMBERED {
            self.0.pop_front();
        }
        self.0.push_back((began, ended));
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The median and the worst of a frame's own work, in milliseconds.
    pub fn work(&self) -> [f64; 2] {
        median_and_worst(self.0.iter().map(|(began, ended)| ended - began))
    }

    /// The same of the times from frame to frame that are under `longest` seconds.
    pub fn intervals(&self, longest: f64) -> [f64; 2] {
        let intervals = self.0.iter().zip(self.0.iter().skip(1)).map(|(a, b)| b.0 - a.0);
        median_and_worst(intervals.filter(|&gap| gap < longest))
    }

    pub fn show(&self, ui: &mut Ui) {
        let ([usual_work, worst_work], [usual, worst]) =
            (self.work(), self.intervals(LONGEST_INTERVAL));
        let ms = |time: f64, places: usize| decimal(&format!("{time:.places$}"));
        let text = say!(
            "frame-times-figures",
            work = ms(usual_work, 2),
            worst_work = ms(worst_work, 1),
            frame = ms(usual, 1),
            worst_frame = ms(worst, 0),
        );

        let safe = ui.viewport.safe;
        let strip = Rect::around(vec2(safe.center().x, safe.bottom() - 7.0), vec2(290.0, 14.0));
        ui.canvas.pill(strip, ui.theme.ink);
        ui.canvas.text(
            strip,
            &text,
            ui.theme.caption().sized(11.0).centred().coloured(ui.theme.background),
        );
    }
}

/// In milliseconds.
fn median_and_worst(seconds: impl Iterator<Item = f64>) -> [f64; 2] {
    let mut sorted: Vec<f64> = seconds.collect();
    sorted.sort_by(f64::total_cmp);
    [sorted.get(sorted.len() / 2), sorted.last()].map(|time| time.map_or(0.0, |time| time * 1e3))
}
