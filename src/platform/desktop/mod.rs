//! Linux, macOS and Windows.

mod dialog;
mod locale;
mod pasted;
#[cfg(all(target_os = "linux", feature = "screen-reader"))]
mod reader;
mod speaker;
#[cfg(target_os = "linux")]
mod x11;

use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use chrono::{Local, NaiveDate};
use macroquad::conf::Conf;
use macroquad::input::get_dropped_files;
use macroquad::miniquad::window;

use super::{
    Clip, Display, Event, FileKind, Folder, Insets, Job, PhotoSource, Platform, WindowInput,
    read_backup,
};
use crate::language::{Phrase, phrase};
use crate::progress::Storage;
use dialog::NoDialog;
use speaker::Speaker;

/// Names the system's own part of each catalogue.
pub const NAME: &str = "desktop";
/// Whether the program is started with arguments.
pub const HAS_COMMAND_LINE: bool = true;
/// Whether threads can be started.
pub const HAS_THREADS: bool = true;

/// Without vertical sync, as under Xvfb, frames would otherwise take a whole core.
const SHORTEST_FRAME: Duration = Duration::from_millis(7);

/// Adapts the window's settings to the system.
pub fn configure(_conf: &mut Conf) {
    #[cfg(target_os = "linux")]
    {
        _conf.miniquad_conf.platform.linux_wm_class = x11::WINDOW_CLASS;
    }
}

/// Says why no window can be opened, where miniquad would panic.
pub fn check_display() -> Result<(), String> {
    #[cfg(target_os = "linux")]
    x11::check_display()?;
    Ok(())
}

/// The desktop as a [`Platform`].
pub struct System {
    started: Instant,
    frame_began: Instant,
    input: WindowInput,
    folder: Arc<Folder>,
    speaker: Speaker,
    pending: Vec<Event>,
    backup: Option<Job<Event>>,
    #[cfg(target_os = "linux")]
    waker: x11::Waker,
    #[cfg(all(target_os = "linux", feature = "screen-reader"))]
    reader: reader::Reader,
}

impl System {
    /// Keeps progress in `data_dir`, or else in the user's application data.
    pub fn new(data_dir: Option<PathBuf>) -> Self {
        #[cfg(target_os = "linux")]
        let waker = x11::Waker::start();
        Self {
            started: Instant::now(),
            frame_began: Instant::now(),
            input: WindowInput::subscribe(),
            folder: Arc::new(Folder::open(Folder::path_for(data_dir))),
            speaker: Speaker::default(),
            pending: Vec::new(),
            backup: None,
            #[cfg(all(target_os = "linux", feature = "screen-reader"))]
            reader: reader::Reader::start(waker.clone()),
            #[cfg(target_os = "linux")]
            waker,
        }
    }

    fn post(&mut self, event: Event) {
        self.pending.push(event);
        window::schedule_update();
    }

    /// Asks for a file to open, and gives `advice` where there is no dialog to ask with.
    fn pick(&mut self, kind: FileKind, endings: &[&str], advice: Phrase) -> Option<PathBuf> {
        dialog::open(kind, endings).unwrap_or_else(|NoDialog| {
            self.post(Event::Notice(advice));
            None
        })
    }

    fn collect_backup(&mut self, events: &mut Vec<Event>) {
        match self.backup.as_mut().map(Job::poll) {
            Some(Some(event)) => {
                self.backup = None;
                events.push(event);
            }
            Some(None) => self.request_frame(),
            None => {}
        }
    }
}

impl Platform for System {
    fn now(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    fn today(&self) -> NaiveDate {
        Local::now().date_naive()
    }

    fn fresh_seed(&mut self) -> u64 {
        RandomState::new().hash_one(self.started)
    }

    fn display(&self) -> Display {
        Display {
            size: window::screen_size().into(),
            density: window::dpi_scale(),
            covered: Insets::default(),
            gestures: Insets::default(),
            prefers_dark: true,
            prefers_still: false,
            text_scale: 1.0,
        }
    }

    fn storage(&self) -> Arc<dyn Storage> {
        self.folder.clone()
    }

    fn poll(&mut self, events: &mut Vec<Event>) {
        self.frame_began = Instant::now();
        #[cfg(target_os = "linux")]
        self.waker.note_activity();
        self.input.poll(self.now(), events);
        let dropped = get_dropped_files().into_iter().find_map(|file| file.path);
        events.extend(dropped.map(|path| Event::Photo(PhotoSource::Path(path))));
        events.append(&mut self.pending);
        self.collect_backup(events);
        #[cfg(all(target_os = "linux", feature = "screen-reader"))]
        self.reader.poll(events);
    }

    fn request_frame(&mut self) {
        std::thread::sleep(SHORTEST_FRAME.saturating_sub(self.frame_began.elapsed()));
        window::schedule_update();
    }

    fn languages(&self) -> Vec<String> {
        locale::languages()
    }

    #[cfg(all(target_os = "linux", feature = "screen-reader"))]
    fn has_screen_reader(&self) -> bool {
        self.reader.is_listening()
    }

    #[cfg(all(target_os = "linux", feature = "screen-reader"))]
    fn describe(&mut self, tree: &super::Tree) {
        self.reader.describe(tree);
    }

    #[cfg(all(target_os = "linux", feature = "screen-reader"))]
    fn announce(&mut self, text: &str) {
        self.reader.announce(text);
    }

    fn play(&mut self, clip: &Clip) {
        self.speaker.play(clip);
    }

    fn copy(&mut self, text: &str) {
        window::clipboard_set(text);
    }

    fn request_paste(&mut self) {
        let text = window::clipboard_get().unwrap_or_default();
        self.post(match pasted::file_in(&text) {
            Some(path) => Event::Photo(PhotoSource::Path(path)),
            None => Event::Pasted(text),
        });
    }

    fn share_text(&mut self, text: &str) {
        self.copy(text);
        self.post(Event::Notice(phrase!("desktop-copied")));
    }

    fn share_file(&mut self, file_name: &str, bytes: Vec<u8>) {
        let path = match dialog::save(file_name) {
            Ok(Some(path)) => path,
            Ok(None) => return,
            Err(NoDialog) => self.folder.unused_path(file_name),
        };
        self.post(Event::Notice(match std::fs::write(&path, bytes) {
            Ok(()) => phrase!("desktop-saved-as", path = path.display().to_string()),
            Err(cause) => phrase!("file-not-saved", cause = &cause),
        }));
    }

    fn traces_screens(&self) -> bool {
        std::env::var_os("HALFSTEP_TRACE_SCREENS").is_some()
    }

    fn traces_measures(&self) -> bool {
        std::env::var_os("HALFSTEP_TRACE_MEASURES").is_some()
    }

    fn pick_backup(&mut self) {
        let advice = phrase!("desktop-no-backup-dialog");
        if let Some(path) = self.pick(FileKind::Backup, &["json"], advice) {
            self.backup = Some(Job::start(move || read_backup(&path)));
            window::schedule_update();
        }
    }

    fn pick_photo(&mut self) {
        let endings = ["jpg", "jpeg", "png", "webp", "JPG", "JPEG", "PNG", "WEBP"];
        let advice = phrase!("desktop-no-photo-dialog");
        if let Some(path) = self.pick(FileKind::Picture, &endings, advice) {
            self.post(Event::Photo(PhotoSource::Path(path)));
        }
    }
}
