//! Records: the player's totals and latest win, and a page for each sort of game.

mod latest;
mod page;

use std::sync::Arc;

use super::trials::Trials;
use super::unfinished::UnfinishedGames;
use crate::components::Listing;
use crate::components::page::{Bar, column};
use crate::context::{Context, Name, Screen};
use crate::language::{Phrase, phrase, say};
use crate::progress::{Page, Results, Subject};
use crate::view::{Button, Cut, Icon, Ui};
use crate::words;
use latest::LatestWin;
use page::SubjectPage;

/// The pages, sorted again when the records have changed.
#[derive(Default)]
struct Book {
    of: Option<Arc<Results>>,
    pages: Vec<Page>,
}

impl Book {
    fn pages(&mut self, context: &Context) -> &[Page] {
        let results = context.saved.results();
        if !self.of.as_ref().is_some_and(|known| Arc::ptr_eq(known, results)) {
            (self.of, self.pages) = (Some(results.clone()), Page::of_results(results.all()));
        }
        &self.pages
    }
}

#[derive(Default)]
pub struct Records {
    book: Book,
    latest: LatestWin,
    listing: Listing,
}

impl Screen for Records {
    fn name(&self) -> Name {
        Name::Records
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = column(ui, context, Bar::new(phrase!("records")));
        let pages = self.book.pages(context);
        let results = context.saved.results().clone();
        let latest = pages.iter().filter_map(|page| page.games.last()).max();
        let totals = [
            ("figure-solved", pages.iter().map(|page| page.summary.played).sum()),
            ("figure-stars", context.saved.journey().all_stars()),
            ("figure-streak", results.streak(context.platform.today())),
        ];
        let earned = totals.into_iter().filter(|&(_, total)| total > 0);
        let totals: Vec<_> = earned.map(|(id, total)| (phrase!(id), total.to_string())).collect();

        ui.scrolling(area, |ui, column| {
            if !totals.is_empty() {
                ui.figures(column, &totals);
            }
            if let Some(&index) = latest {
                self.latest.show(ui, context, column, &results.all()[index]);
            }
            UnfinishedGames::show_link(ui, context, column, 0);
            if pages.is_empty() {
                ui.canvas.icon(
                    Icon::Records,
                    column.cut_top(100.0).center(),
                    48.0,
                    ui.theme.accent,
                );
                ui.paragraphs(column, &[(&say!("records-empty"), ui.theme.body().centred())]);
            }
            let first_custom =
                pages.iter().position(|page| matches!(page.subject, Subject::Custom(..)));
            self.listing.show(ui, column, pages.iter().enumerate(), |ui, column, (index, page)| {
                if Some(index) == first_custom {
                    ui.heading(column, phrase!("custom-games"));
                }
                if ui.row(column, row_of(page)) {
                    context.open(SubjectPage::new(page.subject));
                }
            });
            if Trials::have_been_tried(&context.saved) {
                Trials::show_link(ui, context, column);
            }
        });
    }
}

/// A subject's name, and what tells it from others of that name.
fn titles(subject: Subject) -> (Phrase, Option<Phrase>) {
    match subject {
        Subject::Journey => (phrase!("journey"), None),
        Subject::Daily => (phrase!("daily-puzzles"), None),
        Subject::Custom(category, grade) => {
            let scramble =
                grade.map_or(phrase!("scrambled-by", count = category.depth), words::grade_name);
            (
                words::board_name(category.variant),
                Some(words::both(scramble, words::rule_of(category.variant))),
            )
        }
    }
}

fn row_of(page: &Page) -> Button {
    let ((name, sort), solved) =
        (titles(page.subject), phrase!("solved-count", count = page.summary.played));
    let Subject::Custom(..) = page.subject else { return Button::new(name).detail(solved) };
    let best =
        page.summary.best_time().map(|time| phrase!("best-time", time = words::stopwatch(time)));
    Button::new(words::both(name, sort)).detail(words::both(solved, best))
}
