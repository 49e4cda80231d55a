//! No clock, and a result that is measured against the solver's.

use super::{Lesson, Mode, Outcome, Tally, Tools, Verdict, custom};
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Preferences, Save, SavedMode, Trial, Unfinished};
use crate::puzzle::Recipe;
use crate::view::Button;
use crate::words;

pub struct Fewest;

impl Mode for Fewest {
    fn name(&self) -> Option<Phrase> {
        Some(words::trial_name(Trial::Fewest))
    }

    fn lesson(&self, code: Recipe) -> Lesson {
        Lesson::saying("fewest-playing", code)
    }

    fn needs_best_par(&self) -> bool {
        true
    }

    fn shows_time(&self, _: &Preferences) -> bool {
        false
    }

    fn figures(&self, saved: &Save, tally: &Tally) -> Vec<(Phrase, String)> {
        let best = Tally::best(saved.results().fewest_on(tally.code));
        vec![tally.moves(), tally.par(), best]
    }

    fn is_untimed(&self) -> bool {
        true
    }

    fn tools(&self) -> Tools {
        Tools::Nothing
    }

    fn way_out(&self) -> Option<Button> {
        Some(custom::new_game())
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome {
        let verdict = Verdict::record(context, game, "par", par);
        let moves = verdict.record.score.moves;
        let better = context.saved.results().fewest_on(game.code).filter(|&best| best < moves);
        Verdict { score: words::moves(moves), ..verdict }
            .adding(better.map(|best| phrase!("verdict-best", best = words::moves(best))))
            .leading_to_another(game, SavedMode::Fewest)
    }
}
