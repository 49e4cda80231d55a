//! iPhone and iPad.
//!
//! miniquad starts the app and makes the OpenGL view. The window around that view, the touches
//! and the timing of frames are ours: `docs/ios.md` says why. The game runs on the main thread.

mod canvas;
mod clock;
mod element;
mod fit;
mod framebuffer;
mod frames;
mod haptics;
mod link;
mod log;
mod photo;
mod picker;
mod reader;
mod reading;
mod scene;
mod share;
mod speaker;
mod stage;
mod surface;
mod waiting;
mod wav;

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::Arc;

use chrono::NaiveDate;
use macroquad::conf::Conf;
use macroquad::math::Rect;
use macroquad::miniquad::conf::AppleGfxApi;
use objc2::rc::Retained;
use objc2::{ClassType, MainThreadMarker};
use objc2_foundation::{NSFileManager, NSLocale, NSSearchPathDirectory, NSSearchPathDomainMask};

use super::{Clip, Display, Event, Folder, Haptic, Platform, Tree};
use crate::language::Language;
use crate::progress::Storage;
use haptics::Haptics;
use scene::SceneDelegate;
use speaker::Speaker;
use stage::Stage;

/// Names the system's own part of each catalogue.
pub const NAME: &str = "ios";
/// Whether the program is started with arguments.
pub const HAS_COMMAND_LINE: bool = false;
/// Whether threads can be started.
pub const HAS_THREADS: bool = true;

/// Adapts the window's settings to the system.
pub fn configure(conf: &mut Conf) {
    // UIKit looks the class up by the name in Info.plist, so it must exist before the launch.
    SceneDelegate::class();

    let window = &mut conf.miniquad_conf;
    window.high_dpi = true;
    window.platform.apple_gfx_api = AppleGfxApi::OpenGl;
    // Otherwise miniquad would draw frames of its own, even in the background.
    window.platform.blocking_event_loop = true;
}

/// Says why no window can be opened. Here one always can.
pub fn check_display() -> Result<(), String> {
    Ok(())
}

/// iOS as a [`Platform`].
pub struct System {
    stage: Retained<Stage>,
    folder: Arc<Folder>,
    haptics: Haptics,
    speaker: Speaker,
}

impl System {
    /// Keeps progress in `data_dir`, or else in Application Support, which iOS backs up.
    ///
    /// # Panics
    ///
    /// Off the main thread.
    pub fn new(data_dir: Option<PathBuf>) -> Self {
        let main = MainThreadMarker::new().expect("miniquad draws on the main thread");
        let usual = || application_support().map(|support| support.join("Halfstep"));
        let path = data_dir.or_else(usual).expect("every app has an Application Support folder");
        Self {
            stage: Stage::shared(main),
            folder: Arc::new(Folder::open(path)),
            haptics: Haptics::new(main),
            speaker: Speaker::start(),
        }
    }
}

fn application_support() -> Option<PathBuf> {
    let folders = NSFileManager::defaultManager().URLsForDirectory_inDomains(
        NSSearchPathDirectory::ApplicationSupportDirectory,
        NSSearchPathDomainMask::UserDomainMask,
    );
    folders.firstObject()?.to_file_path()
}

impl Platform for System {
    fn now(&self) -> f64 {
        clock::now()
    }

    fn today(&self) -> NaiveDate {
        clock::today()
    }

    fn fresh_seed(&mut self) -> u64 {
        RandomState::new().hash_one(clock::now().to_bits())
    }

    fn display(&self) -> Display {
        self.stage.surface().display()
    }

    fn storage(&self) -> Arc<dyn Storage> {
        self.folder.clone()
    }

    fn poll(&mut self, events: &mut Vec<Event>) {
        self.stage.canvas().begin_frame();
        frames::collect(events);
    }

    fn request_frame(&mut self) {
        frames::request();
    }

    fn reserve_swipes(&mut self, area: Option<Rect>) {
        self.stage.reserve_swipes(area);
    }

    fn match_theme(&mut self, is_dark: bool) {
        self.stage.match_theme(is_dark);
    }

    fn languages(&self) -> Vec<String> {
        NSLocale::preferredLanguages().iter().map(|tag| tag.to_string()).collect()
    }

    fn match_language(&mut self, language: Language) {
        self.stage.surface().reader().match_language(language);
    }

    fn has_screen_reader(&self) -> bool {
        self.stage.surface().reader().is_listening()
    }

    fn describe(&mut self, tree: &Tree) {
        let surface = self.stage.surface();
        surface.reader().describe(tree, surface);
    }

    fn announce(&mut self, text: &str) {
        self.stage.surface().reader().announce(text);
    }

    fn haptic(&mut self, haptic: Haptic) {
        self.haptics.give(haptic);
    }

    fn play(&mut self, clip: &Clip) {
        self.speaker.play(clip);
    }

    fn copy(&mut self, text: &str) {
        share::copy(text);
    }

    fn request_paste(&mut self) {
        frames::between(|_| share::paste());
    }

    fn share_text(&mut self, text: &str) {
        let text = text.to_owned();
        frames::between(move |main| share::offer_text(&text, main));
    }

    fn share_file(&mut self, file_name: &str, bytes: Vec<u8>) {
        let file_name = file_name.to_owned();
        frames::between(move |main| share::offer_file(&file_name, &bytes, main));
    }

    fn pick_backup(&mut self) {
        frames::between(picker::pick_backup);
    }

    fn pick_photo(&mut self) {
        frames::between(picker::pick_photo);
    }
}
