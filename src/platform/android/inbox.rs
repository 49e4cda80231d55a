//! What the main thread has for the drawing thread, and when that thread is woken.
//!
//! miniquad's loop takes one message at a time from a queue. It draws a frame for every update
//! that was scheduled, and spins if it meets one while it has no surface. So at most one is
//! scheduled at a time, and none without a surface.

use std::sync::{Condvar, LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use glam::Vec2;
use macroquad::miniquad::window;

use crate::platform::{Display, Event, Insets};

/// How long the main thread waits for the drawing thread. Android gives up on an app after 5 s.
const PATIENCE: Duration = Duration::from_millis(1200);

static INBOX: LazyLock<Mutex<Inbox>> = LazyLock::new(|| Mutex::new(Inbox::new()));
static PROGRESS: Condvar = Condvar::new();

pub struct Inbox {
    events: Vec<Event>,
    display: Display,
    is_away: bool,
    /// miniquad's `window` functions panic until its loop has begun.
    is_open: bool,
    has_surface: bool,
    is_frame_scheduled: bool,
    echoes_due: u32,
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
            },
            is_away: false,
            is_open: false,
            has_surface: false,
            is_frame_scheduled: false,
            echoes_due: 0,
        }
    }

    /// Has a frame drawn soon, if there is anything to draw on.
    pub fn wake(&mut self) {
        if self.is_open && self.has_surface && !self.is_frame_scheduled {
            self.is_frame_scheduled = true;
            window::schedule_update();
        }
    }

    /// Hands the waiting events to the frame that is being drawn.
    pub fn begin_frame(&mut self, events: &mut Vec<Event>) {
        self.is_frame_scheduled = false;
        events.append(&mut self.events);
    }

    pub fn post(&mut self, event: Event) {
        self.events.push(event);
        self.wake();
    }

    /// Posts [`Event::Away`] and [`Event::Returned`] strictly in turn.
    pub fn set_away(&mut self, is_away: bool) {
        if std::mem::replace(&mut self.is_away, is_away) != is_away {
            self.post(if is_away { Event::Away } else { Event::Returned });
        }
    }

    pub fn set_has_surface(&mut self, has_surface: bool) {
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

/// Notes that miniquad's loop has begun.
pub fn open() {
    inbox().is_open = true;
    PROGRESS.notify_all();
}

/// Waits until the drawing thread has dealt with every message sent to it so far.
///
/// miniquad acknowledges nothing. But a request to hide the keyboard joins the same queue and
/// comes out as a call to Java, which ends in [`echo`].
pub fn catch_up() {
    let mut inbox = wait_until(inbox(), |inbox| inbox.is_open);
    if inbox.is_open {
        inbox.echoes_due += 1;
        window::show_keyboard(false);
        drop(wait_until(inbox, |inbox| inbox.echoes_due == 0));
    }
}

/// Answers [`catch_up`].
pub fn echo() {
    let mut inbox = inbox();
    inbox.echoes_due = inbox.echoes_due.saturating_sub(1);
    PROGRESS.notify_all();
}

fn wait_until(inbox: MutexGuard<Inbox>, is_done: fn(&Inbox) -> bool) -> MutexGuard<Inbox> {
    let waited = PROGRESS.wait_timeout_while(inbox, PATIENCE, |inbox| !is_done(inbox));
    waited.unwrap_or_else(PoisonError::into_inner).0
}
