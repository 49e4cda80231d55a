//! A simulated system under the game.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::replace;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Instant;

use chrono::{NaiveDate, NaiveTime};
use glam::vec2;
use halfstep::platform::{Clip, Display, Event, Haptic, Insets, Platform, Tree};
use halfstep::progress::Storage;
use serde_json::Value;

const TRACE_KEPT: usize = 200;

/// What the simulated system knows, and what the game has asked of it.
#[allow(missing_docs)]
pub struct Device {
    pub now: f64,
    /// Set this, and work that watches the clock takes real time.
    pub running_since: Option<Instant>,
    pub today: NaiveDate,
    pub display: Display,
    pub languages: Vec<String>,
    /// What a screen reader knows, once one is listening.
    pub tree: Option<Tree>,
    pub announced: Vec<String>,
    pub clipboard: String,
    pub site: Option<&'static str>,
    pub shared_text: String,
    pub shared_file: Vec<u8>,
    /// The id of each clip that was played.
    pub sounds: Vec<u32>,
    pub haptics: usize,
    pub has_left: bool,
    pub wants_frame: bool,
    pub trace: VecDeque<Value>,
    pub events: Vec<Event>,
    pub seed: u64,
}

impl Default for Device {
    fn default() -> Self {
        Self {
            now: 0.0,
            running_since: None,
            today: NaiveDate::from_ymd_opt(2026, 12, 21).unwrap(),
            display: Display {
                size: vec2(390.0, 844.0),
                density: 1.0,
                covered: Insets::default(),
                gestures: Insets::default(),
                prefers_dark: true,
                prefers_still: false,
                text_scale: 1.0,
            },
            languages: Vec::new(),
            tree: None,
            announced: Vec::new(),
            clipboard: String::new(),
            site: None,
            shared_text: String::new(),
            shared_file: Vec::new(),
            sounds: Vec::new(),
            haptics: 0,
            has_left: false,
            wants_frame: true,
            trace: VecDeque::new(),
            events: Vec::new(),
            seed: 0,
        }
    }
}

pub struct Simulated {
    pub device: Rc<RefCell<Device>>,
    pub storage: Arc<dyn Storage>,
    pub traces_screens: bool,
}

impl Platform for Simulated {
    fn now(&self) -> f64 {
        // Time passes within a frame too, so that work which watches the clock comes to an end.
        let mut device = self.device.borrow_mut();
        let since = device.running_since.as_mut().map(|since| replace(since, Instant::now()));
        device.now += since.map_or(1e-4, |since| since.elapsed().as_secs_f64());
        device.now
    }

    fn unix_time(&self) -> f64 {
        let device = self.device.borrow();
        device.today.and_time(NaiveTime::MIN).and_utc().timestamp() as f64 + device.now
    }

    fn today(&self) -> NaiveDate {
        self.device.borrow().today
    }

    fn fresh_seed(&mut self) -> u64 {
        let mut device = self.device.borrow_mut();
        device.seed += 7919;
        device.seed
    }

    fn display(&self) -> Display {
        self.device.borrow().display
    }

    fn storage(&self) -> Arc<dyn Storage> {
        self.storage.clone()
    }

    fn poll(&mut self, events: &mut Vec<Event>) {
        events.append(&mut self.device.borrow_mut().events);
    }

    fn request_frame(&mut self) {
        self.device.borrow_mut().wants_frame = true;
    }

    fn languages(&self) -> Vec<String> {
        self.device.borrow().languages.clone()
    }

    fn has_screen_reader(&self) -> bool {
        self.device.borrow().tree.is_some()
    }

    fn describe(&mut self, tree: &Tree) {
        self.device.borrow_mut().tree = Some(tree.clone());
    }

    fn announce(&mut self, text: &str) {
        self.device.borrow_mut().announced.push(text.into());
    }

    fn haptic(&mut self, _: Haptic) {
        self.device.borrow_mut().haptics += 1;
    }

    fn play(&mut self, clip: &Clip) {
        self.device.borrow_mut().sounds.push(clip.id);
    }

    fn copy(&mut self, text: &str) {
        self.device.borrow_mut().clipboard = text.into();
    }

    fn request_paste(&mut self) {
        let mut device = self.device.borrow_mut();
        let text = device.clipboard.clone();
        device.events.push(Event::Pasted(text));
        device.wants_frame = true;
    }

    fn site(&self) -> Option<&str> {
        self.device.borrow().site
    }

    fn share_text(&mut self, text: &str) {
        self.device.borrow_mut().shared_text = text.into();
    }

    fn share_file(&mut self, _: &str, bytes: Vec<u8>) {
        self.device.borrow_mut().shared_file = bytes;
    }

    fn pick_backup(&mut self) {}

    fn pick_photo(&mut self) {}

    fn leave(&mut self) {
        self.device.borrow_mut().has_left = true;
    }

    fn traces_screens(&self) -> bool {
        self.traces_screens
    }

    fn trace(&mut self, line: &str) {
        let trace = &mut self.device.borrow_mut().trace;
        let line: Value = serde_json::from_str(line).unwrap();
        // Scrolling and resizing would push all else out.
        if line["event"] == "screen" || line["event"] == "layout" {
            trace.retain(|other| other["event"] != line["event"]);
        }
        trace.drain(..trace.len().saturating_sub(TRACE_KEPT));
        trace.push_back(line);
    }
}
