//! The player's preferences.

use serde::{Deserialize, Serialize};

/// Which theme is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum ThemeChoice {
    System,
    Light,
    Dark,
}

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
