//! What a system tells the game.

use std::path::PathBuf;

use serde::Deserialize;

use super::Act;
use crate::gesture::Pointer;
use crate::language::Phrase;

/// Something that happened outside the game.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// A finger, or the mouse with its button held.
    Pointer(Pointer),
    /// The mouse wheel turned by this many notches, away from the player being positive.
    Wheel(f32),
    /// A key went down, or repeats because it is held.
    Key(Keystroke),
    /// A screen reader works the [`Node`](super::Node) with this id.
    Act(u32, Act),
    /// The system's Back, or Escape.
    Back,
    /// The game left the screen or lost the focus. It may be reported late, on the return.
    Away {
        /// When it happened, by [`Platform::now`](super::Platform::now).
        at: f64,
    },
    /// The game is in front again.
    Returned,
    /// The clipboard's text, which is empty if it holds none.
    Pasted(String),
    /// A link was opened, or a text was shared to the game. The game looks for the puzzle in it.
    Link(String),
    /// A photo was picked, dropped on the window or shared to the game.
    Photo(PhotoSource),
    /// A file was chosen to restore. It is cut one byte past the most that a backup may hold.
    Backup(Vec<u8>),
    /// A short sentence for the player, such as why a photo could not be opened.
    Notice(Phrase),
}

/// A key with the modifiers that were held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Keystroke {
    /// The key.
    pub key: Key,
    /// Whether Shift was held.
    pub shift: bool,
    /// Whether Control or Command was held.
    pub command: bool,
    /// Whether the key was already down.
    pub is_repeat: bool,
}

/// A key that the game has a use for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Key {
    Left,
    Right,
    Up,
    Down,
    Enter,
    Tab,
    Backspace,
    /// A printable character, in lower case.
    Character(char),
}

/// An image file that has not been decoded yet.
#[derive(Clone, Debug, PartialEq)]
pub enum PhotoSource {
    /// Where it is.
    Path(PathBuf),
    /// What it holds.
    Bytes(Vec<u8>),
}
