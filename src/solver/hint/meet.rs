//! Shortcuts, found where searches from two points of the known way meet.

use super::forest::{Forest, Shortcut};
use super::probe::probe;
use super::{Outcome, SLICE, Strategy};
use crate::gcs::Board;
use crate::puzzle::{Game, Move, Rule};

/// The most positions that the search from both ends keeps, in about 10 MB.
const MOST_FROM_ENDS: usize = 250_000;
/// The most positions that one search along the way keeps.
const MOST_ALONG: usize = 30_000;
/// How many of the way's first moves that search covers: they undo the player's latest.
const STRETCH: usize = 48;
/// How often it starts again on a way that has become shorter.
const MOST_ROUNDS: usize = 100;

/// A breadth-first search from several points of a winning way at once.
#[derive(Debug)]
pub(super) struct Meet {
    rule: Rule,
    start: Board,
    /// The way that the forest grows from.
    way: Vec<Move>,
    forest: Option<Forest>,
    roots: Roots,
}

#[derive(Debug)]
enum Roots {
    /// The first meeting of searches from the two ends is a shortest way between them.
    Ends,
    /// Searches from every point cut the detours out of a way too long for that.
    Along { rounds: usize },
}

impl Meet {
    /// The search from the two ends of `way`.
    pub fn ends(game: &Game, way: &[Move]) -> Self {
        let mut meet = Self { way: way.to_vec(), roots: Roots::Ends, ..Self::along(game) };
        meet.forest =
            Some(Forest::new(meet.rule, &meet.start, way, [0, way.len()], MOST_FROM_ENDS));
        meet
    }

    /// The search from every point near the start of whichever way is best.
    pub fn along(game: &Game) -> Self {
        let rule = game.puzzle().variant().rule();
        let (start, roots) = (probe(game.position(), rule), Roots::Along { rounds: 0 });
        Self { rule, start, way: Vec::new(), forest: None, roots }
    }
}

impl Strategy for Meet {
    fn advance(&mut self, best: &[Move]) -> Outcome {
        if let Roots::Along { rounds } = &mut self.roots
            && self.way != best
            && *rounds < MOST_ROUNDS
        {
            *rounds += 1;
            self.way = best.to_vec();
            let points = 0..=best.len().min(STRETCH);
            self.forest = Some(Forest::new(self.rule, &self.start, best, points, MOST_ALONG));
            return Outcome::Searching;
        }
        let Some(forest) = &mut self.forest else { return Outcome::Finished };
        let pause = forest.spent() + SLICE;
        while forest.spent() < pause {
            if !forest.can_find_fewer_than(best.len()) {
                return Outcome::Finished;
            }
            if let Some(Shortcut { skipped, moves }) = forest.grow() {
                self.forest = None;
                let (before, after) = (&self.way[..skipped.start], &self.way[skipped.end..]);
                return Outcome::Found([before, &moves, after].concat());
            }
        }
        Outcome::Searching
    }
}
