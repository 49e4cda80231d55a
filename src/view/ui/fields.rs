//! Things that hold a value.

use std::ops::RangeInclusive;

use glam::vec2;
use macroquad::math::Rect;

use super::controls::Feel;
use super::flow::Cells;
use super::{BUTTON, Button, GAP, Press, RADIUS, ROW, TOUCH, Ui};
use crate::language::{Phrase, say};
use crate::platform::Role;
use crate::view::{Block, Cut, Icon, height_of};

const SLIDER_STEPS: f32 = 10.0;

/// A number with its name, and the range that it may take.
pub type Stepper<'a> = (Phrase, RangeInclusive<usize>, &'a mut usize);

impl Ui {
    /// A switch on a card.
    pub fn toggle(&mut self, column: &mut Rect, button: Button, is_on: &mut bool) {
        let (theme, button) = (self.theme, button.acting_as(Role::Switch, *is_on));
        let words = self.label_and_detail(&button, column.w - 86.0);
        let rect = column.cut_item((height_of(&words) + 18.0).max(ROW));
        let press = self.pressable(rect, &button, Some(theme.surface), |ui| {
            let mut content = rect.inset(16.0, 0.0);
            let track = Rect::around(content.cut_right(46.0).center(), vec2(46.0, 28.0));
            ui.canvas.blocks(content, &words);
            let knob = track.center() + vec2(if *is_on { 9.0 } else { -9.0 }, 0.0);
            ui.canvas.pill(track, if *is_on { theme.accent } else { theme.groove });
            ui.canvas.dot(knob, 20.0, if *is_on { theme.on_accent } else { theme.muted });
            if *is_on {
                ui.canvas.icon(Icon::Check, knob, 14.0, theme.accent);
            }
        });
        *is_on ^= press.is_some();
    }

    /// Choices on one card, of which one is `chosen`. Returns the place of each.
    pub fn choices<T: Copy + PartialEq>(
        &mut self,
        column: &mut Rect,
        choices: &[(impl ToString, T)],
        chosen: &mut T,
    ) -> Vec<Rect> {
        let theme = self.theme;
        let style = theme.label().sized(theme.grown(15.0)).centred();
        let labels: Vec<String> = choices.iter().map(|(label, _)| label.to_string()).collect();
        let widest = labels.iter().map(|label| style.width(label)).fold(0.0, f32::max);
        let air = (0.6 * style.size).max(14.0);
        let cells = Cells::new(column.w, choices.len(), (widest * 0.85 + air).max(TOUCH), 0.0);
        let fitting = |label: &String| Block::new(label, style, cells.width - air).size();
        let style = style.sized(labels.iter().map(fitting).fold(style.size, f32::min));
        let height = |label: &String| Block::new(label, style, cells.width - air).height() + 14.0;
        let (places, whole) = cells.cut(column, labels.iter().map(height).fold(TOUCH, f32::max));

        self.canvas.fill(whole, RADIUS, theme.surface);
        self.next_group();
        for ((label, &(_, choice)), &cell) in labels.iter().zip(choices).zip(&places) {
            let is_chosen = choice == *chosen;
            if is_chosen {
                self.canvas.fill(cell.inset(4.0, 4.0), RADIUS - 4.0, theme.ink);
            }
            let colour = if is_chosen { theme.background } else { theme.muted };
            self.canvas.text(cell.inset(air / 2.0, 0.0), label, style.coloured(colour));
            if self.touchable(cell, &Button::new(label).acting_as(Role::Choice, is_chosen)) {
                *chosen = choice;
            }
        }
        self.next_group();
        places
    }

    /// Numbers, each between a minus and a plus and over its name.
    pub fn steppers<const N: usize>(&mut self, column: &mut Rect, steppers: [Stepper; N]) {
        /// The words may reach this far into each button, which is mostly air.
        const OVERHANG: f32 = 12.0;
        let theme = self.theme;
        let small = theme.caption().sized(theme.grown(12.0)).centred();
        let large = theme.label().sized(theme.grown(18.0)).centred();
        let names = steppers.each_ref().map(|(name, ..)| name.to_string());
        let widest = names.iter().map(|name| small.width(name)).fold(0.0, f32::max);
        let trim = 2.0 * (TOUCH - OVERHANG);
        let cells = Cells::new(column.w, N, widest * 0.87 + trim, GAP);
        let blocks = names.each_ref().map(|name| Block::new(name, small, cells.width - trim));
        let height = blocks.iter().map(Block::height).fold(0.0, f32::max) + large.size + 16.0;
        let places = cells.cut(column, height.max(BUTTON)).0;

        for (((name, range, value), block), rect) in steppers.into_iter().zip(blocks).zip(places) {
            self.canvas.fill(rect, RADIUS, theme.surface);
            let (mut middle, figure) = (rect, value.to_string());
            let ends = [
                (middle.cut_left(TOUCH), "fewer", Icon::Minus, value.wrapping_sub(1)),
                (middle.cut_right(TOUCH), "more", Icon::Plus, *value + 1),
            ];
            let middle = middle.inset(-OVERHANG, 0.0);
            self.canvas.blocks(middle, &[Block::new(&figure, large, middle.w), block]);
            for (end, word, icon, stepped) in ends {
                let button = Button::new(say!(word, things = name.clone())).detail(&figure);
                let button = button.icon(icon).repeating().enabled(range.contains(&stepped));
                if self.icon_button(end, button) {
                    *value = stepped;
                }
            }
        }
    }

    /// A slider from 0 to 1, with its name beside it.
    pub fn slider(&mut self, column: &mut Rect, name: Phrase, value: &mut f32) {
        let (theme, rect) = (self.theme, column.cut_item(TOUCH));
        let mut button = Button::new(name).acting_as(Role::Slider, false);
        button.detail = say!("percent", number = (*value * 100.0).round() as usize);
        (button.feel, button.share) = (Feel::Slider, *value);

        self.canvas.fill(rect, RADIUS, theme.surface);
        let mut content = rect.inset(16.0, 0.0);
        let room = (theme.caption().width(&button.label) + 1.0).min(content.w * 0.55);
        self.canvas.text(content.cut_left(room), &button.label, theme.caption());
        content.cut_left(7.0);
        let track = Rect::around(content.center(), vec2((content.w - 20.0).max(1.0), 6.0));
        let step = (*value * SLIDER_STEPS).round();
        *value = match self.target(content, &button) {
            Some(Press::Slide(x)) => (x - track.x) / track.w,
            Some(Press::Step(by)) => (step + by) / SLIDER_STEPS,
            // The keyboard steps through the range and starts again.
            Some(_) => (step + 1.0) % (SLIDER_STEPS + 1.0) / SLIDER_STEPS,
            None => *value,
        }
        .clamp(0.0, 1.0);
        self.meter(track, *value);
        self.canvas.dot(vec2(track.x + track.w * *value, track.center().y), 22.0, theme.accent);
    }
}
