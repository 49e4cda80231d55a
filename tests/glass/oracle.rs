//! A second game, which shares no shift, search or player with the library.

use std::collections::{HashMap, HashSet};
use std::f64::consts::TAU;

use halfstep::gcs::Complex64;
use halfstep::puzzle::{Kind, LineRule, Move, Rule, Variant};

pub type Values = Vec<Complex64>;

/// A line's cells, and how much of the tile `j` places back each of them takes.
struct Shift {
    cells: Vec<usize>,
    weights: Values,
}

impl Shift {
    fn new(cells: Vec<usize>, amount: f64) -> Self {
        let n = cells.len() as i32;
        let wave = |j: i32, f: i32| {
            Complex64::cis(TAU * f64::from(f) * (f64::from(j) - amount) / f64::from(n))
        };
        let weight =
            |j| (-(n / 2)..n - n / 2).map(|f| wave(j, f)).sum::<Complex64>() / f64::from(n);
        Self { cells, weights: (0..n).map(weight).collect() }
    }

    fn of(&self, values: &Values) -> Values {
        let (mut after, n) = (values.clone(), self.cells.len());
        for (place, &cell) in self.cells.iter().enumerate() {
            after[cell] =
                (0..n).map(|j| self.weights[j] * values[self.cells[(place + n - j) % n]]).sum();
        }
        after
    }
}

pub struct Oracle {
    variant: Variant,
    goal: Values,
    shifts: Vec<Shift>,
    /// The distance of every board up to three moves from the goal.
    near_goal: HashMap<u64, usize>,
}

fn key(values: &Values) -> u64 {
    let parts = values.iter().flat_map(|value| [value.re, value.im]);
    parts.fold(0, |key: u64, part| {
        (key.rotate_left(23) ^ (part * 1e5 + 0.37).floor() as i64 as u64)
            .wrapping_mul(0x9E37_79B9_7F4A_7C15)
    })
}

impl Oracle {
    pub fn new(variant: Variant) -> Self {
        let (frame, Rule::Shift(step)) = (variant.frame(), variant.rule()) else { panic!() };
        // No blend of a picture's tiles is another tile, and the same goes for these values.
        let tile = |number: f64| match variant.kind() {
            Kind::Numbers => Complex64::from(number),
            _ => Complex64::new(number.powi(3).sin(), number.powi(5).cos()) * 1000.0,
        };
        let mut shifts = Vec::new();
        for line in frame.lines() {
            let per_tile = match variant.line_rule(line) {
                LineRule::Glass => step.size().map_or(5, |size| size.recip() as usize),
                LineRule::Plain => 1,
                _ => continue,
            };
            let amounts = (1..frame.line_len(line) * per_tile).map(|n| n as f64 / per_tile as f64);
            shifts.extend(amounts.map(|amount| Shift::new(frame.cells(line).collect(), amount)));
        }
        let goal = (1..=frame.cell_count()).map(|number| tile(number as f64)).collect();
        let mut oracle = Self { variant, goal, shifts, near_goal: HashMap::new() };
        oracle.near_goal = oracle.distances(&oracle.goal, 3);
        oracle
    }

    /// The board that `solution` takes to the goal.
    pub fn before(&self, solution: &[Move]) -> Values {
        solution.iter().rfold(self.goal.clone(), |values, &next| {
            let Move::Shift { line, amount } = next else { panic!() };
            Shift::new(self.variant.frame().cells(line).collect(), -amount).of(&values)
        })
    }

    fn distances(&self, from: &Values, most: usize) -> HashMap<u64, usize> {
        let (mut seen, mut level) = (HashMap::from([(key(from), 0)]), vec![from.clone()]);
        for distance in 1..=most {
            let boards = level.iter().flat_map(|it| self.shifts.iter().map(|shift| shift.of(it)));
            let mut next = Vec::new();
            for board in boards {
                seen.entry(key(&board)).or_insert_with(|| {
                    next.push(board);
                    distance
                });
            }
            level = next;
        }
        seen
    }

    /// How many boards lie at each distance from the goal.
    pub fn counts(&self, most: usize) -> Vec<usize> {
        let distances = self.distances(&self.goal, most);
        (0..=most).map(|wanted| distances.values().filter(|&&it| it == wanted).count()).collect()
    }

    /// Whether fewer than `count` moves win.
    pub fn wins_in_fewer(&self, from: &Values, count: usize) -> bool {
        let reached = self.distances(from, count.saturating_sub(4));
        reached.iter().any(|(key, out)| self.near_goal.get(key).is_some_and(|on| out + on < count))
    }

    /// Whether some way of breaking ties wins for a player who brings the most tiles right.
    pub fn sight_can_win(&self, from: &Values) -> bool {
        let right = |values: &Values| {
            values.iter().zip(&self.goal).filter(|&(a, b)| (a - b).norm_sqr() < 0.0025).count()
        };
        let (mut seen, mut open) = (HashSet::new(), vec![from.clone()]);
        for _ in 0..30 {
            let mut next = Vec::new();
            for board in open.iter().filter(|board| seen.insert(key(board))) {
                let afters: Vec<Values> = self.shifts.iter().map(|shift| shift.of(board)).collect();
                let most = afters.iter().map(right).max().unwrap();
                if most == board.len() {
                    return true;
                }
                next.extend(afters.into_iter().filter(|after| right(after) == most));
            }
            open = next;
            if seen.len() > 5000 {
                break;
            }
        }
        false
    }
}
