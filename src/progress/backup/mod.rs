//! All of a player's progress in one file, to keep safe or to take to another device.

mod unpack;

use std::collections::BTreeMap;
use std::io;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use thiserror::Error;

use super::format::{self, Fault};
use super::{MAX_PHOTO_BYTES, MAX_SAVE_BYTES, PhotoId, Save, Storage, decode_text};
pub use unpack::Unpacked;

/// The most that a backup file may hold.
pub const MAX_BACKUP_BYTES: usize = 128 << 20;
/// The version of the file around the save, which has a version of its own.
const VERSION: u64 = 1;
/// How zip and gzip files begin.
const ZIPPED: [&[u8]; 2] = [b"PK\x03\x04", b"\x1f\x8b"];

/// Why a backup was not made or read. Each message is a clause, to follow a colon.
#[derive(Debug, Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum BackupError {
    #[error("it is over the limit of {} MB", MAX_BACKUP_BYTES >> 20)]
    TooLarge,
    #[error("it is not a Halfstep backup")]
    NotABackup,
    #[error("it is from a newer Halfstep; update the game first")]
    Newer,
    #[error("it is damaged: it is cut short")]
    CutShort,
    #[error("it is damaged: its text is garbled")]
    Garbled,
    #[error("it is damaged: it holds progress that play could not have made")]
    Impossible,
    #[error("it is damaged: a photo in it is garbled")]
    GarbledPhoto,
    #[error("{0}")]
    Storage(#[from] io::Error),
    #[error("it is zipped; unzip it first")]
    Zipped,
    #[error("with it the save would be over the limit of {} MB", MAX_SAVE_BYTES >> 20)]
    NoRoom,
}

#[derive(Serialize, Deserialize)]
struct File<'a> {
    halfstep_backup: u64,
    #[serde(borrow)]
    save: &'a RawValue,
    /// A photo is known only by a number, so nothing here can name a path.
    photos: BTreeMap<u32, Photo>,
}

#[derive(Serialize, Deserialize)]
struct Photo {
    /// A JPEG has no checksum of its own.
    crc32: u32,
    base64: String,
}

#[derive(Deserialize)]
struct Header {
    halfstep_backup: u64,
}

/// A backup that has been read and checked.
#[derive(Debug)]
pub struct Backup {
    save: Save,
    photos: Vec<(PhotoId, Vec<u8>)>,
}

impl Backup {
    /// The file that holds `save`, and its photos from `storage`.
    pub(crate) fn file_of(save: &Save, storage: &dyn Storage) -> Result<Vec<u8>, BackupError> {
        Self::pack(&format::encode(save), &save.photos_in_use(), storage)
    }

    /// Checks the whole of a backup file. A bare save is taken for a backup with no photos.
    pub fn read(bytes: &[u8]) -> Result<Self, BackupError> {
        if bytes.len() > MAX_BACKUP_BYTES {
            return Err(BackupError::TooLarge);
        } else if ZIPPED.iter().any(|start| bytes.starts_with(start)) {
            return Err(BackupError::Zipped);
        }
        let text = decode_text(bytes).map_err(|_| BackupError::NotABackup)?;
        let has_field = |name: &str| text.contains(&format!("\"{name}\""));
        match serde_json::from_str(&text) {
            Ok(Header { halfstep_backup: ..=VERSION }) => {}
            Ok(_) => return Err(BackupError::Newer),
            Err(cause) if has_field("halfstep_backup") => return Err(garbled(cause)),
            Err(_) if ["version", "settings", "reduced_motion"].into_iter().all(has_field) => {
                let save = read_save(serde_json::from_str(&text).map_err(garbled)?)?;
                return Ok(Self { save, photos: Vec::new() });
            }
            Err(_) => return Err(BackupError::NotABackup),
        }
        let File { save, photos, .. } = serde_json::from_str(&text).map_err(garbled)?;
        let save = read_save(save)?;
        let unpack = |(id, photo): (u32, Photo)| {
            let is_whole = |jpeg: &Vec<u8>| {
                jpeg.len() <= MAX_PHOTO_BYTES && crc32fast::hash(jpeg) == photo.crc32
            };
            let jpeg = BASE64_STANDARD.decode(&photo.base64).ok().filter(is_whole);
            Ok((PhotoId(id), jpeg.ok_or(BackupError::GarbledPhoto)?))
        };
        let mut photos = photos.into_iter().map(unpack).collect::<Result<Vec<_>, BackupError>>()?;
        let in_use = save.photos_in_use();
        photos.retain(|(id, _)| in_use.contains(id));
        Ok(Self { save, photos })
    }

    /// The file around a `save` that is JSON already.
    pub(super) fn pack(
        save: &[u8],
        photos_in_use: &[PhotoId],
        storage: &dyn Storage,
    ) -> Result<Vec<u8>, BackupError> {
        if save.len() > MAX_SAVE_BYTES {
            return Err(BackupError::NoRoom);
        }
        let mut photos = BTreeMap::new();
        for id in photos_in_use {
            if let Some(jpeg) = storage.read(&id.file_name(), MAX_PHOTO_BYTES)? {
                let (crc32, base64) = (crc32fast::hash(&jpeg), BASE64_STANDARD.encode(jpeg));
                photos.insert(id.0, Photo { crc32, base64 });
            }
        }
        let save = serde_json::from_slice(save).map_err(io::Error::from)?;
        let file = serde_json::to_vec(&File { halfstep_backup: VERSION, save, photos });
        Some(file.map_err(io::Error::from)?)
            .filter(|file| file.len() <= MAX_BACKUP_BYTES)
            .ok_or(BackupError::TooLarge)
    }
}

fn read_save(json: &RawValue) -> Result<Save, BackupError> {
    if json.get().len() > MAX_SAVE_BYTES {
        return Err(BackupError::NoRoom);
    }
    match format::decode(json.get().as_bytes()) {
        Ok(contents) => Ok(contents.migrate()),
        Err(Fault::Newer) => Err(BackupError::Newer),
        Err(Fault::Damaged) => Err(BackupError::Impossible),
    }
}

fn garbled(cause: serde_json::Error) -> BackupError {
    if cause.is_eof() { BackupError::CutShort } else { BackupError::Garbled }
}
