//! A dealt puzzle: its start, its goal and the scramble between them.

use thiserror::Error;

use super::scramble::scramble;
use super::{Goal, Likeness, Move, MoveError, Position, Recipe, Variant};
use crate::gcs::Engine;

/// How many scrambles of a photo are tried before it is called too plain.
const PHOTO_SCRAMBLES: u64 = 64;

/// A photo looks solved however it is scrambled.
#[derive(Clone, Copy, Debug, Error, PartialEq)]
#[error("this picture is too plain to make a puzzle: its tiles all look alike")]
pub struct TooPlain;

/// What a [`Recipe`] deals.
#[derive(Clone, Debug)]
pub struct Puzzle {
    recipe: Recipe,
    goal: Goal,
    scramble: Vec<Move>,
    start: Position,
}

impl Puzzle {
    /// The puzzle that `recipe` names, the same on every platform and in every release.
    pub fn deal(recipe: Recipe) -> Self {
        Self::with_goal(recipe, Goal::new(recipe.variant(), None))
    }

    /// A picture puzzle on a photo, whose tiles may look alike. If the recipe's scramble would
    /// look solved, the following seeds are tried; [`Puzzle::recipe`] tells which was taken.
    pub fn deal_photo(recipe: Recipe, likeness: Likeness) -> Result<Self, TooPlain> {
        let goal = Goal::new(recipe.variant(), Some(likeness));
        let following =
            (1..PHOTO_SCRAMBLES).map(|n| recipe.with_seed(recipe.seed().wrapping_add(n)));
        std::iter::once(recipe)
            .chain(following)
            .map(|recipe| Self::with_goal(recipe, goal.clone()))
            .find(|puzzle| !goal.looks_met(&puzzle.start))
            .ok_or(TooPlain)
    }

    fn with_goal(recipe: Recipe, goal: Goal) -> Self {
        let scramble = scramble(recipe);
        let mut engine = Engine::new(recipe.variant().frame());
        let mut start = goal.position().clone();
        scramble.iter().for_each(|&next| start.apply(&mut engine, next));
        Self { recipe, goal, scramble, start }
    }

    /// What names this puzzle.
    pub fn recipe(&self) -> Recipe {
        self.recipe
    }

    /// Its kind, rule and size.
    pub fn variant(&self) -> Variant {
        self.recipe.variant()
    }

    /// What the player works towards.
    pub fn goal(&self) -> &Goal {
        &self.goal
    }

    /// Where the player begins.
    pub fn start(&self) -> &Position {
        &self.start
    }

    /// The moves that took the goal to the start.
    pub fn scramble(&self) -> &[Move] {
        &self.scramble
    }

    /// The scramble, backwards.
    pub fn solution(&self) -> Vec<Move> {
        self.scramble.iter().rev().map(|made| made.inverse()).collect()
    }

    /// Checks that `next` is a legal move in `position`.
    pub fn check(&self, position: &Position, next: Move) -> Result<(), MoveError> {
        self.variant().check(next, position.hole(self.variant().rule()))
    }
}
