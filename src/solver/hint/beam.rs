//! A beam search for boards of whole tiles. It forgets the known way and heads for home, which
//! after a long scramble is far shorter.

use std::collections::BinaryHeap;
use std::mem::take;

use super::tiles::Tiles;
use super::{Outcome, SLICE, Strategy};
use crate::puzzle::search::{MILLISECOND, Work};
use crate::puzzle::{Game, Move, Rule};

/// How many positions are kept at each depth, in one run after another.
const WIDTHS: [usize; 7] = [6, 20, 50, 120, 320, 1000, 3000];
/// The most positions that one run keeps.
const MOST_NODES: usize = 120_000;
const MOST_WORK: Work = 1000 * MILLISECOND;
/// A run of shifts is dropped when this many in a row bring no board more orderly than before.
const PATIENCE: usize = 40;
/// The number of recent boards that are remembered.
const MEMORY: usize = 1 << 16;

/// A position, known by how it is reached. The least disorder sorts first, and no two tie.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    disorder: i32,
    /// Its parent's place in the layer before.
    parent: u16,
    arrival: u16,
}

/// One search at one width.
#[derive(Debug, Default)]
struct Run {
    /// The positions kept at each depth from 1.
    layers: Vec<Vec<Node>>,
    /// The boards of the layer before the last, end to end.
    parents: Vec<u8>,
    /// Those of the last layer whose moves have been tried.
    boards: Vec<u8>,
    /// The best positions so far for the next layer, with the worst on top.
    deeper: BinaryHeap<Node>,
    /// The least disorder so far, and its depth.
    record: Option<(i32, usize)>,
    /// Parts of fingerprints. A new one overwrites an old one, so the table never has to grow.
    seen: Vec<u32>,
}

/// Keeps the most orderly positions at each depth, in ever wider runs.
#[derive(Debug)]
pub(super) struct Beam {
    tiles: Tiles,
    /// The widths of this run and of those to come.
    widths: &'static [usize],
    patience: usize,
    run: Run,
    ratings: Vec<(u16, i32)>,
}

impl Beam {
    /// The search for `game`, unless its tiles can blend.
    pub fn new(game: &Game) -> Option<Self> {
        let tiles = Tiles::new(game)?;
        let patience = match game.puzzle().variant().rule() {
            Rule::Shift(_) => PATIENCE,
            // These often wander for longer, and still get home.
            Rule::Hole | Rule::Swap => usize::MAX,
        };
        Some(Self { tiles, widths: &WIDTHS, patience, run: Run::default(), ratings: Vec::new() })
    }

    /// Tries the moves from one more position, and returns the way if one of them wins.
    fn step(&mut self) -> Option<Vec<Move>> {
        let (run, count) = (&mut self.run, self.tiles.start.len());
        let first = run.boards.len();
        match run.layers.last().map(|layer| layer.get(first / count)) {
            None if first == 0 => {
                run.seen = vec![0; MEMORY];
                run.boards.extend(&self.tiles.start);
            }
            Some(Some(node)) => {
                let parent = &run.parents[usize::from(node.parent) * count..][..count];
                run.boards.extend(parent);
                self.tiles.apply(node.arrival, parent, &mut run.boards[first..]);
                if run.record.is_none_or(|(least, _)| node.disorder < least) {
                    run.record = Some((node.disorder, run.layers.len()));
                }
            }
            _ => {
                run.layers.push(take(&mut run.deeper).into_vec());
                std::mem::swap(&mut run.parents, &mut run.boards);
                run.boards.clear();
                self.tiles.spent += 200;
                return None;
            }
        }
        self.branch(first)
    }

    /// Offers the next layer each move from the newest board, which starts at `first`.
    fn branch(&mut self, first: usize) -> Option<Vec<Move>> {
        let Self { tiles, run, ratings, .. } = self;
        let board = &run.boards[first..];
        let (parent, fingerprint) = ((first / board.len()) as u16, tiles.fingerprint(board));
        *slot(&mut run.seen, fingerprint) = fingerprint as u32;
        let last = run.layers.last().map(|layer| layer[usize::from(parent)].arrival);
        tiles.rate_moves(board, last, ratings);
        for &(arrival, disorder) in ratings.iter() {
            let node = Node { disorder, parent, arrival };
            let is_full = run.deeper.len() == self.widths[0];
            if is_full && run.deeper.peek().is_some_and(|worst| node > *worst) {
                continue;
            }
            let tried = fingerprint.wrapping_add(tiles.fingerprint_change(arrival, board));
            if tried == tiles.home {
                return Some(self.moves_to(node));
            }
            // A board that was only offered may be crowded out, and is welcome at a later depth.
            let offered = tried.wrapping_mul(2 * run.layers.len() as u64 + 3);
            tiles.spent += 80;
            if [tried, offered].iter().all(|&key| *slot(&mut run.seen, key) != key as u32) {
                *slot(&mut run.seen, offered) = offered as u32;
                if is_full {
                    run.deeper.pop();
                }
                run.deeper.push(node);
            }
        }
        None
    }

    fn moves_to(&self, mut node: Node) -> Vec<Move> {
        let mut moves = vec![self.tiles.move_of(node.arrival)];
        for layer in self.run.layers.iter().rev() {
            node = layer[usize::from(node.parent)];
            moves.push(self.tiles.move_of(node.arrival));
        }
        moves.reverse();
        moves
    }

    /// Whether this run may yet find a way of fewer than `count` moves.
    fn can_find_fewer_than(&self, count: usize) -> bool {
        let depth = self.run.layers.len();
        depth + 1 < count
            && depth * self.widths[0] < MOST_NODES
            && self.run.record.is_none_or(|(_, set_at)| depth - set_at < self.patience)
    }
}

fn slot(seen: &mut [u32], key: u64) -> &mut u32 {
    &mut seen[(key >> 32) as usize % MEMORY]
}

impl Strategy for Beam {
    fn advance(&mut self, best: &[Move]) -> Outcome {
        let pause = self.tiles.spent + SLICE;
        while self.tiles.spent < pause {
            if self.widths.is_empty() || self.tiles.spent > MOST_WORK {
                return Outcome::Finished;
            }
            if self.tiles.prepare() {
                continue;
            }
            let way = self.step();
            if way.is_some() || !self.can_find_fewer_than(best.len()) {
                (self.widths, self.run) = (&self.widths[1..], Run::default());
                return way.map_or(Outcome::Searching, Outcome::Found);
            }
        }
        Outcome::Searching
    }

    /// The longer the way, the less the exhaustive searches can hope for.
    fn slices_per_turn(&self, best: &[Move]) -> usize {
        (best.len() / 4).clamp(1, 9)
    }
}
