//! Backups of [`Progress`].

use super::{Extras, Progress, Version2};
use crate::progress::{Backup, BackupError, Restored, Storage, Unpacked};

impl Backup {
    /// The file that holds this progress, and its photos from `storage`.
    pub fn write(
        progress: &Progress,
        extras: &Extras,
        storage: &dyn Storage,
    ) -> Result<Vec<u8>, BackupError> {
        let json = Version2::of(progress, extras).encode();
        Self::pack(&json, &extras.photos_in_use(progress), storage)
    }
}

impl Unpacked {
    /// Merges it. Doing so again adds nothing.
    pub fn merge_into(self, progress: &mut Progress, extras: &mut Extras) -> Restored {
        let mut save = Version2::of(progress, extras).to_save();
        let restored = save.merge(&self.save);
        Version2 { progress: *progress, extras: *extras } = Version2::showing(save);
        restored
    }
}
