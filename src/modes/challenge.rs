//! A puzzle with someone's win on it to beat.

use super::{Mode, Next, Outcome, Tally, Tools, Verdict};
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Save, Unfinished};
use crate::puzzle::Challenge;
use crate::view::Icon;

impl Mode for Challenge {
    fn name(&self) -> Option<Phrase> {
        Some(phrase!("challenge"))
    }

    /// The latest link gives the count to beat. A hint on the puzzle counts, wherever it was taken.
    fn take_up(
        &self,
        context: &mut Context,
        wanted: Unfinished,
        held: Option<Unfinished>,
    ) -> Unfinished {
        let mode = wanted.mode.clone();
        let mut game = held.unwrap_or(wanted);
        game.hinted |= context.saved.games().iter().any(|it| it.code == game.code && it.hinted);
        game.mode = mode;
        game
    }

    fn figures(&self, _: &Save, tally: &Tally) -> Vec<(Phrase, String)> {
        vec![
            tally.moves(),
            (phrase!("figure-to-beat"), self.moves().len().to_string()),
            tally.time(),
        ]
    }

    fn tools(&self) -> Tools {
        Tools::Hint { cost: phrase!("hint-cost-challenge") }
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, _: usize) -> Outcome {
        let mut verdict = Verdict::record(context, game, "theirs", self.moves().len());
        if game.hinted {
            verdict.remark = phrase!("verdict-hinted-challenge");
        }
        verdict.with_streak(context).leading("their-win", Icon::Watch, Next::TheirWin(self.clone()))
    }
}
