//! Hints, par, and the board that looks solved.

use halfstep::app::Name;
use halfstep::gcs::{Line, Shape};
use halfstep::gesture::Phase;
use halfstep::platform::Event;
use halfstep::progress::journey;
use halfstep::puzzle::{Dealer, Grade, Kind, Move, Recipe, Rule, Step, Variant};

use crate::{Memory, Phone, custom_game, done, hard, has_button, playing, recipe};

#[test]
fn a_hint_costs_nothing_until_it_is_taken_and_then_plays_one_move() {
    let mut phone = playing(hard());
    phone.tap(&["Hint", "Close"]);
    assert!(!custom_game(&phone).hinted);

    phone.tap(&["Hint", "Show the move"]);
    assert_eq!((custom_game(&phone).hinted, done(&phone).as_str()), (true, ""));
    phone.tap(&["Play this move", "Hint", "Play this move"]);
    assert_eq!(custom_game(&phone).history.done.len(), 2);
}

#[test]
fn a_nudge_costs_no_star_and_the_move_only_the_third() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.tap(&["Menu", "Skip", "Menu", "Skip"]);
    for (taps, stars) in [(&["Hint", "Close"], 3), (&["Hint", "Show the move"], 2)] {
        let level = journey::levels().find(|level| level.recipe == phone.recipe()).unwrap();
        phone.tap(taps);
        phone.solve();
        assert_eq!(phone.progress().achievements.stars_on(level), Some(stars));
        phone.tap(&["Next level"]);
    }
}

#[test]
fn the_journey_and_the_dailies_show_the_time_after_the_win_unless_it_is_asked_for() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    assert!(phone.shows("Par") && !phone.shows("Time"));
    phone.solve();
    assert!(phone.shows("in 0:"));
    phone.tap(&["Back", "Daily", "Play"]);
    assert!(phone.shows("Par") && !phone.shows("Time"));
    phone.tap(&["Menu"]);
    assert!(!phone.shows("Paused at"));
    phone.tap(&["Settings", "More settings", "Timer", "Back", "Back", "Resume"]);
    assert!(phone.shows("Time"));
}

#[test]
fn the_search_for_par_sleeps_while_a_line_is_held_and_then_goes_on() {
    let mut phone = playing(hard());
    phone.post(Event::Link(hard().with_seed(1).to_string()));
    phone.frame();
    let end = phone.hold(Move::shift(Line::row(0), 0.5));
    phone.rest();
    let shows_par = |phone: &Phone| (1..=12).any(|par| phone.shows(&format!("Par {par} ")));
    assert!(!shows_par(&phone));
    phone.touch(1, Phase::Cancel, end);
    phone.rest();
    assert!(shows_par(&phone));
}

#[test]
fn a_board_that_looks_solved_offers_the_way_back_for_nothing() {
    let variant = Variant::new(Kind::ALL[1], Rule::Shift(Step::Half), Shape::new(5, 3)).unwrap();
    let starts_with_a_row = |recipe: &Recipe| {
        let first = halfstep::puzzle::Puzzle::deal(*recipe).scramble()[0].line();
        first == Line::row(0)
    };
    let dealt = (0..).map(|seed| Dealer::new(variant, Grade::Easy, seed).finish().unwrap());
    let mut phone = playing({ dealt }.find(starts_with_a_row).unwrap());
    let way_home = phone.way_home();
    let (last, before) = way_home.split_last().unwrap();
    phone.swipe(before);
    assert!(!has_button(&phone, "Go back"));

    // Half a step swaps two shades that are next to each other.
    phone.swipe(&[Move::shift(Line::row(3), 0.5), Move::shift(Line::row(4), 0.5), *last]);
    assert!(has_button(&phone, "Go back"));
    phone.tap(&["Go back"]);
    assert_eq!(phone.way_home(), [*last]);
    phone.solve();
    let score = phone.progress().achievements.records[0].score;
    assert_eq!((score.moves, score.hinted), (way_home.len(), false));
}

#[test]
fn custom_opens_on_a_graded_picture_and_another_game_keeps_the_grade() {
    let mut phone = playing(recipe(Kind::Tone, Step::Half, 3, 1));
    phone.tap(&["Back", "Custom", "Start"]);
    let first = phone.recipe();
    assert_eq!((first.variant().kind(), first.grade()), (Kind::Picture(0), Some(Grade::Easy)));

    phone.tap(&["Back", "Hexagons", "Hard", "Start"]);
    phone.solve();
    phone.tap(&["New game"]);
    assert_eq!(
        (phone.recipe().variant().frame().cell_count(), phone.recipe().grade()),
        (19, Some(Grade::Hard))
    );

    phone.tap(&["Back", "More choices", "Random", "More mixing", "Start"]);
    assert_eq!((phone.recipe().grade(), phone.recipe().depth()), (None, 4));
    phone.tap(&["Back"]);
    phone.send(Event::Wheel(1000.0));
    phone.tap(&["Last pair", "Start"]);
    assert!(phone.app.screen() == Name::Custom && phone.notice().contains("no puzzle of that"));
}

#[test]
fn custom_keeps_a_size_for_each_shape_of_tile() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.tap(&["Back", "Custom", "More rows", "Hexagons", "Fewer tiles", "Triangles"]);
    drop(phone);
    let mut phone = Phone::launch(storage, Some(hard()));
    phone.tap(&["Back", "Custom"]);
    for (shape, tiles) in [("Squares", 20), ("Hexagons", 7)] {
        phone.tap(&[shape, "Start"]);
        assert_eq!(phone.recipe().variant().frame().cell_count(), tiles);
        phone.tap(&["Back"]);
    }
}

#[test]
fn the_settings_for_marks_and_greys_are_saved() {
    let storage = Memory::holding(&[]);
    let mut phone = Phone::launch(storage.clone(), Some(hard()));
    phone.tap(&["Menu", "Settings", "More settings", "Marks", "Grey tiles"]);
    drop(phone);
    let phone = Phone::launch(storage, None);
    assert_eq!((phone.extras().marks, phone.extras().grey), (false, true));
}
