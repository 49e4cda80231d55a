//! Shortcuts, found where searches from two points of the known way meet.

use super::{Outcome, SLICE, Strategy};
use crate::gcs::Board;
use crate::puzzle::search::{Forest, Shortcut, probe};
use crate::puzzle::{Game, Move, Variant};

/// The most positions that one search along the way keeps.
const MOST_ALONG: usize = 30_000;
/// How many of the way's first moves that search covers: they undo the player's latest.
const STRETCH: usize = 48;
/// How often it starts again on a way that has become shorter.
const MOST_ROUNDS: usize = 100;

/// A breadth-first search from several points of a winning way at once.
#[derive(Debug)]
pub(super) struct Meet {
    variant: Variant,
    start: Board,
    /// The way that the forest grows from.
    way: Vec<Move>,
    forest: Option<Forest>,
    roots: Roots,
}

#[derive(Debug)]
enum Roots {
    /// The first meeting of searches from the two ends is a shortest way between them.
    /// With glass, and no tiles alike, that `proves` that no win is nearer.
    Ends { proves: bool },
    /// Searches from every point cut the detours out of a way too long for that.
    Along { rounds: usize },
}

impl Meet {
    /// The search from the two ends of `way`.
    pub fn ends(game: &Game, way: &[Move]) -> Self {
        let meet = Self::along(game);
        let forest = Forest::between_ends(meet.variant, &meet.start, way);
        let is_only_win = meet.variant.has_glass() && !game.puzzle().goal().has_likeness();
        let roots = Roots::Ends { proves: is_only_win && !forest.has_strays() };
        Self { way: way.to_vec(), forest: Some(forest), roots, ..meet }
    }

    /// The search from every point near the start of whichever way is best.
    pub fn along(game: &Game) -> Self {
        let variant = game.puzzle().variant();
        let (start, roots) = (probe(game.position(), variant.rule()), Roots::Along { rounds: 0 });
        Self { variant, start, way: Vec::new(), forest: None, roots }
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
            self.forest = Some(Forest::new(self.variant, &self.start, best, points, MOST_ALONG));
            return Outcome::Searching;
        }
        let Some(forest) = &mut self.forest else { return Outcome::Finished };
        let proves = matches!(self.roots, Roots::Ends { proves: true });
        let pause = forest.spent() + SLICE;
        while forest.spent() < pause {
            if !forest.can_find_fewer_than(best.len()) {
                let is_proved = proves && !forest.is_full();
                return if is_proved {
                    Outcome::Shortest(best.to_vec())
                } else {
                    Outcome::Finished
                };
            }
            if let Some(Shortcut { skipped, moves }) = forest.grow() {
                self.forest = None;
                let (before, after) = (&self.way[..skipped.start], &self.way[skipped.end..]);
                let way = [before, &moves, after].concat();
                return if proves { Outcome::Shortest(way) } else { Outcome::Found(way) };
            }
        }
        Outcome::Searching
    }
}
