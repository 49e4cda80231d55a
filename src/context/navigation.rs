//! What a screen is, and how one leads to another.

use super::Context;
use crate::gesture::Pointer;
use crate::platform::Keystroke;
use crate::view::Ui;

/// Names a screen in the trace, and to go back to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Name {
    About,
    Album,
    Calendar,
    CloseUp,
    Code,
    Confirm,
    Crop,
    Custom,
    Daily,
    Ending,
    Home,
    Journey,
    Languages,
    Licences,
    LostChallenge,
    Pause,
    Pictures,
    Play,
    Record,
    Records,
    Replay,
    Settings,
    Share,
    Studio,
    Trial,
    Trials,
    Unfinished,
    Wait,
    Win,
}

/// A change to the stack of screens, whose bottom is always the home screen.
pub enum Go {
    /// Opens a screen over this one.
    To(Box<dyn Screen>),
    /// Closes this screen.
    Back,
    /// Closes screens until the named one, or else the home screen, is on top.
    BackTo(Name),
}

/// One screen. Input that no widget claims comes to it before the frame is shown.
pub trait Screen {
    /// Which screen it is.
    fn name(&self) -> Name;

    /// Collects what has finished in the background. It is called once a frame.
    fn tend(&mut self, _context: &mut Context) {}

    /// Draws it, and acts on its widgets.
    fn show(&mut self, ui: &mut Ui, context: &mut Context);

    /// Takes a touch, in dp.
    fn pointer(&mut self, _pointer: Pointer, _context: &mut Context) {}

    /// Whether it holds a finger, which no widget may then disturb.
    fn is_holding(&self) -> bool {
        false
    }

    /// Takes a key, and says whether it had a use for it.
    fn key(&mut self, _stroke: Keystroke, _context: &mut Context) -> bool {
        false
    }

    /// Takes notches of the mouse wheel.
    fn wheel(&mut self, _notches: f32) {}

    /// Takes pasted text, and says whether it had a use for it.
    fn paste(&mut self, _text: &str, _context: &mut Context) -> bool {
        false
    }

    /// Brings any clock up to date, as far as the player was `here_until`. An idle screen draws no
    /// frames, so it falls behind.
    fn catch_up(&mut self, _context: &Context, _here_until: f64) {}

    /// Drops any drag and stops any clock: the screen is covered, resized or left.
    fn interrupt(&mut self, _context: &mut Context) {}
}
