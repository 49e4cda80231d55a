//! Iterative deepening on the position itself, which finds every kind of win: any signs on a
//! tone board, any order of a photo's like tiles.

use super::{Outcome, SLICE, Strategy};
use crate::gcs::{Engine, Line};
use crate::puzzle::search::{MILLISECOND, Work, shift_work};
use crate::puzzle::{Game, Goal, Move, Position, Rule, Variant};
use crate::solver::cells::{Cells, may_follow};

const MOST_WORK: Work = 100 * MILLISECOND;
/// A free step is tried at half tiles, which is enough to exchange tiles that look alike.
const FREE_STEPS_PER_TILE: u32 = 2;

/// A position on the path that is being tried.
#[derive(Debug)]
struct Stop {
    position: Position,
    wrong: Cells,
    untried: Vec<Move>,
}

/// Tries every sequence of one move, then of two, and so on.
#[derive(Debug)]
pub(super) struct Lookahead {
    variant: Variant,
    goal: Goal,
    engine: Engine,
    /// The length of the sequences being tried.
    length: usize,
    path: Vec<Move>,
    /// The positions before and after each move of the path, then spare ones.
    stops: Vec<Stop>,
    spent: Work,
}

impl Lookahead {
    pub fn new(game: &Game) -> Self {
        let (variant, goal) = (game.puzzle().variant(), game.puzzle().goal().clone());
        let position = game.position().values_only();
        let wrong = wrong_among(&goal, &position, 0..variant.frame().cell_count());
        Self {
            variant,
            goal,
            engine: Engine::new(variant.frame()),
            length: 0,
            path: Vec::new(),
            stops: vec![Stop { position, wrong, untried: Vec::new() }],
            spent: 0,
        }
    }

    fn deepen(&mut self) {
        self.length += 1;
        let position = self.stops[0].position.clone();
        self.stops.push(Stop { position, untried: Vec::new(), ..self.stops[0] });
        self.list_moves();
    }

    /// Extends the path by `next`. It is true if that wins.
    fn try_move(&mut self, next: Move) -> bool {
        let (frame, line) = (self.variant.frame(), next.line());
        let [before, after, ..] = &mut self.stops[self.path.len()..] else {
            unreachable!("there is a stop for each move of the longest path");
        };
        after.position.copy_from(&before.position);
        after.position.apply(&mut self.engine, next);
        let on_line = wrong_among(&self.goal, &after.position, frame.cells(line));
        after.wrong = before.wrong.off(frame, line).union(on_line);

        let layers = after.position.layers().len() as Work;
        self.spent += (layers + 1) * (shift_work(frame) + frame.cell_count() as Work);
        self.spent += layers * layers * frame.line_len(line) as Work / 2;
        self.path.push(next);
        let is_won = after.wrong.is_empty();
        self.list_moves();
        is_won
    }

    /// Lists the moves after the path that leave enough others to reach every wrong cell.
    fn list_moves(&mut self) {
        let (rule, frame) = (self.variant.rule(), self.variant.frame());
        let stop = &mut self.stops[self.path.len()];
        let left = self.length - self.path.len();
        if left == 0 || !stop.wrong.fit_in_lines(frame, left) {
            return;
        }
        let is_new = |line: Line| match (rule, self.path.last()) {
            (Rule::Swap, _) | (_, None) => true,
            (_, Some(last)) => may_follow(frame, last.line(), line),
        };
        let is_enough = |line: Line| stop.wrong.off(frame, line).fit_in_lines(frame, left - 1);
        let lines: Vec<Line> =
            frame.moving_lines().filter(|&l| is_new(l) && is_enough(l)).collect();
        self.spent += 30 * (left * frame.lines().count()) as Work;
        if !lines.is_empty() {
            stop.untried = self.variant.moves(stop.position.hole(rule), FREE_STEPS_PER_TILE);
            self.spent += 200 + 10 * stop.untried.len() as Work;
            stop.untried.retain(|next| lines.contains(&next.line()));
        }
    }
}

impl Strategy for Lookahead {
    fn advance(&mut self, best: &[Move]) -> Outcome {
        let pause = self.spent + SLICE;
        while self.spent < pause {
            if self.length >= best.len() || self.spent > MOST_WORK {
                return Outcome::Finished;
            }
            if let Some(next) = self.stops[self.path.len()].untried.pop() {
                if self.try_move(next) {
                    return Outcome::Found(self.path.clone());
                }
            } else if self.path.pop().is_none() {
                self.deepen();
            }
        }
        Outcome::Searching
    }
}

fn wrong_among(goal: &Goal, position: &Position, cells: impl Iterator<Item = usize>) -> Cells {
    cells.filter(|&cell| !goal.is_right(position, cell)).collect()
}
