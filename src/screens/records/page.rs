//! The figures, chart and latest games of one subject.

use glam::vec2;

use super::{Book, titles};
use crate::components::Listing;
use crate::components::page::{self, Bar};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{Phrase, phrase};
use crate::progress::{Finished, SavedMode, Subject, Summary, journey};
use crate::screens::replay::Replay;
use crate::view::{Button, Cut, Icon, Rect, Ui};
use crate::words;

const CHARTED: usize = 24;

pub struct SubjectPage {
    subject: Subject,
    book: Book,
    listing: Listing,
}

impl SubjectPage {
    pub fn new(subject: Subject) -> Self {
        Self { subject, book: Book::default(), listing: Listing::default() }
    }
}

impl Screen for SubjectPage {
    fn name(&self) -> Name {
        Name::Record
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let Some(page) = self.book.pages(context).iter().find(|page| page.subject == self.subject)
        else {
            return context.go(Go::Back);
        };
        let ((title, detail), results) = (titles(page.subject), context.saved.results().clone());
        let detail = detail.map(|detail| detail.to_string()).unwrap_or_default();
        let (_, area) = page::column(ui, context, Bar::new(title).over(detail));
        ui.scrolling(area, |ui, column| {
            if let Subject::Custom(..) = page.subject {
                show_summary(ui, column, &page.summary);
                ui.heading(column, phrase!("replays"));
            }
            self.listing.show(
                ui,
                column,
                page.games.iter().enumerate().rev(),
                |ui, column, (place, &index)| {
                    let game = &results.all()[index];
                    let Some(score) = game.score else { return };
                    let label = phrase!("numbered", number = place + 1, name = name_of(game));
                    if ui.row(
                        column,
                        Button::new(label).icon(Icon::Play).detail(words::score(score)),
                    ) {
                        Replay::open(context, game);
                    }
                },
            );
        });
    }
}

fn show_summary(ui: &mut Ui, column: &mut Rect, summary: &Summary) {
    let fewest = summary.fewest_moves.map_or("–".into(), |moves| moves.to_string());
    let best = (phrase!("figure-best-time"), words::time_or_dash(summary.best_time()));
    ui.figures(column, &[best, (phrase!("figure-fewest"), fewest)]);
    let average = |&count: &usize| {
        let time = summary.trimmed_average_of(count)?;
        Some((phrase!("figure-average", count = count), words::stopwatch(time)))
    };
    let averages: Vec<_> = [5, 12, 50, 100].iter().filter_map(average).collect();
    for pair in averages.chunks(2) {
        ui.figures(column, pair);
    }
    if summary.times.len() > 1 {
        ui.heading(column, phrase!("chart-heading"));
        show_chart(
            ui,
            column.cut_item(124.0),
            &summary.times[summary.times.len().saturating_sub(CHARTED)..],
        );
    }
}

/// The level's title, or else the date of the puzzle or of the win.
pub fn name_of(game: &Finished) -> Phrase {
    if let SavedMode::Level(id) = &game.mode
        && let Some(level) = journey::find(id)
    {
        return words::level_title(level);
    }
    let day = game.mode.daily();
    let grade = day.and(game.code).and_then(|code| code.grade());
    words::both(words::date("date-in-full", day.unwrap_or(game.date)), grade.map(words::grade_name))
}

/// A bar for each time. The quickest is in the accent colour, under a star.
fn show_chart(ui: &mut Ui, card: Rect, times: &[f64]) {
    let theme = ui.theme;
    ui.canvas.fill(card, 16.0, theme.surface);
    let (quickest, slowest) =
        times.iter().fold((f64::MAX, 0.1), |(a, b), &time| (time.min(a), time.max(b)));
    let mut plot = card.inset(14.0, 18.0);
    let (style, top) =
        (theme.caption().sized(theme.compact().grown(12.0)), words::stopwatch(slowest));
    let mut scale = plot.cut_left(style.width(&top) + 10.0).inset(0.0, -5.0);
    ui.canvas.text(scale.cut_top(20.0), &top, style);
    ui.canvas.text(scale.cut_bottom(20.0), "0", style);
    for (index, &time) in times.iter().enumerate() {
        let height = (plot.h * (time / slowest) as f32).max(3.0);
        let bar = plot.column(index, times.len().max(CHARTED / 2), 3.0).cut_bottom(height);
        ui.canvas.fill(
            bar,
            3.0,
            if time == quickest { theme.accent } else { theme.muted.with_alpha(0.55) },
        );
        if time == quickest {
            ui.canvas.icon(Icon::Star, vec2(bar.center().x, bar.y - 8.0), 11.0, theme.accent);
        }
    }
}
