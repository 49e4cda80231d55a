//! The save files: replacing them safely, and falling back when one is bad.

use std::io::{self, ErrorKind};
use std::sync::Arc;

use thiserror::Error;

use super::format::{self, Contents, Fault};
use super::{PhotoId, Save, Storage};

/// A larger save counts as damaged, and is never written. It is room for some 250,000 finished
/// games.
pub const MAX_SAVE_BYTES: usize = 64 << 20;
const STEM: &str = "progress";
const LATEST: &str = ".json";
const PREVIOUS: &str = ".previous.json";
const DRAFT: &str = ".draft";

/// Reads and writes the save.
pub(crate) struct SaveFiles {
    storage: Arc<dyn Storage>,
    /// The start of each file's name.
    stem: String,
    /// Bad files that are still in the way. Nothing is saved until they have been moved.
    to_keep: Vec<String>,
    trouble: Option<Trouble>,
}

/// What was wrong with the files. It prints as a notice.
#[derive(Debug, Error)]
pub(crate) enum Trouble {
    #[error(
        "Your progress is from a newer Halfstep and is left as it is. This version saves separately."
    )]
    Newer,
    #[error("Your save could not be read: {0}. {1}.")]
    Unreadable(io::Error, Loaded),
    #[error("Your save was damaged. {0}, and the damaged file is kept.")]
    Damaged(Loaded),
}

/// What took the place of a bad save.
#[derive(Clone, Copy, Debug, Error)]
pub(crate) enum Loaded {
    #[error("The last good one is loaded")]
    Previous,
    #[error("What could be read is loaded")]
    Part,
    #[error("Play starts afresh")]
    Nothing,
}

impl SaveFiles {
    /// Loads the save. Whatever is in storage, the game can start, and no file is lost.
    pub fn open(storage: Arc<dyn Storage>) -> (Self, Save) {
        let (files, contents) = Self::open_as_saved(storage);
        (files, contents.migrate())
    }

    /// The same, but an older save is migrated only if another has to be merged into it.
    pub(super) fn open_as_saved(storage: Arc<dyn Storage>) -> (Self, Contents) {
        let load = |stem| {
            Self { storage: storage.clone(), stem, to_keep: Vec::new(), trouble: None }.load()
        };
        let (files, contents) = load(STEM.into()).unwrap_or_else(|| {
            // The newer release's files stay where it will look for them.
            let mut beside = (1..).map(|number| format!("{STEM}-v{}-{number}", format::VERSION));
            let (files, contents) = beside.find_map(load).expect("names are endless");
            (Self { trouble: Some(Trouble::Newer), ..files }, contents)
        });
        let contents = files.with_other_saves(contents);
        (files, contents)
    }

    /// What was wrong when it was opened.
    pub fn trouble(&self) -> Option<&Trouble> {
        self.trouble.as_ref()
    }

    pub fn save(&mut self, save: &Save) -> io::Result<()> {
        self.replace(&format::encode(save))
    }

    /// Cut short at any point, it leaves the old save or the new.
    pub(super) fn replace(&mut self, json: &[u8]) -> io::Result<()> {
        if json.len() > MAX_SAVE_BYTES {
            let cause = format!("it is over the limit of {} MB", MAX_SAVE_BYTES >> 20);
            return Err(io::Error::new(ErrorKind::FileTooLarge, cause));
        }
        self.keep_bad_files()?;
        let [latest, previous, draft] = [LATEST, PREVIOUS, DRAFT].map(|end| self.name(end));
        self.storage.write(&draft, json)?;
        unless_missing(self.storage.rename(&latest, &previous))?;
        self.storage.rename(&draft, &latest)
    }

    fn name(&self, ending: &str) -> String {
        format!("{}{ending}", self.stem)
    }

    /// There is nothing to load if the files are a newer release's.
    fn load(mut self) -> Option<(Self, Contents)> {
        let (mut good, mut damaged, mut unreadable) = (None, Vec::new(), None);
        for name in [LATEST, PREVIOUS].map(|ending| self.name(ending)) {
            match read(&*self.storage, &name) {
                Ok(None) => continue,
                Ok(Some(bytes)) => match format::decode(&bytes) {
                    Ok(contents) => {
                        good = Some((contents, Loaded::Previous));
                        break;
                    }
                    Err(Fault::Newer) => return None,
                    Err(Fault::Damaged) => damaged.push(bytes),
                },
                Err(cause) => unreadable = Some(cause),
            }
            self.to_keep.push(name);
        }

        let salvaged = || damaged.iter().find_map(|bytes| format::salvage(bytes));
        let (contents, loaded) = good
            .or_else(|| Some((salvaged()?, Loaded::Part)))
            .unwrap_or((Contents::default(), Loaded::Nothing));
        self.trouble = (!self.to_keep.is_empty()).then_some(match unreadable {
            Some(cause) => Trouble::Unreadable(cause, loaded),
            None => Trouble::Damaged(loaded),
        });
        Some((self, contents))
    }

    /// Merges each other save that can be read and has changed since it was last merged: one that
    /// was set aside as unreadable, or that an older release made beside this one's.
    fn with_other_saves(&self, mut contents: Contents) -> Contents {
        for name in other_saves(&self.storage.names().unwrap_or_default(), &self.stem) {
            let Ok(Some(bytes)) = read(&*self.storage, &name) else { continue };
            let checksum = crc32fast::hash(&bytes);
            if let Contents::Current(save) = &contents
                && save.merged_files.get(&name) == Some(&checksum)
            {
                continue;
            }
            if let Ok(other) = format::decode(&bytes) {
                let mut save = contents.migrate();
                save.merge(&other.migrate());
                save.merged_files.insert(name, checksum);
                contents = Contents::Current(Box::new(save));
            }
        }
        contents
    }

    fn keep_bad_files(&mut self) -> io::Result<()> {
        while let Some(bad) = self.to_keep.first() {
            let taken = self.storage.names()?;
            let mut names = (1..).map(|number| self.name(&format!(".damaged-{number}{LATEST}")));
            let free = names.find(|name| !taken.contains(name)).expect("names are endless");
            unless_missing(self.storage.rename(bad, &free))?;
            self.to_keep.remove(0);
        }
        Ok(())
    }
}

/// Writes the copy of a new photo, after deleting those that neither `in_use` nor the stored save
/// names.
pub fn store_photo(
    storage: &dyn Storage,
    id: PhotoId,
    jpeg: &[u8],
    in_use: &[PhotoId],
) -> io::Result<()> {
    let names = storage.names()?;
    if let Some(saved) = saved_photos(storage, &names) {
        let is_unused = |id: PhotoId| !in_use.contains(&id) && !saved.contains(&id);
        for name in names.iter().filter(|name| PhotoId::of_file(name).is_some_and(is_unused)) {
            storage.remove(name)?;
        }
    }
    storage.write(&id.file_name(), jpeg)
}

/// The photos that the saves among `names` need, unless one cannot be read, and so may need any.
fn saved_photos(storage: &dyn Storage, names: &[String]) -> Option<Vec<PhotoId>> {
    let mut ids = Vec::new();
    for name in saves(names) {
        let bytes = read(storage, name).ok()??;
        ids.extend(format::decode(&bytes).ok()?.migrate().photos_in_use());
    }
    Some(ids)
}

/// The saves among `names`. A previous one counts only if its successor is missing.
fn saves(names: &[String]) -> impl Iterator<Item = &String> {
    names.iter().filter(|name| match name.strip_suffix(PREVIOUS) {
        _ if !name.starts_with(STEM) => false,
        Some(stem) => !names.contains(&format!("{stem}{LATEST}")),
        None => !name.ends_with(DRAFT),
    })
}

fn other_saves(names: &[String], stem: &str) -> Vec<String> {
    let is_own =
        |name: &str| name.strip_prefix(stem).is_some_and(|end| [LATEST, PREVIOUS].contains(&end));
    let mut others: Vec<String> = saves(names).filter(|name| !is_own(name)).cloned().collect();
    others.sort();
    others
}

/// A file that is too long is read as an empty one, which is damaged.
fn read(storage: &dyn Storage, name: &str) -> io::Result<Option<Vec<u8>>> {
    let bytes = storage.read(name, MAX_SAVE_BYTES + 1)?;
    Ok(bytes.map(|bytes| if bytes.len() > MAX_SAVE_BYTES { Vec::new() } else { bytes }))
}

fn unless_missing(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| if error.kind() == ErrorKind::NotFound { Ok(()) } else { Err(error) })
}
