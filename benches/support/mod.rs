//! Timing for benchmarks that report ratios within one run.

use std::time::{Duration, Instant};

const ROUNDS: usize = 21;
const SHORTEST_ROUND: Duration = Duration::from_millis(4);

/// The median seconds per call of each contender. They take turns, so that a busy machine slows
/// them alike.
pub fn race<const N: usize>(mut contenders: [&mut dyn FnMut(); N]) -> [f64; N] {
    let calls = contenders.each_mut().map(|run| calls_per_round(*run));
    let mut rounds: [Vec<f64>; N] = [const { Vec::new() }; N];
    for _ in 0..ROUNDS {
        for ((run, calls), times) in contenders.iter_mut().zip(calls).zip(&mut rounds) {
            times.push(time(*run, calls).as_secs_f64() / f64::from(calls));
        }
    }
    rounds.map(|mut times| percentile(&mut times, 0.5))
}

/// The sample that `fraction` of `samples` do not exceed.
pub fn percentile(samples: &mut [f64], fraction: f64) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[((samples.len() - 1) as f64 * fraction).round() as usize]
}

/// How a report marks a target.
pub fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "MISSED" }
}

fn calls_per_round(run: &mut dyn FnMut()) -> u32 {
    let mut calls = 1;
    while time(run, calls) < SHORTEST_ROUND {
        calls *= 2;
    }
    calls
}

fn time(run: &mut dyn FnMut(), calls: u32) -> Duration {
    let start = Instant::now();
    (0..calls).for_each(|_| run());
    start.elapsed()
}
