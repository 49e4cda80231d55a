//! Hints: a free nudge, then the next move and why, then playing it or the whole way home.

use crate::context::Context;
use crate::language::Phrase;
use crate::puzzle::{Game, Move};
use crate::solver::{HintSearch, Nudge, Reason};
use crate::view::board::{Ghost, Settle};
use crate::words;

/// After this long the best way so far is shown, so that a hint comes within 100 ms.
const SEARCH_LIMIT: f64 = 0.07;
/// A plan needs the shortest way, which is worth a longer wait.
const GLASS_LIMIT: f64 = 1.5;
/// A longer way home is shown at a brisk pace.
const LEISURELY_MOVES: usize = 12;
const PAUSE_BETWEEN_MOVES: f64 = 0.15;

#[derive(Default)]
pub enum Hints {
    #[default]
    Hidden,
    Searching {
        search: Box<HintSearch>,
        since: f64,
        /// What seeing the move would cost, unless that has been paid.
        cost: Option<Phrase>,
    },
    /// Where to look, which is free.
    Nudged {
        nudge: Nudge,
        cost: Phrase,
        since: f64,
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
    pub fn searching(game: &Game, now: f64, cost: Option<Phrase>) -> Self {
        Self::Searching { search: Box::new(HintSearch::new(game)), since: now, cost }
    }

    /// The next move of the way home that is known, and why.
    pub fn showing(game: &Game, context: &Context) -> Self {
        let Some((of, reason)) = Reason::of(game) else { return Self::Hidden };
        let why = words::reason(reason);
        Self::Shown { ghost: Ghost { of, since: context.platform.now() }, why }
    }

    fn nudging(game: &Game, context: &Context, cost: Phrase) -> Self {
        let Some(nudge) = Nudge::of(game) else { return Self::Hidden };
        Self::Nudged { nudge, cost, since: context.platform.now() }
    }

    /// The cells that a nudge is about.
    pub fn pointed_out(&self) -> &[usize] {
        match self {
            Self::Nudged { nudge: Nudge::Family(cells) | Nudge::Tiles(cells), .. } => cells,
            _ => &[],
        }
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
        let Self::Searching { search, since, cost } = self else { return };
        let waited = context.platform.now() - *since;
        let limit = if game.puzzle().variant().has_glass() { GLASS_LIMIT } else { SEARCH_LIMIT };
        if (SEARCH_LIMIT..limit).contains(&waited) {
            context.hurry();
        }
        if context.work(|| search.advance()) || waited >= limit {
            game.adopt_way_home(search.best());
            *self = match cost.take() {
                Some(cost) => Self::nudging(game, context, cost),
                None => Self::showing(game, context),
            };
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
