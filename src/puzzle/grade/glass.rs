//! The search for a glass puzzle of a grade. It only chooses among plain scrambles, so it can be
//! tuned without changing what any code deals.

use super::eye::Eye;
use super::pace::Pace;
use super::players::sight_never_wins;
use super::scramble::is_whole;
use super::{Grade, GradeError};
use crate::gcs::Frame;
use crate::puzzle::glass::{MOST_PROVED_CELLS, scramble};
use crate::puzzle::search::{Forest, probe};
use crate::puzzle::{Dice, Families, Move, Position, Puzzle, Recipe, Trail, Variant};

/// Seeds below this keep a code at its shortest up to 4×4.
const SEEDS: usize = 50_000;
/// Two families are rare, so a hard puzzle waits this many draws for them.
const DRAWS_FOR_TWO: usize = 50;
/// For this many draws a family must come round a corner. Insisting for longer would leave a small
/// board few puzzles.
const DRAWS_FOR_CORNER: usize = 400;
/// How many scrambles must also [show a plan](shows_plan), before any that keeps the promise will do.
const CHOOSY_DRAWS: usize = 1500;
/// How many are drawn before the lines are held to leave no such puzzle.
const MOST_DRAWS: usize = 4000;
/// One par is tried for this many draws in a row. Taking turns would favour the lower.
const DRAWS_PER_PAR: usize = 500;
/// What a move of a scramble costs to draw, in the units of [`Pace`].
const MOVE_WORK: usize = 1500;

pub async fn search(variant: Variant, grade: Grade, seed: u64) -> Result<Recipe, GradeError> {
    let mut pars = grade.glass_pars(variant)?.to_vec();
    if let Some(lines) = variant.uncrossed_lines() {
        // Each line is mended alone, which sight can always do.
        pars.retain(|&par| par <= lines && grade == Grade::Easy);
    }
    if pars.is_empty() {
        return Err(GradeError::NoneWithLines(grade));
    }
    let (mut dice, mut eye, mut pace) =
        (Dice::new(seed), Eye::new(variant, grade), Pace::default());
    let first = dice.below(pars.len());
    for draws in 0..MOST_DRAWS {
        let par = pars[(first + draws / DRAWS_PER_PAR) % pars.len()];
        let recipe = Recipe::graded(variant, grade, par, dice.below(SEEDS) as u64);
        let moves = scramble(recipe);
        pace.spend(eye.take_work() + (2 + par) * MOVE_WORK).await;
        let wants_two = grade == Grade::Hard && draws < DRAWS_FOR_TWO;
        if (!wants_two || moves.iter().filter(|&&made| !is_whole(made)).count() == 2)
            && (grade == Grade::Easy
                || draws >= DRAWS_FOR_CORNER
                || !gathers_straight(variant.frame(), &moves))
            && (draws >= CHOOSY_DRAWS || shows_plan(&mut eye, recipe, &moves))
            && keeps_promise(&mut eye, &mut pace, recipe).await
        {
            return Ok(recipe);
        }
    }
    Err(GradeError::NoneWithLines(grade))
}

/// Whether the solution has to gather before it can focus and, unless it is easy, to break
/// something that is right and mend it later.
fn shows_plan(eye: &mut Eye, recipe: Recipe, scramble: &[Move]) -> bool {
    let trail = Trail::new(recipe.variant(), scramble.iter().copied());
    if scramble.iter().rfind(|&&made| !is_whole(made)).is_none_or(|&blend| trail.absorbs(blend)) {
        return false;
    }
    let mut position = eye.goal.position().clone();
    let mut right = position.frame().cell_count();
    recipe.grade() == Some(Grade::Easy)
        || scramble.iter().any(|&next| {
            position = eye.after(&position, next);
            let now = eye.rights(&position).into_iter().filter(|&is_right| is_right).count();
            now > std::mem::replace(&mut right, now)
        })
}

/// Whether parallel lines could each bring one tile of the last family back to its glass. A player
/// sees that at a glance.
fn gathers_straight(frame: Frame, scramble: &[Move]) -> bool {
    let Some(blend) = scramble.iter().rposition(|&made| !is_whole(made)) else { return true };
    let (glass, scattering) = (scramble[blend].line(), &scramble[blend + 1..]);
    let carry = |cell: usize, &next: &Move| match (next, frame.place_in(next.line(), cell)) {
        (Move::Shift { line, amount }, Some(place)) => frame
            .cell(line, (place as f64 + amount).rem_euclid(frame.line_len(line) as f64) as usize),
        _ => cell,
    };
    let members: Vec<usize> =
        frame.cells(glass).map(|cell| scattering.iter().fold(cell, carry)).collect();
    frame.families().any(|direction| {
        frame.cells(glass).all(|home| {
            let lift = frame.locate(home, direction).0;
            members.iter().any(|&cell| frame.place_in(lift, cell).is_some()) && lift != glass
        })
    })
}

/// The cheap tests come first.
async fn keeps_promise(eye: &mut Eye, pace: &mut Pace, recipe: Recipe) -> bool {
    let puzzle = Puzzle::deal(recipe);
    let cells = recipe.variant().frame().cell_count();
    pace.spend(eye.take_work() + recipe.depth() * (MOVE_WORK + 100 * cells)).await;
    let start = puzzle.start().values_only();
    Families::of(puzzle.start()).count() > 0
        && !puzzle.goal().seems_met(&start)
        && (recipe.grade() == Some(Grade::Easy) || sight_never_wins(eye, pace, &start).await)
        && is_shortest(pace, recipe.variant(), &start, &puzzle.solution()).await
}

/// Whether no way beats `way`: proved on a small board, and on a larger one as far as hints look.
async fn is_shortest(pace: &mut Pace, variant: Variant, start: &Position, way: &[Move]) -> bool {
    let mut forest = Forest::between_ends(variant, &probe(start, variant.rule()), way);
    while forest.can_find_fewer_than(way.len()) {
        let before = forest.spent();
        if forest.grow().is_some() {
            return false;
        }
        // A multiplication, as the pace counts them, is about two of the forest's units.
        pace.spend((forest.spent() - before) as usize / 2).await;
    }
    !forest.is_full() || variant.frame().cell_count() > MOST_PROVED_CELLS
}
