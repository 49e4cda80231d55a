//! Storing a backup's photos, so that its save can be merged.

use std::collections::BTreeMap;
use std::io;

use super::{Backup, BackupError};
use crate::progress::{MAX_PHOTO_BYTES, MAX_SAVE_BYTES, PhotoId, Save, Storage, format};

/// Left free by a restore, so that play can go on being saved.
const HEADROOM: usize = 1 << 20;

/// A backup whose photos are stored, and whose progress is ready to be merged.
#[derive(Debug)]
pub struct Unpacked {
    pub(crate) save: Save,
}

impl Backup {
    /// Writes the photos that `storage` lacks, each under an id that is free there. If one cannot
    /// be written, none stays.
    pub fn unpack(mut self, storage: &dyn Storage) -> Result<Unpacked, BackupError> {
        let (mut ids, mut written) = (BTreeMap::new(), Vec::new());
        for (id, jpeg) in &self.photos {
            match store(storage, *id, jpeg, &mut written) {
                Ok(stored) => _ = ids.insert(id.0, stored),
                Err(cause) => {
                    for id in written {
                        // The first fault is the one worth telling.
                        storage.remove(&id.file_name()).ok();
                    }
                    return Err(cause.into());
                }
            }
        }
        self.save.renumber_photos(&ids);
        Ok(Unpacked { save: self.save })
    }

    /// The same, unless merging it into `save` would make that too large to load.
    pub(crate) fn unpack_for(
        self,
        mut save: Save,
        storage: &dyn Storage,
    ) -> Result<Unpacked, BackupError> {
        save.merge(&self.save);
        if format::encode(&save).len() + HEADROOM > MAX_SAVE_BYTES {
            return Err(BackupError::NoRoom);
        }
        self.unpack(storage)
    }
}

/// Finds `jpeg` at `id` or after it, or else writes it at the first free id and notes that.
fn store(
    storage: &dyn Storage,
    mut id: PhotoId,
    jpeg: &[u8],
    written: &mut Vec<PhotoId>,
) -> io::Result<PhotoId> {
    while let Some(stored) = storage.read(&id.file_name(), MAX_PHOTO_BYTES)? {
        if stored == jpeg {
            return Ok(id);
        }
        id.0 = id.0.wrapping_add(1);
    }
    written.push(id);
    storage.write(&id.file_name(), jpeg).map(|()| id)
}
