//! Hints, a little more at each tap: the line, then the swipe, then the whole way home.

use crate::gcs::Line;
use crate::gesture::Grid;
use crate::platform::Platform;
use crate::puzzle::{Game, Move};
use crate::screens::words;
use crate::solver::HintSearch;
use crate::view::board::{Settle, ghost_swipe, line_bounds, ring};
use crate::view::{Button, Icon, Ui};

/// The search gets this many seconds of each frame.
const SEARCH_SLICE: f64 = 0.005;
/// After this long the best way so far is shown, so that a hint comes within 100 ms.
const SEARCH_LIMIT: f64 = 0.07;
/// A longer way home is shown at a brisk pace.
const LEISURELY_MOVES: usize = 12;
const PAUSE_BETWEEN_MOVES: f64 = 0.15;

#[derive(Default)]
pub enum Hints {
    #[default]
    Hidden,
    /// `then_swipe` notes a second tap that came before the search ended.
    Searching {
        search: Box<HintSearch>,
        until: f64,
        then_swipe: bool,
    },
    Line,
    Swipe {
        since: f64,
    },
    Playing {
        next_at: f64,
    },
}

impl Hints {
    /// Goes on to the next stage.
    pub fn ask(&mut self, game: &Game, now: f64) {
        *self = match self {
            Self::Hidden => {
                let search = Box::new(HintSearch::new(game));
                Self::Searching { search, until: now + SEARCH_LIMIT, then_swipe: false }
            }
            Self::Searching { then_swipe, .. } => return *then_swipe = true,
            Self::Line => Self::Swipe { since: now },
            Self::Swipe { .. } => Self::Playing { next_at: now },
            Self::Playing { .. } => Self::Hidden,
        };
    }

    pub fn dismiss(&mut self) {
        *self = Self::Hidden;
    }

    /// Stops "Show me", when the player takes over or goes away.
    pub fn stop_moving(&mut self) {
        if let Self::Playing { .. } = self {
            self.dismiss();
        }
    }

    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Searching { .. } | Self::Playing { .. })
    }

    /// Gives the search its slice of this frame.
    pub fn search(&mut self, game: &mut Game, platform: &dyn Platform) {
        let Self::Searching { search, until, then_swipe } = self else { return };
        let slice_ends = platform.now() + SEARCH_SLICE;
        while !search.advance() && platform.now() < *until {
            if platform.now() >= slice_ends {
                return;
            }
        }
        game.adopt_way_home(search.best());
        *self = if *then_swipe { Self::Swipe { since: platform.now() } } else { Self::Line };
    }

    /// The move that "Show me" makes now, and how to show it.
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

    /// The toolbar's button, which names the next stage.
    pub fn button(&self) -> Button<'static> {
        match self {
            Self::Hidden | Self::Searching { .. } => Button::new("Hint").icon(Icon::Hint),
            Self::Line => Button::new("More").icon(Icon::Hint).primary(),
            Self::Swipe { .. } => Button::new("Show me").icon(Icon::Play).primary(),
            Self::Playing { .. } => Button::new("Stop").icon(Icon::Pause).primary(),
        }
    }

    /// Marks the hint on a board that `is_at_rest`, and returns it in words.
    pub fn show(&self, ui: &mut Ui, game: &Game, grid: Grid, is_at_rest: bool) -> Option<String> {
        if let Self::Hidden | Self::Searching { .. } = self {
            return None;
        }
        let way_home = game.way_home();
        let next = *way_home.first()?;
        let Line { axis, index } = next.line();
        let left = words::count(way_home.len(), "move");
        match self {
            Self::Line if is_at_rest => ring(ui, grid, line_bounds(grid, next.line())),
            Self::Swipe { since } if is_at_rest => {
                ghost_swipe(ui, grid, game.puzzle().variant().rule(), next, *since)
            }
            _ => {}
        }
        Some(match self {
            Self::Line => format!("Try {axis} {}. Tap More to see the move.", index + 1),
            Self::Swipe { .. } => {
                format!("Follow the arrow. {left} to go.")
            }
            _ => format!("{left} to go."),
        })
    }
}
