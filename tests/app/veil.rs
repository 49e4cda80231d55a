//! A picture that is a surprise, and a scramble that is acted out.

use halfstep::progress::journey;

use crate::{Memory, Phone, has_button};

fn at_first_veil() -> Phone {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    for _ in journey::main_levels().take_while(|level| !level.is_veiled()) {
        phone.tap(&["Menu", "Skip"]);
    }
    phone
}

fn is_veiled(phone: &Phone) -> bool {
    assert_eq!(has_button(phone, "Goal"), phone.shows("Teapot"));
    has_button(phone, "Peek")
}

#[test]
fn a_win_names_the_picture_and_it_stays_named() {
    let mut phone = at_first_veil();
    phone.swipe(&phone.way_home()[..1]);
    assert!(is_veiled(&phone));
    phone.solve();
    assert!(phone.shows("Teapot"));
    phone.tap(&["Again"]);
    assert!(!is_veiled(&phone));
}

#[test]
fn a_peek_or_a_nudge_lifts_the_veil_and_costs_no_star() {
    for taps in [&["Peek"][..], &["Hint", "Close"]] {
        let mut phone = at_first_veil();
        let level = journey::main_levels().find(|level| level.recipe == phone.recipe()).unwrap();
        phone.tap(taps);
        assert!(!is_veiled(&phone), "{taps:?}");
        phone.solve();
        assert_eq!(phone.progress().achievements.stars_on(level), Some(3));
    }
}

#[test]
fn a_swipe_does_not_wait_for_the_scramble_to_be_acted_out() {
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    phone.tap(&["Menu", "Skip", "Menu"]);
    let skip = phone.find("Skip");
    for phase in [halfstep::gesture::Phase::Down, halfstep::gesture::Phase::Up] {
        phone.touch(1, phase, skip);
    }
    for _ in 0..30 {
        assert!(phone.frame(), "the board is moving by itself");
    }
    phone.solve();
    let third = journey::main_levels().nth(2).unwrap();
    assert_eq!(phone.progress().achievements.stars_on(third), Some(3));
}
