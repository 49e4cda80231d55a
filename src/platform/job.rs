//! Slow work kept off the drawing thread.

use std::thread::{self, JoinHandle};

use super::HAS_THREADS;

/// Work that runs on its own thread. On a system with none it runs on the second
/// [`poll`](Job::poll), so that one frame can first say that the game is busy.
pub struct Job<T>(State<T>);

enum State<T> {
    Running(JoinHandle<T>),
    Waiting { work: Box<dyn FnOnce() -> T>, was_polled: bool },
    Taken,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work`.
    pub fn start(work: impl FnOnce() -> T + Send + 'static) -> Self {
        Self(if HAS_THREADS {
            State::Running(thread::spawn(work))
        } else {
            State::Waiting { work: Box::new(work), was_polled: false }
        })
    }

    /// The result, once, when it is ready. Nothing wakes the loop for it: keep drawing frames.
    pub fn poll(&mut self) -> Option<T> {
        match std::mem::replace(&mut self.0, State::Taken) {
            State::Running(thread) if thread.is_finished() => {
                return Some(
                    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                );
            }
            State::Waiting { work, was_polled: true } => return Some(work()),
            State::Waiting { work, .. } => self.0 = State::Waiting { work, was_polled: true },
            unchanged => self.0 = unchanged,
        }
        None
    }
}
