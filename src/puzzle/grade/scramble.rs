//! The scrambles of graded puzzles. They aim at a promise, and the dealer checks that they keep it.
//!
//! A code must give the same puzzle for ever, so any change to what is drawn here, or to the
//! order of the draws, breaks released codes. `tests/data/graded-codes.json` guards that.

use super::Grade;
use super::eye::{Eye, amount_of};
use crate::gcs::Frame;
use crate::puzzle::{Dice, Kind, Move, Position, Recipe, Rule, Step, Trail, Variant};

/// How many moves are weighed for each place in a scramble.
const WEIGHED: usize = 32;
/// How many of those may be tried on the sight player.
const TRIED: usize = 8;
/// One tile clearing could be chance. Two are a clue.
const FEWEST_SPOILED: i32 = 2;
/// A blend nearer than this to a whole shift would be hard to see.
const SMALLEST_BLEND: f64 = 0.19;

/// How many lines a "focus, then sort" puzzle blends.
pub fn blended_lines(frame: Frame) -> usize {
    frame.families().map(|family| parallel_lines(frame, family)).fold(3, usize::min)
}

/// How many lines of `family` can move.
pub fn parallel_lines(frame: Frame, family: usize) -> usize {
    frame.moving_lines().filter(|&line| frame.family(line) == family).count()
}

/// The moves that take the goal of `recipe`, whose tiles blend, to its start.
pub fn graded_scramble(recipe: Recipe, grade: Grade) -> Vec<Move> {
    scramble_with(&mut Eye::new(recipe.variant(), grade), recipe, grade)
}

pub fn scramble_with(eye: &mut Eye, recipe: Recipe, grade: Grade) -> Vec<Move> {
    let (variant, frame, depth) = (recipe.variant(), recipe.variant().frame(), recipe.depth());
    let mut scrambler = Scrambler {
        position: eye.goal.position().clone(),
        eye,
        dice: Dice::new(recipe.seed()),
        trail: Trail::new(variant, []),
    };
    let family = scrambler.dice.below(frame.families().len());
    let catch = 1 + scrambler.dice.below(depth - 1);
    let is_tone = variant.kind() == Kind::Tone;
    for made in 0..depth {
        // Until the first move has been taken back, the puzzle needs its step.
        let is_fine = |next| made > 0 || needs_step(variant, next);
        // Nor may it be all parallel lines.
        let unturned = scrambler.only_family().filter(|_| made + 1 == depth);
        let is_apt = |next: Move| is_fine(next) && unturned != Some(frame.family(next.line()));
        let is_along = |next: Move| frame.family(next.line()) == family;
        let is_blend_along = |next| is_along(next) && needs_step(variant, next);
        let next = match grade {
            // On tone a line looks as good at every whole offset. Only parallel blends can be
            // followed by sight, then, and any line across them is a catch.
            Grade::Hard if is_tone && catch == 1 => scrambler.any(is_fine),
            Grade::Hard if is_tone && made + 1 == depth => scrambler.any(|next| !is_along(next)),
            _ if is_tone => scrambler.any(is_blend_along),
            Grade::Easy => scrambler.plain_to_see(is_apt, 0),
            Grade::Hard if made == catch => scrambler.misleading(),
            Grade::Medium | Grade::Hard => scrambler.plain_to_see(is_apt, 1),
            Grade::Focus if depth - made <= blended_lines(frame) => scrambler.any(is_blend_along),
            Grade::Odd if made == 0 => scrambler
                .any(|next| frame.line_len(next.line()) == 3 && amount_of(next).abs() == 0.5),
            Grade::Focus | Grade::Odd => scrambler.any(is_whole),
        };
        scrambler.position = scrambler.eye.after(&scrambler.position, next);
        scrambler.trail.push(next);
    }
    scrambler.trail.moves().to_vec()
}

struct Scrambler<'a> {
    eye: &'a mut Eye,
    dice: Dice,
    trail: Trail,
    position: Position,
}

impl Scrambler<'_> {
    /// Up to `count` moves at random that merge with no earlier one. If none is `wanted` they are
    /// the others, and the dealer will pass this seed over.
    fn draw(&mut self, count: usize, wanted: impl Fn(Move) -> bool) -> Vec<Move> {
        let is_clear = |next: Move| is_whole(next) || off_whole(next) > SMALLEST_BLEND;
        let fresh = self.eye.moves().filter(|&next| is_clear(next) && !self.trail.absorbs(next));
        let (wanted, others): (Vec<Move>, Vec<Move>) = fresh.partition(|&next| wanted(next));
        let mut pool = if wanted.is_empty() { others } else { wanted };
        (0..count.min(pool.len())).map(|_| pool.swap_remove(self.dice.below(pool.len()))).collect()
    }

    /// The family of all the moves so far, if they have one.
    fn only_family(&self) -> Option<usize> {
        let mut families =
            self.trail.moves().iter().map(|made| self.position.frame().family(made.line()));
        families.next().filter(|&first| families.all(|family| family == first))
    }

    fn any(&mut self, wanted: impl Fn(Move) -> bool) -> Move {
        self.draw(1, wanted)[0]
    }

    /// A move that sight would take back. With `thrift` it is among those that spoil the fewest
    /// right tiles, which leaves room for more moves.
    fn plain_to_see(&mut self, wanted: impl Fn(Move) -> bool, thrift: i32) -> Move {
        let rights = self.eye.rights(&self.position);
        let drawn = self.draw(WEIGHED, wanted);
        let mut weighed: Vec<(i32, i32, Move)> = Vec::new();
        for &next in &drawn {
            let spoiled = -self.eye.gain(&self.position, &rights, next);
            let cost = thrift * spoiled + i32::from(is_whole(next)) + self.dice.below(3) as i32;
            weighed.extend((spoiled >= FEWEST_SPOILED).then_some((cost, spoiled, next)));
        }
        weighed.sort_by_key(|&(cost, ..)| cost);
        let mut tried = weighed.into_iter().take(TRIED);
        tried
            .find(|&(_, spoiled, next)| self.is_seen(next, spoiled))
            .map_or(drawn[0], |found| found.2)
    }

    /// A move that sight would not take back.
    fn misleading(&mut self) -> Move {
        let rights = self.eye.rights(&self.position);
        let drawn = self.draw(TRIED, |_| true);
        let misleads = |&next: &Move| {
            let spoiled = -self.eye.gain(&self.position, &rights, next);
            !self.is_seen(next, spoiled)
        };
        drawn.iter().copied().find(misleads).unwrap_or(drawn[0])
    }

    /// Whether every move that looks best after `next` shortens the way home.
    fn is_seen(&mut self, next: Move, spoiled: i32) -> bool {
        let after = self.eye.after(&self.position, next);
        self.eye.best(&after, spoiled).moves.into_iter().all(|seen| {
            let mut trail = self.trail.clone();
            trail.push(next);
            trail.push(seen);
            trail.moves().len() == self.trail.moves().len()
        })
    }
}

fn off_whole(next: Move) -> f64 {
    (amount_of(next) - amount_of(next).round()).abs()
}

/// Whether a shift only moves tiles, and blends none.
pub fn is_whole(next: Move) -> bool {
    off_whole(next) == 0.0
}

/// Whether the next coarser step could not make this move.
pub fn needs_step(variant: Variant, next: Move) -> bool {
    let coarser = match variant.rule() {
        Rule::Shift(Step::Free) => Step::Quarter,
        Rule::Shift(Step::Quarter) => Step::Half,
        _ => Step::Whole,
    };
    coarser.nearest(amount_of(next)) != amount_of(next)
}
