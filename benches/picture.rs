//! CPU mixing against a plain copy, the Studio's preview, and how `halfstep art` grows.

use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use halfstep::gcs::{Line, Shape};
use halfstep::picture::{self, Pattern, Studio};
use halfstep::puzzle::{Move, format_moves};

#[path = "../tests/pictures/mod.rs"]
pub mod pictures;
pub mod support;
use pictures::{grainy_slopes, random_shifts};
use support::{percentile, race, verdict};

const BOARD_PIXELS: u32 = 1080;
const FINEST_GRID: Shape = Shape::new(32, 32);
/// How much more a megapixel of a large picture may cost than one of a small picture, for noise.
const LINEAR: f64 = 1.25;

/// A commit is the mixing of the line's unclamped samples and nothing else.
fn one_line() {
    let mut studio =
        Studio::new(&grainy_slopes(BOARD_PIXELS, BOARD_PIXELS), Shape::new(3, 3), BOARD_PIXELS);
    let samples = vec![0.5_f32; 3 * 360 * 360 * 3];
    let mut copies = samples.clone();
    let [copy, mixing] = race([&mut || copies.copy_from_slice(black_box(&samples)), &mut || {
        studio.commit(black_box(&[Move::shift(Line::row(1), 0.37)]));
    }])
    .map(|seconds| seconds * 1e3);
    let ratio = mixing / copy;
    println!("one line of 3×3, {BOARD_PIXELS} pixels: {mixing:.3} ms; a copy takes {copy:.3} ms");
    println!("  {ratio:.2}×; at most 3×: {}", verdict(ratio <= 3.0));
}

fn previews(shape: Shape) {
    let picture = grainy_slopes(BOARD_PIXELS, BOARD_PIXELS);
    let previewer = |committed: usize, pending: fn(Shape, f64) -> Vec<Move>| {
        let mut studio = Studio::new(&picture, shape, BOARD_PIXELS);
        studio.commit(&random_shifts(shape, committed, 1));
        let mut amounts = [0.4, 0.6].into_iter().cycle();
        move || {
            black_box(studio.preview(&pending(shape, amounts.next().unwrap())));
        }
    };
    let drag = |_, amount| vec![Move::shift(Line::column(1), amount)];
    let wave = |shape, strength| Pattern::Wave.moves(shape, strength, 1);
    let [early, late, slider] =
        race([&mut previewer(10, drag), &mut previewer(1000, drag), &mut previewer(10, wave)])
            .map(|seconds| seconds * 1e3);
    println!(
        "Studio preview, {shape}: a drag takes {early:.2} ms after 10 moves and {late:.2} ms after \
         1000; a pattern's slider {slider:.1} ms"
    );
}

/// What a photo goes through before it is a puzzle.
fn photo(path: &Path) {
    let mut last = Instant::now();
    let mut lap = || std::mem::replace(&mut last, Instant::now()).elapsed().as_millis();
    let photo = picture::open(path).unwrap();
    print!("that photo: opened in {} ms", lap());
    let reduced = picture::reduce(&photo, 2048);
    print!(", reduced in {} ms", lap());
    black_box(picture::likeness(&reduced, Shape::new(6, 6)));
    print!(", its tiles compared in {} ms", lap());
    black_box(picture::crop_to_board(&reduced, Shape::new(3, 3), BOARD_PIXELS / 3));
    println!(", cropped to a board in {} ms", lap());
}

/// The seconds and the peak megabytes of one run of the binary. Only Linux tells the latter.
fn run_art(image: &Path) -> (f64, f64) {
    let moves = format_moves(&Pattern::Wave.moves(FINEST_GRID, 1.0, 1));
    let start = Instant::now();
    let mut art = Command::new(env!("CARGO_BIN_EXE_halfstep"))
        .arg("art")
        .arg(image)
        .args(["--tiles", "32x32", "--moves", &moves, "-o"])
        .arg(image.with_extension("png"))
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut megabytes = f64::NAN;
    while art.try_wait().unwrap().is_none() {
        megabytes = peak_megabytes(art.id()).unwrap_or(megabytes);
        thread::sleep(Duration::from_millis(1));
    }
    assert!(art.wait().unwrap().success());
    (start.elapsed().as_secs_f64(), megabytes)
}

fn peak_megabytes(process: u32) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kibibytes.parse::<f64>().ok()? * 1024.0 / 1e6)
}

fn art(image: &Path) {
    println!("art, a wave on {FINEST_GRID} tiles, from JPEG to PNG:");
    let [small, large, huge] = [(1265, 949), (4000, 3000), (8165, 6124)].map(|(width, height)| {
        fs::write(image, picture::encode_jpeg(&grainy_slopes(width, height))).unwrap();
        let (mut times, peaks): (Vec<f64>, Vec<f64>) = (0..3).map(|_| run_art(image)).unzip();
        let (seconds, peak) =
            (percentile(&mut times, 0.5), peaks.into_iter().fold(f64::NAN, f64::max));
        let megapixels = f64::from(width * height) / 1e6;
        println!("  {megapixels:4.1} megapixels: {seconds:.3} s, {peak:.0} MB");
        (seconds, peak)
    });
    let (time, memory) = (large.0 / small.0, large.1 / small.1);
    let linear = verdict(time <= 10.0 * LINEAR && memory <= 10.0 * LINEAR);
    println!(
        "  10× the pixels take {time:.1}× the time and {memory:.1}× the memory; linear: {linear}"
    );
    println!("  under 1 GB at 50 megapixels: {}", verdict(huge.1 < 1000.0));
}

fn main() {
    one_line();
    previews(Shape::new(4, 4));
    previews(FINEST_GRID);
    let folder = tempfile::tempdir().unwrap();
    let image = folder.path().join("photo.jpg");
    art(&image);
    photo(&image);
}
