//! Calls to the page's JavaScript. The other half is `web/page/js/bridge.js`.

use std::io::{self, ErrorKind};

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::platform::Tree;

const DONE: u32 = 0;
const NOT_FOUND: u32 = 1;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// Seconds since the page began to load, on the clock that stamps its events.
    pub safe fn now() -> f64;
    /// Carries out a request, keeps its answer or the cause of its failure, and returns a status.
    fn perform(json: *const u8, json_length: usize, data: *const u8, data_length: usize) -> u32;
    safe fn answer_length() -> usize;
    /// Copies `answer_length` bytes to `buffer`.
    fn take_answer(buffer: *mut u8);
}

/// Something that only the page can do. `web/page/js/services.js` has a function for each.
#[derive(Clone, Copy, Serialize)]
#[serde(tag = "service", rename_all = "camelCase")]
pub enum Request<'a> {
    TakeEvents,
    TakeChosenFile,
    Display,
    Today,
    UnixTime,
    Seed,
    ReadFile { name: &'a str },
    WriteFile { name: &'a str },
    RenameFile { from: &'a str, to: &'a str },
    RemoveFile { name: &'a str },
    FileNames,
    MatchTheme { dark: bool },
    Languages,
    MatchLanguage { tag: &'a str },
    ReadAsset { name: &'a str },
    Describe { tree: &'a Tree },
    Announce { text: &'a str },
    Vibrate { pattern: &'a [u32] },
    KeepClip { id: u32, rate: u32 },
    PlayClip { id: u32 },
    Copy { text: &'a str },
    Paste,
    ShareText { text: &'a str, link: Option<&'a str> },
    ShareFile { name: &'a str, kind: &'a str },
    PickBackup { limit: usize },
    PickPhoto,
    Leave,
    IsTracing,
    Trace { line: &'a str },
    StartJob { runner: usize, work: usize },
    JobProgress { id: u32 },
    IsJobFinished { id: u32 },
    JobOutput { id: u32 },
    DropJob { id: u32 },
    // A worker answers only the rest, in `web/page/js/errand.js`.
    JobInput,
    ReportProgress { done: f32 },
    FinishJob,
    LogPanic { message: &'a str },
}

impl Request<'_> {
    /// Sends the request along with `data`, and returns the bytes of the answer.
    pub fn send(self, data: &[u8]) -> io::Result<Vec<u8>> {
        let json = serde_json::to_vec(&self)?;
        // SAFETY: the page only reads the two slices, and keeps no view of them.
        let status = unsafe { perform(json.as_ptr(), json.len(), data.as_ptr(), data.len()) };
        let mut answer = vec![0; answer_length()];
        // SAFETY: the buffer has the length that the page has just asked for.
        unsafe { take_answer(answer.as_mut_ptr()) };
        let kind = match status {
            DONE => return Ok(answer),
            NOT_FOUND => ErrorKind::NotFound,
            _ => ErrorKind::Other,
        };
        Err(io::Error::new(kind, String::from_utf8_lossy(&answer)))
    }

    /// Sends a question that the page can always answer, in JSON.
    ///
    /// # Panics
    ///
    /// If the page and the game disagree about the answer's form.
    pub fn ask<T: DeserializeOwned>(self) -> T {
        self.ask_with(&[])
    }

    /// The same, along with `data`.
    pub fn ask_with<T: DeserializeOwned>(self, data: &[u8]) -> T {
        let answer = self.send(data).and_then(|json| Ok(serde_json::from_slice(&json)?));
        answer.unwrap_or_else(|cause| self.go_unanswered(&cause))
    }

    fn go_unanswered(self, cause: &io::Error) -> ! {
        panic!("the page did not answer {}: {cause}", serde_json::to_string(&self).unwrap())
    }
}

/// Sends a panic's message to the console. miniquad's hook leaves it out, and a worker has none.
pub fn log_panics() {
    std::panic::set_hook(Box::new(|panic| {
        Request::LogPanic { message: &panic.to_string() }.send(&[]).ok();
    }));
}
