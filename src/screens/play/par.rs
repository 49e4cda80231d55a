//! The number of moves to aim for.

use super::session::Session;
use crate::context::Context;
use crate::puzzle::{Game, Rule, Step};
use crate::solver::HintSearch;

/// About 50 ms of work. It is counted and not timed, so a puzzle's par does not vary.
const SEARCH_SLICES: usize = 400;
/// With whole steps the first tries sometimes all fail, and a longer search seldom does.
const SLICES_IF_LOOSE: usize = 4000;

pub enum Par {
    Known(usize),
    Searching {
        search: Box<HintSearch>,
        slices: usize,
        least_slices: usize,
        /// A longer way than this is plainly far from the shortest.
        loose: usize,
    },
}

impl Par {
    pub fn new(session: &Session) -> Self {
        let puzzle = session.game.puzzle();
        let recipe = puzzle.recipe();
        let loose = match recipe.variant().rule() {
            Rule::Shift(Step::Whole) => 2 * recipe.variant().frame().cell_count(),
            _ => usize::MAX,
        };
        let searching = |least_slices| {
            let search = Box::new(HintSearch::new(&Game::new(puzzle.clone())));
            Self::Searching { search, slices: 0, least_slices, loose }
        };
        match session.lesson.solution {
            Some(solution) => Self::Known(solution.len()),
            None if session.mode.needs_best_par() => searching(usize::MAX),
            None if recipe.grade().is_some() && recipe.variant().rule().blends() => {
                Self::Known(recipe.depth())
            }
            // The search ends as soon as it has proved par.
            None if recipe.variant().has_glass() => searching(usize::MAX),
            None => searching(SEARCH_SLICES),
        }
    }

    /// The same as [`Par::moves`], or else what the search has so far.
    pub fn best_known(&self) -> usize {
        match self {
            Self::Known(moves) => *moves,
            Self::Searching { search, .. } => search.best().len(),
        }
    }

    pub fn moves(&self) -> Option<usize> {
        match self {
            Self::Known(moves) => Some(*moves),
            Self::Searching { .. } => None,
        }
    }

    /// Gives the search its share of this frame.
    pub fn tend(&mut self, context: &Context) {
        let Self::Searching { search, slices, least_slices, loose } = self else { return };
        let advance = || {
            *slices += 1;
            let is_content = search.best().len() <= *loose || *slices >= SLICES_IF_LOOSE;
            search.advance() || (*slices >= *least_slices && is_content)
        };
        if context.work(advance) {
            *self = Self::Known(search.best().len());
        }
    }
}
