//! A puzzle with someone's win on it, small enough for a link.

use std::fmt;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use thiserror::Error;

use super::{CodeError, Game, Link, Move, Puzzle, Recipe, format_moves};

/// What stands between the code and the moves.
pub(super) const MARK: &str = "?beat=";

/// Moves that are known to win a puzzle. It prints as `CODE?beat=MOVES`, with the moves in
/// base64url, which needs no escapes in a link and gives nothing away at a glance.
#[derive(Clone, Debug, PartialEq)]
pub struct Challenge {
    recipe: Recipe,
    moves: Vec<Move>,
}

/// Why there is no such challenge. Each message is a clause, to follow a colon.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum ChallengeError {
    #[error(transparent)]
    Code(#[from] CodeError),
    #[error("its moves are over the limit of {} characters", Challenge::LONGEST)]
    TooLong,
    #[error("its moves are garbled or cut short")]
    Garbled,
    #[error("its move {0} cannot be made on this puzzle")]
    Illegal(usize),
    #[error("its moves do not solve the puzzle")]
    Unsolved,
}

impl Challenge {
    /// The most characters that the moves may take in a link: some 300 moves.
    pub const LONGEST: usize = 3000;

    /// Checks `moves` by playing them, and keeps them as they are counted.
    pub fn new(recipe: Recipe, moves: &[Move]) -> Result<Self, ChallengeError> {
        if packed(moves).len() > Self::LONGEST {
            return Err(ChallengeError::TooLong);
        }
        let mut game = Game::new(Puzzle::deal(recipe));
        for (number, &next) in (1..).zip(moves) {
            game.play(next).map_err(|_| ChallengeError::Illegal(number))?;
        }
        let moves = game.history().counted_moves(recipe.variant());
        game.is_won().then_some(Self { recipe, moves }).ok_or(ChallengeError::Unsolved)
    }

    /// The puzzle that a message or a link names, and the challenge on it if there is one. What
    /// mail and chat have done to it is undone. A challenge that is past saving is an error.
    pub fn find(text: &str) -> Result<(Recipe, Option<Self>), ChallengeError> {
        let Link { recipe, challenge } = Link::find(text)?;
        Ok((recipe, challenge?))
    }

    /// The puzzle.
    pub fn recipe(&self) -> Recipe {
        self.recipe
    }

    /// The moves to beat.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }
}

fn packed(moves: &[Move]) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(format_moves(moves))
}

impl fmt::Display for Challenge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{MARK}{}", self.recipe, packed(&self.moves))
    }
}

impl Serialize for Challenge {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Challenge {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (_, found) =
            Self::find(&String::deserialize(deserializer)?).map_err(de::Error::custom)?;
        found.ok_or_else(|| de::Error::custom("the challenge has no moves"))
    }
}
