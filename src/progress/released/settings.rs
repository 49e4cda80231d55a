//! The player's preferences.

use serde::{Deserialize, Serialize};

use crate::progress::ThemeChoice;

/// The player's preferences.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// Which theme is drawn.
    pub theme: ThemeChoice,
    /// Whether sounds play.
    pub sound: bool,
    /// Whether detents and wins can be felt.
    pub haptics: bool,
    /// Whether a free shift clicks into a good amount.
    pub click: bool,
    /// Whether tone tiles show their signs.
    pub signs: bool,
    /// Whether things jump to their places instead of travelling.
    pub reduced_motion: bool,
    /// Whether the time that frames take is shown.
    pub frame_times: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            theme: ThemeChoice::System,
            sound: true,
            haptics: true,
            click: true,
            signs: false,
            reduced_motion: false,
            frame_times: false,
        }
    }
}

/// The language, the size of text, and other ways to play.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Aids {
    /// The tag of the chosen language. Without one it is the system's.
    pub language: Option<String>,
    /// The chosen size of text. Without one it is the system's.
    pub text_percent: Option<u16>,
    /// Whether arrows on the screen move lines.
    pub arrows: bool,
    /// Whether a pitch tells how near a held line is to right.
    pub pitch: bool,
}
