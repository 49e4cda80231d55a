//! What has gone wrong for players of other puzzle apps.
//!
//! The rest of the list is tested elsewhere: solved starts and dead shuffles in `puzzle.rs`,
//! foldables in `layouts.rs`, and colour-blindness beside the tiles' drawing.

use std::sync::Arc;

use glam::vec2;
use halfstep::app::Name;
use halfstep::gesture::Phase;
use halfstep::platform::{Event, Folder, Key, Keystroke};
use halfstep::progress::Slot;

use crate::{Memory, Phone, custom_game, done, hard, moves, playing};

#[test]
fn returning_relaunching_and_rotating_keep_the_game() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.swipe(&moves("R1+0.5"));
    phone.send(phone.leaving());
    phone.send(Event::Returned);

    let (upright, end) = (phone.board(), phone.hold(moves("C1+1")[0]));
    phone.device.borrow_mut().display.size = vec2(844.0, 390.0);
    phone.touch(1, Phase::Up, end);
    phone.rest();
    assert_ne!(phone.board(), upright);
    phone.swipe(&moves("C4-1"));
    drop(phone);

    let phone = Phone::launch(storage, None);
    assert_eq!((phone.app.screen(), phone.recipe()), (Name::Play, hard()));
    assert_eq!(done(&phone), "R1+0.5 C4-1");
}

#[test]
fn slipping_onto_new_game_even_twice_loses_nothing() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.swipe(&moves("R1+0.5 C2+1"));
    phone.tap(&["Menu", "New game"]);
    assert_ne!(phone.recipe(), hard());
    phone.tap(&["Undo"]);
    assert_eq!((phone.recipe(), done(&phone).as_str()), (hard(), "R1+0.5 C2+1"));

    phone.tap(&["Menu", "New game", "Menu", "New game"]);
    drop(phone);
    let mut phone = Phone::launch(storage, None);
    phone.tap(&["Menu", "Previous game"]);
    assert_eq!((phone.recipe(), done(&phone).as_str()), (hard(), "R1+0.5 C2+1"));
}

#[test]
fn holding_undo_stops_at_the_start_of_this_game() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R1+0.5"));
    phone.tap(&["Menu", "New game"]);
    let second = phone.recipe();
    phone.swipe(&moves("R2+1 C2+1 R3+1"));

    let undo = phone.find("Undo");
    phone.touch(1, Phase::Down, undo);
    for _ in 0..300 {
        phone.post(Event::Key(Keystroke {
            key: Key::Character('u'),
            shift: false,
            command: false,
            is_repeat: true,
        }));
        phone.frame();
    }
    phone.touch(1, Phase::Up, undo);
    phone.rest();
    assert_eq!((phone.recipe(), custom_game(&phone).history.undone.len()), (second, 3));
}

#[test]
fn a_held_undo_button_repeats() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R2+1 C2+1 R3+1"));
    let undo = phone.find("Undo");
    phone.touch(1, Phase::Down, undo);
    (0..120).for_each(|_| _ = phone.frame());
    assert_eq!(done(&phone), "");
}

#[test]
fn one_bad_saved_game_locks_no_mode() {
    let save = include_str!("../data/save-v1.json").replace("\"R2+0.5\"", "\"R99+0.5\"");
    let storage = Memory::holding(&[("progress.json", save.as_bytes())]);
    let mut phone = Phone::launch(storage, None);
    assert!(phone.notice().contains("damaged"));
    assert_eq!(phone.progress().saved_games().count(), 3);
    assert!(phone.progress().game(Slot::Journey).is_some());

    phone.tap(&["Custom", "Numbers", "Start"]);
    phone.solve();
    assert_eq!(phone.app.screen(), Name::Win);
}

#[test]
fn an_idle_board_asks_for_no_frames() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R1+0.5"));
    assert!(!phone.frame());
    phone.tap(&["Restart", "Hint", "Show"]);
    assert!(!phone.frame(), "neither a notice nor a hint keeps it awake");
}

#[test]
fn a_second_window_says_that_it_cannot_save_and_spoils_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let launch = || Phone::launch(Arc::new(Folder::open(folder.path().into())), Some(hard()));
    let (mut first, mut second) = (launch(), launch());
    first.swipe(&moves("R1+1"));
    second.swipe(&moves("C1+1"));
    assert!(second.notice().contains("another window"), "{}", second.notice());
    drop((first, second));
    assert_eq!(done(&launch()), "R1+1");
}
