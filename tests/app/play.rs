//! Playing one game.

use glam::vec2;
use halfstep::app::Name;
use halfstep::gesture::Phase;
use halfstep::platform::{Event, Key, Keystroke};
use halfstep::puzzle::{Kind, Recipe, Rule, Step, Variant};

use crate::variants::{frame, variants_on};
use crate::{Memory, Phone, custom_game, done, hard, moves, playing, recipe};

fn press(phone: &mut Phone, key: Key, shift: bool) {
    phone.send(Event::Key(Keystroke { key, shift, command: false, is_repeat: false }));
}

#[test]
fn every_kind_and_rule_is_won_by_swiping_and_by_hints() {
    for variant in variants_on(&["3x3", "4x2", "hexagon 2", "triangle 3"].map(frame)) {
        let mut phone = playing(Recipe::new(variant, 3, 5).unwrap());
        phone.solve();
        assert_eq!(phone.app.screen(), Name::Win, "{variant:?}");
        phone.tap(&["Again", "Hint", "Show", "Play to the end"]);
        assert_eq!(phone.app.screen(), Name::Win, "{variant:?}");
        let records = &phone.progress().achievements.records;
        assert_eq!(
            records.iter().map(|record| record.score.hinted).collect::<Vec<_>>(),
            [false, true]
        );
    }
}

#[test]
fn a_new_touch_does_not_wait_for_the_last_line_to_settle() {
    let mut phone = playing(hard());
    for next in moves("R1+0.5 C2-1 R4+1.5") {
        let end = phone.hold(next);
        phone.touch(1, Phase::Up, end);
    }
    phone.frame();
    assert_eq!(done(&phone), "R1+0.5 C2-1 R4+1.5");
}

#[test]
fn a_second_finger_presses_nothing_during_a_drag() {
    let mut phone = playing(hard());
    phone.swipe(&moves("C1+1"));
    let undo = phone.find("Undo");
    let end = phone.hold(moves("R2+0.5")[0]);
    phone.touch(2, Phase::Down, undo);
    phone.touch(2, Phase::Up, undo);
    phone.touch(1, Phase::Up, end);
    phone.rest();
    assert_eq!(done(&phone), "C1+1 R2+0.5");
}

#[test]
fn going_away_cancels_the_drag_and_stops_the_clock() {
    let mut phone = playing(hard());
    phone.wait(10.0);
    let end = phone.hold(moves("R2+1")[0]);
    // The system may tell of the leaving only on the return.
    let leaving = phone.leaving();
    phone.wait(100.0);
    phone.post(leaving);
    phone.post(Event::Returned);
    phone.touch(1, Phase::Up, end);
    phone.rest();
    assert_eq!(done(&phone), "");

    phone.tap(&["Menu"]);
    phone.wait(100.0);
    phone.tap(&["Resume"]);
    phone.swipe(&moves("R1+1"));
    let seconds = custom_game(&phone).seconds;
    assert!((10.0..100.0).contains(&seconds), "{seconds}");
}

#[test]
fn a_restart_is_undone_also_after_a_relaunch() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.swipe(&moves("R1+0.5 C2-1"));
    let way_home = phone.way_home();
    phone.tap(&["Restart"]);
    assert_eq!(phone.latest("game", "moves"), 0);
    drop(phone);

    let mut phone = Phone::launch(storage, None);
    phone.tap(&["Undo"]);
    assert_eq!((phone.latest("game", "moves"), phone.way_home()), (2.into(), way_home));
}

#[test]
fn the_keyboard_plays_undoes_and_works_buttons() {
    let mut phone = playing(hard());
    for (key, shift) in
        [(Key::Down, false), (Key::Down, false), (Key::Left, true), (Key::Down, true)]
    {
        press(&mut phone, key, shift);
    }
    assert_eq!(done(&phone), "R2-0.5 C1+0.5");
    press(&mut phone, Key::Character('u'), false);
    assert_eq!(done(&phone), "R2-0.5");

    press(&mut phone, Key::Tab, false);
    press(&mut phone, Key::Enter, false);
    assert_eq!(phone.app.screen(), Name::Home);
}

#[test]
fn the_keyboard_reaches_all_three_directions() {
    let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Half), frame("hexagon 2")).unwrap();
    let mut phone = playing(Recipe::new(variant, 9, 1).unwrap());
    let turn = (Key::Character('d'), false);
    for (key, shift) in [
        (Key::Down, false),
        (Key::Down, false),
        (Key::Right, true),
        (Key::Down, true),
        turn,
        (Key::Up, true),
    ] {
        press(&mut phone, key, shift);
    }
    assert_eq!(done(&phone), "R2+0.5 C2+0.5 C5-0.5");
}

#[test]
fn sound_haptics_and_the_click_can_be_turned_off() {
    let mut phone = playing(recipe(Kind::Numbers, Step::Free, 3, 1));
    let near_miss = |phone: &mut Phone| {
        let next = phone.way_home()[0];
        let end = phone.hold(next) + vec2(7.0, 7.0);
        phone.touch(1, Phase::Up, end);
        phone.rest();
        let device = phone.device.borrow();
        (phone.app.screen(), device.sounds.len(), device.haptics)
    };
    let (screen, sounds, haptics) = near_miss(&mut phone);
    assert!(screen == Name::Win && sounds > 0 && haptics > 0);

    phone.tap(&["Again", "Menu", "Settings", "Sound", "Vibration", "More settings", "Click"]);
    phone.tap(&["Back", "Back", "Resume"]);
    assert_eq!(near_miss(&mut phone), (Name::Play, sounds, haptics));
}

#[test]
fn a_full_disk_gives_one_notice_and_play_goes_on() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    storage.fail_after(Some(0));
    phone.swipe(&moves("R1+1 C1+1"));
    assert!(phone.notice().contains("not being saved: the storage is full"), "{}", phone.notice());
    assert_eq!(
        phone.device.borrow().trace.iter().filter(|line| line["event"] == "notice").count(),
        1
    );

    storage.fail_after(None);
    phone.swipe(&moves("R2+1"));
    drop(phone);
    assert_eq!(done(&Phone::launch(storage, None)), "R1+1 C1+1 R2+1");
}

#[test]
fn the_touch_that_puts_the_enlarged_goal_away_moves_nothing() {
    let mut phone = playing(hard());
    phone.tap(&["Goal"]);
    phone.swipe(&moves("R1+1 R2+1"));
    assert_eq!(done(&phone), "R2+1");
}
