//! What outlives a run of the game: levels, records, settings, and the files that hold them.
//!
//! `docs/saves.md` describes the format. The game keeps it all in one private type. A program
//! reads and changes it through [`Store`], in the shape that version 2 of the format had.
// Much of the save is only for the screens.
#![cfg_attr(not(feature = "game"), allow(dead_code, unused_imports))]

mod album;
mod backup;
mod book;
pub mod daily;
mod files;
mod format;
pub mod journey;
mod pictures;
mod records;
#[deprecated(note = "it keeps working, but shows only what version 2 of the save could hold")]
mod released;
mod rush;
mod save;
mod storage;
mod studio;
mod text;
mod writer;

pub(crate) use album::Album;
pub use backup::{Backup, BackupError, MAX_BACKUP_BYTES, Unpacked};
pub use book::{Page, Subject};
pub(crate) use files::{Loaded, SaveFiles, Trouble};
pub use files::{MAX_SAVE_BYTES, store_photo};
pub use pictures::{MAX_PHOTO_BYTES, PhotoId, PictureChoice, Sketch};
pub use records::{Category, Record, Score, Summary};
#[allow(deprecated)]
pub use released::{
    Achievements, Aids, Attempt, DailyResult, Extras, Opened, Origin, Progress, RushResult,
    SavedGame, Saver, Settings, Shelf, Slot, SlotGames, Store, Trials, summarise,
};
pub use rush::Rush;
pub(crate) use save::{
    BoardChoice, Finished, Games, Photos, Preferences, Results, Save, SavedMode, Stamp, Studio,
    Unfinished,
};
pub use save::{Restored, ThemeChoice, Trial};
pub use storage::Storage;
pub use studio::StudioWork;
pub use text::{NotText, decode_text};
pub use writer::Ticket;
pub(crate) use writer::Writer;
