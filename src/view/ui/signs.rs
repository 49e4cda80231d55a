//! Things that only show: meters, figures, stars and a wait.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::flow::Cells;
use super::{GAP, RADIUS, Ui};
use crate::language::{Phrase, say};
use crate::platform::Role;
use crate::view::motion::pulse;
use crate::view::{Block, Cut, Icon, height_of};

impl Ui {
    /// A bar that is `share` full.
    pub fn meter(&mut self, rect: Rect, share: f32) {
        self.canvas.pill(rect, self.theme.groove);
        self.canvas.pill(Rect { w: rect.w * share, ..rect }, self.theme.accent);
    }

    /// Cards, each with a figure over its name.
    pub fn figures(&mut self, column: &mut Rect, figures: &[(Phrase, String)]) {
        let (large, small) = (self.theme.title().centred(), self.theme.caption().centred());
        let names: Vec<String> = figures.iter().map(|(name, _)| name.to_string()).collect();
        let least = |(name, (_, figure)): (&String, &(Phrase, String))| {
            small.least_width(name).max(large.width(figure))
        };
        let least = names.iter().zip(figures).map(least).fold(0.0, f32::max) * 0.9 + 12.0;
        let cells = Cells::new(column.w, figures.len(), least, GAP);
        let words = |index: usize| {
            [(&figures[index].1, large), (&names[index], small)]
                .map(|(text, style)| Block::new(text, style, cells.width - 12.0))
        };
        let height = (0..figures.len()).map(|at| height_of(&words(at))).fold(0.0, f32::max) + 22.0;
        for (index, card) in cells.cut(column, height).0.into_iter().enumerate() {
            self.canvas.fill(card, RADIUS, self.theme.surface);
            self.canvas.blocks(card.inset(6.0, 0.0), &words(index));
            self.mention_figure(card, &figures[index]);
        }
    }

    /// Tells a screen reader of a figure.
    pub fn mention_figure(&mut self, rect: Rect, (name, figure): &(Phrase, String)) {
        if self.has_screen_reader() {
            let text = say!("named-figure", name = name.clone(), figure = figure.as_str());
            self.mention(rect, Role::Text, &text);
        }
    }

    /// What is being waited for, under how far it has `come`, or else three tiles that pulse.
    pub fn busy(&mut self, mut area: Rect, text: &str, come: f32) {
        self.keep_drawing();
        let sign = area.cut_top(area.h / 2.0 - 10.0).cut_bottom(16.0);
        if come > 0.0 {
            self.meter(sign.at_most_wide(180.0).inset(0.0, 4.0), come);
        }
        for place in [-1.0, 0.0, 1.0].into_iter().filter(|_| come == 0.0) {
            let phase = if self.is_still { 0.5 } else { (self.now - 0.15 * place).rem_euclid(1.0) };
            let tile =
                Rect::around(sign.center() + vec2(22.0 * place as f32, 0.0), Vec2::splat(16.0));
            self.canvas.fill(
                tile,
                5.0,
                self.theme.accent.with_alpha(0.25 + 0.75 * pulse(phase as f32)),
            );
        }
        area.cut_top(16.0);
        self.paragraphs(&mut area, &[(text, self.theme.body().centred())]);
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
