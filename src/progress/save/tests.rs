//! Three devices that play, delete and restore at random.

#[path = "../../../tests/support/memory.rs"]
#[allow(dead_code)]
mod memory;

use std::sync::Arc;

use chrono::NaiveDate;

use super::*;
use crate::gcs::{Line, Shape};
use crate::progress::{Backup, Rush, SaveFiles, journey, store_photo};
use crate::puzzle::{Action, Dice, Kind, Move, Recipe, Rule, Step, Variant};
use memory::Memory;

const TODAY: NaiveDate = NaiveDate::from_ymd_opt(2026, 12, 21).unwrap();
const NOON: Stamp = 1_797_854_400_000;

struct Device {
    storage: Arc<Memory>,
    save: Save,
    now: Stamp,
}

impl Device {
    /// It starts from a save of any version, or from none, and its clock may be a day out.
    fn new(dice: &mut Dice) -> Self {
        let old = [
            include_str!("../../../tests/data/save-v1.json"),
            include_str!("../../../tests/data/save-v2.json"),
        ];
        let storage = Memory::holding(&[("photo-4021.jpg", b"a cat"), ("photo-7.jpg", b"a dog")]);
        if let Some(json) = old.get(dice.below(4)) {
            storage.files().insert("progress.json".into(), json.as_bytes().into());
        }
        let (_, save) = SaveFiles::open(storage.clone());
        Self { storage, save, now: NOON - 86_400_000 * dice.below(2) as Stamp }
    }

    fn act(&mut self, dice: &mut Dice) {
        self.now += dice.below(5000) as Stamp;
        let games: Vec<Unfinished> = self.save.games.iter().cloned().collect();
        let held = games.get(dice.below(games.len() + 1)).cloned();
        match (dice.below(10), held) {
            (0..4, Some(mut game)) => {
                let undone = game.history.done.pop_if(|_| dice.below(3) == 0);
                if undone.is_none() && matches!(game.code.variant().rule(), Rule::Shift(_)) {
                    game.history.done.push(Action::Move(Move::shift(
                        dice.pick(&[Line::row(1), Line::column(1)]),
                        1.0,
                    )));
                }
                game.history.undone.clear();
                game.seconds += dice.between(0.0, 9.0);
                game.hinted |= dice.below(9) == 0;
                game.note_change();
                self.save.keep(&mut game, self.now);
            }
            (4..6, Some(mut game)) => {
                game.seconds += dice.between(0.0, 9.0);
                let result = match game.mode {
                    SavedMode::Rush(_) => Finished::bare(game.mode, TODAY),
                    _ => Finished::of(&game, TODAY),
                };
                self.save.finish(result, self.now);
                self.save.award(journey::levels().nth(dice.below(3)).unwrap(), dice.below(4) as u8);
            }
            (6, _) => {
                let results = self.save.results.clone();
                if let Some(result) = results.all().get(dice.below(results.all().len() + 1)) {
                    self.save.delete(result);
                }
            }
            (7, _) => match self.save.photos.ids().get(dice.below(4)) {
                Some(&id) => self.save.delete_photo(id),
                None => {
                    let id = PhotoId(dice.below(1 << 30) as u32);
                    store_photo(
                        &*self.storage,
                        id,
                        &id.0.to_le_bytes(),
                        &self.save.photos_in_use(),
                    )
                    .unwrap();
                    self.save.add_photo(id, self.now);
                }
            },
            _ => {
                let wanted = new_game(dice);
                let mut game = self.save.games.find(&wanted).cloned().unwrap_or(wanted);
                self.save.keep(&mut game, self.now);
            }
        }
    }

    fn backup(&self) -> Vec<u8> {
        Backup::file_of(&self.save, &*self.storage).unwrap()
    }

    fn restore(&mut self, file: &[u8]) -> Restored {
        let backup = Backup::read(file).unwrap().unpack(&*self.storage).unwrap();
        self.save.merge(&backup.save)
    }
}

/// There are few, so that the devices often play the same.
fn new_game(dice: &mut Dice) -> Unfinished {
    let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Half), Shape::new(3, 3)).unwrap();
    let modes = [
        SavedMode::Custom,
        SavedMode::Daily(TODAY),
        SavedMode::Fewest,
        SavedMode::Blind { is_face_down: true },
        SavedMode::Rush(Rush::new(dice.below(2) as u64)),
    ];
    let code = Recipe::new(variant, 3, dice.below(3) as u64).unwrap();
    Unfinished::new(code, modes[dice.below(modes.len())].clone(), None)
}

/// What devices must agree on.
fn progress(save: &Save) -> impl PartialEq + use<> {
    let Save { games, stars, results, photos, released_levels_open, .. } = save.clone();
    (games, stars, results, photos, released_levels_open)
}

fn merged(first: &Save, second: &Save) -> Save {
    let mut save = first.clone();
    save.merge(second);
    save
}

/// Also every backup that was made on the way.
fn after_random_use(seed: u64) -> ([Device; 3], Vec<Vec<u8>>) {
    let mut dice = Dice::new(seed);
    let mut devices = [(); 3].map(|()| Device::new(&mut dice));
    let mut backups = Vec::new();
    for _ in 0..120 {
        let device = &mut devices[dice.below(3)];
        match dice.below(10) {
            0 => backups.push(device.backup()),
            1 if !backups.is_empty() => _ = device.restore(&backups[dice.below(backups.len())]),
            _ => device.act(&mut dice),
        }
    }
    (devices, backups)
}

#[test]
fn neither_the_order_of_merges_nor_their_number_matters() {
    for seed in 0..200 {
        let [a, b, c] = after_random_use(seed).0.map(|device| device.save);
        let all = merged(&merged(&a, &b), &c);
        for other in [
            merged(&a, &merged(&b, &c)),
            merged(&merged(&c, &a), &b),
            merged(&merged(&b, &c), &merged(&b, &a)),
            merged(&all, &all),
        ] {
            assert!(progress(&other) == progress(&all), "seed {seed}");
        }
    }
}

#[test]
fn devices_that_have_swapped_backups_agree_and_no_old_backup_changes_that() {
    for seed in 200..300 {
        let (mut devices, old_backups) = after_random_use(seed);
        let backups = devices.each_ref().map(Device::backup);
        for (index, device) in devices.iter_mut().enumerate() {
            for step in [2, 1, 0] {
                device.restore(&backups[(index + step) % 3]);
            }
        }
        let agreed = progress(&devices[0].save);
        for device in &mut devices {
            assert!(progress(&device.save) == agreed, "seed {seed}");
            for file in &old_backups {
                assert_eq!(device.restore(file), Restored::default(), "seed {seed}");
            }
            assert!(progress(&device.save) == agreed, "seed {seed}");
        }
    }
}

#[test]
fn a_merge_loses_no_result_and_only_games_that_were_finished() {
    for seed in 300..400 {
        let [a, b, _] = after_random_use(seed).0.map(|device| device.save);
        let both = merged(&a, &b);
        let deletes = |it: &Finished| {
            let mut all = a.results.all().iter().chain(b.results.all());
            all.any(|other| other.identity() == it.identity() && other.is_deleted)
        };
        for save in [&a, &b] {
            for result in save.results.all() {
                let kept = both.results.all().iter().find(|it| it.identity() == result.identity());
                assert_eq!(kept.unwrap().score, result.score.filter(|_| !deletes(result)));
            }
            for game in save.games.begun() {
                let goes_on = |it: &Unfinished| it.is_same_game(game) && it.changes >= game.changes;
                let ends = |it: &Finished| it.key() == game.key() && Some(it.at) >= game.begun_at;
                assert_ne!(both.games.iter().any(goes_on), both.results.all().iter().any(ends));
            }
        }
    }
}

#[test]
fn a_program_that_knows_only_version_2_saves_back_all_that_it_cannot_see() {
    #![allow(deprecated)]
    for seed in 400..450 {
        let [device, ..] = after_random_use(seed).0;
        let storage = Memory::holding(&[("progress.json", &device.save.to_json())]);
        let mut opened = crate::progress::Store::open(storage.clone());
        opened.store.save(&opened.progress).unwrap();
        assert!(SaveFiles::open(storage).1 == device.save, "seed {seed}");
    }
}
