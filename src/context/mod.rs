//! What every screen can reach.

mod library;
mod navigation;
pub mod source;
mod trace;

use std::cell::Cell;
use std::mem;

use crate::language::{Phrase, phrase};
use crate::platform::{HAS_COMMAND_LINE, HAS_THREADS, Platform};
use crate::progress::{Finished, Save, SaveFiles, Stamp, Unfinished, Writer};
use crate::puzzle::Recipe;
use crate::view::{Cue, Rect, Ui};
use library::Library;
pub use navigation::{Go, Name, Screen};
pub use trace::Trace;

/// Searches get this many seconds of a frame between them.
const SHARE_OF_FRAME: f64 = 0.002;
/// The share of a frame that has little else to do.
const LARGE_SHARE: f64 = 0.01;

/// The system, the player's progress, and the services that screens share.
pub struct Context {
    /// The system.
    pub platform: Box<dyn Platform>,
    /// Change it, then call [`Context::save`].
    pub saved: Save,
    /// Pictures and photos, ready to draw.
    pub library: Library,
    /// Events for tests and bug reports.
    pub trace: Trace,
    /// Messages that stay until the player does something.
    pub notices: Vec<Phrase>,
    /// Whether the game is in the background or out of focus.
    pub is_away: bool,
    /// Whether the player is known to have a keyboard.
    pub has_keyboard: bool,
    /// Where the screen of this pass has a board to swipe.
    pub board: Option<Rect>,
    writer: Writer<Save>,
    share_left: Cell<f64>,
    is_save_failing: bool,
    route: Vec<Go>,
}

impl Context {
    /// Loads progress from the system's storage.
    pub fn new(platform: Box<dyn Platform>, trace: Trace) -> Self {
        if HAS_THREADS {
            std::thread::spawn(Cue::prepare_clips);
        }
        let (mut files, saved) = SaveFiles::open(platform.storage());
        let notice = files.trouble().map(Phrase::from);
        let mut context = Self {
            library: Library::new(platform.storage()),
            platform,
            saved,
            trace,
            notices: Vec::new(),
            is_away: false,
            has_keyboard: HAS_COMMAND_LINE,
            board: None,
            writer: Writer::new(move |save| files.save(&save), HAS_THREADS),
            share_left: Cell::new(SHARE_OF_FRAME),
            is_save_failing: false,
            route: Vec::new(),
        };
        if let Some(notice) = notice {
            context.notify(notice);
            context.save();
        }
        context
    }

    /// Saves progress in the background. Events traced from now on wait for it.
    pub fn save(&mut self) {
        let ticket = self.writer.request(self.saved.clone());
        self.trace.wait_for_save(ticket);
    }

    /// Saves `game` as the latest.
    pub fn keep(&mut self, game: &mut Unfinished) {
        self.saved.keep(game, self.stamp());
        self.save();
    }

    /// Saves `result`, which ends its game, and returns it as it is kept.
    pub fn finish(&mut self, result: Finished) -> Finished {
        let result = self.saved.finish(result, self.stamp());
        self.save();
        result
    }

    /// The present moment, for the save.
    pub fn stamp(&self) -> Stamp {
        (self.platform.unix_time() * 1e3) as Stamp
    }

    /// Whether arrows on the screen move the lines of a chosen tile.
    pub fn has_arrows(&self) -> bool {
        self.saved.settings().arrows
    }

    /// Runs slices of a search for its share of this frame, and says whether one was the last.
    pub fn work(&self, mut advance: impl FnMut() -> bool) -> bool {
        let until = self.platform.now() + self.share_left.get();
        loop {
            let is_done = advance();
            self.share_left.set(until - self.platform.now());
            if is_done || self.share_left.get() <= 0.0 {
                return is_done;
            }
        }
    }

    /// Gives this frame's searches more of it, since the player is waiting for one.
    pub fn hurry(&self) {
        self.share_left.set(LARGE_SHARE);
    }

    /// Readies a frame for the renderer, once, after its last pass.
    pub fn finish_frame(&mut self, ui: &mut Ui) {
        self.library.finish_frame(ui);
        self.share_left.set(SHARE_OF_FRAME);
    }

    /// Tells the player something, after anything that has not been read yet.
    pub fn notify(&mut self, notice: Phrase) {
        self.trace.notice(&notice.in_english());
        self.announce(&notice);
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }

    /// Has a screen reader say something that others can see.
    pub fn announce(&mut self, news: &Phrase) {
        if self.platform.has_screen_reader() {
            self.platform.announce(&news.to_string());
        }
    }

    /// Notes that the player is here, and has done something.
    pub fn wake(&mut self) {
        self.notices.clear();
        self.is_away = false;
        if mem::take(&mut self.saved.studio_mut().work.awaits_photo) {
            self.save();
        }
    }

    /// Makes a moment heard and felt, as far as the settings allow.
    pub fn cue(&mut self, cue: Cue) {
        if self.saved.settings().sound {
            self.platform.play(cue.clip());
        }
        if let Some(haptic) = cue.haptic().filter(|_| self.saved.settings().haptics) {
            self.platform.haptic(haptic);
        }
    }

    /// A seed for a new scramble, small enough to give a short code.
    pub fn fresh_seed(&mut self) -> u64 {
        self.platform.fresh_seed() % Recipe::SHORT_SEEDS
    }

    /// Changes the screen once this pass is over.
    pub fn go(&mut self, change: Go) {
        self.route.push(change);
    }

    /// Opens `screen` over the present one.
    pub fn open(&mut self, screen: impl Screen + 'static) {
        self.go(Go::To(Box::new(screen)));
    }

    /// The changes of screen that have been asked for.
    pub fn take_route(&mut self) -> Vec<Go> {
        mem::take(&mut self.route)
    }

    /// Collects what has finished in the background.
    pub fn tend(&mut self) {
        if let Some(outcome) = self.writer.poll() {
            // One notice is enough until a save has worked again.
            let was_failing = mem::replace(&mut self.is_save_failing, outcome.is_err());
            if let (Err(cause), false) = (outcome, was_failing) {
                self.notify(phrase!("not-saved", cause = &cause));
            }
        }
        self.library.tend();
    }

    /// Whether something in the background will need a frame when it finishes.
    pub fn is_working(&self) -> bool {
        self.writer.is_busy() || self.library.is_making() || self.trace.is_waiting()
    }

    /// Writes the trace's lines that are due.
    pub fn flush_trace(&mut self) {
        self.trace.flush(&self.writer, self.platform.as_mut());
    }
}
