//! Winning: how far a position is from looking solved.

use super::{Kind, Likeness, Position, Rule, Variant};

/// How far each tile may be from its goal on a board that is won.
pub const TOLERANCE: f64 = 0.05;

/// A board looks unsolved once some tile is this far out. No tidy fraction is near it, so
/// rounding cannot make two platforms disagree about a scramble.
const PLAINLY_OUT: f64 = 0.1713;

/// A tile this far past the tolerance counts as half in place.
const HALF_MARKS: f64 = 0.15;

/// The solved position, and the measure of how far others are from it.
#[derive(Clone, Debug)]
pub struct Goal {
    variant: Variant,
    position: Position,
    likeness: Option<Likeness>,
}

impl Goal {
    /// The goal of `variant`. Without a `likeness`, no two tiles of a picture look alike.
    pub fn new(variant: Variant, likeness: Option<Likeness>) -> Self {
        Self { variant, position: Position::solved(variant), likeness }
    }

    /// The position that scrambles start from. Others may win too.
    pub fn position(&self) -> &Position {
        &self.position
    }

    /// How far the tile in `cell` is from looking right. It is in place within [`TOLERANCE`].
    pub fn tile_error(&self, position: &Position, cell: usize) -> f64 {
        match (self.variant.kind(), self.variant.rule()) {
            (Kind::Tone, _) => (position.value(cell).norm() - 1.0).abs(),
            (Kind::Picture(_), _) => self.picture_error(position, cell),
            // Under the classic rules a number is only a name: it is in its place or it is not.
            (_, Rule::Hole | Rule::Swap) => {
                f64::from(position.value(cell) != self.position.value(cell))
            }
            _ => (position.value(cell) - self.position.value(cell)).norm(),
        }
    }

    fn picture_error(&self, position: &Position, cell: usize) -> f64 {
        let rule = self.variant.rule();
        // A hole looks like no tile, whatever the picture holds beneath it.
        if (position.hole(rule) == Some(cell)) != (self.position.hole(rule) == Some(cell)) {
            return std::f64::consts::SQRT_2;
        }
        let wanted = self.position.mixture(cell);
        let excess = position.mixture(cell).zip(wanted).map(|(has, wants)| has.re - wants.re);
        match &self.likeness {
            Some(likeness) => likeness.visibility(excess),
            None => excess.map(|amount| amount * amount).sum::<f64>().sqrt(),
        }
    }

    fn tile_errors(&self, position: &Position) -> impl Iterator<Item = f64> {
        (0..self.variant.shape().cell_count()).map(|cell| self.tile_error(position, cell))
    }

    /// Whether `position` wins.
    pub fn is_met(&self, position: &Position) -> bool {
        self.tile_errors(position).all(|error| error <= TOLERANCE)
    }

    /// Whether a player could take `position` for solved.
    pub fn looks_met(&self, position: &Position) -> bool {
        self.tile_errors(position).all(|error| error < PLAINLY_OUT)
    }

    /// How many tiles are in place.
    pub fn tiles_in_place(&self, position: &Position) -> usize {
        self.tile_errors(position).filter(|&error| error <= TOLERANCE).count()
    }

    /// The share of tiles in place, with part marks for those that are near. It is 1 when won.
    pub fn closeness(&self, position: &Position) -> f64 {
        let mark = |error: f64| HALF_MARKS / (HALF_MARKS + (error - TOLERANCE).max(0.0));
        self.tile_errors(position).map(mark).sum::<f64>() / self.variant.shape().cell_count() as f64
    }

    /// The root mean square of the tiles' errors: how wrong the board looks as a whole.
    pub fn distance(&self, position: &Position) -> f64 {
        let squares: f64 = self.tile_errors(position).map(|error| error * error).sum();
        (squares / self.variant.shape().cell_count() as f64).sqrt()
    }
}
