//! A walk through the screens from a cold start, which finds the slowest frame of each step.

use std::time::{Duration, Instant};

use glam::{Vec2, vec2};
use halfstep::gesture::Phase;
use halfstep::picture::{self, gallery};
use halfstep::platform::{Event, PhotoSource};
use halfstep::view::Renderer;
use macroquad::window::next_frame;

use crate::memory::Memory;
use crate::phone::Phone;
use crate::stopwatch::Stopwatch;
use crate::support::verdict;

/// Each step's name, and the buttons that it presses.
const STEPS: [(&str, &[&str]); 11] = [
    ("hint and win", &["Hint", "Show the move", "Play to the end"]),
    ("next level", &["Next level"]),
    ("home", &["Back"]),
    ("journey", &["Journey", "Back"]),
    ("daily", &["Daily", "Past days", "Back", "Back"]),
    ("records", &["Records", "Back"]),
    ("how it works", &["How it works", "Back"]),
    ("settings and backup", &["Settings", "Save a backup", "Back"]),
    ("custom", &["Custom"]),
    ("picker", &["Choose picture", "Back"]),
    ("dealing", &["Start", "Back", "Back"]),
];

const FRAMES_DRAGGED: usize = 40;

struct Tour {
    phone: Phone,
    renderer: Renderer,
    stopwatch: Stopwatch,
    drag_frame: f64,
    /// The last thing that the player did.
    cause: &'static str,
    /// The seconds of the step's slowest frame so far, and its cause.
    slowest: (f64, &'static str),
}

impl Tour {
    /// Draws a frame, and says whether the game asked for another.
    async fn frame(&mut self) -> bool {
        let mut wants_frame = false;
        let seconds = self.stopwatch.time(|| {
            wants_frame = self.phone.frame();
            let ui = self.phone.app.ui();
            self.renderer.draw(&ui.canvas, ui.viewport.scale);
        });
        if seconds > self.slowest.0 {
            self.slowest = (seconds, self.cause);
        }
        next_frame().await;
        std::thread::sleep(Duration::from_millis(2));
        wants_frame
    }

    async fn rest(&mut self) {
        while self.frame().await {}
    }

    async fn press(&mut self, labels: &[&'static str]) {
        self.rest().await;
        for label in labels {
            let point = self.phone.find(label);
            self.cause = label;
            self.phone.wait(1.0);
            self.phone.touch(1, Phase::Down, point);
            self.phone.touch(1, Phase::Up, point);
            self.rest().await;
        }
    }

    /// Drags a finger to the right from `start`.
    async fn drag(&mut self, start: Vec2) {
        let point = |frame: usize| start + vec2(5.0 * frame as f32, 0.0);
        self.cause = "a drag";
        self.phone.wait(1.0);
        self.phone.touch(1, Phase::Down, start);
        for frame in 0..FRAMES_DRAGGED {
            self.phone.touch(1, Phase::Move, point(frame));
            self.frame().await;
        }
        self.phone.touch(1, Phase::Up, point(FRAMES_DRAGGED));
        self.rest().await;
    }

    async fn swipe_board(&mut self) {
        self.drag(self.phone.board().center()).await;
    }

    async fn slide(&mut self, label: &str) {
        let start = self.phone.find(label);
        self.drag(start).await;
    }

    /// Presses `labels`, and reports on all that has happened since the last step.
    async fn step(&mut self, name: &str, labels: &[&'static str]) {
        self.press(labels).await;
        let (seconds, cause) = std::mem::take(&mut self.slowest);
        let ratio = seconds / self.drag_frame;
        println!(
            "{name}: slowest frame {:.1} ms, after {cause}, {ratio:.1}× a drag's ({})",
            seconds * 1e3,
            verdict(ratio <= 10.0)
        );
    }
}

/// Reports each step against `drag_frame`, the median seconds of a frame of the heaviest drag.
pub async fn tour(drag_frame: f64) {
    let phone = Phone::start(Memory::holding(&[]), None, false);
    {
        let mut device = phone.device.borrow_mut();
        (device.display.size, device.display.density) = (vec2(1170.0, 2532.0), 3.0);
        device.running_since = Some(Instant::now());
    }
    let (stopwatch, mut renderer) = (Stopwatch::new(), None);
    let seconds = stopwatch.time(|| renderer = Renderer::new().ok());
    println!("before the first frame, starting the renderer: {:.0} ms", seconds * 1e3);
    let (renderer, slowest) = (renderer.unwrap(), Default::default());
    let mut tour = Tour { phone, renderer, stopwatch, drag_frame, cause: "the launch", slowest };
    tour.step("first level", &[]).await;
    for (name, labels) in STEPS {
        tour.step(name, labels).await;
    }

    tour.step("studio", &["Studio", "Wave"]).await;
    tour.slide("Strength").await;
    tour.step("studio slider", &["Apply"]).await;
    tour.swipe_board().await;
    tour.step("studio swipe", &["Undo", "Redo"]).await;
    tour.step("studio save", &["Save"]).await;
    tour.press(&["More rows", "More columns"].repeat(24)).await;
    tour.press(&["Shear"]).await;
    tour.slide("Strength").await;
    tour.step("studio at 32×32", &["Apply", "Back"]).await;

    let photo = picture::encode_jpeg(&gallery::draw(2, 3000));
    tour.cause = "a photo";
    tour.phone.post(Event::Photo(PhotoSource::Bytes(photo)));
    tour.step("crop", &["Use photo"]).await;
    tour.press(&["Start"]).await;
    tour.swipe_board().await;
    tour.step("photo puzzle", &[]).await;
}
