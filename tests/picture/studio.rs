//! The Studio's preview and patterns.

use halfstep::gcs::Shape;
use halfstep::picture::{Pattern, Studio, check_transform, reduce};
use halfstep::puzzle::{Dice, Move};

use crate::mixing::transformed;
use crate::pictures::{grainy_slopes, harsh_noise, largest_difference, random_shifts};

#[test]
fn the_preview_always_shows_the_committed_and_pending_moves() {
    let picture = harsh_noise(50, 43);
    for shape in [Shape::new(3, 3), Shape::new(4, 5), Shape::new(8, 6)] {
        let mut studio = Studio::new(&picture, shape, 100);
        let (mut dice, mut committed) = (Dice::new(4), Vec::new());
        for seed in 0..200 {
            let moves = random_shifts(shape, dice.below(3), seed);
            if dice.below(3) == 0 {
                studio.commit(&moves);
                committed.extend(moves);
            } else {
                let expected = transformed(&picture, shape, &[&committed[..], &moves].concat());
                assert!(largest_difference(studio.preview(&moves), &expected) <= 1);
            }
        }
    }
}

#[test]
fn a_small_preview_looks_like_the_export() {
    let (picture, shape) = (grainy_slopes(400, 240), Shape::new(4, 5));
    let moves = random_shifts(shape, 5, 2);
    let export = reduce(&transformed(&picture, shape, &moves), 100);
    let mut studio = Studio::new(&picture, shape, 100);
    let preview = studio.preview(&moves);
    assert_eq!(preview.dimensions(), (100, 60));
    let total: usize =
        preview.iter().zip(export.iter()).map(|(a, b)| a.abs_diff(*b) as usize).sum();
    assert!(total < 2 * preview.len(), "{total} out over {} samples", preview.len());
}

#[test]
fn taking_back_thousands_of_moves_gives_back_every_pixel() {
    let (picture, shape) = (harsh_noise(24, 24), Shape::new(4, 6));
    let mut studio = Studio::new(&picture, shape, 24);
    let moves = random_shifts(shape, 5000, 0);
    moves.chunks(10).for_each(|step| studio.commit(step));
    assert_ne!(*studio.preview(&[]), picture);
    moves.iter().rev().for_each(|made| studio.commit(&[made.inverse()]));
    assert_eq!(*studio.preview(&[]), picture);
}

#[test]
fn patterns_fit_any_grid_and_grow_with_their_strength() {
    let travel = |moves: Vec<Move>| {
        let distance =
            |next| if let Move::Shift { amount, .. } = next { amount.abs() } else { 0.0 };
        moves.into_iter().map(distance).sum::<f64>()
    };
    for pattern in Pattern::ALL {
        for shape in [Shape::new(2, 2), Shape::new(3, 7), Shape::new(32, 32)] {
            let at = |strength| pattern.moves(shape, strength, 9);
            assert_eq!(check_transform(shape, &at(1.0)), Ok(()));
            assert_eq!((at(0.0), at(f64::NAN), at(5.0)), (vec![], vec![], at(1.0)));
            let (half, full) = (travel(at(0.5)), travel(at(1.0)));
            assert!(full > 0.1 && (half / full - 0.5).abs() < 0.01, "{pattern:?} on {shape}");
            assert!((0..4).any(|seed| pattern.moves(shape, 1.0, seed) != at(1.0)));
        }
    }
}
