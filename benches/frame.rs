//! The game's own work in each frame of a long drag and of a tour, and the cost of a very large save.
//!
//! With the argument `tour` it stops after the tour.
// The saves are made as a program that uses the library would make them.
#![allow(deprecated)]

use std::process::ExitCode;
use std::sync::Arc;

use glam::vec2;
use halfstep::gcs::{Frame, Line, Shape};
use halfstep::gesture::{Phase, Tray};
use halfstep::progress::{Origin, Progress, Record, SavedGame, Score, Store};
use halfstep::puzzle::{
    Action, Dice, Kind, MAX_DEPTH, Move, Puzzle, Recipe, Rule, Step, Variant, format_moves,
};
use halfstep::view::Renderer;
use macroquad::window::next_frame;

#[path = "../tests/support/memory.rs"]
pub mod memory;
#[path = "../tests/support/phone.rs"]
pub mod phone;
#[path = "support/stopwatch.rs"]
mod stopwatch;
pub mod support;
#[path = "support/tour.rs"]
mod tour;
#[path = "../tests/support/window.rs"]
mod window;
use memory::Memory;
use phone::Phone;
use stopwatch::Stopwatch;
use support::{percentile, race, verdict};

const FRAME_AT_120_HZ: f64 = 1.0 / 120.0;
const DRAGS: usize = 150;
const FRAMES_HELD: usize = 60;
const FRAMES_SETTLING: usize = 15;
const LARGE: usize = 10_000;

fn heavy(kind: Kind, frame: &str) -> Recipe {
    let variant =
        Variant::new(kind, Rule::Shift(Step::Free), frame.parse::<Frame>().unwrap()).unwrap();
    Recipe::new(variant, 60, 1).unwrap()
}

/// The same with a third of its lines glass and a third bolted, so that drags meet every rule.
fn with_glass(recipe: Recipe) -> Recipe {
    let lines = recipe.variant().frame().moving_lines();
    let [glass, bolts] =
        [0, 1].map(|first| lines.clone().skip(first).step_by(3).collect::<Vec<_>>());
    Recipe::new(recipe.variant().with_glass(&glass, &bolts).unwrap(), recipe.depth(), 1).unwrap()
}

/// A save with `count` moves in its game and `count` finished games.
fn save_of(count: usize) -> Arc<Memory> {
    let mut dice = Dice::new(1);
    let code = heavy(Kind::Numbers, "10x10");
    let lines: Vec<Line> = code.variant().shape().lines().collect();
    let mut game = SavedGame::new(code, Origin::Custom, None);
    let wander = |_| {
        Action::Move(Move::shift(dice.pick(&lines), Step::Free.nearest(dice.between(0.1, 3.0))))
    };
    game.history.done = (0..count).map(wander).collect();

    let mut progress = Progress::default();
    let record = Record {
        code,
        photo: None,
        date: "2026-12-20".parse().unwrap(),
        score: Score { moves: 10, seconds: 61.5, hinted: false },
        replay: format_moves(&Puzzle::deal(code).solution()[..10]),
    };
    progress.achievements_mut().records = vec![record; count];
    progress.slot_mut(game.origin.slot()).take_up(game);
    let storage = Memory::holding(&[]);
    Store::open(storage.clone()).store.save(&progress).unwrap();
    storage
}

fn resident_megabytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).unwrap();
    line.trim().trim_end_matches(" kB").parse::<f64>().unwrap() / 1024.0
}

/// Drags lines on a phone's screen, and returns the median seconds of a frame, and of one that
/// makes a move.
async fn drag(
    name: &str,
    renderer: &mut Renderer,
    storage: Arc<Memory>,
    recipe: Recipe,
) -> [f64; 2] {
    let mut phone = Phone::start(storage, Some(recipe), false);
    phone.device.borrow_mut().display.size = vec2(1170.0, 2532.0);
    phone.device.borrow_mut().display.density = 3.0;
    phone.rest();
    let (board, frame, mut dice) = (phone.board(), recipe.variant().frame(), Dice::new(2));
    let (tray, lines) = (
        Tray::new(frame, board.point(), board.size()),
        frame.moving_lines().collect::<Vec<Line>>(),
    );
    let (mut frames, mut releases, mut warm_memory) = (Vec::new(), Vec::new(), 0.0);
    let stopwatch = Stopwatch::new();

    for drag in 0..DRAGS {
        let line = dice.pick(&lines);
        let start = tray.centre(frame.cell(line, dice.below(frame.line_len(line))));
        let step = tray.step(line).normalize() * dice.between(2.0, 6.0) as f32;
        for frame in 0..=FRAMES_HELD + FRAMES_SETTLING {
            let phase = match frame {
                0 => Some(Phase::Down),
                FRAMES_HELD => Some(Phase::Up),
                _ => (frame < FRAMES_HELD).then_some(Phase::Move),
            };
            phase.inspect(|&phase| phone.touch(1, phase, start + step * frame as f32));
            frames.push(stopwatch.time(|| {
                phone.frame();
                renderer.draw(&phone.app.ui().canvas, phone.app.ui().viewport.scale);
            }));
            releases.extend(frames.last().filter(|_| frame == FRAMES_HELD));
            next_frame().await;
        }
        if drag == DRAGS / 5 {
            warm_memory = resident_megabytes();
        }
    }
    let [median, slow] = [0.5, 0.99].map(|fraction| percentile(&mut frames, fraction));
    let (share, growth) = (slow / FRAME_AT_120_HZ, resident_megabytes() / warm_memory);
    println!(
        "{name}: median {:.3} ms, 99th percentile {:.3} ms = {share:.3} of a 120 Hz frame ({}); \
         memory at the end is {growth:.3}× that a fifth of the way in ({})",
        median * 1e3,
        slow * 1e3,
        verdict(slow < 1e-3),
        verdict(growth < 1.05),
    );
    [median, percentile(&mut releases, 0.5)]
}

async fn measure() {
    let mut renderer = Renderer::new().unwrap();
    let numbers = heavy(Kind::Numbers, "10x10");
    let [median, small] = drag("10×10 numbers", &mut renderer, save_of(0), numbers).await;
    tour::tour(median).await;
    if std::env::args().any(|argument| argument == "tour") {
        return;
    }
    for (kind, frames) in [
        (Kind::Picture(0), ["6x6", "hexagon 4", "triangle 6"]),
        (Kind::Numbers, ["8x8", "hexagon 5", "triangle 8"]),
    ] {
        let mut medians = Vec::new();
        for frame in frames {
            let name = format!("{frame} {}", kind.name());
            medians.push(drag(&name, &mut renderer, save_of(0), heavy(kind, frame)).await[0]);
        }
        for (frame, ratio) in
            frames.iter().zip(&medians).map(|(frame, time)| (frame, time / medians[0])).skip(1)
        {
            println!("{frame} over {}: {ratio:.2}× ({})", frames[0], verdict(ratio <= 1.5));
        }
    }
    for (kind, frame) in [(Kind::Picture(0), "6x6"), (Kind::Numbers, "10x10")] {
        let name = format!("{frame} {} with glass", kind.name());
        drag(&name, &mut renderer, save_of(0), with_glass(heavy(kind, frame))).await;
    }
    let [_, large] =
        drag("10×10 numbers, large save", &mut renderer, save_of(LARGE), numbers).await;
    println!(
        "the frame that makes a move: {:.3} ms with the large save, {:.2}× that with an empty one",
        large * 1e3,
        large / small,
    );

    measure_launches();
}

fn measure_launches() {
    let launch =
        |json: &[u8]| Phone::start(Memory::holding(&[("progress.json", json)]), None, false);
    let migrated = |storage: Arc<Memory>| Phone::start(storage, None, false).app.save_file();
    for rule in [Rule::Shift(Step::Free), Rule::Hole] {
        let variant = Variant::new(Kind::Numbers, rule, Shape::new(10, 10)).unwrap();
        let deep = Recipe::new(variant, MAX_DEPTH, 0).unwrap();
        let (storage, mut progress) = (Memory::holding(&[]), Progress::default());
        let mut store = Store::open(storage.clone()).store;
        for seed in 0..20 {
            let mut game = SavedGame::new(deep.with_seed(seed), Origin::Custom, None);
            game.history.done.push(Action::Move(Puzzle::deal(game.code).solution()[0]));
            store.extras_mut().shelf.take_up(&mut progress, game);
        }
        store.save(&progress).unwrap();
        let json = migrated(storage);
        let [launching, dealing] =
            race([&mut || drop(launch(&json)), &mut || drop(Puzzle::deal(deep))]);
        println!(
            "launching with 20 deep games, {rule}: {:.1} ms, {:.2}× dealing one of them",
            launching * 1e3,
            launching / dealing,
        );
    }

    let bytes = migrated(save_of(LARGE));
    let [opening, parsing] = race([&mut || drop(launch(&bytes)), &mut || {
        drop(serde_json::from_slice::<serde_json::Value>(&bytes))
    }]);
    println!(
        "launching with the large save ({:.1} MB): {:.1} ms, {:.2}× a bare parse of its JSON",
        bytes.len() as f64 / 1e6,
        opening * 1e3,
        opening / parsing,
    );
}

fn main() -> ExitCode {
    // With this, Mesa takes every GL call and rasterises nothing.
    window::run(600, &[("LP_NO_RAST", "1")], measure())
}
