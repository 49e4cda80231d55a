//! From version 2 to version 3.
//!
//! Version 2 has no stamps, so they are worked out from dates and order. Two devices that migrate
//! copies of one game or result must give them one identity, or a merge would double them.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use chrono::{Days, NaiveDate, NaiveTime};

use super::trials::Terms;
use super::{Origin, SavedGame, Version2};
use crate::progress::save::Choices;
use crate::progress::{
    BoardChoice, Finished, Games, Photos, Preferences, Results, Rush, Save, SavedMode, Score,
    Stamp, Studio, Trial, Unfinished, daily, journey,
};
use crate::puzzle::Recipe;

const HOUR: Stamp = 3_600_000;

impl Version2 {
    pub fn migrate(&self) -> Save {
        let Self { progress, extras } = self;
        let results = self.results();
        let last_finish = results.all().last().map_or(0, |result| result.at).max(HOUR);
        Save {
            settings: self.preferences(),
            choices: self.choices(),
            studio: Studio { sketch: progress.sketch.clone(), work: extras.studio.clone() },
            is_playing: progress.is_playing,
            games: self.games(&results, last_finish),
            stars: Arc::new(progress.achievements.stars.clone()),
            released_levels_open: extras.released_levels_open,
            results: Arc::new(results),
            photos: self.photos(),
            merged_files: BTreeMap::new(),
            clock: last_finish + 4 * HOUR,
        }
    }

    fn preferences(&self) -> Preferences {
        let (settings, extras) = (self.progress.settings, &self.extras);
        Preferences {
            language: extras.aids.language.clone(),
            text_percent: extras.aids.text_percent,
            theme: settings.theme,
            reduced_motion: settings.reduced_motion,
            marks: extras.marks,
            grey: extras.grey,
            signs: settings.signs,
            sound: settings.sound,
            haptics: settings.haptics,
            click: settings.click,
            arrows: extras.aids.arrows,
            pitch: extras.aids.pitch,
            frame_times: settings.frame_times,
            ..Preferences::default()
        }
    }

    fn choices(&self) -> Choices {
        let mut choices = Choices::default();
        choices.picture = self.progress.picture;
        let custom = self.progress.custom.map(|like| (None, (like, self.extras.grade)));
        let trials = self.extras.trials.choices.iter().map(|(&trial, &it)| (Some(trial), it));
        for (trial, (like, grade)) in trials.chain(custom) {
            choices.set_board(trial, BoardChoice { like, grade, glass: false });
        }
        choices
    }

    fn photos(&self) -> Photos {
        let listed = &self.extras.photos;
        let unlisted = self.progress.photo.filter(|latest| !listed.contains(latest));
        let mut photos = Photos::default();
        for (at, id) in (1..).zip(listed.iter().rev().copied().chain(unlisted)) {
            photos.add(id, at);
        }
        photos
    }

    fn latest_game(&self) -> Option<&SavedGame> {
        self.progress.game(self.progress.last_slot?)
    }

    /// Only the latest comes after the `last_finish`.
    fn games(&self, results: &Results, last_finish: Stamp) -> Games {
        let slots = self.progress.games.values();
        let by_recency = (slots.clone().filter_map(|slot| slot.current.as_ref()))
            .chain(slots.filter_map(|slot| slot.previous.as_ref()))
            .chain(self.extras.shelf.games().iter().rev());
        let migrate = |(rank, game): (Stamp, &SavedGame)| Unfinished {
            history: game.history.clone(),
            seconds: game.seconds,
            hinted: game.hinted,
            changes: (game.history.done.len() + 2 * game.history.undone.len()) as u64,
            played_at: match self.latest_game() == Some(game) {
                true => last_finish + HOUR,
                false => last_finish.saturating_sub(rank),
            },
            ..Unfinished::new(game.code, self.mode_of(game), game.photo)
        };
        let mut games: Vec<Unfinished> = (1..).zip(by_recency).map(migrate).collect();
        if !games.iter().any(|game| game.mode.trial() == Some(Trial::Rush)) {
            games.extend(self.extras.trials.rush.and_then(puzzle_of));
        }
        // A game that stands beside a result on its puzzle was begun after it, by any device's stamp.
        let finishes: HashMap<_, _> = results.all().iter().map(|it| (it.key(), it)).collect();
        let mut begun = HashMap::new();
        for game in &mut games {
            let earliest = finishes
                .get(&game.key())
                .map_or(0, |it| (start_of(it.date) + 4 * HOUR).max(it.at + 1));
            // Two photos can have one code.
            let next = begun.entry(game.key()).or_insert(earliest);
            (game.begun_at, *next) = (Some(*next), *next + 1);
        }
        games.into_iter().collect()
    }

    fn mode_of(&self, game: &SavedGame) -> SavedMode {
        let trials = &self.extras.trials;
        let terms = trials.terms.iter().find(|(code, _)| *code == game.code).map(|(_, it)| it);
        match (&game.origin, terms) {
            (Origin::Level(id), _) => SavedMode::Level(id.clone()),
            (origin, Some(Terms::Challenge(link))) => {
                let daily = if let Origin::Daily(date) = origin { Some(*date) } else { None };
                SavedMode::Challenge { link: link.clone(), daily }
            }
            (Origin::Daily(date), _) => SavedMode::Daily(*date),
            (_, Some(Terms::Trial(Trial::Fewest))) => SavedMode::Fewest,
            (_, Some(Terms::Trial(Trial::Blind))) => SavedMode::Blind { is_face_down: false },
            (_, Some(Terms::Hidden)) => SavedMode::Blind { is_face_down: true },
            (_, Some(Terms::Trial(Trial::Rush))) => {
                trials.rush.map_or(SavedMode::Custom, SavedMode::Rush)
            }
            (_, None) => SavedMode::Custom,
        }
    }

    fn results(&self) -> Results {
        let (records, trials) = (&self.progress.achievements.records, &self.extras.trials);
        let levels = journey::levels().map(|it| (it.recipe, SavedMode::Level(it.id.clone())));
        let dailies = self.dailies().map(|(date, code, _)| (code, SavedMode::Daily(date)));
        let modes: HashMap<Recipe, SavedMode> = levels.chain(dailies).collect();
        let wins = records.iter().map(|record| {
            let mode = modes.get(&record.code).cloned().unwrap_or(SavedMode::Custom);
            Finished::of_record(record.clone(), mode)
        });
        let attempts = trials.attempts.iter().map(|attempt| {
            let mode = match attempt.trial {
                Trial::Fewest => SavedMode::Fewest,
                _ => SavedMode::Blind { is_face_down: true },
            };
            let result = Finished::of_record(attempt.record.clone(), mode);
            Finished { par: attempt.par, is_missed: !attempt.is_solved, ..result }
        });
        let rushes = trials.rushes.iter().map(|result| {
            Finished::bare(SavedMode::Rush(Rush::ended(result.seed, result.solved)), result.date)
        });
        let mut list: Vec<Finished> = stamped(wins, 1).collect();
        list.extend(self.unrecorded_dailies(&list.clone().into()));
        list.extend(stamped(attempts, 2).chain(stamped(rushes, 3)));
        Results::numbering(list)
    }

    /// The first win on each daily puzzle.
    fn dailies(&self) -> impl Iterator<Item = (NaiveDate, Recipe, Score)> {
        let (noted, streak) = (&self.extras.dailies, &self.progress.achievements.dailies);
        let firsts = noted
            .iter()
            .flat_map(|(&date, results)| results.iter().map(move |it| (date, it.code, it.score)));
        // A program that knows only version 1 notes them in the streak alone.
        let unnoted = streak.iter().filter(|(date, _)| noted.get(date).is_none_or(Vec::is_empty));
        firsts.chain(unnoted.map(|(&date, &score)| (date, daily::recipe(date), score)))
    }

    /// The daily wins that `wins` lacks, and any that the streak needs. They have no replay.
    fn unrecorded_dailies(&self, wins: &Results) -> Vec<Finished> {
        let mut unrecorded = Vec::new();
        for (date, code, score) in self.dailies() {
            let is_in_streak = self.progress.achievements.dailies.contains_key(&date);
            let is_recorded = wins.firsts_of(date).any(|it| it.listed() == Some((code, score)));
            if !is_recorded || (is_in_streak && wins.in_streak(date).is_none()) {
                let late = date.checked_add_days(Days::new(2)).filter(|_| !is_in_streak);
                let bare = Finished::bare(SavedMode::Daily(date), late.unwrap_or(date));
                let at = start_of(date) + unrecorded.len() as Stamp;
                unrecorded.push(Finished { at, code: Some(code), score: Some(score), ..bare });
            }
        }
        unrecorded
    }
}

/// The game of a rush that was saved between two puzzles.
fn puzzle_of(rush: Rush) -> Option<Unfinished> {
    Some(Unfinished::new(rush.deal()?, SavedMode::Rush(rush), None))
}

/// Stamps `results` in their order, from some `hours` into their dates.
fn stamped(results: impl Iterator<Item = Finished>, hours: u64) -> impl Iterator<Item = Finished> {
    results.scan(0, move |at: &mut Stamp, result| {
        *at = (start_of(result.date) + hours * HOUR).max(*at + 1);
        Some(Finished { at: *at, ..result })
    })
}

/// Early enough that it has passed wherever on Earth it is that date.
fn start_of(date: NaiveDate) -> Stamp {
    let midnight = date.and_time(NaiveTime::MIN).and_utc().timestamp_millis();
    Stamp::try_from(midnight).unwrap_or(0).saturating_sub(18 * HOUR)
}
