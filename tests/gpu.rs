//! The GPU mixer against the CPU's, in a real window.

use std::process::{self, ExitCode};
use std::rc::Rc;
use std::sync::Arc;

use halfstep::gcs::{Frame, Line, Shape, Tiling};
use halfstep::picture::{self, Picture};
use halfstep::platform::gpu::{self, Texture};
use halfstep::puzzle::Move;
use halfstep::view::mixer::Mixer;
use halfstep::view::{Canvas, Rect, Renderer, Upload};
use macroquad::prelude::{Image, WHITE, draw_texture, get_screen_data, next_frame};

pub mod pictures;
#[path = "support/window.rs"]
mod window;
use pictures::{grainy_slopes, harsh_noise, largest_difference, position_after, random_shifts};

const TOLERANCE: u8 = 2;
const TILE_PIXELS: u32 = 37;
const WINDOW_SIDE: u32 = 3 * TILE_PIXELS;

/// What to show, one frame after another. It remembers the largest difference from the CPU.
struct Stage<'a> {
    mixer: &'a mut Mixer,
    source: Picture,
    sheet: Rc<Texture>,
    frame: Frame,
    moves: Vec<Move>,
    worst: u8,
}

impl<'a> Stage<'a> {
    fn new(mixer: &'a mut Mixer, frame: Frame) -> Self {
        let shape = frame.rectangle().unwrap_or(Shape::new(3, 3));
        let picture = harsh_noise(shape.cols as u32 * TILE_PIXELS, shape.rows as u32 * TILE_PIXELS);
        let source = picture::crop_to_board(&picture, frame, TILE_PIXELS);
        let sheet = Rc::new(Texture::of(&source));
        Self { mixer, source, sheet, frame, moves: Vec::new(), worst: 0 }
    }

    fn change_sheet(&mut self, picture: Picture, tile_pixels: u32) {
        gpu::delete_dropped();
        self.source = picture::crop_to_board(&picture, self.frame, tile_pixels);
        self.sheet = Rc::new(Texture::of(&self.source));
    }

    fn show(&mut self, held: Option<(Line, f64)>) {
        let position = position_after(self.frame, &self.moves);
        let distance = self.mixer.distance_from_cpu((&self.sheet, &self.source), &position, held);
        self.worst = self.worst.max(distance);
    }

    /// Drags each line in turn, and either plays the move or lets go of it.
    fn drag_every_line(&mut self) {
        for (turn, line) in self.frame.moving_lines().enumerate() {
            for amount in [0.0, 0.13, 0.5, 1.0, -7.7] {
                self.show(Some((line, amount)));
            }
            if turn % 3 != 0 {
                self.moves.push(Move::shift(line, 0.5));
            }
            if turn % 2 == 0 {
                self.show(None);
            }
        }
    }
}

fn screen() -> Picture {
    image::imageops::flip_vertical(&opaque(&get_screen_data()))
}

fn opaque(image: &Image) -> Picture {
    Picture::from_fn(image.width.into(), image.height.into(), |x, y| {
        let pixel = image.get_image_data()[y as usize * image.width() + x as usize];
        let [red, green, blue, alpha] = pixel;
        assert!(alpha == 255 || pixel == [0; 4], "the board is not opaque");
        [red, green, blue].into()
    })
}

fn unmixed(stage: &mut Stage) {
    stage.show(None);
    stage.show(Some((Line::row(1), 1.0)));
    stage.moves.push(Move::Slide { line: Line::column(1), from: 0, to: 1 });
    stage.show(None);
}

fn after_many_moves(stage: &mut Stage) {
    stage.moves = random_shifts(stage.frame, 200, 3);
    stage.show(None);
    stage.drag_every_line();
}

fn changed_under_the_finger(stage: &mut Stage) {
    let held = Some((Line::row(1), 0.4));
    stage.show(held);
    for line in [Line::column(1), Line::row(0), Line::row(1)] {
        stage.moves.push(Move::shift(line, 0.25));
        stage.show(held);
    }
    for (width, height) in [(900, 400), (1, 1), (20, 31)] {
        stage.change_sheet(grainy_slopes(width, height), TILE_PIXELS);
        stage.show(held);
    }
    for tile_pixels in [1, 64] {
        stage.change_sheet(grainy_slopes(20, 31), tile_pixels);
        stage.show(held);
    }
}

/// Draws the board as the game does, which needs drawing to go back to the whole screen.
fn difference_on_screen(mixer: &mut Mixer) -> u8 {
    let (shape, line, picture) = (Shape::new(3, 3), Line::column(2), grainy_slopes(200, 200));
    let sheet = Rc::new(Texture::of(&picture::crop_to_board(&picture, shape, TILE_PIXELS)));
    let texture = mixer.mix(&sheet, &position_after(shape, &[]), Some((line, 0.3)));
    draw_texture(&texture, 0.0, 0.0, WHITE);
    let position = position_after(shape, &[Move::shift(line, 0.3)]);
    largest_difference(&screen(), &picture::mix(&picture, &position, TILE_PIXELS))
}

/// The distance when the GPU is given black and the CPU a grey of 100.
fn distance_of_other_pixels(mixer: &mut Mixer) -> u8 {
    let black = Rc::new(Texture::of(&Picture::new(6, 6)));
    let grey = Picture::from_pixel(6, 6, [100; 3].into());
    mixer.distance_from_cpu((&black, &grey), &position_after(Shape::new(3, 3), &[]), None)
}

/// Draws a picture after frames that each uploaded it as far as one of `bands`.
async fn difference_after_bands(renderer: &mut Renderer, bands: &[u32]) -> u8 {
    let mut picture = harsh_noise(WINDOW_SIDE, WINDOW_SIDE);
    // The memory of an earlier texture must not pass for this one.
    picture.rotate_left(bands.len());
    let picture = Arc::new(picture);
    let window = Rect::new(0.0, 0.0, WINDOW_SIDE as f32, WINDOW_SIDE as f32);
    let mut canvas = Canvas::default();
    canvas.clear(window, WHITE);
    for &rows in bands {
        canvas.upload = Some(Upload { picture: picture.clone(), rows });
        renderer.draw(&canvas, 1.0);
        next_frame().await;
    }
    canvas.picture(window, 0.0, &picture);
    renderer.draw(&canvas, 1.0);
    let difference = largest_difference(&screen(), &picture);
    next_frame().await;
    difference
}

async fn check_all() {
    let mut mixer = Mixer::new().expect("the shaders should compile");
    let (mut passed, mut failed) = (0, 0);
    let mut judge = |name: &str, worst: u8, allowed: u8| {
        let (count, word) =
            if worst <= allowed { (&mut passed, "ok") } else { (&mut failed, "FAILED") };
        *count += 1;
        println!("{name}: off by {worst}/255, at most {allowed} allowed ... {word}");
    };
    let scenes = [
        ("whole moves", unmixed as fn(&mut Stage), 0),
        ("first drags", |stage| stage.drag_every_line(), TOLERANCE),
        ("after many moves", after_many_moves, TOLERANCE),
        ("changed under the finger", changed_under_the_finger, TOLERANCE),
    ];
    let sizes = [(2, 2), (3, 3), (4, 4), (5, 5), (6, 6), (3, 4), (6, 2), (5, 6)];
    let tiled = Tiling::ALL
        .iter()
        .flat_map(|tiling| tiling.frames())
        .filter(|frame| frame.cell_count() <= 37);
    for frame in tiled.chain(sizes.map(|(rows, cols)| Shape::new(rows, cols).into())) {
        for (name, scene, allowed) in scenes {
            let mut stage = Stage::new(&mut mixer, frame);
            scene(&mut stage);
            judge(&format!("{} {name}", stage.frame), stage.worst, allowed);
            next_frame().await;
        }
    }
    judge("a known distance", distance_of_other_pixels(&mut mixer).abs_diff(100), 0);
    judge("on the screen", difference_on_screen(&mut mixer), TOLERANCE);
    let mut renderer = Renderer::new().expect("the shaders should compile");
    for bands in [&[][..], &[0, 40], &[0, 50, 100, 150]] {
        let worst = difference_after_bands(&mut renderer, bands).await;
        judge(&format!("a picture after bands to {bands:?}"), worst, TOLERANCE);
    }
    println!("{passed} passed, {failed} failed");
    if failed > 0 {
        process::exit(1);
    }
}

fn main() -> ExitCode {
    window::run(WINDOW_SIDE as i32, &[], check_all())
}
