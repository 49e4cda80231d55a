//! The scramble of every glass puzzle, graded or not: whole moves, and one or two blends of
//! tiles that are still whole.
//!
//! A code must give the same puzzle for ever, so any change to what is drawn here, or to the
//! order of the draws, breaks released codes. `tests/data/glass-codes.json` guards that.

use super::FREE_STEPS_PER_TILE;
use crate::gcs::{Board, Engine, Frame, Line};
use crate::puzzle::goal::PLAINLY_OUT;
use crate::puzzle::grade::{is_whole, needs_step};
use crate::puzzle::{Dice, Kind, Move, Recipe, Trail, Variant};

/// From this depth on, one scramble in three tries for a second family.
const ROOM_FOR_TWO: usize = 4;
/// After this many attempts a blend that only reorders numbers will do: there may be no other.
const STRICT_ATTEMPTS: usize = 64;

/// The moves that take the goal of `recipe`, which has glass, to its start.
pub fn scramble(recipe: Recipe) -> Vec<Move> {
    let variant = recipe.variant();
    let mut scrambler = Scrambler {
        variant,
        moves: variant.moves(None, FREE_STEPS_PER_TILE),
        engine: Engine::new(variant.frame()),
        dice: Dice::new(recipe.seed()),
    };
    let mut attempts = 0;
    loop {
        let is_strict = variant.kind() == Kind::Numbers && attempts < STRICT_ATTEMPTS;
        if let Some(moves) = scrambler.attempt(recipe.depth(), is_strict) {
            return moves;
        }
        attempts += 1;
    }
}

struct Scrambler {
    variant: Variant,
    moves: Vec<Move>,
    engine: Engine,
    dice: Dice,
}

impl Scrambler {
    /// Fails if it finds no place for a blend, ends looking solved, or `is_strict` and makes a
    /// blend that only reorders numbers.
    fn attempt(&mut self, depth: usize, is_strict: bool) -> Option<Vec<Move>> {
        let frame = self.variant.frame();
        let families = 1 + usize::from(depth >= ROOM_FOR_TWO && self.dice.below(3) == 0);
        let turns: Vec<usize> = (0..families).map(|_| self.dice.below(depth)).collect();
        let solved = Kind::Numbers.solved_board(frame);
        let (mut numbers, mut trail) = (solved.clone(), Trail::new(self.variant, []));
        let (mut is_blended, mut blends) = (vec![false; frame.cell_count()], 0);

        for made in 0..depth {
            // A blend whose turn has come waits until a glass line holds only whole tiles.
            let is_due = turns.iter().filter(|&&turn| turn <= made).count() > blends;
            let is_sharp = |line| frame.cells(line).all(|cell| !is_blended[cell]);
            let lines = || frame.moving_lines().filter(|&it| !trail.absorbs(Move::shift(it, 1.0)));
            let blend = self.draw(lines().filter(|&line| is_due && is_sharp(line)), true);
            let next = blend.or_else(|| self.draw(lines(), false))?;

            let before = numbers.clone();
            next.apply(&mut self.engine, &mut numbers);
            if blend.is_some()
                && is_strict
                && (is_reordered(&before, &numbers, frame.cells(next.line()))
                    || is_reordered(&solved, &numbers, 0..frame.cell_count()))
            {
                return None;
            }
            blends += usize::from(blend.is_some());
            mark(frame, &mut is_blended, next);
            trail.push(next);
        }
        (blends > 0 && numbers.max_difference(&solved) > PLAINLY_OUT)
            .then(|| trail.moves().to_vec())
    }

    /// A blend or a whole move of one of `lines`. Drawing the direction first keeps the moves
    /// crossing each other where bolts leave one direction few lines.
    fn draw(&mut self, lines: impl Iterator<Item = Line>, blends: bool) -> Option<Move> {
        let (variant, frame) = (self.variant, self.variant.frame());
        let mut lines: Vec<Line> = lines
            .filter(|&it| variant.rule_of(it).is_some_and(|r| r.blends() || !blends))
            .collect();
        let mut directions: Vec<usize> = lines.iter().map(|&line| frame.family(line)).collect();
        directions.dedup();
        if directions.is_empty() {
            return None;
        }
        let direction = self.dice.pick(&directions);
        lines.retain(|&line| frame.family(line) == direction);
        let line = self.dice.pick(&lines);
        let is_apt = |next: Move| if blends { needs_step(variant, next) } else { is_whole(next) };
        let moves: Vec<Move> =
            self.moves.iter().copied().filter(|&it| it.line() == line && is_apt(it)).collect();
        Some(self.dice.pick(&moves))
    }
}

/// Follows which cells hold blended tiles.
fn mark(frame: Frame, is_blended: &mut [bool], next: Move) {
    let Move::Shift { line, amount } = next else { return };
    let mut marks: Vec<bool> =
        frame.cells(line).map(|cell| is_blended[cell] || !is_whole(next)).collect();
    marks.rotate_right((amount as isize).rem_euclid(frame.line_len(line) as isize) as usize);
    for (cell, mark) in frame.cells(line).zip(marks) {
        is_blended[cell] = mark;
    }
}

/// Whether `cells` still show all the numbers that they did, as 4 5 6 does after half a step.
fn is_reordered(before: &Board, after: &Board, cells: impl Iterator<Item = usize> + Clone) -> bool {
    let is_alike =
        |a: usize, b: usize| (before.values()[a] - after.values()[b]).norm() < PLAINLY_OUT;
    cells.clone().all(|a| cells.clone().any(|b| is_alike(a, b)))
}
