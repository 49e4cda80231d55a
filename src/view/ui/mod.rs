//! Immediate-mode widgets.
//!
//! A screen draws its widgets in a *pass*, and each widget leaves a target under its label. Input
//! is matched against the targets of the last pass; a widget that was hit says so in the next.
//! Most widgets cut the height that their words need from the top of a `column`, and a gap.

mod buttons;
mod controls;
mod fields;
mod flow;
mod reading;
mod scroll;
mod signs;
mod tools;

use glam::Vec2;
use macroquad::math::Rect;

pub use buttons::Button;
pub use controls::Press;
pub use fields::Stepper;
pub use scroll::Scroll;

use super::board::TileStyle;
use super::{Canvas, Cut, Theme, Viewport};
use crate::gesture::{Phase, Pointer};
use crate::platform::Key;
use controls::{Controls, Target};
use reading::Reading;

/// The smallest side of anything that can be touched.
pub const TOUCH: f32 = 48.0;
/// The space between neighbours.
pub const GAP: f32 = 10.0;
/// The least height of a button.
pub const BUTTON: f32 = 54.0;
/// The least height of a row.
pub const ROW: f32 = 60.0;
const RADIUS: f32 = 16.0;
const WHEEL_NOTCH: f32 = 56.0;

/// What a screen draws on and takes presses from.
pub struct Ui {
    /// The shapes of this pass.
    pub canvas: Canvas,
    /// The colours.
    pub theme: Theme,
    /// How tiles look.
    pub tile_style: TileStyle,
    /// The window.
    pub viewport: Viewport,
    /// The time of this frame, in seconds.
    pub now: f64,
    /// Whether animations skip to their ends.
    pub is_still: bool,
    /// The state of the screen's one scrolling area.
    pub scroll: Scroll,
    /// A notice sits at the bottom of this. A screen may move it.
    pub notice_area: Rect,
    controls: Controls,
    reading: Reading,
    /// Whether this pass was laid out for content of another height.
    is_stale: bool,
    wants_frame: bool,
}

impl Default for Ui {
    fn default() -> Self {
        Self {
            canvas: Canvas::default(),
            theme: Theme::DARK,
            tile_style: TileStyle::default(),
            viewport: Viewport::default(),
            now: 0.0,
            is_still: false,
            scroll: Scroll::default(),
            notice_area: Rect::default(),
            controls: Controls::default(),
            reading: Reading::default(),
            is_stale: false,
            wants_frame: false,
        }
    }
}

impl Ui {
    /// Starts a pass with an empty canvas.
    pub fn begin_pass(&mut self) {
        self.canvas.clear(self.viewport.window, self.theme.background);
        self.notice_area = self.viewport.safe.inset(16.0, 84.0);
        self.wants_frame = self.controls.repeat_if_held(self.now) | self.scroll.glide(self.now);
        self.controls.targets.clear();
        self.reading.clear();
        self.scroll.area = Rect::default();
    }

    /// Ends a pass, and says whether it needs another: what a press changed may have been drawn
    /// already, or the content may have a new height. A press that no widget took is dropped.
    pub fn end_pass(&mut self) -> bool {
        let focused = self.controls.focused().map(|target| target.shown);
        if let Some(rect) = focused.or_else(|| self.reading.focused()) {
            self.canvas.outline(rect.inset(-2.0, -2.0), RADIUS, 2.0, self.theme.ink);
        }
        let was_asked = self.reading.asked.take().is_some();
        self.controls.fired.take().is_some() | was_asked | std::mem::take(&mut self.is_stale)
    }

    /// Whether a button has been pressed that the next pass will act on.
    pub fn has_press(&self) -> bool {
        matches!(self.controls.fired, Some((_, Press::Once | Press::Step(_))))
            || self.reading.asked.is_some()
    }

    /// Asks for another frame.
    pub fn keep_drawing(&mut self) {
        self.wants_frame = true;
    }

    /// Whether something is still moving.
    pub fn wants_frame(&self) -> bool {
        self.wants_frame
    }

    /// How far along an animation is, from 0 to 1. Frames keep coming until it ends.
    pub fn animate(&mut self, started: f64, seconds: f32) -> f32 {
        let time = if self.is_still { 1.0 } else { (self.now - started) as f32 / seconds };
        self.wants_frame |= time < 1.0;
        time.clamp(0.0, 1.0)
    }

    /// Draws what `content` cuts from the top of an endless column, scrolling within `area`.
    pub fn scrolling(&mut self, area: Rect, content: impl FnOnce(&mut Self, &mut Rect)) {
        const ENDLESS: f32 = 1e6;
        // A swipe anywhere across the window scrolls, also beside a narrow column.
        let band = if area.center().x == self.viewport.safe.center().x {
            Rect { y: area.y, h: area.h, ..self.viewport.window }
        } else {
            area.inset(-GAP, 0.0)
        };
        let top = area.y - (self.scroll.offset * self.viewport.scale).round() / self.viewport.scale;
        let mut column = Rect { y: top, h: ENDLESS, ..area };
        let unclipped = std::mem::replace(&mut self.canvas.clip, band);
        content(self, &mut column);
        self.canvas.clip = unclipped;

        self.is_stale |= self.scroll.measure(band, (column.y - top).round());
        if let Some(thumb) = self.scroll.thumb(area.right() + 6.0) {
            self.canvas.pill(thumb, self.theme.muted.with_alpha(0.45));
        }
    }

    /// Whether `rect` shows at all, so that long lists can skip what does not.
    pub fn shows(&self, rect: Rect) -> bool {
        rect.overlaps(&self.canvas.clip)
    }

    /// Whether `rect` shows or is read.
    pub fn needs(&self, rect: Rect) -> bool {
        self.shows(rect) || self.has_screen_reader()
    }

    /// Whether a widget or the scrolling area holds a finger.
    pub fn is_holding(&self) -> bool {
        self.controls.finger.is_some()
    }

    /// Whether a touch at `point` is for a widget or the scrolling area.
    pub fn claims(&self, point: Vec2) -> bool {
        self.controls.target_at(point).is_some() || self.scroll.takes(point)
    }

    /// Takes a touch that it [claims](Ui::claims), and what follows it.
    pub fn pointer(&mut self, pointer: Pointer) {
        if self.controls.finger.is_some_and(|finger| finger != pointer.id) {
            return;
        }
        self.reading.focus = None;
        self.controls.pointer(pointer, self.now);
        let is_sliding = self.controls.is_sliding() && pointer.phase != Phase::Down;
        if !is_sliding && self.scroll.pointer(pointer) {
            self.controls.let_go();
        }
    }

    /// Scrolls by notches of the mouse wheel.
    pub fn wheel(&mut self, notches: f32) {
        self.scroll.move_to(self.scroll.offset - notches * WHEEL_NOTCH);
    }

    /// Moves the focus, or presses what has it.
    pub fn key(&mut self, key: Key, shift: bool) {
        match key {
            Key::Tab => self.controls.move_focus(!shift),
            Key::Down | Key::Right => self.controls.move_focus(true),
            Key::Up | Key::Left => self.controls.move_focus(false),
            Key::Enter | Key::Character(' ') => self.controls.press_focused(),
            _ => {}
        }
        if let Some(focused) = self.controls.focused().filter(|target| target.shown != target.rect)
        {
            self.scroll.reveal(focused.rect);
        }
    }

    /// Whether the keyboard is on a widget.
    pub fn has_focus(&self) -> bool {
        self.controls.focused().is_some()
    }

    /// Forgets the finger and the focus, as when the screen changes.
    pub fn release(&mut self) {
        (self.controls, self.reading.focus) = (Controls::default(), None);
        self.scroll.let_go();
    }

    /// The label and place of each widget that can be touched now.
    pub fn targets(&self) -> impl Iterator<Item = (&str, Rect)> {
        let whole = self.controls.targets.iter().filter(|target| target.shown == target.rect);
        whole.map(|target| (target.label.as_str(), target.rect))
    }

    /// The label of the likeliest thing to press.
    pub(crate) fn primary(&self) -> Option<&str> {
        let primary = self.controls.targets.iter().rfind(|target| target.is_primary);
        primary.map(|target| target.label.as_str())
    }

    /// Makes `rect` a button, leaving its look to the caller. Labels must differ within a pass.
    pub fn touchable(&mut self, rect: Rect, button: &Button) -> bool {
        self.target(rect, button).is_some()
    }

    fn target(&mut self, rect: Rect, button: &Button) -> Option<Press> {
        self.describe(rect, button);
        if !button.is_enabled {
            return None;
        }
        let clip = self.canvas.clip;
        let is_whole = rect.y >= clip.y - 0.5 && rect.bottom() <= clip.bottom() + 0.5;
        let shown = if is_whole { rect } else { rect.intersect(clip).unwrap_or_default() };
        let (label, feel, is_primary) = (button.label.clone(), button.feel, button.is_primary);
        self.controls.targets.push(Target { label, rect, shown, feel, is_primary });
        let fired = self.controls.fired.as_ref().filter(|(label, _)| *label == button.label);
        fired.map(|&(_, press)| press)
    }
}
