//! As many puzzles as possible in three minutes. One saved game is each of them in turn.

use super::{Mode, Next, Outcome, Tally, Tools};
use crate::components::page::explained;
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Finished, Preferences, Rush, Save, SavedMode, Trial, Unfinished};
use crate::puzzle::Recipe;
use crate::view::{Button, Icon};
use crate::words;

pub fn start(context: &mut Context) -> Next {
    let rush = Rush::new(context.fresh_seed());
    go_on(context, rush)
}

impl Mode for Rush {
    fn name(&self) -> Option<Phrase> {
        Some(words::trial_name(Trial::Rush))
    }

    fn label(&self, _: Recipe) -> (Phrase, Phrase) {
        (words::trial_name(Trial::Rush), phrase!("solved-count", count = self.solved()))
    }

    fn take_up(&self, _: &mut Context, wanted: Unfinished, held: Option<Unfinished>) -> Unfinished {
        match held {
            Some(held) if held.mode == wanted.mode => held,
            Some(last_puzzle) => wanted.following(&last_puzzle),
            None => wanted,
        }
    }

    fn shows_time(&self, _: &Preferences) -> bool {
        false
    }

    fn figures(&self, saved: &Save, tally: &Tally) -> Vec<(Phrase, String)> {
        let solved = self.solved() + usize::from(tally.is_won);
        let left = words::clock(Rush::seconds_left(*self, tally.seconds).ceil());
        vec![
            (phrase!("figure-solved"), solved.to_string()),
            Tally::best(saved.results().best_rush()),
            (phrase!("figure-left"), left),
        ]
    }

    fn seconds_left(&self, seconds: f64) -> Option<f64> {
        Some(Rush::seconds_left(*self, seconds))
    }

    fn tools(&self) -> Tools {
        let skip = phrase!("skip-puzzle", seconds = Rush::SKIP_SECONDS);
        Tools::Own(Button::new(skip).icon(Icon::Skip))
    }

    fn use_tool(&self, context: &mut Context, game: &mut Unfinished, _: usize) -> Option<Next> {
        Some(go_on(context, self.after(game.seconds, false)))
    }

    fn way_out(&self) -> Option<Button> {
        Some(explained("end-rush").icon(Icon::Timer))
    }

    fn is_sealed(&self) -> bool {
        true
    }

    fn leave(&self, context: &mut Context, _: &Unfinished) -> Next {
        end(context, *self)
    }

    /// The won game is kept until the next is dealt, so a rush that is killed between them goes on.
    fn win(&self, context: &mut Context, game: &mut Unfinished, _: usize) -> Outcome {
        context.keep(game);
        Outcome::Straight(go_on(context, self.after(game.seconds, true)))
    }
}

fn go_on(context: &mut Context, rush: Rush) -> Next {
    if rush.seconds_left(0.0) == 0.0 {
        return end(context, rush);
    }
    let (variant, grade, seed) = rush.puzzle();
    Next::Graded { variant, grade, seed, mode: SavedMode::Rush(rush) }
}

fn end(context: &mut Context, rush: Rush) -> Next {
    let is_best = rush.solved() > context.saved.results().best_rush().unwrap_or(0);
    context.finish(Finished::bare(SavedMode::Rush(rush), context.platform.today()));
    Next::RushOver(phrase!(if is_best { "rush-best" } else { "rush-over" }, count = rush.solved()))
}
