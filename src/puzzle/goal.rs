//! Winning: how far a position is from looking solved.

use super::{Kind, Likeness, Motif, Position, Rule, Variant};
use crate::gcs::{Complex64, Line};

/// How far each tile may be from its goal on a board that is won.
pub const TOLERANCE: f64 = 0.05;

/// A board looks unsolved once some tile is this far out. No tidy fraction is near it, so
/// rounding cannot make two platforms disagree about a scramble.
pub(super) const PLAINLY_OUT: f64 = 0.1713;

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

    /// Whether tiles may look alike, so that other positions win too.
    pub(crate) fn has_likeness(&self) -> bool {
        self.likeness.is_some()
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

    /// Whether the tile in `cell` is in place.
    pub fn is_right(&self, position: &Position, cell: usize) -> bool {
        is_tolerable(self.tile_error(position, cell))
    }

    /// [`Goal::is_right`] for a blend that has not been made, on a board with no likeness. `value`
    /// gives what `cell` would hold in a layer, and is asked no more than it must be.
    pub(super) fn accepts(&self, cell: usize, mut value: impl FnMut(usize) -> Complex64) -> bool {
        match self.variant.kind() {
            Kind::Tone => is_tolerable((value(0).norm_sqr().sqrt() - 1.0).abs()),
            Kind::Picture(_) => {
                let own = value(cell).re - 1.0;
                let others = (0..self.position.layers().len()).filter(|&layer| layer != cell);
                let squares = others.map(|layer| value(layer).re.powi(2));
                is_tolerable(own.abs()) && is_tolerable((own * own + squares.sum::<f64>()).sqrt())
            }
            _ => is_tolerable((value(0) - self.position.value(cell)).norm_sqr().sqrt()),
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

    pub(super) fn tile_errors(&self, position: &Position) -> impl Iterator<Item = f64> {
        (0..self.variant.frame().cell_count()).map(|cell| self.tile_error(position, cell))
    }

    /// Whether `position` wins.
    pub fn is_met(&self, position: &Position) -> bool {
        self.tile_errors(position).all(is_tolerable)
    }

    /// Whether a player could take `position` for solved.
    pub fn looks_met(&self, position: &Position) -> bool {
        self.tile_errors(position).all(|error| error < PLAINLY_OUT)
    }

    /// Whether nothing is wrong in `position` that would catch the eye. Where [`Goal::looks_met`]
    /// asks if any flaw can be seen, this asks if one could be missed.
    pub fn seems_met(&self, position: &Position) -> bool {
        let unnoticed = match self.variant.kind() {
            // Every number still rounds to the right one.
            Kind::Numbers => 0.4713,
            // The longer the ramp, the closer its shades.
            Kind::Shades(Motif::Ramp) => 0.0713 + 0.15 * self.variant.frame().cell_count() as f64,
            Kind::Shades(_) | Kind::Tone => 0.2113,
            Kind::Wheel | Kind::Picture(_) => 0.5213,
        };
        self.tile_errors(position).all(|error| error < unnoticed)
    }

    /// Whether every tile of `line` would be right in some cell, so that none is a blend.
    pub(crate) fn is_sharp(&self, position: &Position, line: Line) -> bool {
        let (frame, layers) = (self.variant.frame(), position.layers());
        let fits = |cell: usize, home| self.accepts(home, |layer| layers[layer].values()[cell]);
        frame.cells(line).all(|cell| (0..frame.cell_count()).any(|home| fits(cell, home)))
    }

    /// How many tiles are in place.
    pub fn tiles_in_place(&self, position: &Position) -> usize {
        self.tile_errors(position).filter(|&error| is_tolerable(error)).count()
    }

    /// The root mean square of the tiles' errors: how wrong the board looks as a whole.
    pub fn distance(&self, position: &Position) -> f64 {
        let squares: f64 = self.tile_errors(position).map(|error| error * error).sum();
        (squares / self.variant.frame().cell_count() as f64).sqrt()
    }
}

/// Blends can be out by exactly a twentieth, which rounding must not decide.
fn is_tolerable(error: f64) -> bool {
    error <= TOLERANCE + 1e-9
}
