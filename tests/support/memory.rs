//! Storage in memory, which can be made to fail.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard};

use halfstep::progress::Storage;

/// Files in memory.
#[derive(Default)]
pub struct Memory {
    files: Mutex<BTreeMap<String, Vec<u8>>>,
    changes_left: Mutex<Option<usize>>,
    refuses_reads: AtomicBool,
}

impl Memory {
    /// Storage that already holds `files`.
    pub fn holding(files: &[(&str, &[u8])]) -> Arc<Self> {
        let memory = Arc::new(Self::default());
        memory.files().extend(files.iter().map(|&(name, bytes)| (name.into(), bytes.into())));
        memory
    }

    /// The files, to look at or tamper with.
    pub fn files(&self) -> MutexGuard<'_, BTreeMap<String, Vec<u8>>> {
        self.files.lock().unwrap()
    }

    /// Lets this many more changes through, or with `None` every change.
    pub fn fail_after(&self, changes: Option<usize>) {
        *self.changes_left.lock().unwrap() = changes;
    }

    /// Makes every file unreadable, or readable again.
    pub fn refuse_reads(&self, refuses: bool) {
        self.refuses_reads.store(refuses, Ordering::Relaxed);
    }

    fn allow_change(&self) -> io::Result<()> {
        if let Some(left) = self.changes_left.lock().unwrap().as_mut() {
            *left = left.checked_sub(1).ok_or(ErrorKind::StorageFull)?;
        }
        Ok(())
    }
}

impl Storage for Memory {
    fn read(&self, name: &str, limit: usize) -> io::Result<Option<Vec<u8>>> {
        if self.refuses_reads.load(Ordering::Relaxed) && self.files().contains_key(name) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        Ok(self.files().get(name).map(|bytes| bytes[..limit.min(bytes.len())].to_vec()))
    }

    fn write(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        // As on a disk, a write that fails leaves part of the file.
        let outcome = self.allow_change();
        let written = if outcome.is_ok() { bytes.len() } else { bytes.len() / 2 };
        self.files().insert(name.into(), bytes[..written].to_vec());
        outcome
    }

    fn rename(&self, from: &str, to: &str) -> io::Result<()> {
        self.allow_change()?;
        let mut files = self.files();
        let bytes = files.remove(from).ok_or(ErrorKind::NotFound)?;
        files.insert(to.into(), bytes);
        Ok(())
    }

    fn remove(&self, name: &str) -> io::Result<()> {
        self.allow_change()?;
        self.files().remove(name).map(drop).ok_or(ErrorKind::NotFound.into())
    }

    fn names(&self) -> io::Result<Vec<String>> {
        Ok(self.files().keys().cloned().collect())
    }
}
