//! The player's settings.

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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Preferences {
    /// The tag of the chosen language. Without one it is the system's.
    pub language: Option<String>,
    /// The chosen size of text. Without one it is the system's.
    pub text_percent: Option<u16>,
    pub theme: ThemeChoice,
    pub reduced_motion: bool,
    /// Whether tiles that are not right are marked.
    pub marks: bool,
    /// Whether the journey and the daily puzzles show the time before the win.
    pub timer: bool,
    /// Whether values are shown in the paper's greys.
    pub grey: bool,
    /// Whether tone tiles show their signs.
    pub signs: bool,
    pub sound: bool,
    pub haptics: bool,
    /// Whether a free shift clicks into a good amount.
    pub click: bool,
    /// Whether arrows on the screen move lines.
    pub arrows: bool,
    /// Whether a pitch tells how near a held line is to right.
    pub pitch: bool,
    /// Whether the time that frames take is shown.
    pub frame_times: bool,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            language: None,
            text_percent: None,
            theme: ThemeChoice::System,
            reduced_motion: false,
            marks: true,
            timer: false,
            grey: false,
            signs: false,
            sound: true,
            haptics: true,
            click: true,
            arrows: false,
            pitch: false,
            frame_times: false,
        }
    }
}

impl Preferences {
    /// Takes each setting of `other` that is still at its default here.
    pub(super) fn fill_from(&mut self, other: &Self) {
        let (defaults, other) = (Self::default(), other.clone());
        // Naming every field means that a new one cannot be forgotten.
        macro_rules! fill {
            ($($field:ident),*) => {
                let Self { $($field),* } = other;
                $(if self.$field == defaults.$field {
                    self.$field = $field;
                })*
            };
        }
        fill! {
            language, text_percent, theme, reduced_motion, marks, timer, grey, signs, sound, haptics,
            click, arrows, pitch, frame_times
        }
    }
}
