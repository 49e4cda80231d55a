//! The trials: fewest moves, blind and rush.

mod page;

use crate::components::page::{Bar, column, explained};
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::progress::{Save, Trial, Unfinished};
use crate::view::{Button, Icon, Rect, Ui};
use crate::words;
pub use page::TrialPage;

/// A row for each.
pub struct Trials;

impl Trials {
    pub fn have_been_tried(saved: &Save) -> bool {
        saved.results().all().iter().any(|result| result.mode.trial().is_some())
            || rush_under_way(saved).is_some()
    }

    /// A row that opens this screen.
    pub fn show_link(ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        if ui.row(column, explained("trials").icon(Icon::Trophy)) {
            context.open(Self);
        }
    }
}

impl Screen for Trials {
    fn name(&self) -> Name {
        Name::Trials
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (_, area) = column(ui, context, Bar::new(phrase!("trials")));
        ui.scrolling(area, |ui, column| {
            for trial in [Trial::Fewest, Trial::Blind, Trial::Rush] {
                let gist = phrase!(format!("trial-{}-detail", words::trial_key(trial)));
                if ui.row(
                    column,
                    Button::new(words::trial_name(trial)).icon(icon_of(trial)).detail(gist),
                ) {
                    context.open(TrialPage::new(trial, None));
                }
            }
        });
    }
}

fn rush_under_way(saved: &Save) -> Option<&Unfinished> {
    saved.games().iter().find(|game| game.mode.trial() == Some(Trial::Rush))
}

fn icon_of(trial: Trial) -> Icon {
    match trial {
        Trial::Fewest => Icon::Target,
        Trial::Blind => Icon::EyeShut,
        Trial::Rush => Icon::Timer,
    }
}
