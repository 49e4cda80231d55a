//! What is said about saves and backups.

use super::Cause;
use crate::language::{Phrase, Value, phrase};
use crate::progress::{BackupError, Loaded, MAX_BACKUP_BYTES, MAX_SAVE_BYTES, Restored, Trouble};

impl Cause for BackupError {
    fn clause(&self) -> Value {
        Value::from(match self {
            Self::TooLarge => phrase!("cause-over-limit", megabytes = MAX_BACKUP_BYTES >> 20),
            Self::NotABackup => phrase!("cause-backup-other"),
            Self::Newer => phrase!("cause-backup-newer"),
            Self::CutShort => phrase!("cause-cut-short"),
            Self::Garbled => phrase!("cause-damaged"),
            Self::Impossible => phrase!("cause-backup-impossible"),
            Self::GarbledPhoto => phrase!("cause-backup-photo"),
            Self::Zipped => phrase!("cause-backup-zipped"),
            Self::NoRoom => phrase!("cause-backup-no-room", megabytes = MAX_SAVE_BYTES >> 20),
            Self::Storage(cause) => return cause.into(),
        })
    }
}

impl From<&Trouble> for Phrase {
    fn from(trouble: &Trouble) -> Self {
        let key = |loaded| match loaded {
            Loaded::Previous => "previous",
            Loaded::Part => "part",
            Loaded::Nothing => "nothing",
        };
        match *trouble {
            Trouble::Newer => phrase!("save-newer"),
            Trouble::Unreadable(ref cause, loaded) => {
                phrase!("save-unreadable", cause = cause, loaded = key(loaded))
            }
            Trouble::Damaged(loaded) => phrase!("save-damaged", loaded = key(loaded)),
        }
    }
}

/// What a backup added.
pub fn restored(Restored { stars, records, games, photos }: Restored) -> Phrase {
    let parts = [
        ("stars", stars),
        ("records-count", records),
        ("unfinished-count", games),
        ("photos", photos),
    ];
    let added = parts.into_iter().filter(|&(_, count)| count > 0);
    let added = added.map(|(id, count)| phrase!(id, count = count));
    added
        .reduce(|first, next| phrase!("list", first = first, next = next))
        .map_or(phrase!("restored-nothing"), |things| phrase!("restored", things = things))
}
