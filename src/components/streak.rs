//! A streak as a chain of its last days, with an empty link for the next.

use glam::{Vec2, vec2};

use crate::view::motion::{during, ease_out, pulse};
use crate::view::{Cut, Rect, TextStyle, Ui};

const MOST_LINKS: usize = 5;

#[derive(Clone, Copy)]
pub struct Streak {
    pub days: usize,
    /// Whether its last day has just been added.
    pub has_grown: bool,
}

impl Streak {
    /// A new day joins the chain as `time` goes from 0 to 1.
    pub fn show(self, ui: &mut Ui, row: Rect, time: f32) {
        let (theme, links) = (ui.theme, self.days.min(MOST_LINKS));
        let size = (row.h * 0.8).min(32.0).min(row.w / (1.3 * (links + 1) as f32));
        let centre =
            |link: usize| row.center() + vec2((link as f32 - links as f32 / 2.0) * size * 1.3, 0.0);
        let disc = |link: usize| Rect::around(centre(link), Vec2::splat(size));
        for link in links.saturating_sub(1)..=links {
            ui.canvas.outline(disc(link), size, 2.0, theme.groove);
        }
        for (link, day) in (0..links).rev().zip((1..=self.days).rev()) {
            let time = if self.has_grown && day == self.days { time } else { 1.0 };
            let (reached, filled) = (during(time, 0.2, 0.35), ease_out(during(time, 0.3, 0.55)));
            if link > 0 {
                let from = centre(link - 1);
                let bar = Rect::new(from.x, from.y - 2.0, 0.8 * size * reached, 4.0);
                ui.canvas.fill(bar.offset(vec2(0.25 * size, 0.0)), 0.0, theme.accent);
            }
            let glow = theme.accent.with_alpha(0.6 * pulse(during(time, 0.3, 0.8)));
            ui.canvas.blur(disc(link), size, 14.0, glow);
            ui.canvas.dot(centre(link), size * filled, theme.accent);
            let ink = theme.on_accent.with_alpha(filled);
            let style = TextStyle::bold((size * 0.48).round(), ink).centred();
            ui.canvas.text(disc(link), &day.to_string(), style);
        }
    }
}
