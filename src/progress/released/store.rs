//! Reading and writing [`Progress`].

use std::io;
use std::sync::Arc;

use super::{Extras, Progress, Version2};
use crate::progress::format::Contents;
use crate::progress::{SaveFiles, Storage, Ticket, Trouble, Writer};

/// Reads and writes progress.
pub struct Store {
    files: SaveFiles,
    extras: Extras,
}

/// What was found in storage.
pub struct Opened {
    /// Saves from now on.
    pub store: Store,
    /// The best progress that could be read.
    pub progress: Progress,
    /// What the player should be told about it.
    pub notice: Option<String>,
}

/// Saves on a thread of its own. When requests pile up, only the newest is written.
/// Dropping it waits for the last save.
pub struct Saver {
    writer: Writer<Version2>,
    extras: Extras,
}

impl Store {
    /// Loads progress. Whatever is in storage, the game can start, and no file is lost.
    pub fn open(storage: Arc<dyn Storage>) -> Opened {
        let (files, contents) = SaveFiles::open_as_saved(storage);
        let Version2 { progress, extras } = match contents {
            Contents::Current(save) => Version2::showing(*save),
            Contents::Released(old) => *old,
        };
        let notice = files.trouble().map(Trouble::to_string);
        Opened { store: Self { files, extras }, progress, notice }
    }

    /// Replaces the save. Cut short at any point, it leaves the old progress or the new.
    pub fn save(&mut self, progress: &Progress) -> io::Result<()> {
        self.files.replace(&Version2::of(progress, &self.extras).encode())
    }

    /// What was loaded beside the progress. Each save writes it again.
    pub fn extras(&self) -> &Extras {
        &self.extras
    }

    /// The same, to change before the next save.
    pub fn extras_mut(&mut self) -> &mut Extras {
        &mut self.extras
    }
}

impl Saver {
    /// Without `threads`, each save is made before [`Saver::save`] returns.
    pub fn new(store: Store, threads: bool) -> Self {
        let Store { mut files, extras } = store;
        let write = move |save: Version2| files.replace(&save.encode());
        Self { writer: Writer::new(write, threads), extras }
    }

    /// Sets what is saved beside the progress from now on.
    pub fn set_extras(&mut self, extras: Extras) {
        self.extras = extras;
    }

    /// Asks for `progress` to be saved.
    pub fn save(&mut self, progress: &Progress) -> Ticket {
        self.writer.request(Version2::of(progress, &self.extras))
    }

    /// How the latest save to finish since the last call went.
    pub fn poll(&mut self) -> Option<io::Result<()>> {
        self.writer.poll()
    }

    /// Whether [`Saver::poll`] has seen the end of that request, or of a later one.
    pub fn has_finished(&self, ticket: Ticket) -> bool {
        self.writer.has_finished(ticket)
    }

    /// Whether a save is under way.
    pub fn is_busy(&self) -> bool {
        self.writer.is_busy()
    }
}
