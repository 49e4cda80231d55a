//! What the main thread has for the drawing thread, and when that thread is woken.
//!
//! A frame begins at the display's next refresh. Begun at once, frames would fill the queue of
//! buffers, and a line would trail the finger. miniquad draws one for every update that was
//! scheduled, so at most one is scheduled at a time.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use glam::Vec2;
use macroquad::miniquad::window;

use super::host::Host;
use crate::platform::{Display, Event, Insets};

static INBOX: LazyLock<Mutex<Inbox>> = LazyLock::new(|| Mutex::new(Inbox::new()));

#[derive(PartialEq)]
enum NextFrame {
    Unwanted,
    AtRefresh,
    Scheduled,
}

pub struct Inbox {
    events: Vec<Event>,
    display: Display,
    is_away: bool,
    has_screen_reader: bool,
    /// miniquad's `window` functions panic until its loop has begun.
    is_open: bool,
    has_surface: bool,
    next_frame: NextFrame,
    /// Android is waiting for a frame of this size before it shows the surface.
    redraw_size: Option<Vec2>,
}

pub fn inbox() -> MutexGuard<'static, Inbox> {
    INBOX.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Inbox {
    fn new() -> Self {
        Self {
            events: Vec::new(),
            display: Display {
                size: Vec2::ZERO,
                density: 1.0,
                covered: Insets::default(),
                gestures: Insets::default(),
                prefers_dark: true,
                prefers_still: false,
                text_scale: 1.0,
            },
            is_away: false,
            has_screen_reader: false,
            is_open: false,
            has_surface: false,
            next_frame: NextFrame::Unwanted,
            redraw_size: None,
        }
    }

    /// Notes that miniquad's loop has begun.
    pub fn open(&mut self) {
        self.is_open = true;
    }

    /// Has a frame drawn soon, if there is anything to draw on.
    pub fn wake(&mut self) {
        if self.is_open && self.has_surface && self.next_frame == NextFrame::Unwanted {
            self.next_frame = NextFrame::AtRefresh;
            Host::get().await_refresh();
        }
    }

    /// Starts the frame that is waiting for the display, if there is one.
    pub fn release_frame(&mut self) {
        if self.next_frame == NextFrame::AtRefresh {
            self.next_frame = NextFrame::Scheduled;
            window::schedule_update();
        }
    }

    /// Has a frame drawn at once, and Java told when one of this size has been swapped.
    pub fn redraw(&mut self, size: Vec2) {
        self.redraw_size = Some(size);
        self.wake();
        self.release_frame();
    }

    /// Hands the waiting events to the frame that is being drawn.
    pub fn begin_frame(&mut self, events: &mut Vec<Event>) {
        self.next_frame = NextFrame::Unwanted;
        events.append(&mut self.events);
        if self.redraw_size.take_if(|size| *size == Vec2::from(window::screen_size())).is_some() {
            // miniquad reports no swap. But it takes this up after the frame, by calling Java.
            window::show_keyboard(false);
        }
    }

    pub fn post(&mut self, event: Event) {
        self.events.push(event);
        self.wake();
    }

    /// Posts [`Event::Away`] and [`Event::Returned`] strictly in turn.
    pub fn set_away(&mut self, is_away: bool) {
        if std::mem::replace(&mut self.is_away, is_away) != is_away {
            self.post(if is_away {
                Event::Away { at: super::clock::now() }
            } else {
                Event::Returned
            });
            // A screen that is going dark may not refresh again.
            self.release_frame();
        }
    }

    pub fn has_screen_reader(&self) -> bool {
        self.has_screen_reader
    }

    pub fn set_screen_reader(&mut self, has_screen_reader: bool) {
        self.has_screen_reader = has_screen_reader;
        self.wake();
    }

    pub fn set_has_surface(&mut self, has_surface: bool) {
        self.release_frame();
        self.has_surface = has_surface;
        self.wake();
    }

    /// Everything but the size, which is miniquad's to know.
    pub fn display(&self) -> Display {
        self.display
    }

    pub fn change_display(&mut self, change: impl FnOnce(&mut Display)) {
        change(&mut self.display);
        self.wake();
    }
}
