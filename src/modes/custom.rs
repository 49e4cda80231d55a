//! A game that the player chose, or opened by its code.

use super::{Mode, Next, Outcome, Verdict};
use crate::components::page::explained;
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Page, SavedMode, Subject, Unfinished};
use crate::view::{Button, Icon};

pub struct Custom;

impl Mode for Custom {
    fn undoes_to(&self, previous: &Unfinished) -> bool {
        previous.mode == SavedMode::Custom
    }

    fn way_out(&self) -> Option<Button> {
        Some(new_game())
    }

    fn leave(&self, _: &mut Context, game: &Unfinished) -> Next {
        Next::another(game, SavedMode::Custom)
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome {
        let verdict = Verdict::record(context, game, "par", par);
        let more = against_earlier_games(context, &verdict).filter(|_| !game.hinted);
        verdict.adding(more).leading_to_another(game, SavedMode::Custom)
    }
}

pub fn new_game() -> Button {
    explained("new-game").icon(Icon::Shuffle)
}

fn against_earlier_games(context: &Context, verdict: &Verdict) -> Option<Phrase> {
    let results = context.saved.results();
    if results.is_second_try(&verdict.result) {
        return Some(phrase!("verdict-second-try"));
    }
    let (subject, (_, earlier)) =
        (Subject::custom(verdict.record.code), results.all().split_last()?);
    let page = Page::of_results(earlier).into_iter().find(|page| page.subject == subject)?;
    Some(verdict.against_time(page.summary.best_time()?))
}
