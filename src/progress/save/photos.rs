//! The player's collection of photos.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, ErrorKind};

use serde::{Deserialize, Serialize};

use super::Stamp;
use crate::progress::{PhotoId, Storage};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Photos {
    /// When each was added, by its number.
    added: BTreeMap<u32, Stamp>,
    /// Remembered, so that no backup brings them back.
    deleted: BTreeSet<u32>,
}

impl Photos {
    /// How many a player can add. A backup may bring more.
    pub const MOST: usize = 12;

    /// The latest first.
    pub fn ids(&self) -> Vec<PhotoId> {
        let mut ids: Vec<PhotoId> = self.added.keys().copied().map(PhotoId).collect();
        ids.sort_by_key(|id| Reverse(self.added[&id.0]));
        ids
    }

    pub fn is_full(&self) -> bool {
        self.added.len() >= Self::MOST
    }

    /// Removes the file of each deleted photo that `storage` still holds.
    pub fn clear_deleted(&self, storage: &dyn Storage) -> io::Result<()> {
        let is_deleted =
            |name: &&String| PhotoId::of_file(name).is_some_and(|id| self.is_deleted(id));
        for name in storage.names()?.iter().filter(is_deleted) {
            match storage.remove(name) {
                Err(cause) if cause.kind() != ErrorKind::NotFound => return Err(cause),
                _ => {}
            }
        }
        Ok(())
    }

    pub(in crate::progress) fn add(&mut self, id: PhotoId, at: Stamp) {
        self.deleted.remove(&id.0);
        self.added.insert(id.0, at);
    }

    pub(super) fn delete(&mut self, id: PhotoId) {
        self.added.remove(&id.0);
        self.deleted.insert(id.0);
    }

    pub(super) fn is_deleted(&self, id: PhotoId) -> bool {
        self.deleted.contains(&id.0)
    }

    /// Gives each the number that `ids` has for it, and drops any that has none.
    pub(super) fn renumber(&mut self, ids: &BTreeMap<u32, PhotoId>) {
        self.added = self.added.iter().filter_map(|(id, &at)| Some((ids.get(id)?.0, at))).collect();
    }

    /// Returns how many photos `other` adds.
    pub(super) fn merge(&mut self, other: &Self) -> usize {
        self.deleted.extend(&other.deleted);
        self.added.retain(|id, _| !self.deleted.contains(id));
        let before = self.added.len();
        for (&id, &at) in other.added.iter().filter(|(id, _)| !self.deleted.contains(id)) {
            let earliest = self.added.entry(id).or_insert(at);
            *earliest = at.min(*earliest);
        }
        self.added.len() - before
    }
}
