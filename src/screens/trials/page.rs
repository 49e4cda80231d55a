//! One trial: its rules, its records, and the way in.

use std::collections::BTreeMap;

use super::{icon_of, rush_under_way};
use crate::components::Listing;
use crate::components::page::{self, Bar};
use crate::context::{Context, Name, Screen};
use crate::language::{Phrase, phrase, say};
use crate::modes;
use crate::progress::{Category, Finished, Results, Rush, Trial};
use crate::screens::Play;
use crate::screens::replay::Replay;
use crate::screens::setup::Setup;
use crate::view::{Button, Cut, Icon, Rect, Ui};
use crate::words;

pub struct TrialPage {
    trial: Trial,
    /// How the rush that has just ended went.
    news: Option<Phrase>,
    listing: Listing,
}

impl TrialPage {
    pub fn new(trial: Trial, news: Option<Phrase>) -> Self {
        Self { trial, news, listing: Listing::default() }
    }

    fn show_attempts(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        column: &mut Rect,
        results: &Results,
    ) {
        let attempts = results.attempts(self.trial);
        if attempts.is_empty() {
            return;
        }
        match self.trial {
            Trial::Fewest => show_fewest(ui, column, &attempts),
            _ => show_blind(ui, column, &attempts),
        }
        ui.heading(column, phrase!("replays"));
        self.listing.show(
            ui,
            column,
            attempts.iter().enumerate().rev(),
            |ui, column, (place, attempt)| {
                let Some((code, score)) = attempt.listed() else { return };
                let board = words::board_name(code.variant());
                let detail = match self.trial {
                    Trial::Fewest => phrase!(
                        "against-par",
                        moves = words::moves(score.moves),
                        count = attempt.par
                    ),
                    _ if attempt.is_missed => phrase!("given-up"),
                    _ => words::score(score),
                };
                let row = Button::new(phrase!("numbered", number = place + 1, name = board))
                    .detail(detail);
                if ui
                    .row(column, row.icon(if attempt.is_missed { Icon::Close } else { Icon::Play }))
                {
                    Replay::open(context, attempt);
                }
            },
        );
    }

    fn show_rushes(&mut self, ui: &mut Ui, column: &mut Rect, results: &Results) {
        let Some(best) = results.best_rush() else { return };
        let figures = [("figure-best", best), ("figure-rushes", results.rushes().count())];
        ui.figures(column, &figures.map(|(name, count)| (phrase!(name), count.to_string())));
        ui.heading(column, phrase!("latest-rushes"));
        self.listing.show(ui, column, results.rushes().rev(), |ui, column, (date, rush)| {
            let line = words::both(
                words::date("date-in-full", date),
                phrase!("solved-count", count = rush.solved()),
            );
            ui.paragraphs(column, &[(&line.to_string(), ui.theme.body())]);
        });
    }
}

impl Screen for TrialPage {
    fn name(&self) -> Name {
        Name::Trial
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = page::column(ui, context, Bar::new(words::trial_name(self.trial)));
        let (results, rush) =
            (context.saved.results().clone(), rush_under_way(&context.saved).cloned());
        let label = match self.trial {
            Trial::Rush if rush.is_some() => "continue",
            Trial::Rush => "start",
            _ => "choose-board",
        };
        let start = [Button::new(phrase!(label)).icon(Icon::Play).primary()];
        let pressed = page::list(ui, area, &start, |ui, column| {
            let rules = say!(
                format!("trial-{}-rules", words::trial_key(self.trial)),
                seconds = Rush::SKIP_SECONDS
            );
            let emblem = column.cut_item(104.0).center();
            ui.canvas.dot(emblem, 84.0, ui.theme.surface);
            ui.canvas.icon(icon_of(self.trial), emblem, 46.0, ui.theme.accent);
            match &self.news {
                Some(news) => ui.paragraphs(column, &[(&news.to_string(), ui.theme.headline())]),
                None => ui.paragraphs(column, &[(&rules, ui.theme.body().centred())]),
            }
            match self.trial {
                Trial::Rush => self.show_rushes(ui, column, &results),
                _ => self.show_attempts(ui, context, column, &results),
            }
        });
        match (pressed, self.trial) {
            (Some(_), Trial::Rush) => {
                self.news = None;
                let next = rush.map_or_else(|| modes::start_rush(context), modes::Next::Game);
                Play::follow(context, next);
            }
            (Some(_), trial) => context.open(Setup::for_trial(trial)),
            (None, _) => {}
        }
    }
}

fn show_fewest(ui: &mut Ui, column: &mut Rect, attempts: &[&Finished]) {
    let sides = attempts.iter().filter_map(|it| Some(it.score?.moves.cmp(&it.par)));
    let count = |wanted| sides.clone().filter(|&side| side == wanted).count();
    let figures = [
        ("figure-solved", attempts.len()),
        ("figure-matched", count(std::cmp::Ordering::Equal)),
        ("figure-beaten", count(std::cmp::Ordering::Less)),
    ];
    ui.figures(column, &figures.map(|(name, count)| (phrase!(name), count.to_string())));
}

/// How many were solved, and the best time, on each sort of board.
fn show_blind(ui: &mut Ui, column: &mut Rect, attempts: &[&Finished]) {
    let mut boards: BTreeMap<_, Vec<&Finished>> = BTreeMap::new();
    for attempt in attempts {
        let Some(Category { variant, depth }) = attempt.code.map(Category::of) else { continue };
        boards.entry((variant, depth)).or_default().push(attempt);
    }
    for ((variant, depth), attempts) in boards {
        ui.heading(
            column,
            words::both(words::board_name(variant), phrase!("scrambled-by", count = depth)),
        );
        let times =
            attempts.iter().filter(|it| !it.is_missed).filter_map(|it| Some(it.score?.seconds));
        let solved = say!("count-of", count = times.clone().count(), total = attempts.len());
        let best = words::time_or_dash(times.min_by(f64::total_cmp));
        ui.figures(
            column,
            &[(phrase!("figure-solved"), solved), (phrase!("figure-best-time"), best)],
        );
    }
}
