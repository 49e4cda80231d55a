//! Studying a board, then solving it face down.

use super::{Lesson, Mode, Next, Outcome, Tools, Verdict, custom};
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::{Category, Finished, SavedMode, Trial, Unfinished};
use crate::puzzle::Recipe;
use crate::view::{Button, Icon};
use crate::words;

const FACE_UP: SavedMode = SavedMode::Blind { is_face_down: false };
const FACE_DOWN: SavedMode = SavedMode::Blind { is_face_down: true };

pub struct Blind {
    pub is_face_down: bool,
}

/// The rest of a game after a miss. It sets no time, and leads on to another blind game.
pub struct GivenUp;

impl Mode for Blind {
    fn name(&self) -> Option<Phrase> {
        Some(words::trial_name(Trial::Blind))
    }

    /// However a new game is started, it gives up one that lies face down.
    fn take_up(
        &self,
        context: &mut Context,
        wanted: Unfinished,
        held: Option<Unfinished>,
    ) -> Unfinished {
        if let Some(held) = held {
            return held;
        }
        let face_down = context.saved.games().iter().filter(|game| game.mode == FACE_DOWN);
        for mut left in face_down.cloned().collect::<Vec<_>>() {
            let par = left.code.depth();
            give_up(context, &mut left, par);
            context.keep(&mut left);
            context.notify(phrase!("blind-left"));
        }
        wanted
    }

    fn lesson(&self, code: Recipe) -> Lesson {
        Lesson::saying(if self.is_face_down { "blind-playing" } else { "blind-study" }, code)
    }

    fn is_face_down(&self) -> bool {
        self.is_face_down
    }

    fn once_moved(&self) -> Option<SavedMode> {
        (!self.is_face_down).then_some(FACE_DOWN)
    }

    fn tools(&self) -> Tools {
        match self.is_face_down {
            true => Tools::Own(Button::new(phrase!("give-up")).icon(Icon::Eye)),
            false => Tools::Only(Button::new(phrase!("hide-tiles")).icon(Icon::EyeShut).primary()),
        }
    }

    fn use_tool(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Option<Next> {
        if self.is_face_down {
            give_up(context, game, par);
            context.notify(phrase!("gave-up"));
        } else {
            game.mode = FACE_DOWN;
        }
        None
    }

    fn way_out(&self) -> Option<Button> {
        let button = custom::new_game();
        Some(if self.is_face_down { button.detail(phrase!("new-game-miss")) } else { button })
    }

    fn leave(&self, _: &mut Context, game: &Unfinished) -> Next {
        Next::another(game, FACE_UP)
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome {
        let best = best_time(context, Category::of(game.code));
        // A blind game is no test the second time.
        let verdict = Verdict { again: None, ..Verdict::record(context, game, "par", par) };
        let more = best.map(|best| verdict.against_time(best));
        verdict.adding(more).leading_to_another(game, FACE_UP)
    }
}

impl Mode for GivenUp {
    fn name(&self) -> Option<Phrase> {
        Some(words::both(words::trial_name(Trial::Blind), phrase!("given-up")))
    }

    fn way_out(&self) -> Option<Button> {
        Some(custom::new_game())
    }

    fn leave(&self, _: &mut Context, game: &Unfinished) -> Next {
        Next::another(game, FACE_UP)
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, par: usize) -> Outcome {
        let verdict = Verdict::record(context, game, "par", par);
        Verdict { again: None, remark: phrase!("verdict-given-up"), ..verdict }
            .leading_to_another(game, FACE_UP)
    }
}

/// Records the miss, and turns `game` face up.
fn give_up(context: &mut Context, game: &mut Unfinished, par: usize) {
    let mut miss = Finished::of(game, context.platform.today());
    (miss.par, miss.is_missed) = (par, true);
    context.finish(miss);
    (game.mode, game.hinted) = (SavedMode::GivenUp, true);
}

fn best_time(context: &Context, category: Category) -> Option<f64> {
    let attempts = context.saved.results().attempts(Trial::Blind);
    let wins = attempts.iter().filter(|it| !it.is_missed).filter_map(|it| it.listed());
    let alike = wins.filter(|&(code, _)| Category::of(code) == category);
    alike.map(|(_, score)| score.seconds).min_by(f64::total_cmp)
}
