//! Hints and solutions.
//!
//! [`solve`] joins two boards with free shifts and needs no history. [`HintSearch`] shortens a
//! game's way home under the game's own rule, a slice at a time.
//!
//! ```
//! use halfstep::gcs::{Board, Shape};
//! use halfstep::puzzle::format_moves;
//! use halfstep::solver::solve;
//!
//! let shape = Shape::new(3, 3);
//! let swapped = Board::from_real(shape, [1., 2., 3., 4., 5., 6., 7., 9., 8.]);
//! let sorted = Board::from_real(shape, (1..=9).map(f64::from));
//! assert_eq!(format_moves(&solve(&swapped, &sorted)?), "R3+0.5");
//! # Ok::<(), halfstep::solver::SolveError>(())
//! ```

mod cells;
mod free;
mod hint;
#[cfg(feature = "game")]
mod nudge;
mod rank;
mod reason;
mod solve;

pub use hint::HintSearch;
#[cfg(feature = "game")]
pub(crate) use nudge::Nudge;
pub use rank::{RankOne, nearest_rank_one};
pub use reason::Reason;
pub use solve::{LANDING, MAX_SIDE, MAX_VALUE, SolveError, solve};
