//! A level of the journey.

use super::{Lesson, Mode, Next, Outcome, Tools, Verdict};
use crate::components::page::explained;
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::progress::journey::{Chapter, Level};
use crate::progress::{Preferences, Save, SavedMode, Unfinished};
use crate::puzzle::Recipe;
use crate::view::{Button, Icon};
use crate::words;

pub fn start(level: &Level) -> Next {
    Next::Game(Unfinished::new(level.recipe, SavedMode::Level(level.id.clone()), None))
}

impl Mode for &'static Level {
    fn title(&self, code: Recipe) -> (Phrase, Phrase) {
        let rule = words::rule_of(code.variant());
        (words::level_title(self), words::both(words::level_label(self), rule))
    }

    fn veiled_title(&self, code: Recipe) -> (Phrase, Phrase) {
        let chapter = self.chapter().map(|chapter| words::of_chapter("chapter", chapter));
        (words::level_label(self), chapter.unwrap_or(words::rule_of(code.variant())))
    }

    fn is_revealed(&self, saved: &Save) -> bool {
        saved.journey().stars_on(self) > Some(0)
    }

    fn label(&self, code: Recipe) -> (Phrase, Phrase) {
        if self.is_veiled() {
            return self.veiled_title(code);
        }
        let name =
            phrase!("list", first = words::level_label(self), next = words::level_title(self));
        (name, words::grade_or_rule(code))
    }

    /// A level that was only looked at gives way to the next one.
    fn invitation(&self, game: &Unfinished) -> Option<Phrase> {
        game.has_moves().then(|| match main_chapter(self) {
            Some(_) => phrase!("continue-level", number = self.number()),
            None => phrase!("continue"),
        })
    }

    fn lesson(&self, _: Recipe) -> Lesson {
        Lesson {
            note: words::lesson(self),
            grade: self.grade(),
            solution: Some(&self.solution),
            shows_finger: self.shows_finger,
            shows_signs: self.shows_signs(),
            has_prelude: self.has_prelude(),
            is_veiled: self.is_veiled(),
        }
    }

    fn shows_time(&self, settings: &Preferences) -> bool {
        settings.timer
    }

    fn tools(&self) -> Tools {
        Tools::Hint { cost: phrase!("hint-cost-level") }
    }

    fn way_out(&self) -> Option<Button> {
        self.next().map(|_| explained("skip-level").icon(Icon::Skip))
    }

    fn leave(&self, context: &mut Context, _: &Unfinished) -> Next {
        context.saved.award(self, 0);
        context.save();
        self.next().map_or(Next::Back, start)
    }

    fn win(&self, context: &mut Context, game: &mut Unfinished, _: usize) -> Outcome {
        let open_chapter =
            main_chapter(self).filter(|it| !context.saved.journey().has_completed(it));
        // The stars go in the same save as the result.
        let moves = game.history.counted_moves(game.code.variant()).len();
        let stars = self.stars(moves, false).min(if game.hinted { 2 } else { 3 });
        context.saved.award(self, stars);
        let mut verdict =
            Verdict { stars: Some(stars), ..Verdict::record(context, game, "par", self.par) };
        if game.hinted {
            verdict.remark = phrase!("verdict-hinted-level");
        }
        let completed = open_chapter.filter(|it| context.saved.journey().has_completed(it));
        match (completed, self.next()) {
            (Some(chapter), _) => {
                verdict.leading("finish-chapter", Icon::Journey, Next::ChapterEnding(chapter))
            }
            (None, Some(next)) => verdict.leading("next-level", Icon::Play, start(next)),
            (None, None) => verdict.leading("done", Icon::Check, Next::Back),
        }
    }
}

/// Its chapter, if it is on the main road.
fn main_chapter(level: &Level) -> Option<&'static Chapter> {
    level.chapter().filter(|chapter| chapter.ending().is_some())
}
