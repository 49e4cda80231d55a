//! A browser. The page in `web/page` gathers the input and does whatever needs a web API.

mod errand;
mod page;
mod report;
mod storage;

use std::io::ErrorKind;
use std::path::PathBuf;
use std::sync::Arc;

use chrono::NaiveDate;
use macroquad::conf::Conf;
use macroquad::miniquad::window;

use super::{Asset, Clip, Display, Event, FileKind, Haptic, Platform, SAMPLE_RATE, Tree};
use crate::language::{Language, phrase};
use crate::progress::{MAX_BACKUP_BYTES, Storage};
pub use errand::Errand;
use page::Request;
use report::{PageDisplay, PageEvent};
use storage::PageStorage;

/// The system's name in the catalogues.
pub const NAME: &str = "web";
/// Whether the program is started with arguments.
pub const HAS_COMMAND_LINE: bool = false;
/// Whether threads can be started.
pub const HAS_THREADS: bool = false;

/// Adapts the window's settings to the system.
pub fn configure(_conf: &mut Conf) {}

/// Says why no window can be opened. The page has checked for WebGL before it starts the game.
pub fn check_display() -> Result<(), String> {
    Ok(())
}

/// The browser as a [`Platform`].
pub struct System {
    is_tracing: bool,
    /// The ids of the clips that the page has a copy of.
    kept_clips: Vec<u32>,
    pending: Vec<Event>,
}

impl System {
    /// Keeps progress in the site's database: a browser has no folders.
    pub fn new(_data_dir: Option<PathBuf>) -> Self {
        page::log_panics();
        Self { is_tracing: Request::IsTracing.ask(), kept_clips: Vec::new(), pending: Vec::new() }
    }

    /// Sends a request that has no answer, and tells the player if the browser refuses it.
    fn tell(&mut self, request: Request, data: &[u8]) {
        if let Err(cause) = request.send(data) {
            self.pending.push(Event::Notice(phrase!("web-refused", cause = &cause)));
            self.request_frame();
        }
    }
}

impl Platform for System {
    fn now(&self) -> f64 {
        page::now()
    }

    fn unix_time(&self) -> f64 {
        Request::UnixTime.ask()
    }

    fn today(&self) -> NaiveDate {
        let (year, month, day) = Request::Today.ask();
        NaiveDate::from_ymd_opt(year, month, day).unwrap_or_default()
    }

    fn fresh_seed(&mut self) -> u64 {
        u64::from_le_bytes(Request::Seed.ask())
    }

    fn display(&self) -> Display {
        Request::Display.ask::<PageDisplay>().into()
    }

    fn storage(&self) -> Arc<dyn Storage> {
        Arc::new(PageStorage)
    }

    fn poll(&mut self, events: &mut Vec<Event>) {
        events.extend(Request::TakeEvents.ask::<Vec<PageEvent>>().into_iter().map(Event::from));
        events.append(&mut self.pending);
    }

    fn request_frame(&mut self) {
        window::schedule_update();
    }

    fn match_theme(&mut self, is_dark: bool) {
        self.tell(Request::MatchTheme { dark: is_dark }, &[]);
    }

    fn languages(&self) -> Vec<String> {
        Request::Languages.ask()
    }

    fn match_language(&mut self, language: Language) {
        self.tell(Request::MatchLanguage { tag: language.tag }, &[]);
    }

    fn asset(&mut self, name: &str) -> Asset {
        match (Request::ReadAsset { name }).send(&[]) {
            Ok(bytes) => Asset::Ready(bytes.into()),
            Err(error) if error.kind() == ErrorKind::NotFound => Asset::Coming,
            Err(cause) => Asset::Failed(cause.to_string()),
        }
    }

    /// A browser does not tell, and Tab goes through the same elements.
    fn has_screen_reader(&self) -> bool {
        true
    }

    fn describe(&mut self, tree: &Tree) {
        self.tell(Request::Describe { tree }, &[]);
    }

    fn announce(&mut self, text: &str) {
        self.tell(Request::Announce { text }, &[]);
    }

    fn haptic(&mut self, haptic: Haptic) {
        // Milliseconds on, off and on again.
        let pattern: &[u32] = match haptic {
            Haptic::Tick => &[4],
            Haptic::Click => &[10],
            Haptic::Success => &[14, 70, 24],
        };
        self.tell(Request::Vibrate { pattern }, &[]);
    }

    fn play(&mut self, clip: &Clip) {
        if !self.kept_clips.contains(&clip.id) {
            self.kept_clips.push(clip.id);
            let bytes: Vec<u8> = clip.samples.iter().copied().flat_map(f32::to_le_bytes).collect();
            self.tell(Request::KeepClip { id: clip.id, rate: SAMPLE_RATE }, &bytes);
        }
        self.tell(Request::PlayClip { id: clip.id }, &[]);
    }

    fn copy(&mut self, text: &str) {
        self.tell(Request::Copy { text }, &[]);
    }

    fn request_paste(&mut self) {
        self.tell(Request::Paste, &[]);
    }

    fn share_text(&mut self, text: &str) {
        // The site's own link takes the place of one that only an installed app would open.
        let (text, link) = match text.rsplit_once("halfstep://") {
            Some((words, link)) => (words.trim_end(), Some(link)),
            None => (text, None),
        };
        self.tell(Request::ShareText { text, link }, &[]);
    }

    fn share_file(&mut self, file_name: &str, bytes: Vec<u8>) {
        self.tell(
            Request::ShareFile { name: file_name, kind: FileKind::of(file_name).noun() },
            &bytes,
        );
    }

    fn pick_backup(&mut self) {
        self.tell(Request::PickBackup { limit: MAX_BACKUP_BYTES }, &[]);
    }

    fn pick_photo(&mut self) {
        self.tell(Request::PickPhoto, &[]);
    }

    fn leave(&mut self) {
        self.tell(Request::Leave, &[]);
    }

    fn traces_screens(&self) -> bool {
        self.is_tracing
    }

    fn trace(&mut self, line: &str) {
        self.tell(Request::Trace { line }, &[]);
    }
}
