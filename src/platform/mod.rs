//! Everything that differs between systems, behind one interface.
//!
//! Each system's module provides the same things: a `System` that implements [`Platform`]
//! and is made by `System::new(data_dir)` once the window is open, `configure` for the window,
//! `check_display`, and the constants `NAME`, `HAS_COMMAND_LINE` and `HAS_THREADS`.

mod access;
mod assets;
mod event;
mod files;
mod folder;
#[allow(unsafe_code)]
pub mod gpu;
mod input;
mod job;
mod letters;
mod photo;
mod site;

#[cfg_attr(target_os = "android", path = "android/mod.rs")]
#[cfg_attr(target_os = "ios", path = "ios/mod.rs")]
#[cfg_attr(target_family = "wasm", path = "web/mod.rs")]
#[cfg_attr(
    not(any(target_os = "android", target_os = "ios", target_family = "wasm")),
    path = "desktop/mod.rs"
)]
#[allow(unsafe_code)]
mod system;

use std::io::{self, Write};
use std::sync::Arc;
use std::time::UNIX_EPOCH;

use chrono::NaiveDate;
use glam::Vec2;
use macroquad::math::Rect;

pub use access::{Act, Node, Role, Tree};
pub use assets::Asset;
pub use event::{Event, Key, Keystroke, PhotoSource};
pub use files::{FileKind, backup_bytes, read_backup};
pub use folder::Folder;
pub use input::WindowInput;
pub use job::{Job, Pixels, Report};
pub use photo::decode_photo;
pub use system::{HAS_COMMAND_LINE, HAS_THREADS, NAME, System, check_display, configure};

use crate::language::{Language, say};
use crate::progress::Storage;

/// The sample rate of every [`Clip`].
pub const SAMPLE_RATE: u32 = 44_100;

/// Exports the function that miniquad calls where the game is a library and has no `main`.
macro_rules! library_entry {
    ($launch:expr) => {
        #[cfg(target_os = "android")]
        #[allow(unsafe_code)]
        #[unsafe(no_mangle)]
        extern "C" fn quad_main() {
            $launch
        }
    };
}
pub(crate) use library_entry;

/// Distances inwards from the window's edges, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Insets {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

/// The window as it is now.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Display {
    /// Its size in pixels.
    pub size: Vec2,
    /// Pixels per density-independent pixel.
    pub density: f32,
    /// What notches and system bars cover.
    pub covered: Insets,
    /// Where a swipe would start a system gesture.
    pub gestures: Insets,
    /// Whether the system is set to a dark theme.
    pub prefers_dark: bool,
    /// Whether the system is set to reduce motion.
    pub prefers_still: bool,
    /// How much larger the system is set to make text. It is 1 by default.
    pub text_scale: f32,
}

/// Something to feel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Haptic {
    /// The lightest touch: a line passes a detent.
    Tick,
    /// A line clicks into place.
    Click,
    /// The puzzle is solved.
    Success,
}

/// A short mono sound.
#[derive(Clone, Debug)]
pub struct Clip {
    /// A small number, the same whenever the samples are, so that a system can keep its copy.
    pub id: u32,
    /// Samples from −1 to 1 at [`SAMPLE_RATE`].
    pub samples: Arc<[f32]>,
}

/// What the game asks of the system that it runs on. Only the drawing thread calls it.
///
/// Frames are drawn on demand, so a system must start one whenever it has a new [`Event`] or its
/// [`Display`] changes. What it cannot do, it reports with [`Event::Notice`].
pub trait Platform {
    /// Seconds on a clock that never goes back.
    fn now(&self) -> f64;

    /// Seconds since 1970, as far as the system knows.
    fn unix_time(&self) -> f64 {
        UNIX_EPOCH.elapsed().map_or(0.0, |time| time.as_secs_f64())
    }

    /// The player's local date.
    fn today(&self) -> NaiveDate;

    /// A number that differs from run to run.
    fn fresh_seed(&mut self) -> u64;

    /// The window as it is now.
    fn display(&self) -> Display;

    /// Where progress is kept.
    fn storage(&self) -> Arc<dyn Storage>;

    /// Appends what has happened since the last frame. Positions are in window pixels.
    fn poll(&mut self, events: &mut Vec<Event>);

    /// Asks for one more frame after this one.
    fn request_frame(&mut self);

    /// Asks the system not to take swipes that start in `area`, in window pixels, for its own.
    /// It is called when the area changes.
    fn reserve_swipes(&mut self, _area: Option<Rect>) {}

    /// Tells the system which theme is drawn, so that its bars can match. It is called when the
    /// theme changes.
    fn match_theme(&mut self, _is_dark: bool) {}

    /// The tags of the player's languages, the best first. It is asked at launch, and again at
    /// [`Event::Returned`].
    fn languages(&self) -> Vec<String>;

    /// Tells the system which language is drawn, for its own dialogs and for a screen reader's
    /// voice. It is called when the language changes.
    fn match_language(&mut self, _language: Language) {}

    /// One of a language's [files](Language::files), or its font. It is asked again in each frame
    /// until it has come or failed.
    fn asset(&mut self, name: &str) -> Asset {
        assets::built_in(name)
    }

    /// Whether a screen reader may be listening. The system starts a frame when that changes.
    fn has_screen_reader(&self) -> bool {
        false
    }

    /// Gives a screen reader the screen. While [there is one](Platform::has_screen_reader) this is called
    /// after each change, once no finger is down. What the reader does arrives as [`Event::Act`].
    fn describe(&mut self, _tree: &Tree) {}

    /// Has a screen reader say `text`.
    fn announce(&mut self, _text: &str) {}

    /// Gives a haptic tick, on a system that can.
    fn haptic(&mut self, _haptic: Haptic) {}

    /// Starts a sound over any that are playing. Without a sound device it does nothing.
    fn play(&mut self, clip: &Clip);

    /// Puts text on the clipboard.
    fn copy(&mut self, text: &str);

    /// Asks for the clipboard's text, which arrives as [`Event::Pasted`].
    fn request_paste(&mut self);

    /// Offers text to other apps, or copies it and says so.
    fn share_text(&mut self, text: &str);

    /// The address of the web version, if the game was built with one.
    fn site(&self) -> Option<&str> {
        site::SITE
    }

    /// Offers `text` with a link to `puzzle`, which is a code or a challenge as it prints, or else
    /// to the game.
    fn share_linked(&mut self, text: &str, puzzle: Option<&str>) {
        // The page knows its own address. It adds that, in place of any `halfstep://`.
        let is_page = cfg!(target_family = "wasm");
        let message = match (self.site().filter(|_| !is_page), puzzle) {
            (Some(site), _) => format!("{text}\n{}", site::link(site, puzzle)),
            (None, None) => text.into(),
            (None, Some(puzzle)) if is_page => format!("{text}\nhalfstep://{puzzle}"),
            // Few messengers let such a link be tapped.
            (None, Some(puzzle)) => {
                format!("{text}\n{}\nhalfstep://{puzzle}", say!("share-how-to-open"))
            }
        };
        self.share_text(&message);
    }

    /// Lets the player save a file or send it to another app. Its name's ending gives its type.
    fn share_file(&mut self, file_name: &str, bytes: Vec<u8>);

    /// Lets the player choose a backup file, which arrives as [`Event::Backup`].
    fn pick_backup(&mut self);

    /// Opens the photo picker. A choice arrives as [`Event::Photo`].
    fn pick_photo(&mut self);

    /// Answers Back on the home screen, on a system where that leaves the app.
    fn leave(&mut self) {}

    /// Whether a test has asked for the trace, with every screen's buttons added to it.
    fn traces_screens(&self) -> bool {
        false
    }

    /// Whether that test also wants each drag's frame times, and the GPU's mix checked.
    fn traces_measures(&self) -> bool {
        false
    }

    /// Writes one line of the trace.
    fn trace(&mut self, line: &str) {
        // A reader that has gone away is no reason to end a game.
        writeln!(io::stdout(), "{line}").and_then(|()| io::stdout().flush()).ok();
    }
}
