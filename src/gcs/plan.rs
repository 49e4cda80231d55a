//! The shift of a single line.

use std::f64::consts::TAU;
use std::fmt;
use std::sync::Arc;

use rustfft::{Fft, FftPlanner};

use super::Complex64;

/// The transforms and scratch space that shift lines of one length.
///
/// ```
/// use halfstep::gcs::{Complex64, LinePlan};
///
/// let mut line = [1.0, 3.0, 1.0, 3.0].map(Complex64::from);
/// LinePlan::new(4).shift(&mut line, 0.5);
/// assert!((line[0] - Complex64::new(2.0, -1.0)).norm() < 1e-12);
/// ```
#[derive(Clone)]
pub struct LinePlan {
    len: usize,
    forward: Arc<dyn Fft<f64>>,
    inverse: Arc<dyn Fft<f64>>,
    scratch: Vec<Complex64>,
    /// The angle by which a shift of one place turns the first frequency.
    turn_per_place: f64,
    /// What makes the inverse transform undo the forward one.
    scale: f64,
}

impl LinePlan {
    /// Plans shifts of lines that hold `len` values.
    ///
    /// # Panics
    ///
    /// If `len` is 0.
    pub fn new(len: usize) -> Self {
        assert!(len > 0, "a line needs at least one value");
        let mut planner = FftPlanner::new();
        let forward = planner.plan_fft_forward(len);
        let inverse = planner.plan_fft_inverse(len);
        let scratch_len = forward.get_inplace_scratch_len().max(inverse.get_inplace_scratch_len());
        Self {
            len,
            forward,
            inverse,
            scratch: vec![Complex64::ZERO; scratch_len],
            turn_per_place: -TAU / len as f64,
            scale: 1.0 / len as f64,
        }
    }

    /// Shifts `line` towards its end by `amount` places. A whole amount is an exact rotation.
    ///
    /// # Panics
    ///
    /// If `line` is not of the planned length, or `amount` is not finite.
    #[inline]
    pub fn shift(&mut self, line: &mut [Complex64], amount: f64) {
        assert_eq!(line.len(), self.len, "the line is not of the planned length");
        let amount = self.within_one_period(amount);
        let whole = amount as isize;
        if whole as f64 == amount {
            line.rotate_right(whole.rem_euclid(self.len as isize) as usize);
        } else {
            let turn = Complex64::cis(self.turn_per_place * amount);
            self.forward.process_with_scratch(line, &mut self.scratch);
            self.turn_phases(line, turn);
            self.inverse.process_with_scratch(line, &mut self.scratch);
        }
    }

    /// Removes whole periods exactly, before they can cost the angle its precision.
    #[inline]
    fn within_one_period(&self, amount: f64) -> f64 {
        let period = self.len as f64;
        if amount.abs() < period {
            return amount;
        }
        assert!(amount.is_finite(), "a shift must be finite, not {amount}");
        amount % period
    }

    /// Multiplies each frequency f by `turn` to the power f, over n. Working inwards from both
    /// ends pairs f with −f, whose factor is the conjugate.
    #[inline]
    fn turn_phases(&self, spectrum: &mut [Complex64], turn: Complex64) {
        spectrum[0] *= self.scale;
        let mut factor = turn * self.scale;
        let mut rest = &mut spectrum[1..];
        while let [positive, between @ .., negative] = rest {
            *positive *= factor;
            *negative *= factor.conj();
            factor *= turn;
            rest = between;
        }
        // The middle bin of an even length counts as −n/2, as in the paper's 4×4 example.
        if let [middle] = rest {
            *middle *= factor.conj();
        }
    }
}

impl fmt::Debug for LinePlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LinePlan").field("len", &self.len).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dirty_scratch_does_not_reach_the_result() {
        let len = 59;
        let mut clean = LinePlan::new(len);
        let mut dirty = clean.clone();
        assert!(!dirty.scratch.is_empty());
        dirty.scratch.fill(Complex64::new(f64::NAN, f64::NAN));

        let mut expected: Vec<_> = (0..len).map(|i| Complex64::from(i as f64)).collect();
        let mut actual = expected.clone();
        clean.shift(&mut expected, 1.3);
        dirty.shift(&mut actual, 1.3);
        assert_eq!(actual, expected);
    }
}
