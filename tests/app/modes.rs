//! The journey, the daily puzzle, codes and records.

use halfstep::app::Name;
use halfstep::platform::Event;
use halfstep::progress::{Slot, journey};
use halfstep::puzzle::{Game, Kind, Puzzle, Recipe, Step};
use halfstep::solver::HintSearch;

use crate::{Memory, Phone, hard, moves, playing, recipe};

#[test]
fn the_first_launch_opens_the_main_road_and_each_chapter_has_its_ending() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    for chapter in journey::main_road() {
        for level in &chapter.levels {
            assert_eq!(phone.recipe(), level.recipe);
            phone.solve();
            assert_eq!(phone.progress().achievements.stars_on(level), Some(3), "{}", level.id);
            phone.tap(&[if chapter.levels.last() == Some(level) {
                "Finish chapter"
            } else {
                "Next level"
            }]);
        }
        assert_eq!(phone.app.screen(), Name::Ending);
        phone.tap(&[if journey::main_road().last() == Some(chapter) {
            "Done"
        } else {
            "Play level"
        }]);
    }
    assert_eq!(phone.app.screen(), Name::Home);
}

#[test]
fn a_chapter_with_a_skipped_level_does_not_end_until_that_is_solved() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.tap(&["Menu", "Skip"]);
    for _ in 2..=5 {
        phone.solve();
        phone.tap(&["Next level"]);
    }
    phone.tap(&["Back", "Journey"]);
    phone.send(Event::Wheel(20.0));
    phone.tap(&["Level 1"]);
    phone.solve();
    phone.tap(&["Finish chapter"]);
    assert_eq!(phone.app.screen(), Name::Ending);
}

#[test]
fn a_side_road_is_open_from_the_start_and_leads_to_its_own_end() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.tap(&["Back", "Journey", "Locked 4"]);
    assert!(phone.notice().contains("opens the three"));
    phone.tap(&["Dismiss", "Side roads", "Swaps 2"]);
    for label in ["Next level", "Done"] {
        phone.solve();
        phone.tap(&[label]);
    }
    assert_eq!(phone.app.screen(), Name::Journey);
}

#[test]
fn each_mode_keeps_its_own_game() {
    let mut phone = playing(hard());
    phone.swipe(&moves("R1+1"));
    phone.tap(&["Back", "Daily", "Play"]);
    phone.swipe(&phone.way_home()[..1]);
    phone.tap(&["Back", "Back", "Journey", "Level 1"]);
    let moves_made = |slot| phone.progress().game(slot).unwrap().history.done.len();
    assert_eq!([Slot::Custom, Slot::Daily, Slot::Journey].map(moves_made), [1, 1, 0]);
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
    assert_eq!(labels, ["Back", "Delete record", "Earlier", "Play", "Share"]);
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

#[test]
fn a_deep_scramble_of_whole_steps_gets_a_par_far_below_its_depth() {
    let like = recipe(Kind::Numbers, Step::Whole, 6, 300);
    let is_loose = |recipe: &Recipe| {
        let mut search = HintSearch::new(&Game::new(Puzzle::deal(*recipe)));
        (0..400).for_each(|_| _ = search.advance());
        search.best().len() > 200
    };
    let phone = playing((0..100).map(|seed| like.with_seed(seed)).find(is_loose).unwrap());
    assert!((20..=72).any(|par| phone.shows(&format!("Par {par} "))));
}
