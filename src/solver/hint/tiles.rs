//! A board of whole tiles as a byte for each cell, and how good each move from it looks.

use std::ops::Range;

use super::disorder::Disorder;
use crate::gcs::{Board, Engine, Frame};
use crate::puzzle::search::{Work, probe, shift_work};
use crate::puzzle::{Dice, Game, Move, Rule};

/// A move, and the cells from and to which it takes each tile.
#[derive(Debug)]
struct Permutation {
    next: Move,
    trips: Vec<(usize, usize)>,
}

/// The moves of one game. They are known by their numbers, in the order first needed.
#[derive(Debug)]
pub(super) struct Tiles {
    pub start: Vec<u8>,
    /// The [fingerprint](Self::fingerprint) of the goal.
    pub home: u64,
    pub spent: Work,
    rule: Rule,
    frame: Frame,
    engine: Engine,
    disorder: Disorder,
    /// What each cell adds to a fingerprint for each unit of its tile.
    weights: Vec<u64>,
    permutations: Vec<Permutation>,
    /// The legal moves for each cell that the hole may be in.
    legal: Vec<Range<usize>>,
    /// What the tile in each cell of a lifted line paid there.
    paid: Vec<i32>,
}

impl Tiles {
    /// Those of `game`, unless they can blend.
    pub fn new(game: &Game) -> Option<Self> {
        let (rule, frame) = (game.puzzle().variant().rule(), game.position().frame());
        if rule.blends() {
            return None;
        }
        let goal = probe(game.puzzle().goal().position(), rule);
        let named = |board: &Board| -> Option<Vec<u8>> {
            let home = |tile| goal.values().iter().position(|wanted| wanted == tile);
            board.values().iter().map(|tile| Some(home(tile)? as u8)).collect()
        };
        let (solved, mut dice) = (named(&goal)?, Dice::new(2));
        let mut weight = || (0..4).fold(0, |bits, _| bits << 16 | dice.below(1 << 16) as u64);
        let mut tiles = Self {
            start: named(&probe(game.position(), rule))?,
            home: 0,
            spent: 0,
            rule,
            frame,
            engine: Engine::new(frame),
            disorder: Disorder::new(frame, rule, solved.clone()),
            weights: solved.iter().map(|_| weight()).collect(),
            permutations: Vec::new(),
            legal: vec![0..0; solved.len()],
            paid: vec![0; solved.len()],
        };
        tiles.home = tiles.fingerprint(&solved);
        Some(tiles)
    }

    /// Does a little of the work that must come before [`Self::rate_moves`], if any is left.
    pub fn prepare(&mut self) -> bool {
        let was_needed = self.disorder.study_cell();
        self.spent += if was_needed { 80 * self.start.len() as Work } else { 0 };
        was_needed
    }

    pub fn move_of(&self, number: u16) -> Move {
        self.permutations[usize::from(number)].next
    }

    /// Makes a move in `after`, which starts as a copy of `before`.
    pub fn apply(&self, number: u16, before: &[u8], after: &mut [u8]) {
        for &(from, to) in &self.permutations[usize::from(number)].trips {
            after[to] = before[from];
        }
    }

    /// A number that two different boards are most unlikely to share.
    pub fn fingerprint(&self, tiles: &[u8]) -> u64 {
        let terms = self.weights.iter().zip(tiles).map(|(w, &tile)| w.wrapping_mul(tile.into()));
        terms.fold(0, u64::wrapping_add)
    }

    /// What a move adds to the fingerprint of `tiles`.
    pub fn fingerprint_change(&self, number: u16, tiles: &[u8]) -> u64 {
        let change = |&(from, to): &(usize, usize)| {
            self.weights[to].wrapping_sub(self.weights[from]).wrapping_mul(tiles[from].into())
        };
        self.permutations[usize::from(number)].trips.iter().map(change).fold(0, u64::wrapping_add)
    }

    /// Fills `ratings` with the moves worth trying from `tiles` after the `last`, and the disorder
    /// that each leaves. Pairs within the moving line are taken to keep their price, which on a
    /// rectangle they do.
    pub fn rate_moves(&mut self, tiles: &[u8], last: Option<u16>, ratings: &mut Vec<(u16, i32)>) {
        let legal = self.list_moves(tiles);
        let shifts = matches!(self.rule, Rule::Shift(_));
        let last_line = last.filter(|_| shifts).map(|last| self.move_of(last).line());
        let disorder = &mut self.disorder;
        let before = disorder.lay_out(tiles);
        let (mut numbers, mut looks) = (legal.start as u16.., 2 * tiles.len());
        ratings.clear();
        for moves in self.permutations[legal].chunk_by(|a, b| a.next.line() == b.next.line()) {
            let line = moves[0].next.line();
            // Near home every shift does harm. Unless a harmful one must cross the last, idle
            // pairs of parallel shifts crowd out the crossing ones that exchange three tiles.
            let may_harm = last_line.is_none_or(|last| !self.frame.are_apart(last, line));
            let cells = self.frame.cells(line);
            cells.clone().for_each(|cell| disorder.put(cell, tiles[cell], -1));
            cells.clone().for_each(|cell| self.paid[cell] = disorder.price(cell, tiles[cell]));
            for (Permutation { trips, .. }, number) in moves.iter().zip(&mut numbers) {
                let mut after = before;
                for &(from, to) in trips {
                    after += disorder.price(to, tiles[from]) - self.paid[from];
                }
                if may_harm || after <= before {
                    ratings.push((number, after));
                }
                looks += trips.len();
            }
            looks += 3 * cells.len();
            cells.for_each(|cell| disorder.put(cell, tiles[cell], 1));
        }
        let families = if shifts { self.frame.families().len() } else { 0 };
        self.spent += (looks * (3 + 3 * families / 2)) as Work;
    }

    /// The numbers of the legal moves among these `tiles`.
    fn list_moves(&mut self, tiles: &[u8]) -> Range<usize> {
        let (frame, last) = (self.frame, tiles.len() as u8 - 1);
        let hole = match self.rule {
            Rule::Hole => tiles.iter().position(|&tile| tile == last),
            _ => None,
        };
        let legal = &mut self.legal[hole.unwrap_or(0)];
        if legal.end == 0 {
            legal.start = self.permutations.len();
            let numbered = Board::from_real(frame, (0..=last).map(f64::from));
            for next in self.rule.moves(frame, hole, 1) {
                let mut board = numbered.clone();
                next.apply(&mut self.engine, &mut board);
                let trips = frame.cells(next.line()).map(|to| (board.values()[to].re as usize, to));
                let trips = trips.filter(|(from, to)| from != to).collect();
                self.permutations.push(Permutation { next, trips });
                self.spent += 6 * shift_work(frame);
            }
            legal.end = self.permutations.len();
        }
        legal.clone()
    }
}
