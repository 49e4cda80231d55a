//! Iterative deepening on the position itself, which finds every kind of win: any signs on a
//! tone board, any order of a photo's like tiles.

use super::{Outcome, SLICE, Strategy};
use crate::gcs::{Engine, Line};
use crate::puzzle::{Game, Goal, Move, Position, Rule, TOLERANCE, Variant};
use crate::solver::cells::{Cells, may_follow};
use crate::solver::work::{MILLISECOND, Work, shift_work};

const MOST_WORK: Work = 100 * MILLISECOND;
/// A free step is tried at half tiles, which is enough to exchange tiles that look alike.
const FREE_STEPS_PER_TILE: u32 = 2;

/// A position on the path that is being tried.
#[derive(Debug)]
struct Frame {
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
    frames: Vec<Frame>,
    spent: Work,
}

impl Lookahead {
    pub fn new(game: &Game) -> Self {
        let (variant, goal) = (game.puzzle().variant(), game.puzzle().goal().clone());
        let position = game.position().clone();
        let wrong = wrong_among(&goal, &position, 0..variant.shape().cell_count());
        Self {
            variant,
            goal,
            engine: Engine::new(variant.shape()),
            length: 0,
            path: Vec::new(),
            frames: vec![Frame { position, wrong, untried: Vec::new() }],
            spent: 0,
        }
    }

    fn deepen(&mut self) {
        self.length += 1;
        let position = self.frames[0].position.clone();
        self.frames.push(Frame { position, untried: Vec::new(), ..self.frames[0] });
        self.list_moves();
    }

    /// Extends the path by `next`. It is true if that wins.
    fn try_move(&mut self, next: Move) -> bool {
        let (shape, line) = (self.variant.shape(), next.line());
        let [before, after, ..] = &mut self.frames[self.path.len()..] else {
            unreachable!("there is a frame for each move of the longest path");
        };
        after.position.copy_from(&before.position);
        after.position.apply(&mut self.engine, next);
        let on_line = wrong_among(&self.goal, &after.position, shape.cells(line));
        after.wrong = before.wrong.off(shape, line).union(on_line);

        let layers = after.position.layers().len() as Work;
        self.spent += (layers + 1) * (shift_work(shape) + shape.cell_count() as Work);
        self.spent += layers * layers * shape.line_len(line.axis) as Work / 2;
        self.path.push(next);
        let is_won = after.wrong.is_empty();
        self.list_moves();
        is_won
    }

    /// Lists the moves after the path that leave enough others to reach every wrong cell.
    fn list_moves(&mut self) {
        let (rule, shape) = (self.variant.rule(), self.variant.shape());
        let frame = &mut self.frames[self.path.len()];
        let left = self.length - self.path.len();
        if left == 0 || !frame.wrong.fit_in_lines(shape, left) {
            return;
        }
        let is_new = |line: Line| match (rule, self.path.last()) {
            (Rule::Swap, _) | (_, None) => true,
            (_, Some(last)) => may_follow(last.line(), line),
        };
        let is_enough = |line: Line| frame.wrong.off(shape, line).fit_in_lines(shape, left - 1);
        let lines: Vec<Line> = shape.lines().filter(|&l| is_new(l) && is_enough(l)).collect();
        self.spent += 30 * (left * (shape.rows + shape.cols)) as Work;
        if !lines.is_empty() {
            frame.untried = rule.moves(shape, frame.position.hole(rule), FREE_STEPS_PER_TILE);
            self.spent += 200 + 10 * frame.untried.len() as Work;
            frame.untried.retain(|next| lines.contains(&next.line()));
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
            if let Some(next) = self.frames[self.path.len()].untried.pop() {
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
    cells.filter(|&cell| goal.tile_error(position, cell) > TOLERANCE).collect()
}
