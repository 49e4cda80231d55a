//! One line shift, against the least that an FFT route can cost and against a dense matrix power.

use std::f64::consts::TAU;
use std::hint::black_box;

use halfstep::gcs::{Complex64, LinePlan};
use nalgebra::{DMatrix, DVector};
use rustfft::FftPlanner;

pub mod support;
use support::{race, verdict};

const AMOUNT: f64 = 0.37;

/// The logarithm of the matrix that moves `n` values one place.
fn shift_logarithm(n: usize) -> DMatrix<Complex64> {
    DMatrix::from_fn(n, n, |row, column| {
        let term = |bin: usize| {
            let frequency = if 2 * bin < n { bin as f64 } else { bin as f64 - n as f64 };
            let angle = TAU * frequency / n as f64;
            Complex64::new(0.0, -angle) * Complex64::cis(angle * (row as f64 - column as f64))
        };
        (0..n).map(term).sum::<Complex64>() / n as f64
    })
}

fn main() {
    println!("   n    ours ns   floor ns     dense ns  ours/floor  dense/ours");
    for n in [3, 4, 5, 8, 10, 64] {
        let values = DVector::from_fn(n, |index, _| Complex64::from(index as f64));
        let mut plan = LinePlan::new(n);
        let mut ours = values.clone();

        let mut planner = FftPlanner::new();
        let (forward, inverse) = (planner.plan_fft_forward(n), planner.plan_fft_inverse(n));
        let mut scratch = vec![Complex64::ZERO; forward.get_inplace_scratch_len()];
        // Unscaled transforms would overflow anything but zeros, which cost the same.
        let mut zeros = vec![Complex64::ZERO; n];

        // The paper's exp(kL). Finding L is left out of the time, in the baseline's favour.
        let logarithm = shift_logarithm(n);
        let dense = |amount: f64| (&logarithm * Complex64::from(amount)).exp() * &values;
        plan.shift(ours.as_mut_slice(), AMOUNT);
        assert!((dense(AMOUNT) - &ours).norm() < 1e-9, "the baseline computes something else");

        let [ours, floor, dense] = race([
            &mut || plan.shift(black_box(ours.as_mut_slice()), black_box(AMOUNT)),
            &mut || {
                forward.process_with_scratch(black_box(&mut zeros), &mut scratch);
                black_box(black_box(-TAU * AMOUNT / n as f64).sin_cos());
                inverse.process_with_scratch(&mut zeros, &mut scratch);
            },
            &mut || drop(black_box(dense(black_box(AMOUNT)))),
        ])
        .map(|seconds| seconds * 1e9);

        let (over_floor, speed_up) = (ours / floor, dense / ours);
        print!("{n:4} {ours:10.1} {floor:10.1} {dense:12.0} {over_floor:11.2} {speed_up:11.0}");
        if n <= 10 {
            print!("  at most 1.5× the floor: {}", verdict(over_floor <= 1.5));
        }
        if n == 5 {
            print!("; 100× the dense power: {}", verdict(speed_up >= 100.0));
        }
        println!();
    }
}
