//! Hints: their cost, then the next move and why, then playing it or the whole way home.

use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::puzzle::{Game, Move};
use crate::solver::{HintSearch, Reason};
use crate::view::board::{Ghost, Settle};
use crate::words;

/// After this long the best way so far is shown, so that a hint comes within 100 ms.
const SEARCH_LIMIT: f64 = 0.07;
/// A longer way home is shown at a brisk pace.
const LEISURELY_MOVES: usize = 12;
const PAUSE_BETWEEN_MOVES: f64 = 0.15;

#[derive(Default)]
pub enum Hints {
    #[default]
    Hidden,
    /// The cost is stated, and not yet paid.
    Offered(Phrase),
    Searching {
        search: Box<HintSearch>,
        until: f64,
    },
    Shown {
        ghost: Ghost,
        why: Phrase,
    },
    Playing {
        next_at: f64,
    },
}

impl Hints {
    pub fn searching(game: &Game, now: f64) -> Self {
        Self::Searching { search: Box::new(HintSearch::new(game)), until: now + SEARCH_LIMIT }
    }

    pub fn dismiss(&mut self) {
        *self = Self::Hidden;
    }

    /// Stops playing to the end, when the player takes over or goes away.
    pub fn stop_moving(&mut self) {
        if let Self::Playing { .. } = self {
            self.dismiss();
        }
    }

    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Searching { .. } | Self::Playing { .. })
    }

    /// Gives the search its share of this frame.
    pub fn search(&mut self, game: &mut Game, context: &mut Context) {
        let Self::Searching { search, until } = self else { return };
        if context.work(|| search.advance()) || context.platform.now() >= *until {
            game.adopt_way_home(search.best());
            *self = Reason::of(game).map_or(Self::Hidden, |(of, reason)| Self::Shown {
                ghost: Ghost { of, since: context.platform.now() },
                why: words::reason(reason, of, game.puzzle().variant()),
            });
            if let Self::Shown { ghost, why } = self {
                context.announce(&spoken(game, ghost.of, why.clone()));
            }
        }
    }

    /// The move that is due on the way to the end, and how to show it.
    pub fn due_move(&mut self, game: &Game, now: f64) -> Option<(Move, Settle)> {
        let Self::Playing { next_at } = self else { return None };
        let way_home = (*next_at <= now).then(|| game.way_home())?;
        let next = *way_home.first()?;
        let is_leisurely = way_home.len() <= LEISURELY_MOVES;
        let settle =
            if is_leisurely { Settle::shown(next, now) } else { Settle::onward(next, None, now) };
        *next_at = settle.ends() + if is_leisurely { PAUSE_BETWEEN_MOVES } else { 0.0 };
        Some((next, settle))
    }
}

/// A hint for a player who cannot see the ghost finger.
fn spoken(game: &Game, next: Move, why: Phrase) -> Phrase {
    let Move::Shift { line, amount } = next else { return why };
    let what = words::shift_name(game.position().frame(), line, amount, Some(amount));
    phrase!("sentences", first = what, next = why)
}
