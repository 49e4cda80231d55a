//! The CPU mixers against the engine, run on one pixel at a time.

use std::sync::Mutex;
use std::thread;

use halfstep::gcs::{Board, Engine, Line, Shape};
use halfstep::picture::{Picture, mix, transform};
use halfstep::puzzle::{Move, parse_moves};

use crate::pictures::{harsh_noise, largest_difference, position_after, random_shifts};

fn naive(picture: &Picture, shape: Shape, moves: &[Move]) -> Picture {
    let (rows, cols) = (shape.rows as u32, shape.cols as u32);
    let (width, height) = (picture.width() / cols, picture.height() / rows);
    let mut result = Picture::new(width * cols, height * rows);
    let mut engine = Engine::new(shape);
    for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        let pixels =
            (0..rows * cols).map(|cell| (cell % cols * width + x, cell / cols * height + y));
        for channel in 0..3 {
            let samples = pixels.clone().map(|at| f64::from(picture[at][channel]));
            let mut board = Board::from_real(shape, samples);
            moves.iter().for_each(|next| next.apply(&mut engine, &mut board));
            for (at, value) in pixels.clone().zip(board.values()) {
                result[at][channel] = value.re.round() as u8;
            }
        }
    }
    result
}

pub fn transformed(picture: &Picture, shape: Shape, moves: &[Move]) -> Picture {
    transform(picture, shape, moves, 1, &|_| {}).unwrap()
}

#[test]
fn a_transform_is_the_shift_of_every_pixel() {
    let picture = harsh_noise(101, 67);
    for (rows, cols) in [(1, 1), (1, 5), (2, 2), (3, 3), (4, 4), (3, 8), (6, 5), (32, 32)] {
        let shape = Shape::new(rows, cols);
        // Few moves are made one by one, and many are folded into a matrix.
        for count in [0, 2, 6, 150] {
            let moves = random_shifts(shape, count, 5);
            let (ours, naive) =
                (transformed(&picture, shape, &moves), naive(&picture, shape, &moves));
            assert!(largest_difference(&ours, &naive) <= 1, "{shape}, {count} moves");
        }
    }
}

#[test]
fn slides_carry_imaginary_parts_with_them() {
    let (picture, shape) = (harsh_noise(48, 48), Shape::new(12, 12));
    let moves = parse_moves("R1:2to1 R1+0.5 C1:1to3 R3+0.5 C2:4to1 R2-0.25").unwrap();
    let difference =
        largest_difference(&transformed(&picture, shape, &moves), &naive(&picture, shape, &moves));
    assert!(difference <= 1);
}

#[test]
fn whole_shifts_and_undone_shifts_are_exact() {
    let (picture, shape) = (harsh_noise(64, 48), Shape::new(4, 4));
    let whole = parse_moves("R1+1 C2-2 R4+1000001").unwrap();
    assert_eq!(transformed(&picture, shape, &whole), naive(&picture, shape, &whole));
    let there_and_back = parse_moves("R1+0.5 C1+0.3 C1-0.3 R1-0.5").unwrap();
    assert_eq!(transformed(&picture, shape, &there_and_back), picture);
}

#[test]
fn a_position_is_mixed_as_its_moves_would_be() {
    for (rows, cols) in [(2, 2), (3, 3), (4, 6), (5, 2)] {
        let shape = Shape::new(rows, cols);
        let picture = harsh_noise(cols as u32 * 9, rows as u32 * 9);
        let moves = random_shifts(shape, 40, 8);
        let mixed = mix(&picture, &position_after(shape, &moves), 9);
        assert!(largest_difference(&mixed, &naive(&picture, shape, &moves)) <= 1, "{shape}");
    }
}

#[test]
fn threads_change_nothing_and_progress_rises_to_one() {
    let (picture, shape) = (harsh_noise(503, 401), Shape::new(3, 4));
    let moves = random_shifts(shape, 3, 1);
    let expected = naive(&picture, shape, &moves);
    let [alone, shared] = [1, 3].map(|threads| {
        let reports = Mutex::new(Vec::new());
        let report = |done| reports.lock().unwrap().push((done, thread::current().id()));
        let result = transform(&picture, shape, &moves, threads, &report).unwrap();
        let (fractions, workers): (Vec<f32>, Vec<_>) =
            reports.into_inner().unwrap().into_iter().unzip();
        assert!(fractions.len() > 2 && fractions.is_sorted() && fractions.ends_with(&[1.0]));
        assert!(threads > 1 || workers.iter().all(|&worker| worker == thread::current().id()));
        result
    });
    assert_eq!(alone, shared);
    assert!(largest_difference(&alone, &expected) <= 1);
}

#[test]
fn a_transform_that_cannot_be_made_says_why() {
    let picture = harsh_noise(5, 2);
    let refusal = |rows, cols, moves: &[Move]| {
        transform(&picture, Shape::new(rows, cols), moves, 1, &|_| {}).unwrap_err().to_string()
    };
    assert_eq!(refusal(0, 3, &[]), "a grid has from 1 to 32 rows and columns, not 0×3");
    assert_eq!(refusal(2, 33, &[]), "a grid has from 1 to 32 rows and columns, not 2×33");
    assert_eq!(refusal(3, 3, &[]), "a picture 5 pixels wide and 2 high is too small for 3×3 tiles");
    assert!(refusal(2, 2, &[Move::shift(Line::row(2), 1.0)]).contains("has no row 3"));
    assert!(refusal(2, 2, &[Move::shift(Line::row(0), f64::NAN)]).contains("finite"));
}
