//! The map of the journey: a gallery, in which each board hangs once it is solved.

mod ending;
mod hanging;

use super::Play;
use crate::components::page::{self, Bar};
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::platform::Role;
use crate::progress::journey::{self, Chapter, Level};
use crate::view::{Block, Button, Cut, Icon, Rect, TOUCH, Ui};
use crate::words;
pub(super) use ending::Ending;

/// The width that a level's place on the wall would like.
const PLACE: f32 = 82.0;
const SPACING: f32 = 10.0;

/// Chapters of levels, opened at the next one to play.
#[derive(Default)]
pub struct Journey {
    has_scrolled: bool,
}

impl Journey {
    fn show_chapter(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        column: &mut Rect,
        chapter: &'static Chapter,
    ) {
        show_heading(ui, context, column, chapter);
        let next = context.saved.journey().next_level();
        let place = PLACE * ui.theme.compact().text_scale;
        let per_row = ((column.w + SPACING) / (place + SPACING)).round().max(1.0) as usize;
        for levels in chapter.levels.chunks(per_row) {
            let row =
                column.cut_item(column.column(0, per_row, SPACING).w + hanging::caption_height(ui));
            for (index, level) in levels.iter().enumerate() {
                let (cell, is_next) = (row.column(index, per_row, SPACING), next == Some(level));
                if is_next && !std::mem::replace(&mut self.has_scrolled, true) {
                    ui.scroll.jump(cell.center().y - ui.viewport.safe.center().y);
                    ui.keep_drawing();
                }
                if ui.needs(cell.inset(0.0, -cell.h)) {
                    show_level(ui, context, cell, level, is_next);
                }
            }
        }
        column.cut_top(12.0);
    }
}

impl Screen for Journey {
    fn name(&self) -> Name {
        Name::Journey
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(phrase!("journey")));
        ui.scrolling(area, |ui, column| {
            for (index, chapter) in journey::chapters().iter().enumerate() {
                if index == journey::main_road().len() {
                    ui.heading(column, phrase!("side-roads"));
                }
                self.show_chapter(ui, context, column, chapter);
            }
        });
    }
}

fn show_level(ui: &mut Ui, context: &mut Context, cell: Rect, level: &Level, is_next: bool) {
    let standing = context.saved.journey();
    let (is_open, stars) = (standing.is_open(level), standing.stars_on(level));
    if ui.shows(cell) {
        hanging::show_level(ui, context, cell, level, is_open, is_next);
    }
    if !is_open {
        if ui.touchable(cell, &Button::new(phrase!("locked-level", number = level.number()))) {
            context.notify(phrase!("how-levels-open"));
        }
        return;
    }
    let stars = stars.map(|won| phrase!("stars", count = usize::from(won)));
    let detail = words::both(words::level_title(level), stars);
    if ui.touchable(cell, &Button::new(words::level_label(level)).detail(detail)) {
        Play::open_level(context, level);
    }
}

fn show_heading(ui: &mut Ui, context: &mut Context, column: &mut Rect, chapter: &'static Chapter) {
    let (theme, standing) = (ui.theme, context.saved.journey());
    let is_complete = chapter.ending().is_some() && standing.has_completed(chapter);
    let (title, small) =
        (words::of_chapter("chapter", chapter).to_string(), theme.compact().caption());
    let tally = format!("{} / {}", standing.stars_in(chapter), 3 * chapter.levels.len());
    let [flag, stars] = [if is_complete { TOUCH } else { 0.0 }, small.width(&tally) + 26.0];
    let block = Block::new(&title, theme.compact().title(), column.w - 8.0 - flag - stars);

    let mut heading = column.cut_top((block.height() + 8.0).max(TOUCH)).inset(4.0, 0.0);
    ui.mention(heading, Role::Heading, &title);
    let ending = Button::new(phrase!("ending-of", chapter = title.as_str())).icon(Icon::Journey);
    if is_complete && ui.icon_button(heading.cut_right(flag), ending) {
        context.open(Ending::new(chapter, ui.now));
    }
    let mut stars = heading.cut_right(stars);
    ui.canvas.icon(Icon::Star, stars.cut_right(18.0).center(), 14.0, theme.accent);
    ui.canvas.text(stars, &tally, small.flush_right());
    ui.canvas.block(heading, &block);
    column.y -= if is_complete { 2.0 } else { 6.0 };
    ui.remark(column, words::of_chapter("blurb", chapter));
}
