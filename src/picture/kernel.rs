//! A shift of a line, as weights for whole tiles.

use crate::gcs::{Complex64, LinePlan};

/// Where a shift sends each tile of a line.
///
/// The place `d` further on receives `weights[d] + i·twist·(−1)^d` of the tile. So the imaginary
/// parts of a whole line reach its real parts through one alternating sum.
#[derive(Clone, Debug)]
pub struct Kernel {
    /// The real parts, one for each place.
    pub weights: Vec<f32>,
    /// sin(π·amount)/n on a line of even length n, else 0.
    pub twist: f32,
}

impl Kernel {
    /// The kernel of a shift by `amount`, from a `plan` for lines of `len` tiles.
    pub fn new(plan: &mut LinePlan, len: usize, amount: f64) -> Self {
        let mut impulse = vec![Complex64::ZERO; len];
        impulse[0] = Complex64::ONE;
        plan.shift(&mut impulse, amount);
        Self {
            weights: impulse.iter().map(|weight| weight.re as f32).collect(),
            twist: if len.is_multiple_of(2) { impulse[0].im as f32 } else { 0.0 },
        }
    }

    /// (−1)^`place`.
    pub fn sign(place: usize) -> f32 {
        if place.is_multiple_of(2) { 1.0 } else { -1.0 }
    }
}
