//! What is said and offered after a win.

use std::cmp::Ordering;

use super::{Next, Outcome};
use crate::components::Streak;
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Finished, Record, SavedMode, Unfinished, daily};
use crate::view::{Button, Icon};
use crate::words;

pub struct Verdict {
    pub result: Finished,
    pub record: Record,
    pub stars: Option<u8>,
    pub streak: Option<Streak>,
    pub score: Phrase,
    /// How it compares.
    pub remark: Phrase,
    /// The likeliest thing to do next. Without one, that is to share.
    pub onward: Option<(Button, Next)>,
    /// The same puzzle afresh.
    pub again: Option<Unfinished>,
}

impl Verdict {
    /// Records the win of `game`, and compares its moves with `mark`, which the catalogues know as
    /// `name`.
    pub(super) fn record(
        context: &mut Context,
        game: &Unfinished,
        name: &str,
        mark: usize,
    ) -> Self {
        let mut result = Finished::of(game, context.platform.today());
        if game.mode.trial().is_some() {
            result.par = mark;
        }
        let result = context.finish(result);
        let record = result.record().expect("a game that was just won has a record");
        let side = match record.score.moves.cmp(&mark) {
            Ordering::Less => "under",
            Ordering::Equal => "at",
            Ordering::Greater => "over",
        };
        Self {
            stars: None,
            streak: None,
            score: words::score(record.score),
            remark: phrase!(format!("verdict-{side}-{name}"), count = mark),
            onward: None,
            again: Some(Unfinished::new(game.code, game.mode.clone(), game.photo)),
            result,
            record,
        }
    }

    pub(super) fn adding(self, more: Option<Phrase>) -> Self {
        Self { remark: words::sentences(self.remark, more), ..self }
    }

    pub(super) fn leading(self, id: &'static str, icon: Icon, next: Next) -> Outcome {
        Self { onward: Some((Button::new(phrase!(id)).icon(icon), next)), ..self }.into()
    }

    pub(super) fn leading_to_another(self, game: &Unfinished, mode: SavedMode) -> Outcome {
        self.leading("new-game", Icon::Shuffle, Next::another(game, mode))
    }

    /// With the streak, if this is a win on a day's puzzle that counts for it.
    pub(super) fn with_streak(self, context: &Context) -> Self {
        let (results, today) = (context.saved.results(), self.record.date);
        let date = self.result.mode.daily().filter(|&it| daily::counts_for_streak(it, today));
        let Some(date) = date else { return self };
        let days = results.streak(today.max(date));
        let streak = Streak { days, has_grown: results.in_streak(date) == Some(&self.result) };
        Self { streak: Some(streak), ..self.adding(Some(phrase!("verdict-streak", count = days))) }
    }

    /// How its time compares with the `best` before it.
    pub(super) fn against_time(&self, best: f64) -> Phrase {
        match self.record.score.seconds < best {
            true => phrase!("verdict-best-yet"),
            false => phrase!("verdict-best", best = words::stopwatch(best)),
        }
    }
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        Self::Verdict(Box::new(verdict))
    }
}
