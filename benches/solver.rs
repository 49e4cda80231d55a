//! The solver's reach and speed, what rank 1 would add to it, and the slices of a hint search.

use std::time::Instant;

use halfstep::gcs::{Axis, Board, Engine, Shape};
use halfstep::puzzle::{Game, Kind, Move, Puzzle, Recipe, Rule, Step, Trail, Variant};
use halfstep::solver::{HintSearch, LANDING, nearest_rank_one, solve};

pub mod support;
use support::{percentile, verdict};

const BOARDS: u64 = 200;
const SCRAMBLE_PER_SIDE: usize = 50;
const GAMES: u64 = 20;
/// The work that the play screen gives a hint, in milliseconds.
const HINT_BUDGET: f64 = 25.0;

fn deal(kind: Kind, rule: Rule, side: usize, depth: usize, seed: u64) -> Puzzle {
    let variant = Variant::new(kind, rule, Shape::new(side, side)).unwrap();
    Puzzle::deal(Recipe::new(variant, depth, seed).unwrap())
}

/// The result of `run`, and its milliseconds.
fn timed<T>(run: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (run(), start.elapsed().as_secs_f64() * 1e3)
}

/// How a solver did on a set of boards.
struct Tally {
    moves: Vec<f64>,
    milliseconds: Vec<f64>,
}

type Solver = fn(Variant, &Board, &Board) -> Option<Vec<Move>>;

fn plain(_: Variant, board: &Board, goal: &Board) -> Option<Vec<Move>> {
    solve(board, goal).ok()
}

/// Brings the board nearest to rank 1 first, since the goal has rank 2.
fn rank_one_first(variant: Variant, board: &Board, goal: &Board) -> Option<Vec<Move>> {
    let amounts = nearest_rank_one(board).amounts;
    let mut lowered = board.clone();
    Engine::new(board.shape()).shift_all(&mut lowered, Axis::Row, &amounts);
    let rows = board.shape().lines_along(Axis::Row).zip(amounts);
    let first = rows.map(|(row, amount)| Move::shift(row, amount)).skip(1);
    Some(Trail::new(variant, first.chain(solve(&lowered, goal).ok()?)).moves().to_vec())
}

/// Solves seeded `numbers` boards. One that is not solved counts as infinitely many moves.
fn tally(solver: Solver, side: usize, depth: usize, boards: u64) -> Tally {
    let attempt = |seed| {
        let puzzle = deal(Kind::Numbers, Rule::Shift(Step::Free), side, depth, seed);
        let (start, goal) = (&puzzle.start().layers()[0], &puzzle.goal().position().layers()[0]);
        let (moves, milliseconds) = timed(|| solver(puzzle.variant(), start, goal));
        let Some(moves) = moves else { return (f64::INFINITY, milliseconds) };
        let (mut board, mut engine) = (start.clone(), Engine::new(start.shape()));
        moves.iter().for_each(|next| next.apply(&mut engine, &mut board));
        assert!(board.max_difference(goal) <= LANDING, "{} was missed", puzzle.recipe());
        (moves.len() as f64, milliseconds)
    };
    let (moves, milliseconds) = (0..boards).map(attempt).unzip();
    Tally { moves, milliseconds }
}

fn mixed_boards() {
    println!("Fully mixed boards           moves: median  most     ms: median     most");
    let report = |name: &str, solver, side, boards| {
        let Tally { mut moves, mut milliseconds } =
            tally(solver, side, SCRAMBLE_PER_SIDE * side, boards);
        let [usual, most] = [0.5, 1.0].map(|share| percentile(&mut moves, share));
        let [median, slowest] = [0.5, 1.0].map(|share| percentile(&mut milliseconds, share));
        print!(
            "{side:2}×{side:<2} {boards:4} {name:15} {usual:15} {most:5} {median:14.2} {slowest:8.1}"
        );
        (most, median)
    };
    for (side, allowed) in [(3, 9.0), (4, 32.0), (5, 30.0)] {
        let (most, median) = report("", plain, side, BOARDS);
        println!(
            "  {allowed} moves: {}; 50 ms: {}",
            verdict(most <= allowed),
            verdict(median < 50.0)
        );
        report("rank 1 first", rank_one_first, side, BOARDS);
        println!();
    }
    for side in [2, 6, 7, 8, 9, 10] {
        report("", plain, side, 3);
        println!();
    }
}

fn short_scrambles() {
    println!("\nShare of {BOARDS} short scrambles solved in no more moves, at depths 1 to 5");
    for side in [3, 4, 5] {
        let shares = [1, 2, 3, 4, 5].map(|depth| {
            let moves = tally(plain, side, depth, BOARDS).moves;
            moves.iter().filter(|&&count| count <= depth as f64).count() as f64 / BOARDS as f64
        });
        let is_met = shares[..3].iter().all(|&share| share >= 0.95);
        println!("{side:2}×{side:<2} {shares:.3?}  95% to depth 3: {}", verdict(is_met));
    }
}

fn hints(kind: Kind, rule: Rule, side: usize, depth: usize) {
    let (mut starts, mut slices, mut totals, mut settled) = (vec![], vec![], vec![], vec![]);
    let mut moves = 0;
    for seed in 0..GAMES {
        let game = Game::new(deal(kind, rule, side, depth, seed));
        let (mut search, mut total) = timed(|| HintSearch::new(&game));
        starts.push(total);
        let (mut last_gain, mut is_finished) = (total, false);
        while !is_finished {
            let (before, slice);
            before = search.best().len();
            (is_finished, slice) = timed(|| search.advance());
            slices.push(slice);
            total += slice;
            if search.best().len() < before {
                last_gain = total;
            }
        }
        totals.push(total);
        settled.push(last_gain);
        moves += search.best().len();
    }
    let name = format!("{} {side}×{side}, {rule}", kind.name());
    let (start, moves) = (percentile(&mut starts, 0.5), moves as f64 / GAMES as f64);
    let [median, slow] = [0.5, 0.99].map(|share| percentile(&mut slices, share));
    let [settled, total] = [settled, totals].map(|mut times| percentile(&mut times, 1.0));
    print!(
        "{name:30} {depth:5} {moves:6.1} {start:6.2} {median:7.3} {slow:6.3} {settled:10.1} {total:7.1}"
    );
    if side == 3 && kind == Kind::Numbers && !rule.blends() {
        print!("  optimal in {HINT_BUDGET} ms: {}", verdict(settled <= HINT_BUDGET));
    }
    println!();
}

fn main() {
    mixed_boards();
    short_scrambles();

    println!(
        "\nHints, {GAMES} games each. Times in ms: the median start, a slice's median and 99th"
    );
    println!("percentile, and the most work until the last gain and until the end");
    println!("{:30} depth  moves  start  median    99%  last gain     end", "");
    let [whole, half, quarter, free] = Step::ALL.map(Rule::Shift);
    for (kind, rule, side, depth) in [
        (Kind::Numbers, whole, 3, 60),
        (Kind::Numbers, Rule::Hole, 3, 200),
        (Kind::Numbers, Rule::Hole, 10, 200),
        (Kind::Numbers, Rule::Hole, 4, 200),
        (Kind::Numbers, Rule::Swap, 4, 200),
        (Kind::Numbers, whole, 4, 200),
        (Kind::Numbers, whole, 5, 200),
        (Kind::Numbers, half, 3, 8),
        (Kind::Numbers, quarter, 10, 4),
        (Kind::Numbers, quarter, 10, 500),
        (Kind::Tone, half, 3, 12),
        (Kind::Picture(0), quarter, 6, 4),
        (Kind::Picture(0), Rule::Swap, 6, 200),
        (Kind::Numbers, free, 3, 20),
        (Kind::Numbers, free, 5, 60),
        (Kind::Tone, free, 3, 12),
        (Kind::Wheel, free, 10, 20),
        (Kind::Picture(0), free, 6, 20),
    ] {
        hints(kind, rule, side, depth);
    }
}
