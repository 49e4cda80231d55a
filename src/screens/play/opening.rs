//! The ways into a game, and on from one.

use super::Play;
use super::session::Session;
use crate::context::{Context, Go, Name};
use crate::language::phrase;
use crate::modes::{self, Next};
use crate::progress::journey::Level;
use crate::progress::{PhotoId, SavedMode, Trial, Unfinished, daily};
use crate::puzzle::{Challenge, Dealer, Puzzle, Recipe};
use crate::screens::journey::Ending;
use crate::screens::replay::Replay;
use crate::screens::trials::{TrialPage, Trials};
use crate::tasks::Wait;
use crate::tasks::dealing::{deal, deal_fairly};

impl Play {
    /// Opens the puzzle of `wanted`: where it was left if it has been begun, and else afresh.
    pub fn open(context: &mut Context, wanted: Unfinished) {
        deal(context, wanted.code, wanted.photo, move |context, dealt| {
            let puzzle = dealt.ok().filter(|puzzle| puzzle.recipe() == wanted.code);
            Self::open_dealt(context, wanted, puzzle);
        });
    }

    pub fn open_level(context: &mut Context, level: &Level) {
        Self::follow(context, modes::start_level(level));
    }

    /// Opens the puzzle that a code names, continuing it if it has been begun. A daily puzzle
    /// counts as one.
    pub fn open_code(context: &mut Context, code: Recipe, challenge: Option<Challenge>) {
        // A challenge is a game apart, but must not show the board of a trial that is under way.
        let fits = |game: &&Unfinished| {
            game.code == code && (challenge.is_none() || game.mode.trial().is_some())
        };
        let held = context.saved.games().iter().find(fits).cloned();
        if let Some(held) = held {
            return Self::open(context, held);
        }
        let search = daily::date_search(code, context.platform.today());
        Wait::for_search(context, phrase!("finding-puzzle"), search, move |context, daily| {
            let mode = match challenge {
                Some(theirs) => SavedMode::Challenge { link: theirs.to_string(), daily },
                None => daily.map_or(SavedMode::Custom, SavedMode::Daily),
            };
            Self::open(context, Unfinished::new(code, mode, None));
        });
    }

    /// Opens what a mode has named.
    pub fn follow(context: &mut Context, next: Next) {
        match next {
            Next::Game(wanted) => Self::open(context, wanted),
            Next::Scramble { like, grade, photo, mode } => {
                let seed = context.fresh_seed();
                let open =
                    move |context: &mut Context, code| Self::open_new(context, code, photo, mode);
                match grade {
                    Some(grade) => {
                        deal_fairly(context, Dealer::new(like.variant(), grade, seed), open)
                    }
                    None => open(context, like.with_seed(seed)),
                }
            }
            Next::Graded { variant, grade, seed, mode } => {
                let open = |context: &mut Context, code| Self::open_new(context, code, None, mode);
                deal_fairly(context, Dealer::new(variant, grade, seed), open);
            }
            Next::ChapterEnding(chapter) => {
                context.open(Ending::new(chapter, context.platform.now()))
            }
            Next::TheirWin(challenge) => Replay::open_challenge(context, &challenge),
            Next::RushOver(news) => {
                context.announce(&news);
                context.go(Go::BackTo(Name::Home));
                context.open(Trials);
                context.open(TrialPage::new(Trial::Rush, Some(news)));
            }
            Next::Back => {}
        }
    }

    /// Closes the play screen, which is on top, and opens `next`.
    pub(super) fn leave_for(context: &mut Context, next: Next) {
        // A replay is watched over the win.
        if !matches!(next, Next::TheirWin(_)) {
            context.go(Go::Back);
        }
        Self::follow(context, next);
    }

    /// A photo may be too plain for `code`, and take the one after it.
    fn open_new(context: &mut Context, code: Recipe, photo: Option<PhotoId>, mode: SavedMode) {
        deal(context, code, photo, move |context, dealt| match dealt {
            Ok(puzzle) => {
                let wanted = Unfinished::new(puzzle.recipe(), mode, photo);
                Self::open_dealt(context, wanted, Some(puzzle));
            }
            Err(cause) => context.notify(phrase!("not-started", cause = cause)),
        });
    }

    /// A game whose photo gave no `puzzle` goes on with a built-in picture, and keeps its moves.
    fn open_dealt(context: &mut Context, wanted: Unfinished, puzzle: Option<Puzzle>) {
        let (mode, held) = (modes::of(&wanted.mode), context.saved.games().find(&wanted).cloned());
        let previous = context.saved.latest_game().filter(|game| game.has_moves());
        let previous = previous.filter(|game| held.is_none() && mode.undoes_to(game)).cloned();
        let mut saved = mode.take_up(context, wanted, held);
        let puzzle = puzzle.unwrap_or_else(|| {
            context.notify(phrase!("photo-gone"));
            saved.photo = None;
            Puzzle::deal(saved.code)
        });
        if previous.is_some() {
            context.notify(phrase!("displaced"));
        }
        let mut play = Self::new(Session::new(puzzle, saved), previous, context);
        play.record_change(context, None, |_| {});
        context.open(play);
    }
}
