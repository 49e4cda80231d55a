//! How far a board of whole tiles looks from home. It is in whole numbers, so that every platform
//! ranks boards alike.
//!
//! A shift costs the same however far it goes, so a tile's distance says little. What counts is
//! which tiles can travel together. In each family a tile has a line, a home line and a *lag*: the
//! shift that would take it to its home's place. Pairs are priced by which of these they share.
//! Tiles are tallied in groups that share them, so that no pair need be visited.

use crate::gcs::{Axis, Frame};
use crate::puzzle::Rule;

/// The price of a pair that shares a line and a lag, a home line and a lag, a line and a home
/// line, and all three. They add up: line mates with one lag gain, and with two they lose, since
/// one of them must leave the line and come back. They were tuned on 5×5 and 6×6 scrambles other
/// than the benchmark's.
const PAIR_PRICES: [i16; 4] = [-10, -10, 32, -38];
/// What a tile pays for being away from home, and again for each of its lines that misses home.
/// Without it, tiles would gather in the right order and the wrong place.
const ASTRAY_PRICE: usize = 10;
/// Hexagons and triangles have this many.
const MOST_FAMILIES: usize = 3;

/// One tile in one cell.
#[derive(Clone, Copy, Debug, Default)]
struct Placing {
    price: u16,
    /// For each family, the group that it joins for each of [`PAIR_PRICES`].
    groups: [[u16; 4]; MOST_FAMILIES],
    /// How many families count: none unless the tile shifts and has just one home.
    families: u8,
}

/// The prices for one goal, and a tally of the tiles that have been [put](Self::put) down.
#[derive(Debug)]
pub(super) struct Disorder {
    frame: Frame,
    rule: Rule,
    /// The tile that belongs in each cell. A tile is named by the first of its homes.
    goal: Vec<u8>,
    /// For each cell studied so far, each tile there.
    placings: Vec<Placing>,
    /// More than any line's number and any lag. In a group's name it stands for "any".
    any: usize,
    /// For each group, what one more member would pay.
    tally: Vec<i16>,
}

impl Disorder {
    pub fn new(frame: Frame, rule: Rule, goal: Vec<u8>) -> Self {
        let any = Axis::ALL
            .map(|axis| frame.line_count(axis))
            .into_iter()
            .fold(frame.longest_line(), usize::max);
        let shifts = matches!(rule, Rule::Shift(_));
        Self {
            placings: Vec::with_capacity(goal.len().pow(2)),
            tally: vec![0; if shifts { frame.families().len() * (any + 1).pow(3) } else { 0 }],
            frame,
            rule,
            goal,
            any,
        }
    }

    /// Prices every tile in one more cell. It is false once all cells are done, as they must be
    /// before any other use.
    pub fn study_cell(&mut self) -> bool {
        let (count, first) = (self.goal.len(), self.placings.len());
        if first == count * count {
            return false;
        }
        for home in 0..count {
            let placing = self.placing(first / count, home);
            self.placings.push(placing);
            let tile = usize::from(self.goal[home]);
            if tile != home {
                let nearest = &mut self.placings[first + tile];
                (nearest.price, nearest.families) = (nearest.price.min(placing.price), 0);
            }
        }
        true
    }

    fn placing(&self, cell: usize, home: usize) -> Placing {
        let (frame, any) = (self.frame, self.any);
        let mut placing = Placing::default();
        let shifts = matches!(self.rule, Rule::Shift(_));
        // Squares bring stragglers in first.
        let mut price = frame.squared_distance(cell, home, shifts);
        if !shifts {
            let is_hole = self.rule == Rule::Hole && home == self.goal.len() - 1;
            return Placing { price: if is_hole { 0 } else { price as u16 }, ..placing };
        }
        price += ASTRAY_PRICE * usize::from(cell != home);
        for (family, groups) in frame.families().zip(&mut placing.groups) {
            let (line, place) = frame.locate(cell, family);
            let (home_line, home_place) = frame.locate(home, family);
            let len = frame.line_len(line);
            let lag = (home_place + len - place) % len;
            let (at, to) = (line.index, home_line.index);
            let number =
                |name: [usize; 3]| name.iter().fold(family, |n, part| n * (any + 1) + part);
            let names = [[at, any, lag], [any, to, lag], [at, to, any], [at, to, lag]];
            *groups = names.map(|name| number(name) as u16);
            price += ASTRAY_PRICE * usize::from(line != home_line);
            placing.families += 1;
        }
        Placing { price: price as u16, ..placing }
    }

    /// Puts down these `tiles` and no others, and returns their price.
    pub fn lay_out(&mut self, tiles: &[u8]) -> i32 {
        self.tally.fill(0);
        let mut total = 0;
        for (cell, &tile) in tiles.iter().enumerate() {
            total += self.price(cell, tile);
            self.put(cell, tile, 1);
        }
        total
    }

    /// What `tile` would pay in `cell`, alone and in pairs with the tiles that are down.
    #[inline]
    pub fn price(&self, cell: usize, tile: u8) -> i32 {
        let placing = &self.placings[cell * self.goal.len() + usize::from(tile)];
        let mut price = i32::from(placing.price);
        for groups in &placing.groups[..placing.families.into()] {
            for &group in groups {
                price += i32::from(self.tally[usize::from(group)]);
            }
        }
        price
    }

    /// Puts `tile` down in `cell` if `count` is 1, or lifts it again if that is −1.
    #[inline]
    pub fn put(&mut self, cell: usize, tile: u8, count: i16) {
        let placing = &self.placings[cell * self.goal.len() + usize::from(tile)];
        for groups in &placing.groups[..placing.families.into()] {
            for (&group, price) in groups.iter().zip(PAIR_PRICES) {
                self.tally[usize::from(group)] += count * price;
            }
        }
    }
}
