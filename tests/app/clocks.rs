//! Time is counted while the board can be seen, and results are counted for what they are.

use glam::vec2;
use halfstep::app::Name;
use halfstep::platform::Event;
use halfstep::progress::{Trial, journey};
use halfstep::puzzle::{Challenge, Kind, Step};

use crate::trials::{at_trial, attempts};
use crate::{Memory, Phone, custom_game, hard, has_button, moves, playing, recipe};

fn assert_counted(phone: &Phone, seconds: f64) {
    let counted = custom_game(phone).seconds;
    assert!((seconds..seconds + 9.0).contains(&counted), "{counted}");
}

#[test]
fn study_is_counted_through_rotating_leaving_and_closing() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.wait(20.0);
    phone.device.borrow_mut().display.size = vec2(844.0, 390.0);
    phone.frame();
    assert_counted(&phone, 20.0);

    phone.wait(20.0);
    phone.post(phone.leaving());
    phone.wait(100.0);
    phone.device.borrow_mut().display.size = vec2(390.0, 844.0);
    phone.post(Event::Returned);
    phone.frame();
    assert_counted(&phone, 40.0);

    phone.wait(20.0);
    drop(phone);
    assert_counted(&Phone::launch(storage, None), 60.0);
}

#[test]
fn a_board_whose_clock_is_stopped_cannot_be_studied() {
    let mut phone = playing(hard());
    phone.send(phone.leaving());
    assert!(phone.shows("Paused") && !phone.shows("of 16 right"));
    phone.send(Event::Returned);
    assert!(!phone.shows("Paused") && phone.shows("of 16 right"));
}

#[test]
fn a_rush_that_is_killed_keeps_its_time_and_its_name() {
    let storage = Memory::holding(&[]);
    let mut phone = at_trial(storage.clone(), "Rush");
    phone.tap(&["Start"]);
    phone.wait(21.0);
    phone.rest();
    let as_killed = Memory::holding(&[("progress.json", &storage.files()["progress.json"])]);

    let mut phone = Phone::launch(as_killed, None);
    assert_counted(&phone, 20.0);
    phone.tap(&["Back"]);
    assert!(has_button(&phone, "Continue Rush"));
}

#[test]
fn deleting_a_first_win_leaves_the_second_without_a_time() {
    let mut phone = playing(recipe(Kind::Numbers, Step::Half, 3, 1));
    phone.wait(60.0);
    phone.solve();
    phone.tap(&["Again"]);
    phone.solve();
    phone.tap(&["Back", "Records", "Numbers"]);
    assert!(phone.shows("1:0") && !phone.shows("– Best time"));
    phone.tap(&["1.", "Delete record", "Delete"]);
    assert!(phone.shows("– Best time"));
}

#[test]
fn a_deleted_daily_time_is_neither_shown_nor_shared_and_the_streak_stays() {
    let mut phone = playing(hard());
    phone.tap(&["Back", "Daily", "Play"]);
    phone.solve();
    phone.tap(&["Back"]);
    assert!(phone.shows("moves in") && has_button(&phone, "Share"));
    phone.tap(&["Back", "Records", "Daily", "1.", "Delete record", "Delete"]);
    phone.tap(&["Back", "Daily", "Easy"]);
    assert!(!phone.shows("moves in"));
    assert!(phone.shows("1-day streak") && has_button(&phone, "Play again"));
    phone.tap(&["Share"]);
    assert!(phone.device.borrow().shared_text.contains(" ✅ ⬜ ⬜"));
}

#[test]
fn leaving_a_face_down_game_for_a_new_one_is_a_miss_by_any_way() {
    let mut phone = at_trial(Memory::holding(&[]), "Blind");
    phone.tap(&["Choose a board", "Start", "Menu", "New game"]);
    assert!(attempts(&phone, Trial::Blind).is_empty(), "it was only studied");
    phone.tap(&["Turn them over", "Menu", "New game"]);
    assert!(phone.notice().contains("counts as a miss"));
    phone.tap(&["Turn them over", "Back", "Start"]);
    let solved: Vec<bool> = attempts(&phone, Trial::Blind).iter().map(|it| it.is_solved).collect();
    assert_eq!(solved, [false, false]);
}

#[test]
fn a_game_that_was_given_up_is_never_shared_and_leads_on_to_a_blind_one() {
    let mut phone = at_trial(Memory::holding(&[]), "Blind");
    phone.tap(&["Choose a board", "Start", "Turn them over", "Give up", "Menu", "New game"]);
    phone.tap(&["Turn them over", "Give up"]);
    phone.solve();
    assert!(phone.app.screen() == Name::Win && !has_button(&phone, "Share"));
    phone.tap(&["New game"]);
    assert!(has_button(&phone, "Turn them over"));
    phone.tap(&["Back", "Back", "1."]);
    assert!(phone.app.screen() == Name::Replay && !has_button(&phone, "Share"));
}

#[test]
fn a_challenge_on_a_level_outlives_winning_the_level() {
    let level = journey::levels().nth(1).unwrap();
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.send(Event::Link(Challenge::new(level.recipe, &level.solution).unwrap().to_string()));
    phone.swipe(&moves("R1+1 C1+1"));
    phone.tap(&["Back", "Journey", "Level 2"]);
    phone.solve();
    phone.tap(&["Back", "Back", "Records", "Unfinished", "1."]);
    assert!(phone.shows("To beat") && phone.latest("game", "moves") == 2);
}

#[test]
fn a_hinted_game_beats_no_challenge_wherever_the_hint_was_taken() {
    let puzzle = recipe(Kind::Numbers, Step::Half, 3, 2);
    let long_way = [moves("R1+1 C1+1 R1-1 C1-1").repeat(3), playing(puzzle).way_home()].concat();
    let link = Event::Link(Challenge::new(puzzle, &long_way).unwrap().to_string());
    for is_hinted_first in [true, false] {
        let mut phone = playing(puzzle);
        if is_hinted_first {
            phone.tap(&["Hint", "Show"]);
        }
        phone.send(link.clone());
        if !is_hinted_first {
            phone.tap(&["Hint", "Show"]);
        }
        phone.solve();
        assert!(phone.shows("the challenge does not count") && !phone.shows("You beat"));
    }
}
