//! A slip must cost nothing, and nothing may be miscounted.

use glam::{Vec2, vec2};
use halfstep::app::Name;
use halfstep::gesture::Phase;
use halfstep::picture::{self, gallery};
use halfstep::platform::{Event, PhotoSource};
use halfstep::progress::{Page, Slot, daily, journey};
use halfstep::puzzle::{Grade, Kind, Step};

use crate::{Memory, Phone, custom_game, done, hard, moves, playing, recipe};

fn double_tap(phone: &mut Phone, point: Vec2) {
    for _ in 0..2 {
        phone.touch(1, Phase::Down, point);
        phone.touch(1, Phase::Up, point);
        (0..9).for_each(|_| _ = phone.frame());
    }
    phone.rest();
}

fn labels(phone: &Phone) -> Vec<String> {
    phone.buttons().into_iter().map(|(label, _)| label).collect()
}

fn add_photo(phone: &mut Phone, index: u8) {
    phone.send(Event::Photo(PhotoSource::Bytes(picture::encode_png(&gallery::draw(index, 96)))));
    phone.tap(&["Use photo"]);
}

#[test]
fn a_double_tap_presses_nothing_that_its_first_half_brought_up() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.solve();
    double_tap(&mut phone, vec2(330.0, 800.0));
    assert_eq!(phone.recipe(), journey::levels().nth(1).unwrap().recipe);
    assert!(labels(&phone).contains(&"Hint".into()));

    phone.tap(&["Back", "Studio", "Wave", "Apply", "Back"]);
    double_tap(&mut phone, vec2(250.0, 798.0));
    assert_eq!((phone.app.screen(), phone.progress().sketch.steps.len()), (Name::Studio, 1));
}

#[test]
fn a_button_that_stays_can_be_tapped_twice() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R1+1 C1+1 R2+1"));
    let undo = phone.find("Undo");
    double_tap(&mut phone, undo);
    assert_eq!(done(&phone), "R1+1");
}

#[test]
fn the_studios_clear_is_undone_also_after_a_relaunch() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.tap(&["Back", "Studio", "Wave", "Apply", "Tilt", "Apply"]);
    let first = phone.progress().sketch.clone();
    phone.tap(&["Clear", "Random", "Apply", "Back"]);
    drop(phone);

    let mut phone = Phone::launch(storage, None);
    phone.tap(&["Studio", "Undo", "Undo"]);
    assert_eq!(phone.progress().sketch, first);
}

#[test]
fn every_begun_game_is_kept_and_can_be_found_again() {
    let first = "0001-0240-0MNR".parse().unwrap();
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(first));
    phone.swipe(&moves("R1+1 C1+1 R2+1"));
    for _ in 1..100 {
        phone.tap(&["Menu", "New game"]);
        phone.swipe(&moves("R1+1"));
        phone.tap(&["Undo"]);
    }
    drop(phone);

    let mut phone = Phone::launch(storage, None);
    phone.tap(&["Menu", "Unfinished games", "100."]);
    assert_eq!((phone.recipe(), done(&phone).as_str()), (first, "R1+1 C1+1 R2+1"));
}

#[test]
fn other_levels_take_away_neither_moves_nor_a_hint() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.tap(&["Hint", "Show", "Back", "Journey"]);
    for (level, swipes) in [("Level 2", "R1+1 C1+1"), ("Level 3", "R1+1")] {
        phone.tap(&[level]);
        phone.swipe(&moves(swipes));
        phone.tap(&["Back"]);
    }
    phone.tap(&["Side roads", "Round and Round 3", "Back", "Back"]);
    phone.send(Event::Wheel(1000.0));
    phone.tap(&["Level 2"]);
    assert_eq!(phone.latest("game", "moves"), 2);
    phone.tap(&["Back", "Level 1"]);
    assert!(phone.progress().game(Slot::Journey).unwrap().hinted);
}

#[test]
fn time_spent_looking_counts_however_the_board_is_left() {
    let mut phone = playing(hard());
    phone.wait(25.0);
    phone.send(Event::Back);
    phone.tap(&["Continue"]);
    assert!(custom_game(&phone).seconds >= 25.0);
}

#[test]
fn a_second_try_after_being_shown_sets_no_best_time() {
    let mut phone = playing(recipe(Kind::Numbers, Step::Half, 3, 2));
    phone.tap(&["Hint", "Show", "Play to the end", "Again"]);
    phone.solve();
    let pages = Page::all(&phone.progress().achievements.records, &phone.extras());
    assert_eq!((pages[0].summary.played, pages[0].summary.best_time()), (2, None));
}

#[test]
fn todays_daily_counts_when_opened_by_its_code_and_shares_its_first_win() {
    let mut phone = playing(hard());
    let today = phone.device.borrow().today;
    let code = daily::dealer(today, Grade::Medium).unwrap().finish().unwrap();
    phone.send(Event::Pasted(format!("try {code}!")));
    phone.solve();
    assert_eq!(phone.progress().achievements.streak(today), 1);

    phone.tap(&["Again", "Hint", "Show", "Play to the end", "Share", "The day’s result"]);
    assert!(phone.device.borrow().shared_text.contains("⬜ ⭐5 ⬜"));
}

#[test]
fn levels_share_one_row_of_the_records_and_a_record_can_be_deleted() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    for _ in 0..2 {
        phone.solve();
        phone.tap(&["Next level"]);
    }
    phone.tap(&["Back", "Records"]);
    assert_eq!(labels(&phone), ["Back", "Your latest win", "Journey"]);
    assert!(phone.shows("Steam Train"));
    phone.tap(&["Your latest win"]);
    assert_eq!(phone.app.screen(), Name::Replay);
    phone.tap(&["Back"]);
    phone.tap(&["Journey", "1.", "Delete record", "Keep it", "Delete record", "Delete"]);
    assert_eq!(labels(&phone), ["Back", "1. Steam Train"]);
    assert_eq!(phone.progress().achievements.stars.len(), 2);
}

#[test]
fn photos_stay_until_the_player_deletes_them_and_the_studio_keeps_its_own() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.tap(&["Back", "Studio"]);
    add_photo(&mut phone, 0);
    phone.tap(&["Back"]);
    add_photo(&mut phone, 1);
    phone.tap(&["Start"]);
    phone.solve();
    (2..12).for_each(|index| add_photo(&mut phone, index));
    let photos = phone.extras().photos.clone();
    assert_eq!(phone.extras().studio.picture.photo(), Some(photos[11]));
    assert!(photos.iter().all(|id| storage.files().contains_key(&id.file_name())));

    // A thirteenth waits until there is room.
    phone.send(Event::Photo(PhotoSource::Bytes(picture::encode_png(&gallery::draw(12, 96)))));
    phone.tap(&["You have 12 photos", "Delete Photo 11", "Delete", "Back", "Use photo"]);
    assert!(
        phone.extras().photos.len() == 12 && !storage.files().contains_key(&photos[10].file_name())
    );
    phone.tap(&["Back", "Records", "Picture", "1."]);
    assert_eq!(phone.app.screen(), Name::Replay);
}

#[test]
fn a_backup_from_settings_carries_a_photo_game_to_another_phone() {
    let mut phone = playing(hard());
    add_photo(&mut phone, 3);
    phone.tap(&["Start"]);
    phone.swipe(&moves("R1+0.5"));
    phone.tap(&["Menu", "Settings", "Save a backup"]);
    let file = phone.device.borrow().shared_file.clone();

    let mut other = playing(hard());
    other.send(Event::Backup(file[..100].to_vec()));
    assert!(other.notice().contains("cut short") && other.app.screen() == Name::Play);
    other.send(Event::Backup(file));
    assert!(other.notice().contains("1 unfinished game, 1 photo"), "{}", other.notice());
    other.tap(&["Records", "Unfinished", "1."]);
    assert_eq!(
        (done(&other), custom_game(&other).photo),
        (done(&phone), custom_game(&phone).photo)
    );
}
