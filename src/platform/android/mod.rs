//! Android. The other half is the Java in `android/`, which calls `natives` on the main thread
//! and is called through `host` on the drawing thread.

mod clock;
mod failure;
mod graphics;
mod host;
mod inbox;
mod keys;
mod logcat;
mod natives;

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::Arc;

use chrono::NaiveDate;
use glam::Vec2;
use macroquad::conf::Conf;
use macroquad::math::Rect;
use macroquad::miniquad::window;

use super::{Asset, Clip, Display, Event, Folder, Haptic, Platform, Tree};
use crate::language::{Language, phrase};
use crate::progress::{MAX_BACKUP_BYTES, Storage};
use host::Host;
use inbox::inbox;

/// The name of the system's own catalogue.
pub const NAME: &str = "android";
/// Whether the program is started with arguments.
pub const HAS_COMMAND_LINE: bool = false;
/// Whether threads can be started.
pub const HAS_THREADS: bool = true;

/// A driver may already hold buffers of the old size, and a still screen would keep showing one.
const FRAMES_AFTER_RESIZE: u8 = 3;

/// Adapts the window's settings to the system.
pub fn configure(conf: &mut Conf) {
    let conf = &mut conf.miniquad_conf;
    // This only makes miniquad call `Host.setFullScreen`, where it waits for a surface.
    conf.fullscreen = true;
    // miniquad hands this to EGL as a minimum, where 1 demands multisampling. Some emulators
    // have none.
    if conf.sample_count == 1 {
        conf.sample_count = 0;
    }
    conf.platform.android_panic_hook = false;
    failure::report_panics();
}

/// There is always a display.
pub fn check_display() -> Result<(), String> {
    Ok(())
}

/// Android as a [`Platform`].
pub struct System {
    host: &'static Host,
    folder: Arc<Folder>,
    loaded_clips: HashSet<u32>,
    size: Vec2,
    frames_owed: u8,
}

impl System {
    /// Keeps progress in `data_dir`, or else in the app's private files.
    pub fn new(data_dir: Option<PathBuf>) -> Self {
        let host = Host::get();
        host.note_gpu(&graphics::describe());
        inbox().open();
        Self {
            host,
            folder: Arc::new(Folder::open(data_dir.unwrap_or_else(|| host.folder().into()))),
            loaded_clips: HashSet::new(),
            size: window::screen_size().into(),
            frames_owed: 0,
        }
    }

    fn redraw_after_resize(&mut self) {
        let size = window::screen_size().into();
        if std::mem::replace(&mut self.size, size) != size {
            self.frames_owed = FRAMES_AFTER_RESIZE;
        }
        if self.frames_owed > 0 {
            self.frames_owed -= 1;
            self.request_frame();
        }
    }
}

impl Platform for System {
    fn now(&self) -> f64 {
        clock::now()
    }

    fn today(&self) -> NaiveDate {
        NaiveDate::from_epoch_days(self.host.epoch_day()).unwrap_or_default()
    }

    fn fresh_seed(&mut self) -> u64 {
        RandomState::new().hash_one(self.now().to_bits())
    }

    fn display(&self) -> Display {
        Display { size: self.size, ..inbox().display() }
    }

    fn storage(&self) -> Arc<dyn Storage> {
        self.folder.clone()
    }

    fn poll(&mut self, events: &mut Vec<Event>) {
        failure::restart_if_context_lost();
        inbox().begin_frame(events);
        self.redraw_after_resize();
    }

    fn request_frame(&mut self) {
        inbox().wake();
    }

    fn reserve_swipes(&mut self, area: Option<Rect>) {
        self.host.reserve_swipes(area.unwrap_or_default());
    }

    fn match_theme(&mut self, is_dark: bool) {
        self.host.match_theme(is_dark);
    }

    fn languages(&self) -> Vec<String> {
        self.host.languages().split_terminator(',').map(String::from).collect()
    }

    fn match_language(&mut self, language: Language) {
        self.host.match_language(language.tag);
    }

    fn asset(&mut self, name: &str) -> Asset {
        match self.host.read_asset(name) {
            Some(bytes) => Asset::Ready(bytes.into()),
            None => Asset::Failed(format!("there is no {name}")),
        }
    }

    fn has_screen_reader(&self) -> bool {
        inbox().has_screen_reader()
    }

    fn describe(&mut self, tree: &Tree) {
        self.host.describe(&serde_json::to_string(tree).expect("a tree is plain data"));
    }

    fn announce(&mut self, text: &str) {
        self.host.announce(text);
    }

    fn haptic(&mut self, haptic: Haptic) {
        self.host.haptic(haptic);
    }

    fn play(&mut self, clip: &Clip) {
        if self.loaded_clips.insert(clip.id) {
            self.host.load_sound(clip);
        }
        self.host.play_sound(clip);
    }

    fn copy(&mut self, text: &str) {
        self.host.set_clipboard_text(text);
    }

    fn request_paste(&mut self) {
        let text = self.host.clipboard_text();
        inbox().post(Event::Pasted(text));
    }

    fn share_text(&mut self, text: &str) {
        self.host.share_text(text);
    }

    fn share_file(&mut self, file_name: &str, bytes: Vec<u8>) {
        if !self.host.share_file(file_name, &bytes) {
            let cause = phrase!("android-cause-no-memory");
            inbox().post(Event::Notice(phrase!("file-not-saved", cause = cause)));
        }
    }

    fn pick_backup(&mut self) {
        self.host.pick_backup(MAX_BACKUP_BYTES);
    }

    fn pick_photo(&mut self) {
        self.host.pick_photo();
    }

    fn leave(&mut self) {
        self.host.leave();
    }

    fn traces_screens(&self) -> bool {
        logcat::is_tracing()
    }

    fn traces_measures(&self) -> bool {
        logcat::is_tracing()
    }

    fn trace(&mut self, line: &str) {
        logcat::trace(line);
    }
}
