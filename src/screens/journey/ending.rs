//! The end of a chapter: its pictures are hung, and its idea is put in a sentence.

use super::wall::Wall;
use crate::components::page::{Bar, Staged};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::progress::Album;
use crate::progress::journey::{self, Chapter, Level};
use crate::screens::Play;
use crate::view::{Button, Cut, Icon, Ui};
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
}

impl Screen for Ending {
    fn name(&self) -> Name {
        Name::Ending
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (standing, road) = (context.saved.journey(), journey::main_road());
        let is_the_end =
            road.last() == Some(self.chapter) && road.iter().all(|it| standing.has_completed(it));
        let chapters = if is_the_end { road } else { std::slice::from_ref(self.chapter) };

        let name = words::of_chapter("chapter", self.chapter);
        let bar = Bar::new(if is_the_end { phrase!("journey") } else { name });
        let (_, Staged { stage, panel, .. }) = Staged::under(ui, context, bar);

        let standing = context.saved.journey();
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
            let pictures = Album::places(chapters.iter().flat_map(|chapter| &chapter.levels));
            let time = ui.animate(self.opened_at, HANGING_SECONDS);
            Wall::within(ui, &pictures, stage.size()).show(ui, context, stage, time);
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
