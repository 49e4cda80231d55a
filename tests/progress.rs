//! The save files, and the figures drawn from them.
#![allow(deprecated)]

use std::sync::Arc;

use chrono::{Days, NaiveDate};
use halfstep::progress::{
    Category, MAX_SAVE_BYTES, Opened, Origin, PhotoId, Progress, Record, SavedGame, Saver, Score,
    Slot, Store, Summary, daily, journey, store_photo,
};
use halfstep::puzzle::Dice;
use serde_json::{Value, json};

#[path = "support/memory.rs"]
pub mod memory;
use memory::Memory;

/// A save with every field of version 1. Every later release must open it: never change it.
const VERSION_1: &str = include_str!("data/save-v1.json");
/// The same for version 2.
const VERSION_2: &str = include_str!("data/save-v2.json");
/// The same for version 3.
const VERSION_3: &str = include_str!("data/save-v3.json");

fn open(save: &[u8]) -> (Progress, Option<String>) {
    let opened = Store::open(Memory::holding(&[("progress.json", save)]));
    (opened.progress, opened.notice)
}

fn version_1() -> Progress {
    open(VERSION_1.as_bytes()).0
}

fn edited(pointer: &str, value: Value) -> Vec<u8> {
    let mut save: Value = serde_json::from_str(VERSION_1).unwrap();
    *save.pointer_mut(pointer).unwrap() = value;
    save.to_string().into_bytes()
}

fn date(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

#[test]
fn a_version_1_save_opens_whole() {
    let storage = Memory::holding(&[("progress.json", VERSION_1.as_bytes())]);
    let mut opened = Store::open(storage.clone());
    assert_eq!(opened.notice, None);
    opened.store.save(&opened.progress).unwrap();
    let mut written: Value = serde_json::from_slice(&storage.files()["progress.json"]).unwrap();
    let extras = written.as_object_mut().unwrap().remove("extras").unwrap();
    assert_eq!(written["version"].take(), 2);
    written["version"] = 1.into();
    // Its custom game was chosen by depth, and its Studio shared the puzzles' photo.
    assert_eq!((&extras["grade"], &extras["photos"]), (&Value::Null, &json!([4021])));
    assert_eq!(extras["studio"]["picture"], written["picture"]);
    assert_eq!(
        extras["dailies"]["2026-12-18"][0]["score"],
        written["achievements"]["dailies"]["2026-12-18"]
    );
    assert_eq!(written, serde_json::from_str::<Value>(VERSION_1).unwrap());

    let Origin::Level(id) = &opened.progress.game(Slot::Journey).unwrap().origin else { panic!() };
    assert!(
        opened.progress.achievements.stars.keys().chain([id]).all(|id| journey::find(id).is_some())
    );
}

#[test]
fn a_version_2_save_is_written_back_whole_by_a_caller_that_knows_no_extras() {
    for threads in [true, false] {
        let storage = Memory::holding(&[("progress.json", VERSION_2.as_bytes())]);
        let opened = Store::open(storage.clone());
        assert_eq!(opened.notice, None);
        Saver::new(opened.store, threads).save(&opened.progress);
        let written: Value = serde_json::from_slice(&storage.files()["progress.json"]).unwrap();
        assert!(storage.files().contains_key("progress.previous.json"));
        assert_eq!(written, serde_json::from_str::<Value>(VERSION_2).unwrap());
    }
}

#[test]
fn one_impossible_game_on_the_shelf_costs_only_itself() {
    let save = VERSION_2.replace("C6+0.5", "C60+0.5");
    let opened = Store::open(Memory::holding(&[("progress.json", save.as_bytes())]));
    assert_eq!((opened.progress, opened.store.extras().photos.len()), (version_1(), 2));
    assert!(opened.notice.is_some() && opened.store.extras().shelf.games().is_empty());
}

#[test]
fn a_save_that_notepad_has_saved_again_opens() {
    let windows = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(open(windows.as_bytes()), (version_1(), None));
    assert_eq!(open(&utf16), (version_1(), None));
}

#[test]
fn a_save_stopped_at_any_step_leaves_the_old_progress_or_the_new() {
    let (old, mut new) = (version_1(), version_1());
    new.is_playing = !old.is_playing;
    for steps in 0..=3 {
        let storage = Memory::holding(&[("progress.json", VERSION_1.as_bytes())]);
        storage.fail_after(Some(steps));
        let outcome = Store::open(storage.clone()).store.save(&new);
        assert_eq!(outcome.is_ok(), steps == 3);
        let opened = Store::open(storage);
        assert_eq!((&opened.progress, opened.notice), (if steps == 3 { &new } else { &old }, None));
    }
}

fn bad_saves() -> Vec<Vec<u8>> {
    let mut oversized = VERSION_1.as_bytes().to_vec();
    oversized.resize(MAX_SAVE_BYTES + 1, b' ');
    let mut saves =
        vec![vec![], vec![0; 4096], b"[1]".to_vec(), b"{}".to_vec(), vec![b'['; 9999], oversized];
    saves.push(VERSION_1.as_bytes()[..VERSION_1.len() / 2].to_vec());
    saves.extend(impossible_values());
    saves
}

fn impossible_values() -> Vec<Vec<u8>> {
    let edits = [
        ("/settings/theme", json!("purple")),
        ("/games/custom/current/code", json!("0000-0000-0000")),
        ("/games/custom/current/seconds", json!(-1)),
        ("/games/custom/current/history/done/0", json!("R1+0.3")),
        ("/games/custom/current/history/undone/0", json!("C18446744073709551615+1")),
        ("/games/custom/current/origin", json!({"level": "first"})),
        ("/games/journey/current/history/done/0", json!("R1:1to9")),
        ("/picture", json!({"gallery": 200})),
        ("/sketch/rows", json!(0)),
        ("/sketch/steps/0", json!("R1+inf")),
        ("/achievements/stars", json!({"any": 4})),
        ("/achievements/records/0/score/seconds", json!(1e300)),
    ];
    edits.map(|(pointer, value)| edited(pointer, value)).into()
}

#[test]
fn a_bad_save_falls_back_to_the_last_good_one_and_is_kept() {
    for bad in bad_saves() {
        let storage = Memory::holding(&[
            ("progress.json", &bad),
            ("progress.previous.json", VERSION_1.as_bytes()),
            ("progress.damaged-1.json", b"from before"),
        ]);
        let mut opened = Store::open(storage.clone());
        assert_eq!(opened.progress, version_1());
        assert!(opened.notice.unwrap().contains("last good one"));

        (0..3).for_each(|_| opened.store.save(&opened.progress).unwrap());
        assert!(storage.files()["progress.damaged-2.json"] == bad);
        assert_eq!(storage.files()["progress.damaged-1.json"], b"from before");
        assert_eq!(Store::open(storage).notice, None);
    }
}

#[test]
fn with_no_good_save_one_impossible_value_costs_only_its_own_part() {
    for bad in impossible_values() {
        let (progress, notice) = open(&bad);
        assert!(notice.unwrap().contains("What could be read"));
        assert_eq!(progress.game(Slot::Daily), version_1().game(Slot::Daily));
        assert_eq!(progress.previous_game(Slot::Custom), version_1().previous_game(Slot::Custom));
        assert_eq!(progress.achievements.records.last(), version_1().achievements.records.last());
    }
}

#[test]
fn a_bad_save_that_cannot_be_moved_is_not_written_over() {
    let storage = Memory::holding(&[("progress.json", b"{\"version\": 1, \"gam")]);
    let before = storage.files().clone();
    storage.fail_after(Some(0));
    assert!(Store::open(storage.clone()).store.save(&version_1()).is_err());
    assert_eq!(*storage.files(), before);
}

#[test]
fn a_newer_save_stays_where_it_is_and_this_version_saves_beside_it() {
    let newer = br#"{"version": 99, "games": "in some new form"}"#;
    let storage = Memory::holding(&[("progress.json", newer)]);
    let mut opened = Store::open(storage.clone());
    assert!(opened.notice.unwrap().contains("newer"));
    (0..3).for_each(|_| opened.store.save(&version_1()).unwrap());
    assert_eq!(storage.files()["progress.json"], newer);
    assert_eq!(Store::open(storage).progress, version_1());
}

#[test]
fn mangled_saves_always_open_to_progress_that_saves_cleanly() {
    let mut dice = Dice::new(5);
    for _ in 0..500 {
        let mut save = VERSION_1.as_bytes().to_vec();
        let place = dice.below(save.len());
        save[place] = dice.pick(b"0179-eRC\"[]{},\xff");
        let storage = Memory::holding(&[("progress.json", &save)]);
        let mut opened = Store::open(storage.clone());
        opened.store.save(&opened.progress).unwrap();
        assert_eq!(Store::open(storage).progress, opened.progress);
    }
}

#[test]
fn dropping_the_saver_waits_for_the_newest_save() {
    for threads in [true, false] {
        let storage = Memory::holding(&[]);
        let mut saver = Saver::new(Store::open(storage.clone()).store, threads);
        (0..50).for_each(|_| _ = saver.save(&Progress::default()));
        saver.save(&version_1());
        drop(saver);
        assert_eq!(Store::open(storage).progress, version_1());
    }
}

#[test]
fn averages_drop_the_best_and_worst_and_hinted_games_do_not_count() {
    let game = version_1().achievements.records[0].clone();
    let scores =
        [(9, 50.0, false), (8, 10.0, false), (1, 1.0, true), (4, 20.0, false), (5, 90.0, false)];
    let mut records: Vec<Record> = (scores.into_iter())
        .map(|(moves, seconds, hinted)| Record {
            score: Score { moves, seconds, hinted },
            ..game.clone()
        })
        .collect();
    let summary = Summary::of(Category::of(game.code), &records);
    assert_eq!(
        (summary.played, summary.fewest_moves, summary.best_time()),
        (5, Some(4), Some(10.0))
    );
    assert_eq!(summary.average_of(5), None);

    records.push(records[0].clone());
    assert_eq!(Summary::of(Category::of(game.code), &records).average_of(5), Some(40.0));
}

#[test]
fn a_streak_lasts_through_today_and_breaks_after_a_missed_day() {
    let achievements = Arc::unwrap_or_clone(version_1().achievements);
    let streaks =
        ["2026-12-19", "2026-12-20", "2026-12-21"].map(|day| achievements.streak(date(day)));
    assert_eq!(streaks, [2, 2, 0]);
}

#[test]
fn each_date_keeps_its_own_daily_puzzle() {
    let week: Vec<String> =
        (0..7).map(|day| daily::recipe(date("2026-12-21") + Days::new(day)).to_string()).collect();
    let released = "85ZX-89K1-02FZ H8RX-4HK0-0461 2H9G-09K0-03ZW GDAQ-8A45-03KW \
        5TEB-2AN0-G3XG SP62-6A40-04FN 87NW-8J40-G4ZB";
    assert_eq!(week.join(" "), released);
}

#[test]
fn a_save_that_was_unreadable_at_one_launch_is_merged_back_at_the_next() {
    let storage = Memory::holding(&[("progress.json", VERSION_1.as_bytes())]);
    storage.refuse_reads(true);
    let mut meanwhile = Store::open(storage.clone());
    assert!(meanwhile.notice.unwrap().contains("could not be read"));
    meanwhile.progress.achievements_mut().stars.insert("koi".into(), 2);
    meanwhile.store.save(&meanwhile.progress).unwrap();

    storage.refuse_reads(false);
    let Opened { progress, notice, .. } = Store::open(storage);
    assert_eq!((notice, progress.achievements.stars["koi"]), (None, 2));
    assert_eq!(progress.achievements.records, version_1().achievements.records);
    assert_eq!((progress.settings, &progress.games), (version_1().settings, &version_1().games));
}

#[test]
fn progress_made_under_an_older_release_is_merged_each_time_it_has_changed() {
    let storage = Memory::holding(&[
        ("progress.json", br#"{"version": 3}"#),
        ("progress-v1-1.json", VERSION_1.as_bytes()),
    ]);
    let mut opened = Store::open(storage.clone());
    assert_eq!(opened.progress.achievements, version_1().achievements);
    opened.progress.settings.sound = true;
    opened.store.save(&opened.progress).unwrap();
    assert!(Store::open(storage.clone()).progress.settings.sound, "it is not merged twice");

    let later = edited("/achievements/stars/harbour", json!(3));
    storage.files().insert("progress-v1-1.json".into(), later);
    assert_eq!(Store::open(storage).progress.achievements.stars["harbour"], 3);
}

#[test]
fn a_save_too_large_to_load_is_never_written() {
    let storage = Memory::holding(&[("progress.json", VERSION_1.as_bytes())]);
    let mut opened = Store::open(storage.clone());
    opened.progress.achievements_mut().records[0].replay = " ".repeat(MAX_SAVE_BYTES);
    assert!(opened.store.save(&opened.progress).unwrap_err().to_string().contains("64 MB"));
    assert_eq!(Store::open(storage).progress, version_1());
}

#[test]
fn a_program_that_knows_one_photo_deletes_none_of_the_others() {
    for save in [VERSION_2, VERSION_3] {
        let storage = Memory::holding(&[
            ("progress.json", save.as_bytes()),
            ("photo-7.jpg", b"a dog"),
            ("photo-8.jpg", b"named by nothing"),
        ]);
        let in_use = Store::open(storage.clone()).progress.photos_in_use();
        assert!(!in_use.contains(&PhotoId(7)));
        store_photo(&*storage, PhotoId(9), b"new", &in_use).unwrap();
        let names: Vec<String> = storage.files().keys().cloned().collect();
        assert_eq!(names, ["photo-7.jpg", "photo-9.jpg", "progress.json"]);
    }
}

#[test]
fn a_version_3_save_is_written_back_whole() {
    let storage = Memory::holding(&[("progress.json", VERSION_3.as_bytes())]);
    let mut opened = Store::open(storage.clone());
    assert_eq!(opened.notice, None);
    opened.store.save(&opened.progress).unwrap();
    let written: Value = serde_json::from_slice(&storage.files()["progress.json"]).unwrap();
    assert_eq!(written, serde_json::from_str::<Value>(VERSION_3).unwrap());
}

#[test]
fn what_a_program_changes_in_a_version_3_save_it_finds_there_again() {
    let storage = Memory::holding(&[("progress.json", VERSION_3.as_bytes())]);
    let Opened { mut store, mut progress, .. } = Store::open(storage.clone());
    let won = Record { date: date("2026-12-22"), ..version_1().achievements.records[0].clone() };
    let won = Record { code: won.code.with_seed(1), ..won };
    progress.achievements_mut().records.remove(0);
    progress.achievements_mut().finish(&Origin::Custom, won.clone());
    let game =
        SavedGame { seconds: 9.0, ..SavedGame::new(won.code.with_seed(2), Origin::Custom, None) };
    store.extras_mut().shelf.take_up(&mut progress, game);
    (progress.last_slot, progress.settings.sound) = (Some(Slot::Custom), true);
    store.save(&progress).unwrap();

    let again = Store::open(storage);
    assert_eq!(again.progress, progress);
    assert_eq!(again.store.extras().shelf.games().len(), store.extras().shelf.games().len());
}

#[test]
fn one_impossible_game_or_result_of_version_3_costs_only_itself() {
    let whole = open(VERSION_3.as_bytes()).0;
    let save = VERSION_3.replace("C2-1.5", "C20-1.5").replace("48.75", "-48.75");
    let (progress, notice) = open(save.as_bytes());
    assert!(notice.unwrap().contains("What could be read"));
    assert_eq!(
        (progress.game(Slot::Daily), progress.game(Slot::Custom)),
        (None, whole.game(Slot::Custom))
    );
    assert_eq!(progress.achievements.records.len() + 1, whole.achievements.records.len());
}

#[test]
fn a_program_that_saves_a_glass_puzzle_writes_a_version_that_older_releases_leave_alone() {
    let storage = Memory::holding(&[("progress.json", VERSION_2.as_bytes())]);
    let mut opened = Store::open(storage.clone());
    let pinned: Value = serde_json::from_str(include_str!("data/glass-codes.json")).unwrap();
    opened.progress.custom = pinned[0]["code"].as_str().unwrap().parse().ok();
    opened.store.save(&opened.progress).unwrap();
    let written: Value = serde_json::from_slice(&storage.files()["progress.json"]).unwrap();
    assert_eq!(
        (&written["version"], &written["choices"]["custom"]["like"]),
        (&json!(3), &pinned[0]["code"])
    );
}
