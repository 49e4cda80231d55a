//! Each technique that a level can ask for, as a predicate on its solution.

use halfstep::gcs::{Frame, Line, Tiling};
use halfstep::puzzle::{LineRule, Move, Step, Variant, parse_moves};

use crate::{PICTURE, variant};

/// One move of a solution. A tile is known by the cell in which it ends.
struct Turn {
    line: Line,
    amount: f64,
    /// What each cell holds before the move. A sharpening leaves its tiles where they are.
    before: Vec<usize>,
    tiles: Vec<usize>,
}

impl Turn {
    fn sharpens(&self) -> bool {
        self.amount.fract() != 0.0
    }

    fn shares_a_tile(&self, other: &Self) -> bool {
        self.tiles.iter().any(|tile| other.tiles.contains(tile))
    }
}

pub struct Solution {
    variant: Variant,
    turns: Vec<Turn>,
}

impl Solution {
    pub fn new(variant: Variant, moves: &[Move]) -> Self {
        let frame = variant.frame();
        let (mut board, mut turns) = (Vec::from_iter(0..frame.cell_count()), Vec::new());
        for &next in moves.iter().rev() {
            let Move::Shift { line, amount } = next else { panic!("{next} is no shift") };
            let mut tiles: Vec<usize> = frame.cells(line).map(|cell| board[cell]).collect();
            if amount.fract() == 0.0 {
                let steps = amount.rem_euclid(tiles.len() as f64) as usize;
                tiles.rotate_left(steps);
            }
            for (cell, &tile) in frame.cells(line).zip(&tiles) {
                board[cell] = tile;
            }
            turns.insert(0, Turn { line, amount, before: board.clone(), tiles });
        }
        Self { variant, turns }
    }

    pub fn uses(&self, technique: &str) -> bool {
        match technique {
            "focus" => self.sharpenings().next().is_some(),
            "crossing-blends" => self.has_two_sharpenings(Turn::shares_a_tile),
            "gather" => self.gathers(|_| true),
            "mend" => self.mends(),
            "corner" => self.comes_round_a_corner(),
            "lift" => self.lifts(),
            "two-families" => self.has_two_sharpenings(|a, b| !a.shares_a_tile(b)),
            "five" => self.gathers(|family| family.len() == 5),
            "crossing-glass" => {
                self.has_two_sharpenings(|a, b| self.cross(a, b) && !a.shares_a_tile(b))
            }
            "hexagons" => self.slants_on(Tiling::HEXAGON),
            "triangles" => self.slants_on(Tiling::TRIANGLE),
            "finer" => self.turns.iter().any(|turn| (2.0 * turn.amount).fract() != 0.0),
            "hauling" => self.hauls(),
            _ => panic!("no technique is called {technique}"),
        }
    }

    fn frame(&self) -> Frame {
        self.variant.frame()
    }

    fn cross(&self, a: &Turn, b: &Turn) -> bool {
        a.line != b.line && !self.frame().are_apart(a.line, b.line)
    }

    /// Each sharpening, with the turns before it.
    fn sharpenings(&self) -> impl Iterator<Item = (&Turn, &[Turn])> {
        let turns = self.turns.iter().enumerate();
        turns.filter(|(_, turn)| turn.sharpens()).map(|(at, turn)| (turn, &self.turns[..at]))
    }

    fn has_two_sharpenings(&self, are_so: impl Fn(&Turn, &Turn) -> bool) -> bool {
        self.sharpenings()
            .any(|(last, earlier)| earlier.iter().any(|it| it.sharpens() && are_so(it, last)))
    }

    /// A whole step brings a member of a family to its glass.
    fn gathers(&self, is_wanted: impl Fn(&[usize]) -> bool) -> bool {
        self.sharpenings().filter(|(glass, _)| is_wanted(&glass.tiles)).any(|(glass, earlier)| {
            earlier
                .iter()
                .any(|it| !it.sharpens() && self.cross(it, glass) && it.shares_a_tile(glass))
        })
    }

    /// A sharp tile that is right has to leave its place.
    fn mends(&self) -> bool {
        self.turns.iter().enumerate().filter(|(_, turn)| !turn.sharpens()).any(|(at, turn)| {
            let is_sharp =
                |tile| !self.turns[at..].iter().any(|it| it.sharpens() && it.tiles.contains(&tile));
            self.frame().cells(turn.line).any(|cell| turn.before[cell] == cell && is_sharp(cell))
        })
    }

    /// One member of a family rides two lines that cross, and neither is its glass.
    fn comes_round_a_corner(&self) -> bool {
        self.sharpenings().any(|(glass, earlier)| {
            glass.tiles.iter().any(|tile| {
                let rides =
                    earlier.iter().filter(|it| it.line != glass.line && it.tiles.contains(tile));
                rides.clone().any(|first| rides.clone().any(|next| self.cross(first, next)))
            })
        })
    }

    /// Among bolts, a line moves, has a tile changed by a whole step across it, and moves again.
    fn lifts(&self) -> bool {
        let has_bolts =
            self.frame().lines().any(|it| self.variant.line_rule(it) == LineRule::Bolted);
        has_bolts
            && self.turns.iter().enumerate().any(|(at, across)| {
                let lifts =
                    self.turns[..at].iter().filter(|it| !it.sharpens() && self.cross(it, across));
                let returns = |lift: &Turn| {
                    self.turns[at..].iter().any(|it| it.line == lift.line && !it.sharpens())
                };
                !across.sharpens() && lifts.into_iter().any(returns)
            })
    }

    fn slants_on(&self, tiling: Tiling) -> bool {
        self.frame().tiling() == Some(tiling)
            && self.turns.iter().any(|turn| self.frame().family(turn.line) > 0)
    }

    /// Three whole steps of parallel lines in a row, or five of any.
    fn hauls(&self) -> bool {
        let mut runs = self.turns.split(Turn::sharpens);
        let is_parallel = |three: &[Turn]| {
            three
                .iter()
                .all(|it| self.frame().family(it.line) == self.frame().family(three[0].line))
        };
        runs.any(|run| run.len() >= 5 || run.windows(3).any(is_parallel))
    }
}

#[test]
fn each_technique_tells_an_example_from_a_near_miss() {
    for (technique, frame, bolts, example, miss) in [
        ("focus", "3x3", "", "R2+0.5", "R2+1"),
        ("crossing-blends", "3x3", "", "R2+0.5 C2+0.5", "R2+0.5 C2+1"),
        ("gather", "3x3", "", "C1+1 R2+0.5", "R2+0.5 C1+1"),
        ("mend", "3x3", "", "C2-1 R2+0.5 C2+1", "C1+1 C3-1 R2-0.5"),
        ("corner", "3x3", "", "R1+1 C1+1 R2+0.5", "R3+1 C1+1 R2+0.5"),
        ("lift", "3x3", "R1 R3", "C1+1 R2+1 C1-1 R2+0.5", "C1+1 R2+0.5 C1-1"),
        ("two-families", "3x3", "", "R2+0.5 C2+1 R3+1 C2+0.5", "R2+0.5 C2+0.5"),
        ("five", "3x5", "", "C1+1 R2+0.5", "R1+1 C2+0.5"),
        ("crossing-glass", "3x3", "", "R2+0.5 C2+1 R3+1 C2+0.5", "R2+0.5 C1+1 C2+1 C3-1 R2+0.5"),
        ("hexagons", "hexagon 2", "", "C2+1 R2+0.5", "R1+1 R2+0.5"),
        ("triangles", "triangle 3", "", "C2+1 R2+0.5", "R3+1 R2+0.5"),
        ("finer", "3x3", "", "R2+0.25", "R2+1.5"),
        ("hauling", "3x3", "", "C1+1 C2+1 C3-1 R2+0.5", "C1+1 C2+1 R2+0.5 C3-1"),
    ] {
        let variant = variant(PICTURE, Step::Quarter, frame, "R2 C2", bolts);
        let uses = |moves| Solution::new(variant, &parse_moves(moves).unwrap()).uses(technique);
        assert_eq!((uses(example), uses(miss)), (true, false), "{technique}");
    }
}
