//! Which tiles one blend made, read from the rows of the mixing matrix.

use std::f64::consts::PI;

use crate::gcs::Board;
use crate::puzzle::{Position, TOLERANCE};

/// Far above rounding error, and far below any share that a move makes.
const NOISE: f64 = 1e-7;

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blend {
    /// One whole tile.
    Sharp,
    /// A member of the family with this number. Numbers are the lowest that are free, from 0.
    Family(usize),
    /// A blend of blends, which no single move takes apart.
    Twice,
}

/// The [`Blend`] in each cell of a position.
#[derive(Clone, Debug, Default)]
pub struct Families {
    cells: Vec<Blend>,
    /// The source tiles of each family by its number, a bit for each. A free number has none.
    sources: Vec<u128>,
}

impl Families {
    /// The families of `position`. All is sharp on a board that is neither a picture nor has glass.
    pub fn of(position: &Position) -> Self {
        let mut families = Self::default();
        families.follow(position);
        families
    }

    /// Becomes the families of `position`. Those that were here already keep their numbers.
    pub fn follow(&mut self, position: &Position) {
        let rows = (0..position.frame().cell_count()).map(|cell| Row::new(position.mixing(), cell));
        let known = self.sources.len();
        self.cells.clear();
        for row in rows {
            let blend = if row.is_sharp(position.is_picture()) {
                Blend::Sharp
            } else if row.is_one_blend() {
                Blend::Family(self.number_of(row.sources))
            } else {
                Blend::Twice
            };
            self.cells.push(blend);
        }
        self.close_gaps(known);
    }

    /// What each cell holds, in reading order.
    pub fn cells(&self) -> &[Blend] {
        &self.cells
    }

    /// How many families there are.
    pub fn count(&self) -> usize {
        self.sources.iter().filter(|&&sources| sources != 0).count()
    }

    /// Whether some tile is blended twice.
    pub fn has_twice(&self) -> bool {
        self.cells.contains(&Blend::Twice)
    }

    fn number_of(&mut self, sources: u128) -> usize {
        self.sources.iter().position(|&known| known == sources).unwrap_or_else(|| {
            self.sources.push(sources);
            self.sources.len() - 1
        })
    }

    /// Frees the numbers of families that are gone, and gives them to those from `first_new` on.
    fn close_gaps(&mut self, first_new: usize) {
        for number in 0..self.sources.len() {
            if !self.cells.contains(&Blend::Family(number)) {
                self.sources[number] = 0;
            } else if number >= first_new
                && let Some(free) = self.sources[..number].iter().position(|&sources| sources == 0)
            {
                self.sources.swap(free, number);
                for blend in self.cells.iter_mut().filter(|it| **it == Blend::Family(number)) {
                    *blend = Blend::Family(free);
                }
            }
        }
        while self.sources.last() == Some(&0) {
            self.sources.pop();
        }
    }
}

/// The source tiles that `cell` holds some of, a bit for each.
pub fn sources(mixing: &[Board], cell: usize) -> u128 {
    let holds = |layer: &Board| layer.values()[cell].l1_norm() > NOISE;
    mixing.iter().rfold(0, |sources, layer| sources << 1 | u128::from(holds(layer)))
}

/// What matters of one cell's row of the mixing matrix.
struct Row {
    sources: u128,
    /// The squared magnitudes of its two largest shares.
    largest: [f64; 2],
}

impl Row {
    fn new(mixing: &[Board], cell: usize) -> Self {
        let shares = mixing.iter().map(|layer| layer.values()[cell].norm_sqr());
        let keep = |[first, second]: [f64; 2], it| [first.max(it), second.max(first.min(it))];
        Self { sources: sources(mixing, cell), largest: shares.fold([0.0; 2], keep) }
    }

    /// A trace of other tiles is not seen in a picture, but can put a number far out.
    fn is_sharp(&self, is_picture: bool) -> bool {
        self.sources.count_ones() <= 1
            || (is_picture && 1.0 - self.largest[0] <= TOLERANCE * TOLERANCE)
    }

    /// A shift by k of n tiles takes the share |sin πk / (n sin(π(k − j)/n))| from the tile j places
    /// away. The ratio of the two largest shares gives k, and then their size must agree.
    fn is_one_blend(&self) -> bool {
        let [first, second] = self.largest.map(f64::sqrt);
        let len = f64::from(self.sources.count_ones());
        let (sin, cos) = (PI / len).sin_cos();
        let angle = (second * sin).atan2(first + second * cos);
        (first - (len * angle).sin() / (len * angle.sin())).abs() < NOISE
    }
}
