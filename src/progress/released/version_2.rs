//! A file of version 1 or 2.

use serde::{Deserialize, Serialize};

use super::{Extras, Progress, SavedGame, Slot};
use crate::progress::records::is_timely;
use crate::progress::{Rush, Score, format};
use crate::puzzle::{Game, Recipe};

#[derive(Clone, Debug, Default)]
pub struct Version2 {
    pub progress: Progress,
    pub extras: Extras,
}

#[derive(Serialize)]
struct File<'a> {
    version: u64,
    #[serde(flatten)]
    progress: &'a Progress,
    extras: &'a Extras,
}

/// The part of a file that [`Progress`] passes over. Version 1 has none.
#[derive(Deserialize)]
struct Beside {
    extras: Option<Extras>,
}

impl Version2 {
    pub fn of(progress: &Progress, extras: &Extras) -> Self {
        Self { progress: progress.clone(), extras: extras.clone() }
    }

    /// What `json` holds, if play could have led to it.
    pub fn read(json: &str) -> Option<Self> {
        let progress: Progress = serde_json::from_str(json).ok()?;
        let Beside { extras } = serde_json::from_str(json).ok()?;
        let extras = extras.unwrap_or_else(|| Extras::of_version_1(&progress));
        Some(Self { progress, extras }).filter(Self::is_possible)
    }

    /// A file of version 2, which its releases can open, unless that would lose something.
    pub fn encode(&self) -> Vec<u8> {
        if self.extras.source.0.is_some() || self.codes().any(|code| code.variant().has_glass()) {
            return format::encode(&self.to_save());
        }
        let file = File { version: 2, progress: &self.progress, extras: &self.extras };
        serde_json::to_vec(&file).expect("a save is plain data")
    }

    fn codes(&self) -> impl Iterator<Item = Recipe> {
        let Self { progress, extras } = self;
        let games = extras.unfinished(progress).map(|game| game.code);
        let records = progress.achievements.records.iter().map(|record| record.code);
        let dailies = extras.dailies.values().flatten().map(|result| result.code);
        games.chain(records).chain(dailies).chain(progress.custom)
    }

    fn is_possible(&self) -> bool {
        let Self { progress, extras } = self;
        let achievements = &progress.achievements;
        let is_timely = |score: &Score| is_timely(score.seconds);
        let mut slots = progress.games.iter();
        slots.all(|(&slot, games)| {
            games.current.iter().chain(&games.previous).all(|game| is_playable(slot, game))
        }) && progress.picture.is_possible()
            && progress.sketch.is_possible()
            && achievements.stars.values().all(|&stars| stars <= 3)
            && achievements.dailies.values().all(is_timely)
            && achievements.records.iter().all(|record| is_timely(&record.score))
            && extras.dailies.values().flatten().all(|result| is_timely(&result.score))
            && extras.studio.is_possible()
            && extras.trials.attempts.iter().all(|attempt| is_timely(&attempt.record.score))
            && extras.trials.rush.is_none_or(Rush::is_possible)
            && extras.shelf.games().iter().all(|game| is_playable(game.origin.slot(), game))
    }
}

fn is_playable(slot: Slot, game: &SavedGame) -> bool {
    game.origin.slot() == slot
        && is_timely(game.seconds)
        && Game::can_resume(game.code, &game.history)
}
