//! The film of a win. `tests/art.rs` has that of a transformation.

#![cfg(feature = "game")]

use std::sync::{Arc, Mutex};

use halfstep::gcs::{Frame, Line};
use halfstep::picture::{self, Picture, gallery};
use halfstep::puzzle::{Game, Kind, Move, Puzzle, Recipe, Rule, Step, Variant};
use halfstep::view::board::TileStyle;
use halfstep::view::film_of_win;
use image::imageops::crop_imm;

#[path = "support/gif.rs"]
pub mod gif_file;
pub mod pictures;
use gif_file::{Film, mean_difference};
use pictures::{harsh_noise, random_shifts};

/// A game that is won after a `detour` is made and taken back.
fn won(kind: Kind, rule: Rule, frame: &str, depth: usize, detour: &[Move]) -> Game {
    let variant = Variant::new(kind, rule, frame.parse::<Frame>().unwrap()).unwrap();
    let mut game = Game::new(Puzzle::deal(Recipe::new(variant, depth, 5).unwrap()));
    for &next in detour {
        // Chance may give a move that moves nothing.
        game.play(next).ok();
    }
    game.way_home().into_iter().for_each(|next| game.play(next).unwrap());
    assert!(game.is_won());
    game
}

fn watch(game: &Game, picture: Option<Picture>) -> Film {
    let told = Mutex::new(Vec::new());
    let tell = |done| told.lock().unwrap().push(done);
    let file = film_of_win(game, picture.map(Arc::new).as_ref(), TileStyle::default(), &tell);
    let told = told.into_inner().unwrap();
    assert!(told.len() > 5 && told.is_sorted() && told[0] < 0.2 && told.last() == Some(&1.0));
    Film::watch(&file)
}

#[test]
fn a_picture_comes_into_focus() {
    let picture = gallery::draw(0, 416);
    let game = won(Kind::Picture(0), Rule::Shift(Step::Half), "4x4", 2, &[]);
    let film = watch(&game, Some(picture.clone()));
    assert_eq!(film.first().dimensions(), (480, 480));

    let board = |frame: &Picture| crop_imm(frame, 32, 22, 416, 416).to_image();
    let scrambled = picture::mix(&picture, game.puzzle().start(), 104);
    let [to_scramble, to_picture] =
        [&scrambled, &picture].map(|other| mean_difference(&board(film.first()), other));
    assert!(to_scramble < 12.0 && to_scramble < to_picture - 3.0, "{to_scramble}, {to_picture}");
    // This picture loses about 4 to the palette and its dithering.
    assert!(mean_difference(&board(film.last()), &picture) < 5.0);
    let has_gap =
        |frame: &Picture| (22..438).all(|y| frame[(240, y)].0.iter().all(|&part| part < 30));
    assert!(has_gap(film.first()) && !has_gap(film.last()));

    let foot = crop_imm(film.last(), 0, 446, 480, 34).to_image();
    assert!(foot[(0, 0)].0.iter().all(|&part| part < 40), "the theme is not dark");
    assert!(foot.pixels().filter(|pixel| pixel[0] > 120).count() > 100, "the name is missing");
}

#[test]
fn glass_and_bolts_are_in_the_film_until_the_board_joins() {
    let plain = won(Kind::Numbers, Rule::Shift(Step::Half), "3x3", 2, &[]);
    let variant = plain.puzzle().variant().with_glass(&[Line::row(1)], &[Line::row(0)]).unwrap();
    let mut game = Game::new(Puzzle::deal(Recipe::new(variant, 3, 5).unwrap()));
    game.way_home().into_iter().for_each(|next| game.play(next).unwrap());
    let (film, plain) = (watch(&game, None), watch(&plain, None));

    // The glass row's upper edge, and the first row's second bolt.
    for place in [(240, 160), (171, 84)] {
        let is_bright = |frame: &Picture| frame[place].0.iter().all(|&part| part > 130);
        assert!(is_bright(film.first()) && !is_bright(film.last()), "{place:?}");
    }
    assert!(mean_difference(film.last(), plain.last()) < 1.5);
}

#[test]
fn a_move_starts_and_ends_gently() {
    let film = watch(&won(Kind::Numbers, Rule::Swap, "2x4", 1, &[]), None);
    assert_eq!(film.first().dimensions(), (480, 272));
    let steps: Vec<f32> =
        film.frames.windows(2).map(|pair| mean_difference(&pair[0], &pair[1])).collect();
    let middle = steps[steps.len() / 2];
    assert!(steps[0] < middle / 2.0 && steps[steps.len() - 2] < middle, "{steps:?}");
}

#[test]
fn ten_thousand_moves_on_noise_still_fit() {
    let detour = random_shifts("3x3".parse::<Frame>().unwrap(), 10_000, 3);
    let game = won(Kind::Picture(0), Rule::Shift(Step::Free), "3x3", 3, &detour);
    assert!(game.move_count() > 10_000);
    let film = watch(&game, Some(harsh_noise(416, 416)));
    assert!(film.frames.len() > 30 && film.seconds() < 40.0 && film.first().width() > 200);
}
