//! The window's raw input as [`Event`]s.

use glam::vec2;
use macroquad::input::{is_mouse_button_down, simulate_mouse_with_touch, utils};
use macroquad::miniquad::{EventHandler, KeyCode, KeyMods, MouseButton, TouchPhase};

use super::{Event, Key, Keystroke, letters};
use crate::gesture::{Phase, Pointer};

const MOUSE: u64 = u64::MAX;
/// After an idle spell, the events of a frame are taken to be at most this old.
const LONGEST_FRAME: f64 = 1.0 / 30.0;

/// Collects every event of a frame: macroquad's own `touches` keeps only each finger's last.
pub struct WindowInput {
    subscriber: usize,
    collector: Collector,
    last_poll: f64,
}

impl WindowInput {
    /// Starts listening. The window must be open.
    pub fn subscribe() -> Self {
        simulate_mouse_with_touch(false);
        let subscriber = utils::register_input_subscriber();
        Self { subscriber, collector: Collector::default(), last_poll: 0.0 }
    }

    /// Appends the events since the last call, which must come once a frame.
    pub fn poll(&mut self, now: f64, events: &mut Vec<Event>) {
        utils::repeat_all_miniquad_input(&mut self.collector, self.subscriber);
        self.collector.finish_typing();
        if is_mouse_button_down(MouseButton::Left) {
            self.collector.forget_false_release();
        }
        spread_times(&mut self.collector.events, self.last_poll.max(now - LONGEST_FRAME), now);
        // If the return comes with it, the game was not woken for the leaving.
        let is_late = self.collector.events.contains(&Event::Returned);
        for event in &mut self.collector.events {
            if let Event::Away { at } = event {
                *at = if is_late { self.last_poll } else { now };
            }
        }
        events.append(&mut self.collector.events);
        self.last_poll = now;
    }
}

/// Raw events carry no time, so they are spaced evenly over the frame in which they came.
fn spread_times(events: &mut [Event], from: f64, to: f64) {
    let count = events.iter().filter(|event| matches!(event, Event::Pointer(_))).count();
    let mut time = from;
    for event in events {
        if let Event::Pointer(pointer) = event {
            time += (to - from) / count as f64;
            pointer.time = time;
        }
    }
}

/// A key and its character are two events, in an order that differs between systems.
#[derive(Default)]
struct Typing {
    character: Option<char>,
    /// The letter that the key's code names.
    named: Option<char>,
    mods: KeyMods,
    is_repeat: bool,
}

#[derive(Default)]
struct Collector {
    events: Vec<Event>,
    typing: Typing,
    is_mouse_down: bool,
}

impl Collector {
    fn push_pointer(&mut self, id: u64, phase: Phase, x: f32, y: f32) {
        self.events.push(Event::Pointer(Pointer { id, phase, position: vec2(x, y), time: 0.0 }));
    }

    fn push_key(&mut self, key: Key, mods: KeyMods, is_repeat: bool) {
        let command = mods.ctrl || mods.logo;
        self.events.push(Event::Key(Keystroke { key, shift: mods.shift, command, is_repeat }));
    }

    /// Adds one of a key's two events to the other, if that has just come.
    fn type_half(&mut self, half: Typing) {
        let Typing { character, named, .. } = self.typing;
        if character.and(half.character).or(named.and(half.named)).is_some() {
            self.finish_typing();
        }
        let Typing { character, named, .. } = self.typing;
        self.typing =
            Typing { character: character.or(half.character), named: named.or(half.named), ..half };
        if self.typing.character.and(self.typing.named).is_some() {
            self.finish_typing();
        }
    }

    fn finish_typing(&mut self) {
        let Typing { character, named, mods, is_repeat } = std::mem::take(&mut self.typing);
        if let Some(key) = letters::key(character, named, mods.ctrl || mods.logo) {
            self.push_key(key, mods, is_repeat);
        }
    }

    /// macroquad reports a release when a held mouse comes back into the window.
    fn forget_false_release(&mut self) {
        let last_of_mouse = self.events.iter_mut().rev().find_map(|event| match event {
            Event::Pointer(pointer) if pointer.id == MOUSE => Some(pointer),
            _ => None,
        });
        if let Some(release) = last_of_mouse.filter(|pointer| pointer.phase == Phase::Up) {
            release.phase = Phase::Move;
            self.is_mouse_down = true;
        }
    }
}

impl EventHandler for Collector {
    fn update(&mut self) {}

    fn draw(&mut self) {}

    fn touch_event(&mut self, phase: TouchPhase, id: u64, x: f32, y: f32) {
        let phase = match phase {
            TouchPhase::Started => Phase::Down,
            TouchPhase::Moved => Phase::Move,
            TouchPhase::Ended => Phase::Up,
            TouchPhase::Cancelled => Phase::Cancel,
        };
        self.push_pointer(id, phase, x, y);
    }

    fn mouse_button_down_event(&mut self, button: MouseButton, x: f32, y: f32) {
        if button == MouseButton::Left {
            self.is_mouse_down = true;
            self.push_pointer(MOUSE, Phase::Down, x, y);
        }
    }

    fn mouse_motion_event(&mut self, x: f32, y: f32) {
        if self.is_mouse_down {
            self.push_pointer(MOUSE, Phase::Move, x, y);
        }
    }

    fn mouse_button_up_event(&mut self, button: MouseButton, x: f32, y: f32) {
        if button == MouseButton::Left && std::mem::take(&mut self.is_mouse_down) {
            self.push_pointer(MOUSE, Phase::Up, x, y);
        }
    }

    fn mouse_wheel_event(&mut self, _x: f32, y: f32) {
        // Systems disagree about the size of a notch, by a factor of 120.
        self.events.push(Event::Wheel(y.clamp(-1.0, 1.0)));
    }

    fn key_down_event(&mut self, code: KeyCode, mods: KeyMods, is_repeat: bool) {
        // A letter's code is its capital.
        if let Ok(capital @ b'A'..=b'Z') = u8::try_from(code as u32) {
            let named = Some(capital.to_ascii_lowercase().into());
            return self.type_half(Typing { character: None, named, mods, is_repeat });
        }
        self.finish_typing();
        let key = match code {
            KeyCode::Escape if !is_repeat => return self.events.push(Event::Back),
            KeyCode::Left => Key::Left,
            KeyCode::Right => Key::Right,
            KeyCode::Up => Key::Up,
            KeyCode::Down => Key::Down,
            KeyCode::Enter | KeyCode::KpEnter => Key::Enter,
            KeyCode::Tab => Key::Tab,
            KeyCode::Backspace => Key::Backspace,
            _ => return,
        };
        self.push_key(key, mods, is_repeat);
    }

    fn char_event(&mut self, character: char, mods: KeyMods, is_repeat: bool) {
        self.type_half(Typing { character: Some(character), named: None, mods, is_repeat });
    }

    fn window_minimized_event(&mut self) {
        self.is_mouse_down = false;
        self.events.push(Event::Away { at: 0.0 });
    }

    fn window_restored_event(&mut self) {
        self.events.push(Event::Returned);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the game makes of keys that are pressed within one frame.
    fn typed(keys: &[(Option<char>, KeyCode)], ctrl: bool, is_character_first: bool) -> String {
        let (mut collector, mods) = (Collector::default(), KeyMods { ctrl, ..KeyMods::default() });
        for &(character, code) in keys {
            if !is_character_first {
                collector.key_down_event(code, mods, false);
            }
            if let Some(character) = character {
                collector.char_event(character, mods, false);
            }
            if is_character_first {
                collector.key_down_event(code, mods, false);
            }
        }
        collector.finish_typing();
        let letter = |event: &Event| match event {
            Event::Key(Keystroke { key: Key::Character(letter), .. }) => *letter,
            other => panic!("{other:?}"),
        };
        collector.events.iter().map(letter).collect()
    }

    #[test]
    fn each_layout_gives_its_letters_once() {
        for is_character_first in [true, false] {
            let typed = |keys: &[_], ctrl| typed(keys, ctrl, is_character_first);
            let russian = ['я', 'М', 'г', '7'].map(|it| (Some(it), KeyCode::Unknown));
            assert_eq!([typed(&russian, false), typed(&russian, true)], ["zvu7", "zv"]);
            let greek = [(Some('ζ'), KeyCode::Z), (Some('θ'), KeyCode::U)];
            assert_eq!(typed(&greek, false), "zu");
            let azerty = [(Some('z'), KeyCode::W), (Some('w'), KeyCode::Z)];
            assert_eq!([typed(&azerty, false), typed(&azerty, true)], ["zw", "z"]);
            let unspoken = [(None, KeyCode::Z), (Some('\u{16}'), KeyCode::V)];
            assert_eq!([typed(&unspoken, false), typed(&unspoken, true)], ["", "zv"]);
        }
    }
}
