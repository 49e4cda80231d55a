//! The pictures that ship with the game, drawn by code at any size.
//!
//! Each is one file, painted back to front in the vocabulary of `painter`. The rules take it for
//! granted that no two tiles of these pictures look alike, and `tests/gallery.rs` holds them to it.

mod astronaut;
mod aurora;
mod balloons;
mod bee;
mod cake;
mod camper;
mod castle;
mod chameleon;
mod desert;
mod dragon;
mod flamingo;
mod fox;
mod frog;
mod fuji;
mod funfair;
mod galleon;
mod harbour;
mod koi;
mod library;
mod lighthouse;
mod octopus;
mod owl;
mod painter;
mod panda;
mod peacock;
mod penguins;
mod planets;
mod reef;
mod robot;
mod rocket;
mod savanna;
mod snowman;
mod still_life;
mod svg;
mod teapot;
mod tiger;
mod toadstool;
mod toucan;
mod train;
mod whale;
mod windmill;
mod winter_tree;

use image::RgbImage as Picture;

use crate::puzzle::PICTURE_COUNT;
use painter::Canvas;
pub(crate) use svg::svg_path;

type Painting = (&'static str, fn(&mut Canvas));

/// Puzzle codes name a picture by its place in this list, so the order is fixed.
const PAINTINGS: [Painting; PICTURE_COUNT as usize] = [
    ("Harbour", harbour::paint),
    ("Koi Pond", koi::paint),
    ("Balloons", balloons::paint),
    ("Autumn Fox", fox::paint),
    ("Lighthouse", lighthouse::paint),
    ("Planets", planets::paint),
    ("Coral Reef", reef::paint),
    ("Desert", desert::paint),
    ("Aurora", aurora::paint),
    ("Still Life", still_life::paint),
    ("Toucan", toucan::paint),
    ("Mount Fuji", fuji::paint),
    ("Steam Train", train::paint),
    ("Savanna", savanna::paint),
    ("Library Cat", library::paint),
    ("Funfair", funfair::paint),
    // These four are composed for a hexagon with a flat top.
    ("Night Owl", owl::paint),
    ("Honeybee", bee::paint),
    ("Chameleon", chameleon::paint),
    ("Penguins", penguins::paint),
    // These four are composed for a triangle with its apex up.
    ("Galleon", galleon::paint),
    ("Winter Tree", winter_tree::paint),
    ("Castle", castle::paint),
    ("Party Cake", cake::paint),
    // These are composed to be put together unseen, with the subject in the middle row.
    ("Whale", whale::paint),
    ("Rocket", rocket::paint),
    ("Panda", panda::paint),
    ("Windmill", windmill::paint),
    ("Frog", frog::paint),
    ("Teapot", teapot::paint),
    ("Flamingo", flamingo::paint),
    ("Robot", robot::paint),
    ("Tiger", tiger::paint),
    ("Octopus", octopus::paint),
    ("Snowman", snowman::paint),
    ("Camper Van", camper::paint),
    ("Peacock", peacock::paint),
    ("Toadstool", toadstool::paint),
    ("Astronaut", astronaut::paint),
    ("Dragon", dragon::paint),
];

/// The name of picture `index`, in at most 14 characters.
///
/// # Panics
///
/// If `index` is not below [`PICTURE_COUNT`].
pub fn title(index: u8) -> &'static str {
    let (title, _) = PAINTINGS[usize::from(index)];
    title
}

/// Draws picture `index` as a square of `side` pixels. Every size shows the same composition.
///
/// # Panics
///
/// If `index` is not below [`PICTURE_COUNT`], or `side` is 0.
pub fn draw(index: u8, side: u32) -> Picture {
    let (_, paint) = PAINTINGS[usize::from(index)];
    let mut canvas = Canvas::new(side);
    paint(&mut canvas);
    canvas.finish()
}
