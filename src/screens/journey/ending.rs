//! The end of a chapter: its pictures are hung, and its idea is put in a sentence.

use std::collections::HashSet;

use glam::{Vec2, vec2};

use super::hanging::show_solved;
use crate::components::page::{Bar, Staged};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::progress::journey::{self, Chapter, Level};
use crate::puzzle::Kind;
use crate::screens::Play;
use crate::view::motion::{during, ease_out};
use crate::view::{Button, Cut, Icon, Rect, Ui};
use crate::words;

const HANGING_SECONDS: f32 = 1.6;

pub struct Ending {
    chapter: &'static Chapter,
    opened_at: f64,
}

impl Ending {
    pub fn new(chapter: &'static Chapter, now: f64) -> Self {
        Self { chapter, opened_at: now }
    }

    /// Hangs the pictures of `chapters` one after another, as large as they fit.
    fn show_wall(&self, ui: &mut Ui, context: &mut Context, wall: Rect, chapters: &[Chapter]) {
        let mut hung = HashSet::new();
        let is_new_picture = |level: &&Level| match level.recipe.variant().kind() {
            Kind::Picture(index) => hung.insert(index),
            _ => false,
        };
        let pictures: Vec<&Level> =
            chapters.iter().flat_map(|it| &it.levels).filter(is_new_picture).collect();
        let count = pictures.len();
        let side_with = |columns: usize| {
            (wall.size() / vec2(columns as f32, count.div_ceil(columns) as f32)).min_element()
        };
        let columns =
            (1..=count).max_by(|&a, &b| side_with(a).total_cmp(&side_with(b))).unwrap_or(1);
        let (side, rows) = (side_with(columns), count.div_ceil(columns));

        let time = ui.animate(self.opened_at, HANGING_SECONDS);
        for (row, levels) in pictures.chunks(columns).enumerate() {
            for (column, level) in levels.iter().enumerate() {
                let begins = 0.6 * (row * columns + column) as f32 / count as f32;
                let arrived = ease_out(during(time, begins, begins + 0.4));
                let place = vec2(column as f32, row as f32)
                    - vec2(levels.len() as f32 - 1.0, rows as f32 - 1.0) / 2.0;
                let centre = wall.center() + place * side + vec2(0.0, 24.0 * (1.0 - arrived));
                ui.canvas.opacity = arrived;
                show_solved(ui, context, Rect::around(centre, Vec2::splat(side * 0.93)), level);
            }
        }
        ui.canvas.opacity = 1.0;
    }
}

impl Screen for Ending {
    fn name(&self) -> Name {
        Name::Ending
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let bar = Bar::new(words::of_chapter("chapter", self.chapter));
        let (_, Staged { stage, panel, .. }) = Staged::under(ui, context, bar);
        let (standing, road) = (context.saved.journey(), journey::main_road());
        let is_the_end =
            road.last() == Some(self.chapter) && road.iter().all(|it| standing.has_completed(it));
        let chapters = if is_the_end { road } else { std::slice::from_ref(self.chapter) };

        let title = say!(if is_the_end { "journeys-end" } else { "chapter-complete" });
        let stars: usize = chapters.iter().map(|it| standing.stars_in(it)).sum();
        let most: usize = chapters.iter().map(|it| 3 * it.levels.len()).sum();
        let next = standing.next_level();
        let ahead = next.and_then(Level::chapter).map(|it| words::of_chapter("chapter", it));
        let ahead = ahead.map(|chapter| phrase!("next-chapter", chapter = chapter));
        let tally = words::both(phrase!("stars-of", count = stars, total = most), ahead);
        let onward = match next {
            Some(level) => {
                Button::new(phrase!("play-level", number = level.number())).icon(Icon::Play)
            }
            None => Button::new(phrase!("done")).icon(Icon::Check),
        };
        if let Some(stage) = stage {
            self.show_wall(ui, context, stage, chapters);
        }
        ui.scrolling(panel, |ui, column| {
            let (theme, sentence) =
                (ui.theme, words::of_chapter("ending", self.chapter).to_string());
            let accented = theme.label().centred().coloured(theme.accent);
            ui.paragraphs(column, &[(&title, theme.headline()), (&tally.to_string(), accented)]);
            ui.paragraphs(column, &[(&sentence, theme.body().centred())]);
            column.cut_top(8.0);
            if ui.button(column, onward.primary()) {
                context.go(Go::Back);
                if let Some(level) = next {
                    Play::open_level(context, level);
                }
            }
        });
    }
}
