//! The built-in pictures make fair puzzles on every board.
#![cfg(feature = "game")]

use std::collections::HashSet;
use std::sync::LazyLock;

use halfstep::picture::Picture;
use halfstep::picture::gallery::{draw, title};
use halfstep::puzzle::PICTURE_COUNT;

/// Divides evenly into tiles on every board.
const SIDE: u32 = 180;
/// The least root-mean-square difference between two tiles. The rules need 0.06.
const DISTINCT: f64 = 0.085;
/// The least [`detail`] in a tile.
const DETAILED: f64 = 0.02;

static PICTURES: LazyLock<Vec<Picture>> =
    LazyLock::new(|| (0..PICTURE_COUNT).map(|index| draw(index, SIDE)).collect());

/// Every picture on every board: a name for the case, and its square tiles in reading order.
fn boards() -> impl Iterator<Item = (String, Vec<Picture>)> {
    let sizes = (2..=6).flat_map(|rows| (2..=6).map(move |columns| (rows, columns)));
    (0..).zip(PICTURES.iter()).flat_map(move |(index, picture)| {
        sizes.clone().map(move |(rows, columns)| {
            (format!("{} at {rows}x{columns}", title(index)), cut(picture, rows, columns))
        })
    })
}

/// Tiles from the largest centred region that has the board's proportions.
fn cut(picture: &Picture, rows: u32, columns: u32) -> Vec<Picture> {
    let side = picture.width() / rows.max(columns);
    let (left, top) =
        ((picture.width() - columns * side) / 2, (picture.height() - rows * side) / 2);
    let tile = |cell: u32| {
        let (left, top) = (left + cell % columns * side, top + cell / columns * side);
        Picture::from_fn(side, side, |x, y| picture[(left + x, top + y)])
    };
    (0..rows * columns).map(tile).collect()
}

/// The root mean square of differences between samples, on a scale of 0 to 1.
fn root_mean_square(differences: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = differences.fold((0.0, 0.0), |(sum, count), d| (sum + d * d, count + 1.0));
    f64::sqrt(sum / count) / 255.0
}

fn difference(a: &Picture, b: &Picture) -> f64 {
    root_mean_square(a.iter().zip(b.iter()).map(|(&a, &b)| f64::from(a) - f64::from(b)))
}

/// How far each sample is from the mean of four around it. A plain gradient scores nothing.
fn detail(tile: &Picture) -> f64 {
    const REACH: u32 = 3;
    let inner = REACH..tile.width() - REACH;
    let pixels = inner.clone().flat_map(|y| inner.clone().map(move |x| (x, y)));
    root_mean_square(pixels.flat_map(|(x, y)| {
        let around = [(x - REACH, y), (x + REACH, y), (x, y - REACH), (x, y + REACH)];
        [0, 1, 2].map(|channel| {
            let sample = |spot: (u32, u32)| f64::from(tile[spot][channel]);
            sample((x, y)) - around.map(sample).iter().sum::<f64>() / 4.0
        })
    }))
}

#[test]
fn every_tile_has_detail() {
    for (board, tiles) in boards() {
        for (cell, tile) in tiles.iter().enumerate() {
            let detail = detail(tile);
            assert!(detail > DETAILED, "{board}: tile {cell} has a detail of {detail:.3}");
        }
    }
}

#[test]
fn an_empty_sky_does_not_count_as_detail() {
    let sky = Picture::from_fn(30, 30, |x, y| [8 * y as u8, 4 * (x + y) as u8, 200].into());
    assert!(detail(&sky) < DETAILED / 10.0);
}

#[test]
fn no_two_tiles_look_alike() {
    for (board, tiles) in boards() {
        for (a, first) in tiles.iter().enumerate() {
            for (b, second) in tiles[..a].iter().enumerate() {
                let apart = difference(first, second);
                assert!(apart > DISTINCT, "{board}: tiles {b} and {a} differ by {apart:.3}");
            }
        }
    }
}

#[test]
fn drawing_is_repeatable() {
    for (index, picture) in (0..).zip(PICTURES.iter()) {
        assert!(draw(index, SIDE) == *picture, "{} changed", title(index));
    }
}

#[test]
fn every_size_shows_the_same_composition() {
    let reduce = |picture: &Picture| image::imageops::thumbnail(picture, 12, 12);
    for (index, picture) in (0..).zip(PICTURES.iter()) {
        for side in [96, 420] {
            let other = draw(index, side);
            assert_eq!(other.dimensions(), (side, side));
            let apart = difference(&reduce(picture), &reduce(&other));
            assert!(apart < 0.02, "{} at {side} pixels differs by {apart:.3}", title(index));
        }
    }
}

#[test]
fn titles_are_short_and_distinct() {
    let titles: HashSet<_> = (0..PICTURE_COUNT).map(title).collect();
    assert_eq!(titles.len(), usize::from(PICTURE_COUNT));
    for title in titles {
        assert!((1..=14).contains(&title.chars().count()), "{title:?} does not fit");
    }
}
