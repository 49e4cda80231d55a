//! Seeing how many tiles each shift would bring right, without making it.

use std::mem;

use crate::gcs::{Complex64, Engine, Line, Plans};
use crate::puzzle::{Goal, Grade, Move, Position, Variant, glass};

/// A free step is judged, and scrambled, in twentieths of a tile. The click does the rest.
const FREE_STEPS_PER_TILE: u32 = 20;
/// Foresight weighs every pair of moves, so it goes by tenths: as far as the click reaches.
const HARD_FREE_STEPS_PER_TILE: u32 = 10;

/// The shifts of one line.
struct Choices {
    line: Line,
    cells: Vec<usize>,
    /// Each shift, and its weights backwards and twice over, so that a place's are one slice.
    shifts: Vec<(Move, Vec<Complex64>)>,
}

/// The moves that share the greatest gain.
pub struct Best {
    pub gain: i32,
    pub moves: Vec<Move>,
}

/// Judges the positions of one variant, whose tiles blend.
pub struct Eye {
    pub goal: Goal,
    engine: Engine,
    lines: Vec<Choices>,
    /// The most cells that two lines have in common.
    most_shared: i32,
    work: usize,
}

impl Eye {
    pub fn new(variant: Variant, grade: Grade) -> Self {
        let frame = variant.frame();
        let mut plans = Plans::new(frame);
        let steps = match grade {
            _ if variant.has_glass() => glass::FREE_STEPS_PER_TILE,
            Grade::Hard => HARD_FREE_STEPS_PER_TILE,
            _ => FREE_STEPS_PER_TILE,
        };
        let moves = variant.moves(None, steps);
        let choices = |moves: &[Move]| {
            let (line, len) = (moves[0].line(), frame.line_len(moves[0].line()));
            let mut weights = |amount: f64| {
                let mut impulse = vec![Complex64::ZERO; len];
                impulse[0] = Complex64::ONE;
                plans.of(len).shift(&mut impulse, amount);
                impulse.into_iter().rev().cycle().take(2 * len).collect()
            };
            let shifts = moves.iter().map(|&next| (next, weights(amount_of(next)))).collect();
            Choices { line, cells: frame.cells(line).collect(), shifts }
        };
        let lines: Vec<Choices> =
            moves.chunk_by(|a, b| a.line() == b.line()).map(choices).collect();
        let pairs =
            lines.iter().enumerate().flat_map(|(at, a)| lines[..at].iter().map(move |b| (a, b)));
        let shared =
            pairs.map(|(a, b)| a.cells.iter().filter(|cell| b.cells.contains(cell)).count());
        let most_shared = shared.max().unwrap_or(0) as i32;
        Self {
            goal: Goal::new(variant.without_glass(), None),
            engine: Engine::new(frame),
            lines,
            most_shared,
            work: 0,
        }
    }

    /// Every move.
    pub fn moves(&self) -> impl Iterator<Item = Move> {
        self.lines.iter().flat_map(|choices| &choices.shifts).map(|&(next, _)| next)
    }

    /// The multiplications since the last call.
    pub fn take_work(&mut self) -> usize {
        mem::take(&mut self.work)
    }

    /// The position that `next` leads to.
    pub fn after(&mut self, position: &Position, next: Move) -> Position {
        let mut after = position.clone();
        after.apply(&mut self.engine, next);
        self.work += position.layers().len() * (60 + position.frame().cell_count());
        after
    }

    /// For each cell, whether its tile is right.
    pub fn rights(&mut self, position: &Position) -> Vec<bool> {
        let count = position.frame().cell_count();
        self.work += count * (2 + position.layers().len());
        let value = |cell: usize| move |layer: usize| position.layers()[layer].values()[cell];
        (0..count).map(|cell| self.goal.accepts(cell, value(cell))).collect()
    }

    /// How many more tiles `next` brings right than it spoils.
    pub fn gain(&mut self, position: &Position, rights: &[bool], next: Move) -> i32 {
        let choices = self.lines.iter().find(|choices| choices.line == next.line());
        let choices = choices.expect("the move is one of these");
        let weights = choices.shifts.iter().find(|&&(shift, _)| shift == next);
        let (_, weights) = weights.expect("the move is one of these");
        let misses =
            misses(&self.goal, position, &choices.cells, weights, i32::MAX, &mut self.work);
        wrong_among(rights, &choices.cells) - misses
    }

    /// The best moves, or none if no move gains `at_least`.
    pub fn best(&mut self, position: &Position, at_least: i32) -> Best {
        let rights = self.rights(position);
        let mut best = Best { gain: at_least, moves: Vec::new() };
        for Choices { cells, shifts, .. } in &self.lines {
            let wrong = wrong_among(&rights, cells);
            for (next, weights) in shifts {
                let allowed = wrong - best.gain;
                if allowed < 0 {
                    break;
                }
                let gain =
                    wrong - misses(&self.goal, position, cells, weights, allowed, &mut self.work);
                if gain > best.gain {
                    best = Best { gain, moves: vec![*next] };
                } else if gain == best.gain {
                    best.moves.push(*next);
                }
            }
        }
        best
    }

    /// The moves that are left, if only parallel lines are wrong, one move mends each, and no line
    /// across them could gain as much. Either player then wins, so its ties need not be followed.
    pub fn plain_sailing(&mut self, position: &Position, rights: &[bool]) -> Option<usize> {
        let frame = position.frame();
        let wrong = |choices: &&Choices| wrong_among(rights, &choices.cells);
        let family = frame.family(self.lines.iter().max_by_key(wrong)?.line);
        let parallel = self.lines.iter().filter(|choices| frame.family(choices.line) == family);
        let mut left: Vec<&Choices> = parallel.filter(|choices| wrong(choices) > 0).collect();
        left.sort_by_key(wrong);

        let all_wrong = rights.iter().filter(|&&is_right| !is_right).count() as i32;
        let shared = self.most_shared;
        let is_plain = |(count, choices): (i32, &&Choices)| {
            let mut weights = choices.shifts.iter().map(|(_, weights)| weights);
            wrong(choices) >= (count + 1) * shared
                && weights.any(|w| {
                    misses(&self.goal, position, &choices.cells, w, 0, &mut self.work) == 0
                })
        };
        (left.iter().map(wrong).sum::<i32>() == all_wrong && (1..).zip(&left).all(is_plain))
            .then_some(left.len())
    }

    /// The most that a move could gain after another, going by the wrong tiles in each line.
    pub fn most_of_second(&self, rights: &[bool]) -> i32 {
        self.lines.iter().map(|choices| wrong_among(rights, &choices.cells)).max().unwrap_or(0)
            + self.most_shared
    }
}

/// How far a shift goes. A graded scramble has no other move.
pub fn amount_of(shift: Move) -> f64 {
    let Move::Shift { amount, .. } = shift else { unreachable!("tiles blend only by shifts") };
    amount
}

fn wrong_among(rights: &[bool], cells: &[usize]) -> i32 {
    cells.iter().filter(|&&cell| !rights[cell]).count() as i32
}

/// The tiles of a line that a shift leaves wrong. It stops counting at one more than `allowed`.
fn misses(
    goal: &Goal,
    position: &Position,
    cells: &[usize],
    weights: &[Complex64],
    allowed: i32,
    work: &mut usize,
) -> i32 {
    let mut misses = 0;
    for (place, &cell) in cells.iter().enumerate() {
        let weights = &weights[cells.len() - 1 - place..];
        let shifted = |layer: usize| {
            *work += 2 + cells.len();
            let values = position.layers()[layer].values();
            cells.iter().zip(weights).map(|(&from, weight)| weight * values[from]).sum()
        };
        misses += i32::from(!goal.accepts(cell, shifted));
        if misses > allowed {
            break;
        }
    }
    misses
}
