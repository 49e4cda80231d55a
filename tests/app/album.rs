//! The map, the album, and what they keep a surprise.

use halfstep::app::Name;
use halfstep::picture::gallery;
use halfstep::platform::{Event, Tree};
use halfstep::progress::journey::{self, Level};
use halfstep::puzzle::{Kind, Recipe, Step};

use crate::{Phone, hard, playing, recipe};

/// The pictures before this one are on offer from the start.
const FIRST_NEW: u8 = 24;

fn with_reader(code: Recipe) -> Phone {
    let phone = playing(code);
    phone.device.borrow_mut().tree = Some(Tree::default());
    phone
}

/// Whether a screen reader finds `words` anywhere on the screen.
fn is_spoken(phone: &Phone, words: &str) -> bool {
    format!("{:?}", phone.app.ui().tree(0)).contains(words)
}

#[test]
fn a_veiled_level_is_named_on_the_map_only_once_it_is_won() {
    let veiled: &Level = journey::main_levels().find(|level| level.is_veiled()).unwrap();
    let mut phone = with_reader(hard());
    phone.tap(&["Back", "Journey", "Level 1"]);
    (1..veiled.number()).for_each(|_| phone.tap(&["Menu", "Skip"]));
    phone.tap(&["Back"]);
    let label = format!("Level {}", veiled.number());
    assert!(is_spoken(&phone, &label) && !is_spoken(&phone, &veiled.title));
    phone.tap(&[&label]);
    phone.solve();
    phone.tap(&["Back"]);
    assert!(is_spoken(&phone, &veiled.title));
}

#[test]
fn the_papers_road_and_the_side_roads_are_a_tap_from_the_map_and_open() {
    let mut phone = with_reader(hard());
    phone.tap(&["Back", "Journey"]);
    for (link, road) in [("The paper", journey::paper_road()), ("Side", journey::side_roads())] {
        phone.tap(&[link]);
        assert!(road.iter().all(|chapter| is_spoken(&phone, &chapter.title)));
        assert!(!is_spoken(&phone, "Locked"));
        let (first, _) = phone.buttons().swap_remove(1);
        phone.tap(&[&first]);
        assert_eq!(phone.recipe(), road[0].levels[0].recipe);
        phone.tap(&["Back", "Back"]);
    }
}

#[test]
fn a_new_picture_joins_the_album_and_the_picker_once_a_game_on_it_is_won() {
    let title = gallery::title(FIRST_NEW);
    let code = recipe(Kind::Picture(FIRST_NEW), Step::Half, 3, 2);
    let mut phone = with_reader(code);
    phone.tap(&["Back", "Journey", "Album"]);
    assert!(is_spoken(&phone, "0 of 40") && !is_spoken(&phone, title));
    phone.tap(&["Back", "Back", "Custom", "Choose picture"]);
    assert!(is_spoken(&phone, gallery::title(FIRST_NEW - 1)));
    assert!(!is_spoken(&phone, title));

    phone.send(Event::Link(code.to_string()));
    phone.solve();
    phone.tap(&["Back", "Album"]);
    assert!(is_spoken(&phone, "1 of 40"));
    phone.tap(&[title]);
    assert!(phone.app.screen() == Name::CloseUp && is_spoken(&phone, title));
    phone.tap(&["Back", "Back", "Custom", "Choose picture", title, "Start"]);
    assert_eq!(phone.recipe().variant().kind(), Kind::Picture(FIRST_NEW));
}
