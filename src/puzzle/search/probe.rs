//! One board that stands for a whole position.

use crate::gcs::{Board, Complex64};
use crate::puzzle::{Dice, Position, Rule};

/// The parts of a tile's value are whole multiples of one over this, so sums of them are exact.
const GRAIN: usize = 256;

/// The board of `position` or, for a picture, what its mixing matrix makes of arbitrary tile
/// values. A few moves that solve that board almost surely solve the picture, at a fraction of
/// the cost. A hole is 0.
pub(crate) fn probe(position: &Position, rule: Rule) -> Board {
    if let [board] = position.layers() {
        return board.clone();
    }
    let frame = position.frame();
    let mut dice = Dice::new(0);
    let mut part = || (2 * dice.below(GRAIN) + 1) as f64 / GRAIN as f64 - 1.0;
    let mut tiles: Vec<Complex64> =
        (0..frame.cell_count()).map(|_| Complex64::new(part(), part())).collect();
    if rule == Rule::Hole {
        tiles[frame.cell_count() - 1] = Complex64::ZERO;
    }
    let mixed = |cell| position.mixture(cell).zip(&tiles).map(|(share, tile)| share * tile).sum();
    Board::new(frame, (0..frame.cell_count()).map(mixed))
}
