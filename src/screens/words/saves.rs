//! What is said about saves and backups.

use super::Cause;
use crate::language::{Phrase, Value, phrase};
use crate::progress::{BackupError, Loaded, MAX_BACKUP_BYTES, Trouble};

impl Cause for BackupError {
    fn clause(&self) -> Value {
        Value::from(match self {
            Self::TooLarge => phrase!("cause-over-limit", megabytes = MAX_BACKUP_BYTES >> 20),
            Self::NotABackup => phrase!("cause-backup-other"),
            Self::Newer => phrase!("cause-backup-newer"),
            Self::CutShort => phrase!("cause-backup-cut"),
            Self::Garbled => phrase!("cause-backup-garbled"),
            Self::Impossible => phrase!("cause-backup-impossible"),
            Self::GarbledPhoto => phrase!("cause-backup-photo"),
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
