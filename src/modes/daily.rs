//! One of a date's puzzles.

use chrono::NaiveDate;

use super::{Mode, Outcome, Verdict};
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Preferences, Unfinished};
use crate::puzzle::Recipe;
use crate::words;

pub struct Daily(pub NaiveDate);

impl Mode for Daily {
    fn title(&self, code: Recipe) -> (Phrase, Phrase) {
        (words::date("date-of-day", self.0), words::about(code))
    }

    fn label(&self, code: Recipe) -> (Phrase, Phrase) {
        (words::date("date-of-day", self.0), words::grade_or_rule(code))
    }

    fn invitation(&self, _: &Unfinished) -> Option<Phrase> {
        Some(phrase!("continue-daily"))
    }

    fn shows_time(&self, settings: &Preferences) -> bool {
        settings.timer
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome {
        let verdict = Verdict::record(context, game, "par", par);
        let streak = verdict.streak(context, self.0);
        verdict.adding(streak).into()
    }
}
