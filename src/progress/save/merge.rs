//! Making one save of two.
//!
//! Stars, results, games and photos come out the same in whatever order and however often saves
//! are merged. So every choice between two copies is a maximum or a minimum, never "ours".
//! Settings, choices and the Studio belong to their device, and are only filled in.

use std::collections::{BTreeMap, HashMap};
use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::{Finished, Games, Results, Save, Unfinished};
use crate::progress::{PhotoId, PictureChoice};

/// What a backup added. It prints as a sentence.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Restored {
    pub(crate) stars: usize,
    pub(crate) records: usize,
    pub(crate) games: usize,
    pub(crate) photos: usize,
}

impl Save {
    pub fn merge(&mut self, other: &Self) -> Restored {
        let restored = Restored {
            stars: self.merge_stars(other),
            records: self.merge_results(&other.results),
            games: self.merge_games(&other.games),
            photos: self.photos.merge(&other.photos),
        };
        self.released_levels_open = self.released_levels_open.max(other.released_levels_open);
        self.clock = self.clock.max(other.clock);

        self.settings.fill_from(&other.settings);
        self.choices.fill_from(&other.choices);
        self.studio.fill_from(&other.studio);
        let photos = self.photos.clone();
        self.unchoose(|id| photos.is_deleted(id));
        restored
    }

    /// Gives each photo the number that `ids` has for it. One that has none leaves the collection.
    pub(in crate::progress) fn renumber_photos(&mut self, ids: &BTreeMap<u32, PhotoId>) {
        let renumber = |id: PhotoId| ids.get(&id.0).copied().unwrap_or(id);
        self.photos.renumber(ids);
        self.unchoose(|id| !ids.contains_key(&id.0));
        for choice in [&mut self.choices.picture, &mut self.studio.work.picture] {
            if let PictureChoice::Photo(id) = choice {
                *id = renumber(*id);
            }
        }
        let game = |it: &Unfinished| Unfinished { photo: it.photo.map(renumber), ..it.clone() };
        self.games = self.games.iter().map(game).collect();
        let result = |it: &Finished| Finished { photo: it.photo.map(renumber), ..it.clone() };
        self.results = Arc::new(self.results.all().iter().map(result).collect::<Vec<_>>().into());
    }

    fn merge_stars(&mut self, other: &Self) -> usize {
        let (ours, mut gained) = (Arc::make_mut(&mut self.stars), 0);
        for (level, &stars) in other.stars.iter() {
            let best = ours.entry(level.clone()).or_default();
            gained += usize::from(stars.saturating_sub(*best));
            *best = stars.max(*best);
        }
        gained
    }

    fn merge_results(&mut self, theirs: &Results) -> usize {
        let mut all: HashMap<_, Finished> =
            self.results.all().iter().map(|result| (result.identity(), result.clone())).collect();
        let mut added = 0;
        for result in theirs.all() {
            let ours = all.remove(&result.identity());
            let is_record = result.replay.is_some() || result.code.is_none();
            added += usize::from(ours.is_none() && is_record && !result.is_deleted);
            all.insert(
                result.identity(),
                ours.map_or_else(|| result.clone(), |it| it.join(result)),
            );
        }
        self.results = Arc::new(all.into_values().collect::<Vec<_>>().into());
        added
    }

    /// A game is over if its puzzle was finished, in its mode, after it began.
    fn merge_games(&mut self, theirs: &Games) -> usize {
        let last_finishes: HashMap<_, _> =
            self.results.all().iter().map(|result| (result.key(), result.at)).collect();
        let is_alive = |game: &&Unfinished| {
            let finish = last_finishes.get(&game.key());
            !game.is_glance() && finish.is_none_or(|&at| Some(at) < game.begun_at)
        };
        let mut all: HashMap<_, Unfinished> = self
            .games
            .iter()
            .filter(is_alive)
            .map(|game| (game.identity(), game.clone()))
            .collect();
        let mut added = 0;
        for game in theirs.iter().filter(is_alive) {
            let ours = all.get(&game.identity());
            let joined = ours.map_or_else(|| game.clone(), |ours| ours.join(game));
            added +=
                usize::from(game.has_moves() && ours.is_none_or(|it| it.history != joined.history));
            all.insert(game.identity(), joined);
        }
        self.games = all.into_values().collect();
        added
    }
}

impl Unfinished {
    /// The copy that has had more play. A hint on either counts.
    fn join(&self, other: &Self) -> Self {
        let play = |game: &Self| (game.changes, game.seconds.abs().to_bits());
        // This only settles ties.
        let rest = |game: &Self| text_of(&(game.code, &game.mode, &game.history, game.photo));
        let order =
            |a: &&Self, b: &&Self| play(a).cmp(&play(b)).then_with(|| rest(a).cmp(&rest(b)));
        Self {
            hinted: self.hinted || other.hinted,
            played_at: self.played_at.max(other.played_at),
            ..std::cmp::max_by(self, other, order).clone()
        }
    }
}

impl Finished {
    /// Two copies differ if one was deleted, or if each device migrated its own.
    fn join(self, other: &Self) -> Self {
        if self == *other {
            return self;
        }
        let mode = std::cmp::max_by_key(&self.mode, &other.mode, |it| text_of(*it));
        let fuller =
            std::cmp::max_by_key(&self, other, |it| (it.replay.clone(), it.photo.map(|id| id.0)));
        let mut joined = Self {
            at: self.at.max(other.at),
            date: self.date.max(other.date),
            mode: mode.clone(),
            ..fuller.clone()
        };
        if self.is_deleted || other.is_deleted {
            joined.delete();
        }
        joined
    }
}

fn text_of(value: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("a save is plain data")
}

impl fmt::Display for Restored {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            (self.stars, "star"),
            (self.records, "record"),
            (self.games, "unfinished game"),
            (self.photos, "photo"),
        ];
        let added: Vec<String> = parts
            .iter()
            .filter(|(number, _)| *number > 0)
            .map(|&(number, noun)| format!("{number} {noun}{}", if number == 1 { "" } else { "s" }))
            .collect();
        if added.is_empty() {
            f.write_str("The backup is restored. It had no new stars, records, games or photos.")
        } else {
            write!(f, "The backup is restored. It added {}.", added.join(", "))
        }
    }
}
