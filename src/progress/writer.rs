//! Saving without holding up a frame.

use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};

/// Numbers the requests to save, so that a caller can tell when its own is done.
pub type Ticket = u64;

/// Writes on a thread of its own. When requests pile up, only the newest is written.
/// Dropping it waits for the last.
pub(crate) struct Writer<T> {
    worker: Option<Worker<T>>,
    outcomes: Receiver<(Ticket, io::Result<()>)>,
    issued: Ticket,
    finished: Ticket,
}

enum Worker<T> {
    Thread(Sender<(Ticket, T)>, JoinHandle<()>),
    InPlace(Box<dyn FnMut((Ticket, T)) + Send>),
}

impl<T: Send + 'static> Writer<T> {
    /// Without `threads`, each request is carried out before [`Writer::request`] returns.
    pub fn new(mut write: impl FnMut(T) -> io::Result<()> + Send + 'static, threads: bool) -> Self {
        let (report, outcomes) = mpsc::channel();
        let mut serve = move |(ticket, value)| drop(report.send((ticket, write(value))));
        let worker = if threads {
            let (requests, inbox) = mpsc::channel();
            let thread = thread::spawn(move || {
                while let Ok(oldest) = inbox.recv() {
                    serve(inbox.try_iter().last().unwrap_or(oldest));
                }
            });
            Worker::Thread(requests, thread)
        } else {
            Worker::InPlace(Box::new(serve))
        };
        Self { worker: Some(worker), outcomes, issued: 0, finished: 0 }
    }

    pub fn request(&mut self, value: T) -> Ticket {
        self.issued += 1;
        match self.worker.as_mut().expect("only dropping takes the worker") {
            Worker::Thread(requests, _) => {
                assert!(requests.send((self.issued, value)).is_ok(), "the saving thread has ended");
            }
            Worker::InPlace(serve) => serve((self.issued, value)),
        }
        self.issued
    }

    /// How the latest request to finish since the last call went.
    pub fn poll(&mut self) -> Option<io::Result<()>> {
        let (ticket, outcome) = self.outcomes.try_iter().last()?;
        self.finished = ticket;
        Some(outcome)
    }

    /// Whether [`Writer::poll`] has seen the end of that request, or of a later one.
    pub fn has_finished(&self, ticket: Ticket) -> bool {
        ticket <= self.finished
    }

    pub fn is_busy(&self) -> bool {
        !self.has_finished(self.issued)
    }
}

impl<T> Drop for Writer<T> {
    fn drop(&mut self) {
        if let Some(Worker::Thread(requests, thread)) = self.worker.take() {
            drop(requests);
            thread.join().ok();
        }
    }
}
