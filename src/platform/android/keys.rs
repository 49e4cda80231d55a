//! A keyboard's keys as [`Event`]s. miniquad would not tell a repeat from a press.

use crate::platform::{Event, Key, Keystroke, letters};

// The `KEYCODE_` constants of `android.view.KeyEvent`.
const DPAD_UP: i32 = 19;
const DPAD_DOWN: i32 = 20;
const DPAD_LEFT: i32 = 21;
const DPAD_RIGHT: i32 = 22;
const DPAD_CENTER: i32 = 23;
const A: i32 = 29;
const TAB: i32 = 61;
const ENTER: i32 = 66;
const DEL: i32 = 67;
const ESCAPE: i32 = 111;
const NUMPAD_ENTER: i32 = 160;

/// A key that went down, as Android describes it.
pub struct Press {
    pub code: i32,
    pub character: Option<char>,
    pub shift: bool,
    pub command: bool,
    pub is_repeat: bool,
}

impl Press {
    /// What it means to the game, if anything.
    pub fn event(self) -> Option<Event> {
        let Self { code, character, shift, command, is_repeat } = self;
        let key = match code {
            ESCAPE => return (!is_repeat).then_some(Event::Back),
            DPAD_UP => Key::Up,
            DPAD_DOWN => Key::Down,
            DPAD_LEFT => Key::Left,
            DPAD_RIGHT => Key::Right,
            DPAD_CENTER | ENTER | NUMPAD_ENTER => Key::Enter,
            TAB => Key::Tab,
            DEL => Key::Backspace,
            _ => {
                let named = usize::try_from(code - A).ok().and_then(|at| ('a'..='z').nth(at));
                letters::key(character, named, command)?
            }
        };
        Some(Event::Key(Keystroke { key, shift, command, is_repeat }))
    }
}
