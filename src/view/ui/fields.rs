//! Things that hold a value.

use std::ops::RangeInclusive;

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::controls::Feel;
use super::{Button, Press, RADIUS, TOUCH, Ui};
use crate::view::motion::pulse;
use crate::view::{Align, Cut, Icon};

impl Ui {
    /// A switch on a card.
    pub fn toggle(&mut self, rect: Rect, label: &str, detail: &str, is_on: &mut bool) {
        *is_on ^= self.touchable(label, rect);
        let theme = self.theme;
        self.card(label, rect);
        let mut content = rect.inset(16.0, 0.0);
        let track = Rect::around(content.cut_right(46.0).center(), vec2(46.0, 28.0));
        content.cut_right(8.0);
        self.labelled(content, label, detail);

        let knob = track.center() + vec2(if *is_on { 9.0 } else { -9.0 }, 0.0);
        self.canvas.pill(track, if *is_on { theme.accent } else { theme.groove });
        self.canvas.dot(knob, 20.0, if *is_on { theme.on_accent } else { theme.muted });
        if *is_on {
            self.canvas.icon(Icon::Check, knob, 14.0, theme.accent);
        }
    }

    /// A row of choices, of which one is `chosen`.
    pub fn choices<T: Copy + PartialEq>(
        &mut self,
        rect: Rect,
        choices: &[(&str, T)],
        chosen: &mut T,
    ) {
        let theme = self.theme;
        self.canvas.fill(rect, RADIUS, theme.surface);
        for (index, &(label, choice)) in choices.iter().enumerate() {
            let cell = rect.column(index, choices.len(), 0.0);
            let mut style = theme.label().sized(15.0).centred().coloured(theme.muted);
            if choice == *chosen {
                self.canvas.fill(cell.inset(4.0, 4.0), RADIUS - 4.0, theme.ink);
                style.colour = theme.background;
            }
            self.canvas.text(cell.inset(6.0, 0.0), label, style);
            if self.touchable(label, cell) {
                *chosen = choice;
            }
        }
    }

    /// A number between a minus and a plus, with its name under it.
    pub fn stepper(
        &mut self,
        rect: Rect,
        name: &str,
        range: RangeInclusive<usize>,
        value: &mut usize,
    ) {
        let theme = self.theme;
        self.canvas.fill(rect, RADIUS, theme.surface);
        let mut middle = rect;
        let ends = [
            (middle.cut_left(TOUCH), "Fewer", Icon::Minus, value.wrapping_sub(1)),
            (middle.cut_right(TOUCH), "More", Icon::Plus, *value + 1),
        ];
        let mut lines = Rect::around(middle.center(), vec2(middle.w + 20.0, 38.0));
        self.canvas.text(lines.cut_bottom(16.0), name, theme.caption().sized(12.0).centred());
        self.canvas.text(lines, &value.to_string(), theme.label().sized(18.0).centred());

        for (end, word, icon, stepped) in ends {
            let label = format!("{word} {name}");
            let button =
                Button::new(&label).icon(icon).repeating().enabled(range.contains(&stepped));
            if self.icon_button(end, button) {
                *value = stepped;
            }
        }
    }

    /// A slider from 0 to 1, with its name beside it.
    pub fn slider(&mut self, rect: Rect, name: &str, value: &mut f32) {
        let theme = self.theme;
        self.canvas.fill(rect, RADIUS, theme.surface);
        let mut content = rect.inset(16.0, 0.0);
        self.canvas.text(
            content.cut_left(theme.caption().width(name) + 8.0),
            name,
            theme.caption(),
        );
        let track = Rect::around(content.center(), vec2((content.w - 20.0).max(1.0), 6.0));
        match self.target(name, content, Feel::Slider) {
            Some(Press::Slide(x)) => *value = ((x - track.x) / track.w).clamp(0.0, 1.0),
            // The keyboard steps through the range and starts again.
            Some(_) => *value = ((*value * 10.0).round() + 1.0) % 11.0 / 10.0,
            None => {}
        }
        self.meter(track, *value);
        self.canvas.dot(vec2(track.x + track.w * *value, track.center().y), 22.0, theme.accent);
    }

    /// A bar that is `share` full.
    pub fn meter(&mut self, rect: Rect, share: f32) {
        self.canvas.pill(rect, self.theme.groove);
        self.canvas.pill(Rect { w: rect.w * share, ..rect }, self.theme.accent);
    }

    /// A figure over its name.
    pub fn figure(&mut self, rect: Rect, figure: &str, name: &str, align: Align) {
        let mut lines = Rect::around(rect.center(), vec2(rect.w, 40.0));
        let [mut small, mut large] = [self.theme.caption(), self.theme.title()];
        (small.align, large.align) = (align, align);
        self.canvas.text(lines.cut_bottom(17.0), name, small);
        self.canvas.text(lines, figure, large);
    }

    /// Three tiles that pulse in turn, over what is being waited for.
    pub fn busy(&mut self, centre: Vec2, text: &str) {
        self.keep_drawing();
        for place in [-1.0, 0.0, 1.0] {
            let phase = if self.is_still { 0.5 } else { (self.now - 0.15 * place).rem_euclid(1.0) };
            let tile = Rect::around(centre + vec2(22.0 * place as f32, -14.0), Vec2::splat(16.0));
            self.canvas.fill(
                tile,
                5.0,
                self.theme.accent.with_alpha(0.25 + 0.75 * pulse(phase as f32)),
            );
        }
        let line = Rect::around(centre + vec2(0.0, 18.0), vec2(260.0, 24.0));
        self.canvas.text(line, text, self.theme.body().centred());
    }

    /// Three stars side by side, of which `won` are filled.
    pub fn stars(&mut self, centre: Vec2, size: f32, won: u8) {
        for star in 0..3 {
            let at = centre + vec2((f32::from(star) - 1.0) * size * 1.08, 0.0);
            if star < won {
                self.canvas.icon(Icon::Star, at, size, self.theme.accent);
            } else {
                self.canvas.icon(Icon::StarOutline, at, size, self.theme.muted.with_alpha(0.6));
            }
        }
    }
}
