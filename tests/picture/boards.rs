//! Resampling, and photos as puzzles.

use halfstep::gcs::{Line, Shape};
use halfstep::picture::{self, Picture, Studio, crop_to_board, likeness, mix, reduce};
use halfstep::puzzle::{Game, Kind, Move, Puzzle, Recipe, Rule, Step, TooPlain, Variant};
use image::imageops::{self, FilterType};

use crate::pictures::{grainy_slopes, harsh_noise, largest_difference, position_after};

const SHAPE: Shape = Shape::new(3, 3);

fn deal(picture: &Picture, rule: Rule, depth: usize, seed: u64) -> Result<Puzzle, TooPlain> {
    let variant = Variant::new(Kind::Picture(0), rule, SHAPE).unwrap();
    Puzzle::deal_photo(Recipe::new(variant, depth, seed).unwrap(), likeness(picture, SHAPE))
}

/// Two rows of empty sky over one of detail.
fn sky_over_ground() -> Picture {
    let mut picture = Picture::from_pixel(300, 300, [150, 190, 240].into());
    imageops::replace(&mut picture, &grainy_slopes(300, 100), 0, 200);
    picture
}

/// Three rows, each one tile three times over.
fn wallpaper() -> Picture {
    let column = grainy_slopes(100, 300);
    Picture::from_fn(300, 300, |x, y| column[(x % 100, y)])
}

#[test]
fn reducing_keeps_proportions_and_never_enlarges() {
    let sizes = [((400, 300), (100, 75)), ((3, 1000), (1, 100)), ((60, 40), (60, 40))];
    for ((width, height), expected) in sizes {
        assert_eq!(reduce(&grainy_slopes(width, height), 100).dimensions(), expected);
    }
}

#[test]
fn reducing_agrees_with_the_image_crate() {
    let picture = harsh_noise(403, 250);
    let expected = imageops::resize(&picture, 150, 93, FilterType::CatmullRom);
    assert!(largest_difference(&reduce(&picture, 150), &expected) <= 1);
}

#[test]
fn a_board_is_the_largest_centred_region() {
    let picture = harsh_noise(100, 40);
    let middle = imageops::crop_imm(&picture, 20, 0, 60, 40).to_image();
    assert_eq!(crop_to_board(&picture, Shape::new(2, 3), 20), middle);
}

#[test]
fn tiles_do_not_bleed_at_any_scale() {
    let chequers = |tile: u32| {
        Picture::from_fn(3 * tile, 3 * tile, |x, y| {
            [((x / tile + y / tile) % 2) as u8 * 200; 3].into()
        })
    };
    for tile_pixels in [1, 7, 30, 101] {
        assert!(crop_to_board(&chequers(30), SHAPE, tile_pixels) == chequers(tile_pixels));
    }
}

#[test]
fn flat_or_repeated_regions_never_start_out_looking_solved() {
    for picture in [sky_over_ground(), wallpaper()] {
        let solved = crop_to_board(&picture, SHAPE, 20);
        for rule in [Rule::Shift(Step::Whole), Rule::Shift(Step::Free), Rule::Swap] {
            for seed in 0..20 {
                let puzzle = deal(&picture, rule, 1, seed).unwrap();
                let difference = largest_difference(&mix(&picture, puzzle.start(), 20), &solved);
                assert!(difference > 12, "{rule}, seed {seed}: only {difference}/255 out");
            }
        }
    }
}

#[test]
fn a_board_that_looks_right_wins_wherever_its_twin_tiles_are() {
    for picture in [sky_over_ground(), wallpaper()] {
        let puzzle = deal(&picture, Rule::Shift(Step::Half), 3, 1).unwrap();
        let unseen = position_after(SHAPE, &[Move::shift(Line::row(1), 0.5)]);
        assert!(puzzle.goal().is_met(&unseen));
        assert!(
            !puzzle.goal().is_met(&position_after(SHAPE, &[Move::shift(Line::column(1), 0.5)]))
        );

        let solved = crop_to_board(&picture, SHAPE, 20);
        let mut game = Game::new(puzzle);
        for next in game.way_home() {
            game.play(next).unwrap();
            let looks_right = largest_difference(&mix(&picture, game.position(), 20), &solved) <= 1;
            assert_eq!(game.is_won(), looks_right);
        }
    }
}

#[test]
fn a_blank_photo_is_too_plain_even_with_grain() {
    let mut grain = harsh_noise(900, 900);
    grain.iter_mut().for_each(|sample| *sample = 120 + *sample / 16);
    for picture in [grain, Picture::new(1, 1)] {
        assert_eq!(deal(&picture, Rule::Shift(Step::Half), 4, 0).err(), Some(TooPlain));
    }
}

#[test]
fn tiny_and_thin_pictures_keep_their_colour_everywhere() {
    let colour = [10, 120, 250].into();
    let is_plain = |picture: &Picture| picture.pixels().all(|&pixel| pixel == colour);
    for (width, height) in [(1, 1), (2, 1), (1, 900), (900, 1), (5, 7)] {
        let picture = Picture::from_pixel(width, height, colour);
        assert!(is_plain(&reduce(&picture, 1)));
        assert!(is_plain(&picture::decode(&picture::encode_png(&picture)).unwrap()));
        assert_eq!(picture::decode(&picture::encode_jpeg(&picture)).unwrap().width(), width);
        let moves = [Move::shift(Line::row(1), 0.5)];
        for shape in [Shape::new(2, 2), Shape::new(3, 5), Shape::new(6, 6)] {
            assert!(is_plain(&mix(&picture, &position_after(shape, &moves), 11)));
            assert!(likeness(&picture, shape).visibility([1.0, -1.0].into_iter()) < 1e-6);
        }
        assert!(is_plain(Studio::new(&picture, Shape::new(32, 31), 100).preview(&moves)));
    }
}
