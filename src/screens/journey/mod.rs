//! The map of a road: each board that is solved, and blurs of those ahead.

mod album;
mod ending;
mod place;
mod wall;

use crate::components::Blurs;
use crate::components::page::{self, Bar, explained};
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::platform::Role;
use crate::progress::Album;
use crate::progress::journey::{self, Chapter};
use crate::view::{Block, Button, Cut, GAP, Icon, Rect, TOUCH, Ui};
use crate::words;
pub(super) use album::AlbumPage;
pub(super) use ending::Ending;
use place::Place;

#[derive(Clone, Copy, Default, PartialEq)]
enum Road {
    #[default]
    Main,
    Paper,
    Side,
}

impl Road {
    fn chapters(self) -> &'static [Chapter] {
        match self {
            Self::Main => journey::main_road(),
            Self::Paper => journey::paper_road(),
            Self::Side => journey::side_roads(),
        }
    }

    fn message(self) -> &'static str {
        match self {
            Self::Main => "journey",
            Self::Paper => "paper-road",
            Self::Side => "side-roads",
        }
    }

    fn show_link(self, ui: &mut Ui, context: &mut Context, column: &mut Rect, icon: Icon) {
        if ui.row(column, explained(self.message()).icon(icon)) {
            context.open(Journey { road: self, ..Journey::default() });
        }
    }
}

/// Chapters of levels, opened at the next one to play.
#[derive(Default)]
pub struct Journey {
    road: Road,
    has_scrolled: bool,
    blurs: Blurs,
}

impl Journey {
    fn show_chapters(&mut self, ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        let (standing, chapters) = (context.saved.journey(), self.road.chapters());
        let mut levels = chapters.iter().flat_map(|chapter| &chapter.levels);
        let next = match self.road {
            Road::Main => standing.next_level(),
            Road::Paper => levels.find(|level| standing.stars_on(level).is_none()),
            Road::Side => None,
        };
        for (index, chapter) in chapters.iter().enumerate() {
            show_heading(ui, context, column, chapter);
            let cells = cut_cells(ui, column, chapter.levels.len(), index % 2 == 0);
            for (level, cell) in chapter.levels.iter().zip(cells) {
                let is_next = next.is_some_and(|next| next.id == level.id);
                if is_next && !std::mem::replace(&mut self.has_scrolled, true) {
                    scroll_to(ui, cell);
                }
                if ui.needs(cell.inset(0.0, -cell.h - 2.0 * TOUCH)) {
                    Place { level, cell, is_next }.show(ui, context, &mut self.blurs);
                }
            }
            column.cut_top(6.0);
        }
    }
}

impl Screen for Journey {
    fn name(&self) -> Name {
        Name::Journey
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (corner, area) = page::column(ui, context, Bar::new(phrase!(self.road.message())));
        let is_main = self.road == Road::Main;
        if is_main && ui.icon_button(corner, AlbumPage::button(Album::of(&context.saved))) {
            context.open(AlbumPage);
        }
        ui.scrolling(area, |ui, column| {
            if is_main {
                Road::Paper.show_link(ui, context, column, Icon::Code);
            }
            self.show_chapters(ui, context, column);
            if is_main {
                column.cut_top(GAP);
                Road::Side.show_link(ui, context, column, Icon::Shuffle);
            }
        });
    }
}

/// The top of the map stays in view for as long as `cell` does too.
fn scroll_to(ui: &mut Ui, cell: Rect) {
    if cell.bottom() + GAP > ui.viewport.safe.bottom() {
        ui.scroll.jump(cell.center().y - ui.canvas.clip.center().y);
        ui.keep_drawing();
    }
}

/// A square for each of `count` levels, in rows. In an upright window five make a block of one
/// large square and four small, so that no row is left ragged.
fn cut_cells(ui: &Ui, column: &mut Rect, count: usize, is_large_first: bool) -> Vec<Rect> {
    let rows = |area: &mut Rect, count: usize, per_row: usize| {
        let mut cells = Vec::new();
        while cells.len() < count {
            let row = area.cut_item(area.column(0, per_row, GAP).w);
            let places = 0..per_row.min(count - cells.len());
            cells.extend(places.map(|place| row.column(place, per_row, GAP)));
        }
        cells
    };
    if ui.viewport.is_wide() {
        return rows(column, count, 5);
    }
    if count != 5 {
        return rows(column, count, if count.is_multiple_of(3) { 3 } else { 4 });
    }
    let [left, right] = column.cut_item(column.column(0, 2, GAP).w).columns(GAP);
    let (large, mut rest) = if is_large_first { (left, right) } else { (right, left) };
    let mut cells = rows(&mut rest, 4, 2);
    cells.insert(if is_large_first { 0 } else { 4 }, large);
    cells
}

fn show_heading(ui: &mut Ui, context: &mut Context, column: &mut Rect, chapter: &'static Chapter) {
    let (theme, standing) = (ui.theme, context.saved.journey());
    let is_complete = chapter.ending().is_some() && standing.has_completed(chapter);
    let (title, small) =
        (words::of_chapter("chapter", chapter).to_string(), theme.compact().caption());
    let tally = format!("{} / {}", standing.stars_in(chapter), 3 * chapter.levels.len());
    let [flag, stars] = [if is_complete { TOUCH } else { 0.0 }, small.width(&tally) + 32.0];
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
}
