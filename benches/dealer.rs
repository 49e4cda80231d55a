//! How long a graded puzzle takes to find, and whether any slice of that could stall a frame.

use std::time::Instant;

use halfstep::gcs::{Frame, Line};
use halfstep::puzzle::{Dealer, Grade, Kind, Rule, Step, Variant};

pub mod support;
use support::{percentile, verdict};

const SEEDS: u64 = 20;
const FRAME_AT_120_HZ: f64 = 1.0 / 120.0;

fn main() {
    for (kind, step, frame, glass) in [
        (Kind::Picture(0), Step::Half, "4x4", ""),
        (Kind::Picture(0), Step::Free, "6x6", ""),
        (Kind::Picture(0), Step::Quarter, "hexagon 4", ""),
        (Kind::Numbers, Step::Half, "triangle 8", ""),
        (Kind::Numbers, Step::Free, "10x10", ""),
        (Kind::Tone, Step::Free, "10x10", ""),
        (Kind::Picture(0), Step::Half, "3x3", "R2"),
        (Kind::Picture(0), Step::Quarter, "3x4", "R2 C2"),
        (Kind::Picture(0), Step::Free, "6x6", "R3"),
        (Kind::Numbers, Step::Free, "10x10", "R5"),
    ] {
        let variant =
            Variant::new(kind, Rule::Shift(step), frame.parse::<Frame>().unwrap()).unwrap();
        let lines: Vec<Line> = glass.split_whitespace().map(|line| line.parse().unwrap()).collect();
        let variant = variant.with_glass(&lines, &[]).unwrap();
        let glass = if variant.has_glass() { format!(", glass {glass}") } else { String::new() };
        for grade in [Grade::Medium, Grade::Hard] {
            let (mut slices, mut totals) = (Vec::new(), Vec::new());
            for seed in 0..SEEDS {
                let (mut dealer, first) = (Dealer::new(variant, grade, seed), slices.len());
                let mut dealt = None;
                while dealt.is_none() {
                    let began = Instant::now();
                    dealt = dealer.advance();
                    slices.push(began.elapsed().as_secs_f64());
                }
                assert!(dealt.unwrap().is_ok(), "{frame} {grade} {seed}");
                totals.push(slices[first..].iter().sum());
            }
            let share = percentile(&mut slices, 0.999) / FRAME_AT_120_HZ;
            println!(
                "{frame} {}, step {}{glass}, {grade}: median {:.1} ms, most {:.0} ms; a slice is \
                 {share:.2} of a 120 Hz frame at the 99.9th percentile ({})",
                kind.name(),
                step.name(),
                percentile(&mut totals, 0.5) * 1e3,
                percentile(&mut totals, 1.0) * 1e3,
                verdict(share < 0.5),
            );
        }
    }
}
