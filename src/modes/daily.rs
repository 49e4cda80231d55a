//! One of a date's puzzles.

use chrono::NaiveDate;

use super::{Lesson, Mode, Next, Outcome, Verdict};
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Preferences, Save, SavedMode, Unfinished, daily};
use crate::puzzle::{Grade, Recipe};
use crate::view::{Button, Icon};
use crate::words;

pub struct Daily(pub NaiveDate);

impl Daily {
    /// The way to an unsolved grade: the next harder than `solved`, or else the easiest.
    fn onward(&self, context: &Context, solved: Grade) -> Option<(Button, Next)> {
        let (date, mode) = (self.0, SavedMode::Daily(self.0));
        let is_unsolved =
            |&grade: &Grade| context.saved.results().daily(date, Some(grade)).is_none();
        let grade = Grade::PLAIN.into_iter().filter(is_unsolved).min_by_key(|&it| it < solved)?;
        let next = match daily::graded(date, grade) {
            Some((variant, seed)) => Next::Graded { variant, grade, seed, mode },
            None => Next::Game(Unfinished::new(daily::veiled_puzzle(date, grade)?, mode, None)),
        };
        Some((Button::new(words::grade_name(grade)).icon(Icon::Play), next))
    }
}

impl Mode for Daily {
    fn title(&self, code: Recipe) -> (Phrase, Phrase) {
        (words::date("date-of-day", self.0), words::about(code))
    }

    fn is_revealed(&self, saved: &Save) -> bool {
        !saved.results().is_veiled(self.0)
    }

    fn label(&self, code: Recipe) -> (Phrase, Phrase) {
        (words::date("date-of-day", self.0), words::grade_or_rule(code))
    }

    fn invitation(&self, _: &Unfinished) -> Option<Phrase> {
        Some(phrase!("continue-daily"))
    }

    fn lesson(&self, code: Recipe) -> Lesson {
        // An earlier release may have left a game of values on such a date.
        let is_veiled = self.0 >= daily::FIRST_VEILED && code.variant().has_glass();
        Lesson { is_veiled, ..Lesson::of(code) }
    }

    fn shows_time(&self, settings: &Preferences) -> bool {
        settings.timer
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome {
        let verdict = Verdict::record(context, game, "par", par).with_streak(context);
        let onward = game.code.grade().and_then(|solved| self.onward(context, solved));
        Verdict { onward, ..verdict }.into()
    }
}
