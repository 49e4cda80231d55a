//! The save as releases before version 3 showed it, for programs that were written against them
//! and for reading their files. The game uses none of this but the migration.
#![allow(deprecated)]

mod achievements;
mod backup;
mod changes;
mod extras;
mod games;
mod migrate;
mod progress;
mod records;
mod settings;
mod shelf;
mod store;
mod trials;
mod version_2;
mod view;

pub use achievements::Achievements;
pub use extras::{DailyResult, Extras};
pub use games::{Origin, SavedGame, Slot, SlotGames};
pub use progress::Progress;
pub use records::summarise;
pub use settings::{Aids, Settings};
pub use shelf::Shelf;
pub use store::{Opened, Saver, Store};
pub use trials::{Attempt, RushResult, Trials};
pub(super) use version_2::Version2;
