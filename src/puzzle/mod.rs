//! The rules: what a puzzle is, how it is scrambled, moved and won.
//!
//! A [`Recipe`] names a puzzle and has a short code. [`Puzzle`] is what the recipe deals, and a
//! [`Game`] is one play of it.
//!
//! ```
//! use halfstep::gcs::Shape;
//! use halfstep::puzzle::{Game, Kind, Puzzle, Recipe, Rule, Step, Variant};
//!
//! let variant = Variant::new(Kind::Tone, Rule::Shift(Step::Half), Shape::new(3, 3))?;
//! let mut game = Game::new(Puzzle::deal(Recipe::new(variant, 4, 7)?));
//! for next in game.way_home() {
//!     game.play(next)?;
//! }
//! assert!(game.is_won());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod challenge;
mod click;
mod code;
mod deal;
mod dice;
mod finding;
mod game;
mod glass;
mod goal;
mod grade;
mod history;
mod kind;
mod likeness;
mod link;
mod moves;
mod notation;
mod position;
mod recipe;
#[deprecated(note = "the game counts `tiles_in_place`")]
mod released;
mod rule;
mod scramble;
pub(crate) mod search;
mod trail;
mod unwrapping;
mod variant;

pub use challenge::{Challenge, ChallengeError};
pub use click::CLICK_RADIUS;
pub use code::{CODE_ALPHABET, CodeError};
#[cfg(feature = "game")]
pub(crate) use code::{LONGEST as LONGEST_CODE, SHORTEST as SHORTEST_CODE};
pub use deal::{Puzzle, TooPlain};
pub use dice::Dice;
pub use game::Game;
#[cfg_attr(not(feature = "game"), allow(unused_imports))]
pub(crate) use glass::{Blend, Families};
pub use glass::{GlassError, LineRule};
pub use goal::{Goal, TOLERANCE};
pub use grade::{Dealer, Grade, GradeError};
pub use history::{Action, History};
pub(crate) use kind::FAMILIAR_PICTURES;
pub use kind::{Kind, Motif, PICTURE_COUNT};
pub use likeness::Likeness;
pub(crate) use link::Link;
pub use moves::{Move, MoveError};
pub use notation::{NotationError, format_moves, parse_moves, parse_size};
pub use position::Position;
pub use recipe::{MAX_DEPTH, Recipe, RecipeError};
pub use rule::{Rule, Step};
pub use trail::Trail;
pub use variant::Variant;

/// Quotes a player's text for a message: short, and with control characters made visible.
pub fn quoted(text: &str) -> String {
    const MOST: usize = 24;
    let shown: String = text.chars().take(MOST).flat_map(char::escape_debug).collect();
    let cut = if text.chars().nth(MOST).is_some() { "…" } else { "" };
    format!("“{shown}{cut}”")
}
