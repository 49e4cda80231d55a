//! A save of version 3 in the shape of version 2.

use std::sync::Arc;

use super::extras::Source;
use super::trials::Terms;
use super::{
    Achievements, Aids, Attempt, DailyResult, Extras, Origin, Progress, RushResult, SavedGame,
    Settings, Trials, Version2,
};
use crate::progress::{Finished, Preferences, Results, Save, SavedMode, Score, Trial, Unfinished};

/// Stands for the deleted score of a daily puzzle. Being hinted, it counts for no best.
const NO_SCORE: Score = Score { moves: 0, seconds: 0.0, hinted: true };

impl Version2 {
    pub fn showing(save: Save) -> Self {
        let Preferences {
            theme, sound, haptics, click, signs, reduced_motion, frame_times, ..
        } = save.settings;
        let Preferences { text_percent, arrows, pitch, marks, grey, .. } = save.settings;
        let (custom, photos) = (save.choices.board(None), save.photos.ids());
        let progress = Progress {
            settings: Settings { theme, sound, haptics, click, signs, reduced_motion, frame_times },
            is_playing: save.is_playing,
            custom: custom.map(|board| board.like),
            picture: save.choices.picture,
            photo: photos.first().copied(),
            sketch: save.studio.sketch.clone(),
            achievements: Arc::new(achievements_of(&save)),
            ..Progress::default()
        };
        let first = |it: &Finished| {
            Some(DailyResult { code: it.code?, score: it.score.unwrap_or(NO_SCORE) })
        };
        let day = |date| (date, save.results.firsts_of(date).filter_map(first).collect());
        let extras = Extras {
            marks,
            grey,
            grade: custom.map_or(Extras::default().grade, |board| board.grade),
            photos,
            studio: save.studio.work.clone(),
            dailies: Arc::new(save.results.dates().map(day).collect()),
            aids: Aids { language: save.settings.language.clone(), text_percent, arrows, pitch },
            trials: trials_of(&save),
            released_levels_open: save.released_levels_open,
            ..Extras::default()
        };
        let mut view = Self { progress, extras };
        view.show_games(&save);
        view.extras.source = Source(Some(Arc::new(save)));
        view
    }

    /// The latest two of each sort go in its slot, and the rest on the shelf.
    fn show_games(&mut self, save: &Save) {
        let Self { progress, extras } = self;
        let latest = save.latest_game().map(|game| &game.mode);
        let last_mode = latest.or(save.results.all().last().map(|result| &result.mode));
        progress.last_slot = last_mode.map(|mode| origin_of(mode).slot());
        let mut shelved = Vec::new();
        for game in save.games.iter() {
            let shown = released(game);
            // Version 2 has one game on a puzzle.
            if progress.saved_games().chain(&shelved).any(|other| other.is_same_puzzle(&shown)) {
                continue;
            }
            extras.trials.note_mode(game);
            let is_vacant = latest.is_none() && progress.last_slot == Some(shown.origin.slot());
            let slot = progress.slot_mut(shown.origin.slot());
            if slot.current.is_none() && !is_vacant {
                slot.current = Some(shown);
            } else if slot.previous.is_none() {
                slot.previous = Some(shown);
            } else {
                shelved.insert(0, shown);
            }
        }
        extras.shelf.0 = Arc::new(shelved);
    }
}

impl Trials {
    fn note_mode(&mut self, game: &Unfinished) {
        let terms = match &game.mode {
            SavedMode::Challenge { link, .. } => Terms::Challenge(link.clone()),
            SavedMode::Fewest => Terms::Trial(Trial::Fewest),
            SavedMode::Blind { is_face_down: false } => Terms::Trial(Trial::Blind),
            SavedMode::Blind { is_face_down: true } => Terms::Hidden,
            SavedMode::Rush(rush) if self.rush.is_none() => {
                self.rush = Some(*rush);
                Terms::Trial(Trial::Rush)
            }
            _ => return,
        };
        Arc::make_mut(&mut self.terms).push((game.code, terms));
    }
}

pub fn released(game: &Unfinished) -> SavedGame {
    let Unfinished { code, photo, seconds, hinted, .. } = *game;
    let (origin, history) = (origin_of(&game.mode), game.history.clone());
    SavedGame { code, origin, photo, history, seconds, hinted }
}

fn origin_of(mode: &SavedMode) -> Origin {
    match mode {
        SavedMode::Level(id) => Origin::Level(id.clone()),
        _ => mode.daily().map_or(Origin::Custom, Origin::Daily),
    }
}

fn achievements_of(save: &Save) -> Achievements {
    let results = &save.results;
    let day = |date| Some((date, results.in_streak(date)?.score.unwrap_or(NO_SCORE)));
    Achievements {
        stars: (*save.stars).clone(),
        dailies: results.dates().filter_map(day).collect(),
        records: results.wins().filter_map(Finished::record).collect(),
    }
}

fn trials_of(save: &Save) -> Trials {
    let rushes = save.results.rushes();
    let rushes = rushes.map(|(date, it)| RushResult { date, solved: it.solved(), seed: it.seed() });
    let choice = |trial| save.choices.board(Some(trial)).map(|it| (trial, (it.like, it.grade)));
    Trials {
        attempts: Arc::new(attempts_of(&save.results)),
        rushes: Arc::new(rushes.collect()),
        choices: [Trial::Fewest, Trial::Blind].into_iter().filter_map(choice).collect(),
        ..Trials::default()
    }
}

fn attempts_of(results: &Results) -> Vec<Attempt> {
    let mut attempts = [results.attempts(Trial::Fewest), results.attempts(Trial::Blind)].concat();
    attempts.sort_by_key(|result| result.at);
    let attempt = |it: &Finished| {
        let (trial, record) = (it.mode.trial()?, it.record()?);
        Some(Attempt { trial, record, par: it.par, is_solved: !it.is_missed })
    };
    attempts.into_iter().filter_map(attempt).collect()
}
