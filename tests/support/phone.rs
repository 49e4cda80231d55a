//! The real game on a simulated phone, driven by touches and seen through its trace.

#[path = "device.rs"]
mod device;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Instant;

use device::{Device, Simulated};
use glam::Vec2;
use halfstep::app::{App, Name, Options};
use halfstep::gesture::{Phase, Pointer, Tray};
use halfstep::platform::Event;
use halfstep::progress::Storage;
use halfstep::puzzle::{Move, Recipe, Rule, parse_moves};
use halfstep::view::Rect;
use serde_json::Value;

/// A rush counts down and never rests, so it is given this long.
const FRAMES_IN_A_RUSH: usize = 20;
const FRAME: f64 = 1.0 / 60.0;
/// Any sooner, and a touch could be the second half of a double tap.
const BETWEEN_TAPS: f64 = 0.4;

/// A running game and its device. Positions are in pixels.
pub struct Phone {
    /// The game.
    pub app: App,
    /// The system under it.
    pub device: Rc<RefCell<Device>>,
}

impl Phone {
    /// Launches the game with the detailed trace, and waits until it rests.
    pub fn launch(storage: Arc<dyn Storage>, play: Option<Recipe>) -> Self {
        let mut phone = Self::start(storage, play, true);
        phone.rest();
        phone
    }

    /// Launches the game without drawing a frame.
    pub fn start(storage: Arc<dyn Storage>, play: Option<Recipe>, traces_screens: bool) -> Self {
        let device = Rc::new(RefCell::new(Device::default()));
        let mut options = Options::default();
        (options.play, options.trace) = (play, true);
        let platform = Simulated { device: device.clone(), storage, traces_screens };
        Self { app: App::new(Box::new(platform), &options), device }
    }

    /// Queues an event for the next frame.
    pub fn post(&mut self, event: Event) {
        self.device.borrow_mut().events.push(event);
    }

    /// The event of leaving the game now.
    pub fn leaving(&self) -> Event {
        Event::Away { at: self.device.borrow().now }
    }

    /// Queues a touch for the next frame.
    pub fn touch(&mut self, id: u64, phase: Phase, position: Vec2) {
        let time = self.device.borrow().now;
        self.post(Event::Pointer(Pointer { id, phase, position, time }));
    }

    /// Lets time pass without a frame.
    pub fn wait(&mut self, seconds: f64) {
        self.device.borrow_mut().now += seconds;
    }

    /// Runs one frame, and says whether the game asked for another.
    pub fn frame(&mut self) -> bool {
        self.wait(FRAME);
        self.device.borrow_mut().wants_frame = false;
        self.app.begin_frame();
        self.app.end_frame();
        self.device.borrow().wants_frame
    }

    /// Runs frames until the game asks for no more, and returns how many that took.
    pub fn rest(&mut self) -> usize {
        let started = Instant::now();
        let mut frames = 1;
        while self.frame() && !(frames > FRAMES_IN_A_RUSH && self.is_rushing()) {
            assert!(started.elapsed().as_secs() < 120, "{:?} never rests", self.app.screen());
            frames += 1;
            // Background work runs on real time, so give it some.
            if self.app.is_working() {
                std::thread::sleep(std::time::Duration::from_micros(200));
                // A slow machine must not cost a rush its time.
                self.wait(if self.app.has_rush() { -FRAME } else { 0.0 });
            }
        }
        frames
    }

    fn is_rushing(&self) -> bool {
        let is_idle = self.app.screen() == Name::Play && !self.app.is_working();
        is_idle && self.app.has_rush()
    }

    /// Sends an event and waits until the game rests.
    pub fn send(&mut self, event: Event) {
        self.post(event);
        self.rest();
    }

    /// Each button that can be touched now.
    pub fn buttons(&self) -> Vec<(String, Rect)> {
        let scale = self.app.ui().viewport.scale;
        let in_pixels = |r: Rect| Rect::new(r.x * scale, r.y * scale, r.w * scale, r.h * scale);
        self.app.ui().targets().map(|(label, rect)| (label.to_owned(), in_pixels(rect))).collect()
    }

    /// The middle of the button whose label is, or else starts with, `label`, scrolling to find it.
    #[track_caller]
    pub fn find(&mut self, label: &str) -> Vec2 {
        for _ in 0..200 {
            let candidates = self.buttons().into_iter().filter(|(name, _)| name.starts_with(label));
            if let Some((_, rect)) = candidates.min_by_key(|(name, _)| name.len()) {
                return rect.center();
            }
            self.send(Event::Wheel(-1.0));
        }
        panic!("{:?} has no button {label:?} among {:?}", self.app.screen(), self.buttons());
    }

    /// Taps each button in turn.
    #[track_caller]
    pub fn tap(&mut self, labels: &[&str]) {
        for label in labels {
            let point = self.find(label);
            self.wait(BETWEEN_TAPS);
            self.touch(1, Phase::Down, point);
            self.touch(1, Phase::Up, point);
            self.rest();
        }
    }

    /// Whether a line of text on the screen holds `words`.
    pub fn shows(&self, words: &str) -> bool {
        let lines = self.app.ui().canvas.written.iter().flatten().map(|line| line.text.as_str());
        lines.collect::<Vec<_>>().join(" ").contains(words)
    }

    /// A field of the latest trace line of this event, or null.
    pub fn latest(&self, event: &str, field: &str) -> Value {
        let device = self.device.borrow();
        let line = device.trace.iter().rfind(|line| line["event"] == event);
        line.map_or(Value::Null, |line| line[field].clone())
    }

    /// The latest notice, or nothing.
    pub fn notice(&self) -> String {
        self.latest("notice", "text").as_str().unwrap_or_default().to_owned()
    }

    /// Where the board was last reported.
    pub fn board(&self) -> Rect {
        let [x, y, w, h] = serde_json::from_value(self.latest("layout", "board")).unwrap();
        Rect::new(x, y, w, h)
    }

    /// The puzzle that was last reported.
    pub fn recipe(&self) -> Recipe {
        serde_json::from_value(self.latest("game", "code")).unwrap()
    }

    /// The moves that would win from here.
    pub fn way_home(&self) -> Vec<Move> {
        parse_moves(self.latest("game", "way_home").as_str().unwrap()).unwrap()
    }

    /// Puts a finger down and drags it as `next` needs. Returns where it is.
    pub fn hold(&mut self, next: Move) -> Vec2 {
        let (board, variant) = (self.board(), self.recipe().variant());
        let (frame, tray) =
            (variant.frame(), Tray::new(variant.frame(), board.point(), board.size()));
        let (place, tiles) = match next {
            Move::Shift { amount, .. } => (0, amount as f32),
            Move::Slide { from, to, .. } if variant.rule() == Rule::Hole => {
                (to, from as f32 - to as f32)
            }
            Move::Slide { from, to, .. } => (from, to as f32 - from as f32),
        };
        self.wait(BETWEEN_TAPS);
        let start = tray.centre(frame.cell(next.line(), place));
        let end = start + tray.step(next.line()) * tiles;
        self.touch(1, Phase::Down, start);
        self.touch(1, Phase::Move, end);
        self.frame();
        self.wait(0.2);
        end
    }

    /// Swipes each move in turn.
    pub fn swipe(&mut self, moves: &[Move]) {
        for &next in moves {
            let end = self.hold(next);
            self.touch(1, Phase::Up, end);
            self.rest();
        }
    }

    /// Swipes the way home.
    pub fn solve(&mut self) {
        self.swipe(&self.way_home());
    }
}
