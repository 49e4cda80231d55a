use super::*;
use crate::gcs::{Frame, Shape, Tiling};
use crate::progress::daily;
use crate::puzzle::{Grade, Move, Puzzle, Recipe, Rule, Step, Variant};
use crate::view::board::{BoardView, TileStyle, drawn};
use crate::view::canvas::{self, Paint};

/// The board's side on the smallest phone, on a usual one, and on a tablet.
const SIDES: [f32; 3] = [292.0, 362.0, 600.0];

fn variant(kind: Kind, frame: Frame) -> Variant {
    Variant::new(kind, Rule::Shift(Step::Half), frame).unwrap()
}

fn scrambled(frame: Frame, depth: usize) -> Puzzle {
    Puzzle::deal(Recipe::new(variant(Kind::Numbers, frame), depth, 3).unwrap())
}

fn rings(shapes: &[canvas::Shape]) -> Vec<Polygon> {
    let is_ring =
        |it: &&canvas::Shape| it.colour == WHITE && matches!(it.paint, Paint::Outline { .. });
    shapes.iter().filter(is_ring).map(|shape| shape.figure).collect()
}

#[test]
fn slid_by_the_move_that_wins_the_curve_passes_through_every_ring() {
    let frame = Tiling::HEXAGON.frame(3).unwrap();
    let (mut engine, tray) = (Engine::new(frame), drawn::tray(frame, 362.0));
    for kind in [Kind::Numbers, Kind::Tone, Kind::Wheel] {
        let faces = Faces::new(variant(kind, frame), TileStyle::default());
        for line in frame.lines() {
            let mut board = faces.solved.clone();
            engine.shift(&mut board, line, 1.25);
            let curve = Curve::new(&mut engine, &faces, tray, &board, line).unwrap();
            for (place, goal) in curve.goals.iter().enumerate() {
                assert!((curve.height(place as f32 + 1.25) - goal).abs() < 1e-4, "{kind:?}");
            }
        }
    }
}

#[test]
fn no_part_of_a_curve_touches_a_digit() {
    let squares = (2..=10).map(|side| Shape::new(side, side).into());
    let tiled = Tiling::ALL.iter().flat_map(|tiling| tiling.frames());
    for frame in tiled.chain(squares).chain([Shape::new(2, 10).into()]) {
        let puzzle = scrambled(frame, 12);
        let mut view = BoardView::new(puzzle.variant());
        for (side, line) in SIDES.iter().flat_map(|&at| frame.moving_lines().map(move |l| (at, l)))
        {
            for amount in [0.2, -0.5] {
                let tray = drawn::tray(frame, side);
                let shapes = drawn::held(&mut view, tray, puzzle.start(), (line, amount));
                let is_covered = drawn::is_a_digit_covered(&shapes, frame.cell_count());
                assert!(!is_covered, "{frame} at {side}, {line:?}");
            }
        }
    }
}

#[test]
fn the_usual_boards_have_room_for_every_curve_on_the_smallest_phone() {
    for name in ["3x3", "6x6", "hexagon 3", "triangle 4"] {
        let frame: Frame = name.parse().unwrap();
        let (puzzle, tray) = (scrambled(frame, 2), drawn::tray(frame, SIDES[0]));
        let mut view = BoardView::new(puzzle.variant());
        for line in frame.moving_lines() {
            let shapes = drawn::held(&mut view, tray, puzzle.start(), (line, 0.5));
            assert_eq!(rings(&shapes).len(), frame.line_len(line), "{name}, {line:?}");
        }
    }
}

#[test]
fn a_diamond_touches_its_ring_only_when_its_tile_is_right() {
    let is_diamond = |shape: &&canvas::Shape| {
        let Polygon { reach, radius, .. } = shape.figure;
        shape.colour == Theme::DARK.accent && radius == 0.0 && reach.x == reach.y
    };
    // On 5×5 a miss can be a hundredth of the range, and on 4×4 it can be all imaginary.
    let mut seen = [0, 0];
    let daily = daily::dealer("2026-12-21".parse().unwrap(), Grade::Medium).unwrap().finish();
    let frames = ["5x5", "4x4", "hexagon 3", "triangle 4"].map(|name| name.parse().unwrap());
    let others = frames.into_iter().flat_map(|at| (1..6).map(move |depth| scrambled(at, depth)));
    for puzzle in others.chain([Puzzle::deal(daily.unwrap())]) {
        let frame = puzzle.variant().frame();
        let (mut engine, tray) = (Engine::new(frame), drawn::tray(frame, SIDES[1]));
        let mut view = BoardView::new(puzzle.variant());
        let halves = |line| (-5..5).map(move |half| (line, f64::from(half) / 2.0));
        for (line, amount) in frame.moving_lines().flat_map(halves) {
            let shapes = drawn::held(&mut view, tray, puzzle.start(), (line, amount));
            let mut shown = puzzle.start().clone();
            shown.apply(&mut engine, Move::shift(line, amount));
            let pairs = rings(&shapes).into_iter().zip(shapes.iter().filter(is_diamond));
            for (cell, (ring, diamond)) in frame.cells(line).zip(pairs) {
                let apart = ring.centre.distance(diamond.figure.centre);
                let is_right = puzzle.goal().is_right(&shown, cell);
                let is_outside = apart > ring.reach.x + diamond.figure.reach.length();
                assert!(if is_right { apart < 0.5 } else { is_outside }, "{frame}, {line:?}");
                seen[usize::from(is_right)] += 1;
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}
