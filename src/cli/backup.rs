//! `halfstep backup` and `halfstep restore`.

use std::fmt::Display;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Outcome;
use super::destination::Destination;
use crate::platform::{Folder, backup_bytes};
use crate::progress::{Backup, BackupError, Save, SaveFiles, Storage, Trouble};

pub fn save(data_dir: Option<PathBuf>, output: &Path) -> Outcome<()> {
    let path = Folder::path_for(data_dir);
    let mut names =
        fs::read_dir(&path).into_iter().flatten().flatten().map(|entry| entry.file_name());
    if !names.any(|name| name.to_string_lossy().starts_with("progress")) {
        return Err(format!("there is no progress in {}", path.display()).into());
    }
    let cannot_write = |cause| format!("cannot write {output:?}: {cause}");
    let is_ours = |file: &Path| file.parent() == fs::canonicalize(&path).ok().as_deref();
    let objection = |file: &Path| {
        (file.exists() && is_ours(file))
            .then_some("that would replace a file in the game’s own folder")
    };
    let destination = Destination::check(output, objection).map_err(cannot_write)?;

    let (storage, files, saved) = open(path.clone());
    if let Some(cause) = doubt(files.trouble(), &saved, output.exists()) {
        return Err(format!("no backup was made: {cause}").into());
    }
    let file = Backup::file_of(&saved, &*storage)
        .map_err(|cause| format!("no backup was made: {cause}"))?;
    Ok(destination.write(&file).map_err(cannot_write)?)
}

/// Returns what was added.
pub fn restore(file: &Path, data_dir: Option<PathBuf>) -> Outcome<String> {
    let refuse = |cause: BackupError| format!("{} was not restored: {cause}", file.display());
    let backup = backup_bytes(file)
        .map_err(BackupError::from)
        .and_then(|bytes| Backup::read(&bytes))
        .map_err(refuse)?;
    let (storage, mut files, mut saved) = open(Folder::path_for(data_dir));
    let backup = backup.unpack_for(saved.clone(), &*storage).map_err(refuse)?;
    let restored = saved.merge(&backup.save);
    files.save(&saved).map_err(|cause| refuse(cause.into()))?;
    if let Err(cause) = saved.photos().clear_deleted(&*storage) {
        warn(format!("the file of a deleted photo could not be removed: {cause}"));
    }
    Ok(restored.to_string())
}

/// Why a backup of `saved` would be worthless, or worse than a file that it `replaces`.
fn doubt(trouble: Option<&Trouble>, saved: &Save, replaces: bool) -> Option<&'static str> {
    match (trouble, saved.is_unplayed()) {
        (Some(_), true) => Some("the save could not be used, so it would be empty"),
        (Some(_), false) if replaces => {
            Some("the save could not be used whole, so it must not replace a file; give a new name")
        }
        (None, true) if replaces => {
            Some("nothing has been played, so it must not replace a file; give a new name")
        }
        _ => None,
    }
}

/// Loads the save at `path`, and warns of anything that the game would have told the player.
fn open(path: PathBuf) -> (Arc<dyn Storage>, SaveFiles, Save) {
    let storage: Arc<dyn Storage> = Arc::new(Folder::open(path));
    let (files, saved) = SaveFiles::open(storage.clone());
    if let Some(trouble) = files.trouble() {
        warn(trouble);
    }
    (storage, files, saved)
}

fn warn(warning: impl Display) {
    writeln!(io::stderr(), "warning: {warning}").ok();
}
