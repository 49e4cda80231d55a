//! When frames are drawn, and the events that wait for the next one.
//!
//! A display link ticks with the screen while frames are wanted, and is paused otherwise. Only
//! [`between`] may be called off the main thread.

use std::cell::{Cell, OnceCell, RefCell};

use block2::RcBlock;
use objc2::MainThreadMarker;
use objc2::rc::Retained;
use objc2_foundation::{NSOperationQueue, NSRunLoop, NSRunLoopCommonModes};
use objc2_quartz_core::{CADisplayLink, CAFrameRateRange};

use crate::platform::Event;

/// A screen that cannot reach the preferred rate runs at its own.
const RATE: CAFrameRateRange = CAFrameRateRange { minimum: 60.0, maximum: 120.0, preferred: 120.0 };

thread_local! {
    static LINK: OnceCell<Retained<CADisplayLink>> = const { OnceCell::new() };
    static INBOX: RefCell<Vec<Event>> = const { RefCell::new(Vec::new()) };
    static IS_WANTED: Cell<bool> = const { Cell::new(false) };
    static IS_ALLOWED: Cell<bool> = const { Cell::new(false) };
}

/// Starts the link, whose target must call [`take_due`] on every tick.
pub fn start(link: Retained<CADisplayLink>) {
    link.setPreferredFrameRateRange(RATE);
    // SAFETY: the main thread owns both the link and its run loop.
    unsafe { link.addToRunLoop_forMode(&NSRunLoop::mainRunLoop(), NSRunLoopCommonModes) };
    LINK.with(|slot| slot.set(link).ok());
}

/// Allows or forbids drawing. iOS ends an app that uses OpenGL in the background.
pub fn allow(is_allowed: bool) {
    IS_ALLOWED.set(is_allowed);
    request();
}

/// Asks for a frame.
pub fn request() {
    IS_WANTED.set(true);
    run_link(IS_ALLOWED.get());
}

/// Whether this tick is to draw. The first one that is not pauses the link.
pub fn take_due() -> bool {
    let is_due = IS_ALLOWED.get() && IS_WANTED.take();
    run_link(is_due);
    is_due
}

fn run_link(is_running: bool) {
    LINK.with(|slot| slot.get().map(|link| link.setPaused(!is_running)));
}

/// Keeps an event for the game, and asks for the frame that delivers it.
pub fn post(event: Event) {
    INBOX.with_borrow_mut(|inbox| inbox.push(event));
    request();
}

/// Appends the events posted since the last call.
pub fn collect(events: &mut Vec<Event>) {
    INBOX.with_borrow_mut(|inbox| events.append(inbox));
}

/// Does `work` soon, on the main thread and outside any frame.
///
/// A sheet or a prompt may run the main loop while it opens, which inside a frame would start a
/// second frame.
pub fn between(work: impl FnOnce(MainThreadMarker) + Send + 'static) {
    let work = Cell::new(Some(work));
    let block = RcBlock::new(move || {
        if let Some((work, main)) = work.take().zip(MainThreadMarker::new()) {
            work(main);
        }
    });
    // SAFETY: the block holds only `work`, which is `Send`, and the queue calls it once.
    unsafe { NSOperationQueue::mainQueue().addOperationWithBlock(&block) };
}
