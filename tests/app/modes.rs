//! The journey, the daily puzzle, codes and records.

use halfstep::platform::Event;
use halfstep::progress::{Slot, daily, journey};
use halfstep::puzzle::{Kind, Step};
use halfstep::screens::Name;

use crate::{Memory, Phone, hard, moves, playing, recipe};

#[test]
fn the_first_launch_opens_the_journey_and_every_level_gives_three_stars() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    for (number, level) in (1..).zip(journey::levels()) {
        assert_eq!(phone.recipe(), level.recipe);
        phone.solve();
        assert_eq!(phone.app.progress().achievements.stars_on(level), Some(3), "{}", level.id);
        phone.tap(&[if number < journey::levels().count() { "Next level" } else { "Done" }]);
    }
    assert!(phone.notice().contains("last level"));
}

#[test]
fn a_skipped_level_opens_the_next_and_stays_open() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.tap(&["Menu", "Skip"]);
    assert_eq!(phone.recipe(), journey::levels().nth(1).unwrap().recipe);
    phone.tap(&["Back", "Journey"]);
    let labels: Vec<String> = phone.buttons().into_iter().map(|(label, _)| label).collect();
    assert_eq!(labels[1..4], ["Level 1", "Level 2", "Locked 3"]);
}

#[test]
fn each_mode_keeps_its_own_game() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R1+1"));
    phone.tap(&["Back", "Daily", "Play"]);
    phone.swipe(&phone.way_home()[..1]);
    phone.tap(&["Back", "Back", "Journey", "Level 1"]);
    let moves_made = |slot| phone.app.progress().game(slot).unwrap().history.done.len();
    assert_eq!([Slot::Custom, Slot::Daily, Slot::Journey].map(moves_made), [1, 1, 0]);
}

#[test]
fn the_daily_puzzle_builds_a_streak_and_shares_a_code_that_opens_it() {
    let mut phone = playing(hard());
    phone.tap(&["Back", "Daily"]);
    for _ in 0..2 {
        let tomorrow = phone.device.borrow().today.succ_opt().unwrap();
        phone.device.borrow_mut().today = tomorrow;
        phone.send(Event::Returned);
        phone.tap(&["Play"]);
        assert_eq!(phone.recipe(), daily::recipe(tomorrow));
        phone.solve();
        phone.tap(&["Share", "Back"]);
    }
    let (shared, solved) = (phone.device.borrow().shared_text.clone(), phone.recipe());
    assert!(shared.contains("2026-12-23") && shared.contains("2-day streak"), "{shared}");

    let mut friend = playing(hard());
    friend.device.borrow_mut().clipboard = shared;
    friend.tap(&["Back", "Custom", "Code", "Paste", "Play"]);
    assert_eq!(friend.recipe(), solved);
}

#[test]
fn a_copied_code_can_be_typed_on_the_keypad() {
    let wanted = recipe(Kind::Wheel, Step::Quarter, 5, 4);
    let mut phone = playing(wanted);
    phone.tap(&["Menu", "Copy"]);
    let code = phone.device.borrow().clipboard.replace('-', "");

    let mut friend = playing(hard());
    friend.tap(&["Back", "Custom", "Code", "7", "Play"]);
    assert_eq!(friend.app.screen(), Name::Code, "a wrong code opens nothing");
    friend.tap(&["Erase"]);
    (0..code.len()).for_each(|index| friend.tap(&[&code[index..=index]]));
    friend.tap(&["Play"]);
    assert_eq!((friend.app.screen(), friend.recipe()), (Name::Play, wanted));
}

#[test]
fn a_finished_game_is_listed_and_replays_to_its_end() {
    let mut phone = playing(recipe(Kind::Tone, Step::Half, 3, 3));
    phone.solve();
    phone.tap(&["Back", "Records", "Tone 3×3", "1."]);
    let labels: Vec<String> = phone.buttons().into_iter().map(|(label, _)| label).collect();
    assert_eq!(labels, ["Back", "Earlier", "Play"]);
}

#[test]
fn back_climbs_one_screen_at_a_time_and_leaves_from_home() {
    let mut phone = playing(hard());
    phone.tap(&["Menu", "Settings"]);
    for expected in [Name::Pause, Name::Play, Name::Home] {
        phone.send(Event::Back);
        assert_eq!((phone.app.screen(), phone.device.borrow().has_left), (expected, false));
    }
    phone.send(Event::Back);
    assert!(phone.device.borrow().has_left);
}
