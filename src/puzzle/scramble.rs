//! Choosing the moves that scramble a board.
//!
//! A code must give the same puzzle for ever, so any change to what is drawn here, or to the
//! order of the draws, breaks released codes. `tests/data/released-codes.json` guards that.

use super::grade::graded_scramble;
use super::{Dice, Goal, Move, Position, Recipe, Trail};
use crate::gcs::Engine;

/// Free scrambles use hundredths of a tile, which keeps solutions short to write.
const FREE_STEPS_PER_TILE: u32 = 100;
/// A smaller shift would be hard to see, and hard to make past the touch slop.
const SMALLEST_SHIFT: f64 = 0.2;
/// A move shows if it changes some value by more than this.
const VISIBLE_CHANGE: f64 = 0.1713;

/// The moves that take the goal of `recipe` to its start.
///
/// There are `depth` of them, or one more where that many can only end solved: the tiles of a
/// 2×2 board with a hole go round in twelve moves.
pub(super) fn scramble(recipe: Recipe) -> Vec<Move> {
    let variant = recipe.variant();
    if recipe.is_designed() {
        let moves = super::glass::script::read(variant, recipe.seed());
        return moves.expect("a designed recipe is checked as it is made");
    }
    if variant.has_glass() {
        return super::glass::scramble(recipe);
    }
    if let Some(grade) = recipe.grade().filter(|_| variant.rule().blends()) {
        return graded_scramble(recipe, grade);
    }
    let goal = Goal::new(variant, None);
    let mut dice = Dice::new(recipe.seed());
    let mut engine = Engine::new(variant.frame());
    let mut trail = Trail::new(variant, []);
    let mut position = goal.position().clone();
    let mut after = position.clone();

    while trail.moves().len() < recipe.depth() || goal.looks_met(&position) {
        let hole = position.hole(variant.rule());
        let mut candidates = variant.rule().moves(variant.frame(), hole, FREE_STEPS_PER_TILE);
        candidates.retain(|&candidate| !is_slight(candidate));
        // A hole in the corner of a triangle can only go back the way it came.
        if candidates.iter().any(|&candidate| !trail.absorbs(candidate)) {
            candidates.retain(|&candidate| !trail.absorbs(candidate));
        }
        let chosen = loop {
            let candidate = candidates.swap_remove(dice.below(candidates.len()));
            after.copy_from(&position);
            after.apply(&mut engine, candidate);
            if candidates.is_empty() || (differ(&position, &after) && !goal.looks_met(&after)) {
                break candidate;
            }
        };
        trail.push(chosen);
        position.copy_from(&after);
    }
    trail.moves().to_vec()
}

fn is_slight(candidate: Move) -> bool {
    matches!(candidate, Move::Shift { amount, .. } if amount.abs() < SMALLEST_SHIFT)
}

fn differ(a: &Position, b: &Position) -> bool {
    a.layers().iter().zip(b.layers()).any(|(a, b)| a.max_difference(b) > VISIBLE_CHANGE)
}
