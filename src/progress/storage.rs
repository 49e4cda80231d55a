//! The place where a system keeps the game's files.

use std::io;

/// A flat folder of named files.
pub trait Storage: Send + Sync {
    /// The first `limit` bytes of a file, or `None` if there is no such file.
    fn read(&self, name: &str, limit: usize) -> io::Result<Option<Vec<u8>>>;

    /// Creates or replaces a file, and returns once its bytes would survive a power cut.
    fn write(&self, name: &str, bytes: &[u8]) -> io::Result<()>;

    /// Gives a file another name in one step, replacing any file of that name. A missing file
    /// is [`io::ErrorKind::NotFound`].
    fn rename(&self, from: &str, to: &str) -> io::Result<()>;

    /// Deletes a file.
    fn remove(&self, name: &str) -> io::Result<()>;

    /// The name of every file.
    fn names(&self) -> io::Result<Vec<String>>;
}
