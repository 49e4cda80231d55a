//! Which widget a finger or the keyboard means.

use glam::Vec2;
use macroquad::math::Rect;

use crate::gesture::{Phase, Pointer};
use crate::view::Cut;

/// How far a finger may stray from a button and still press it.
const STRAY: f32 = 16.0;
const FIRST_REPEAT: f64 = 0.45;
const NEXT_REPEAT: f64 = 0.11;

/// How a widget was pressed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Press {
    /// By a tap, or the keyboard.
    Once,
    /// By a finger that stays on it.
    Repeat,
    /// By a finger at this distance from the window's left edge.
    Slide(f32),
    /// By a screen reader, which moves a slider this many steps.
    Step(f32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feel {
    Button,
    Repeating,
    Slider,
}

#[derive(Clone, Debug)]
pub struct Target {
    pub label: String,
    pub rect: Rect,
    /// The part that is not scrolled out of view.
    pub shown: Rect,
    pub feel: Feel,
    pub is_primary: bool,
}

#[derive(Debug)]
struct Hold {
    target: Target,
    repeats_at: f64,
    has_repeated: bool,
}

#[derive(Debug, Default)]
pub struct Controls {
    pub targets: Vec<Target>,
    pub finger: Option<u64>,
    pub fired: Option<(String, Press)>,
    hold: Option<Hold>,
    focus: Option<String>,
}

impl Controls {
    pub fn target_at(&self, point: Vec2) -> Option<&Target> {
        self.targets
            .iter()
            .rev()
            .find(|target| target.shown.w > 0.0 && target.shown.contains(point))
    }

    pub fn is_held(&self, label: &str) -> bool {
        self.hold.as_ref().is_some_and(|hold| hold.target.label == label)
    }

    pub fn is_sliding(&self) -> bool {
        self.hold.as_ref().is_some_and(|hold| hold.target.feel == Feel::Slider)
    }

    pub fn let_go(&mut self) {
        self.hold = None;
    }

    pub fn pointer(&mut self, pointer: Pointer, now: f64) {
        if pointer.phase == Phase::Down {
            let hold =
                |target| Hold { target, repeats_at: now + FIRST_REPEAT, has_repeated: false };
            self.hold = self.target_at(pointer.position).cloned().map(hold);
            self.finger = Some(pointer.id);
            self.focus = None;
        }
        if let Some(Hold { target, has_repeated, .. }) = &self.hold {
            let is_near = target.shown.inset(-STRAY, -STRAY).contains(pointer.position);
            let fire = |press| Some((target.label.clone(), press));
            match (target.feel, pointer.phase) {
                (_, Phase::Cancel) => {}
                (Feel::Slider, _) => self.fired = fire(Press::Slide(pointer.position.x)),
                _ if !is_near => self.hold = None,
                (_, Phase::Up) if !has_repeated => self.fired = fire(Press::Once),
                _ => {}
            }
        }
        if matches!(pointer.phase, Phase::Up | Phase::Cancel) {
            (self.finger, self.hold) = (None, None);
        }
    }

    /// Fires a held button when its time comes. Says whether one is waiting to.
    pub fn repeat_if_held(&mut self, now: f64) -> bool {
        let Some(hold) = self.hold.as_mut().filter(|hold| hold.target.feel == Feel::Repeating)
        else {
            return false;
        };
        if now >= hold.repeats_at {
            (hold.repeats_at, hold.has_repeated) = (now + NEXT_REPEAT, true);
            self.fired = Some((hold.target.label.clone(), Press::Repeat));
        }
        true
    }

    pub fn focused(&self) -> Option<&Target> {
        self.focus_index().map(|index| &self.targets[index])
    }

    pub fn move_focus(&mut self, forwards: bool) {
        let count = self.targets.len();
        let next = match (self.focus_index(), forwards) {
            (Some(index), true) => (index + 1) % count,
            (None, true) => 0,
            (index, false) => index.unwrap_or(0).checked_sub(1).unwrap_or(count.saturating_sub(1)),
        };
        self.focus = self.targets.get(next).map(|target| target.label.clone());
    }

    pub fn press_focused(&mut self) {
        self.fired = self.focused().map(|target| (target.label.clone(), Press::Once));
    }

    fn focus_index(&self) -> Option<usize> {
        self.targets.iter().position(|target| Some(&target.label) == self.focus.as_ref())
    }
}
