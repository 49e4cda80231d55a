//! The recogniser and the landing rules, on timed lists of events.
#![allow(deprecated)]

use std::f64::consts::TAU;

use glam::{Vec2, vec2};
use halfstep::gcs::{Line, Shape};
use halfstep::gesture::{Gesture, Grid, Phase, Pointer, Recogniser, landing};
use halfstep::puzzle::{Dice, Game, Kind, Move, Puzzle, Recipe, Rule, Step, Variant};

const GRID: Grid =
    Grid { origin: vec2(20.0, 200.0), pitch: Vec2::splat(100.0), shape: Shape::new(3, 3) };
const HALF: Rule = Rule::Shift(Step::Half);
const FREE: Rule = Rule::Shift(Step::Free);
const REST: Leg = (Vec2::ZERO, 0.15);

/// How far a finger travels, and in how many seconds.
type Leg = (Vec2, f64);

fn game(kind: Kind, rule: Rule, depth: usize, seed: u64) -> Game {
    let variant = Variant::new(kind, rule, GRID.shape).unwrap();
    Game::new(Puzzle::deal(Recipe::new(variant, depth, seed).unwrap()))
}

/// A finger that lands on `cell`, follows `legs` and lifts, seen at `hertz`.
fn finger(cell: usize, legs: &[Leg], hertz: f64) -> Vec<Pointer> {
    let report = |phase, time: f64| {
        let (mut position, mut left) = (GRID.centre(cell), time);
        for &(travel, seconds) in legs {
            position += travel * (left / seconds).clamp(0.0, 1.0) as f32;
            left -= seconds;
        }
        Pointer { id: 1, phase, position, time }
    };
    let end: f64 = legs.iter().map(|leg| leg.1).sum();
    let frames = (1..).map(|frame| f64::from(frame) / hertz).take_while(|&time| time < end);
    let moves = frames.map(|time| report(Phase::Move, time));
    [report(Phase::Down, 0.0)].into_iter().chain(moves).chain([report(Phase::Up, end)]).collect()
}

fn gestures(events: &[Pointer], gears_down: bool) -> Vec<Gesture> {
    let mut recogniser = Recogniser::new(gears_down);
    events.iter().filter_map(|&event| recogniser.feed(event, GRID)).collect()
}

/// The moves that `events` would make in `game`, as text.
fn made(game: &Game, events: &[Pointer]) -> String {
    let gestures = gestures(events, game.puzzle().variant().rule() == FREE);
    let moves = gestures.into_iter().filter_map(|gesture| landing(game, gesture, false));
    moves.map(|l| l.made).filter(|m| !m.is_idle(GRID.shape)).map(|m| m.to_string()).collect()
}

#[test]
fn the_same_gesture_makes_the_same_move_at_30_60_and_120_hz() {
    let right = |dp, seconds| (vec2(dp, 0.0), seconds);
    let cases: [(&str, Rule, &[Leg], &str); 9] = [
        ("a slow drag takes the nearest detent", HALF, &[right(68.0, 0.8)], "R2+0.5"),
        ("a short slow drag falls back", HALF, &[right(20.0, 0.5)], ""),
        ("a flick carries on", HALF, &[right(100.0, 0.1)], "R2+1.5"),
        ("a finger that stops carries nothing", HALF, &[right(100.0, 0.1), REST], "R2+1"),
        ("the shortest flick moves a step", HALF, &[right(-12.0, 0.04)], "R2-0.5"),
        ("a flick back cancels", HALF, &[right(50.0, 0.3), right(-45.0, 0.15)], ""),
        ("the axis holds", HALF, &[(vec2(0.0, 50.0), 0.3), right(150.0, 0.3), REST], "C2+0.5"),
        ("a free drag is one tile a tile", FREE, &[right(-37.0, 0.5), REST], "R2-0.37"),
        (
            "away from the line the gear drops",
            FREE,
            &[right(30.0, 0.3), (vec2(0.0, 174.0), 0.3), right(100.0, 0.5), REST],
            "R2+0.55",
        ),
    ];
    for (name, rule, legs, expected) in cases {
        for hertz in [30.0, 60.0, 120.0] {
            let game = game(Kind::Numbers, rule, 3, 0);
            assert_eq!(made(&game, &finger(4, legs, hertz)), expected, "{name} at {hertz} Hz");
        }
    }
}

#[test]
fn a_whole_flick_inside_one_frame_moves_the_line() {
    let mut events = finger(0, &[(vec2(0.0, 20.0), 0.03)], 120.0);
    events.iter_mut().for_each(|event| event.time = 5.0);
    assert_eq!(made(&game(Kind::Numbers, Rule::Shift(Step::Whole), 3, 0), &events), "C1+1");
}

#[test]
fn the_line_follows_from_the_first_event() {
    let mut recogniser = Recogniser::new(false);
    for event in &finger(5, &[(vec2(-60.0, 0.0), 1.0)], 60.0)[..40] {
        recogniser.feed(*event, GRID);
        let drag = recogniser.drag().unwrap();
        assert_eq!(drag.line, Line::row(1));
        assert!((drag.amount + 0.6 * event.time).abs() < 1e-5);
    }
}

#[test]
fn a_cancelled_touch_commits_nothing() {
    let mut events = finger(4, &[(vec2(90.0, 0.0), 0.3)], 60.0);
    let lift = *events.last().unwrap();
    events.insert(10, Pointer { phase: Phase::Cancel, ..lift });
    assert_eq!(gestures(&events, false), [Gesture::Cancel]);
    assert_eq!(made(&game(Kind::Numbers, HALF, 3, 0), &events), "");
}

#[test]
fn a_second_finger_never_disturbs_the_first() {
    let alone = finger(4, &[(vec2(55.0, 0.0), 0.4), REST], 60.0);
    for ending in [Phase::Up, Phase::Cancel] {
        let mut second = finger(0, &[(vec2(0.0, 150.0), 0.1)], 60.0);
        second.iter_mut().for_each(|event| event.id = 2);
        second.last_mut().unwrap().phase = ending;
        let together = [&alone[..8], &second, &alone[8..]].concat();
        assert_eq!(gestures(&together, false), gestures(&alone, false));
    }
}

#[test]
fn a_touch_beside_the_board_is_ignored() {
    let mut events = finger(0, &[(vec2(90.0, 0.0), 0.3)], 60.0);
    events.iter_mut().for_each(|event| event.position.y -= 80.0);
    assert_eq!(gestures(&events, false), []);
}

#[test]
fn classic_tiles_answer_taps_and_swipes() {
    let mut hole = game(Kind::Numbers, Rule::Hole, 1, 0);
    hole.play(hole.way_home()[0]).unwrap();
    let swap = game(Kind::Numbers, Rule::Swap, 1, 0);
    for (game, cell, travel, expected) in [
        (&hole, 6, Vec2::ZERO, "R3:3to1"),
        (&hole, 5, vec2(0.0, 60.0), "C3:3to2"),
        (&hole, 5, vec2(0.0, -60.0), ""),
        (&hole, 4, Vec2::ZERO, ""),
        (&hole, 8, Vec2::ZERO, ""),
        (&swap, 4, vec2(-60.0, 0.0), "R2:2to1"),
        (&swap, 4, vec2(-15.0, 0.0), ""),
        (&swap, 3, vec2(-60.0, 0.0), ""),
        (&swap, 4, Vec2::ZERO, ""),
    ] {
        assert_eq!(made(game, &finger(cell, &[(travel, 0.3), REST], 60.0)), expected);
    }
}

/// The share of games won in one pass by a simulated player whose aim has σ = 0.03 tile.
fn win_rate(kind: Kind, click: bool) -> f64 {
    const GAMES: u32 = 300;
    let mut dice = Dice::new(9);
    let wins = (0..GAMES).filter(|&seed| {
        let mut game = game(kind, FREE, 5, seed.into());
        for next in game.puzzle().solution() {
            let Move::Shift { line, amount } = next else { panic!("not a shift") };
            let radius = (-2.0 * (1.0 - dice.between(0.0, 1.0)).ln()).sqrt();
            let aim = amount + 0.03 * radius * dice.between(0.0, TAU).cos();
            let travel = Grid::direction(line.axis) * GRID.pitch * aim as f32;
            let events = finger(GRID.shape.cell(line, 1), &[(travel, 0.4), REST], 60.0);
            game.play(landing(&game, gestures(&events, true)[0], click).unwrap().made).unwrap();
        }
        game.is_won()
    });
    wins.count() as f64 / f64::from(GAMES)
}

#[test]
fn the_click_lets_an_imprecise_player_win_free_games() {
    for kind in Kind::ALL {
        let (with_click, without) = (win_rate(kind, true), win_rate(kind, false));
        println!("{kind:?}: {with_click:.3} with the click, {without:.3} without");
        assert!(with_click >= 0.95 && without < 0.5, "{kind:?}: {with_click} and {without}");
    }
}
