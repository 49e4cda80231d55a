//! The daily puzzles, the calendar and the streak.

use chrono::{Days, NaiveDate};
use halfstep::picture::gallery;
use halfstep::platform::{Event, Tree};
use halfstep::progress::daily;
use halfstep::puzzle::{Grade, Kind};

use crate::{Phone, hard, has_button, playing};

fn at_the_daily() -> (Phone, NaiveDate) {
    let mut phone = playing(hard());
    phone.tap(&["Back", "Daily"]);
    let today = phone.device.borrow().today;
    (phone, today)
}

fn set_date(phone: &mut Phone, date: NaiveDate) {
    phone.device.borrow_mut().today = date;
    phone.send(Event::Returned);
}

fn streak(phone: &Phone) -> usize {
    phone.progress().achievements.streak(phone.device.borrow().today)
}

#[test]
fn any_grade_keeps_the_streak_and_the_day_is_shared_as_one_row() {
    let (mut phone, today) = at_the_daily();
    for (days, label, grade) in [(1, "Hard", Grade::Hard), (2, "Easy", Grade::Easy)] {
        let date = today + Days::new(days);
        set_date(&mut phone, date);
        phone.tap(&[label, "Play"]);
        assert_eq!(Ok(phone.recipe()), daily::dealer(date, grade).unwrap().finish());
        phone.solve();
        phone.tap(&["Share", "The day’s result", "Back", "Back"]);
    }
    let easy = phone.recipe().depth();
    let row = |phone: &Phone| phone.device.borrow().shared_text.clone();
    assert_eq!(row(&phone), format!("Halfstep 2026-12-23 ⭐{easy} ⬜ ⬜ · 2-day streak"));

    phone.tap(&["Hard", "Play", "Hint", "Show", "Play to the end", "Back", "Share"]);
    let hard = phone.recipe().depth();
    assert_eq!(row(&phone), format!("Halfstep 2026-12-23 ⭐{easy} ⬜ 💡{hard} · 2-day streak"));
}

#[test]
fn a_win_leads_to_each_grade_that_is_left() {
    for date in [daily::FIRST_GRADED, daily::FIRST_VEILED] {
        let (mut phone, _) = at_the_daily();
        set_date(&mut phone, date);
        phone.tap(&["Medium"]);
        for (label, grade) in
            [("Play", Grade::Medium), ("Hard", Grade::Hard), ("Easy", Grade::Easy)]
        {
            phone.tap(&[label]);
            assert_eq!(Ok(phone.recipe()), daily::dealer(date, grade).unwrap().finish());
            phone.solve();
        }
        assert!(["Easy", "Medium", "Hard"].iter().all(|label| !has_button(&phone, label)));
        assert_eq!(streak(&phone), 1);
    }
}

#[test]
fn the_picture_is_named_once_any_of_its_puzzles_is_won() {
    let (mut phone, _) = at_the_daily();
    phone.device.borrow_mut().tree = Some(Tree::default());
    set_date(&mut phone, daily::FIRST_VEILED);
    let Kind::Picture(picture) = daily::variant(daily::FIRST_VEILED, Some(Grade::Easy)).kind()
    else {
        panic!("the day has no picture")
    };
    let is_named = |phone: &Phone| {
        format!("{:?}", phone.device.borrow().tree).contains(gallery::title(picture))
    };
    assert!(phone.shows("A hidden picture") && !is_named(&phone));
    phone.tap(&["Play"]);
    assert!(!is_named(&phone));
    phone.solve();
    phone.tap(&["Back", "Hard"]);
    assert!(is_named(&phone) && !phone.shows("A hidden picture"));
}

#[test]
fn all_three_of_a_days_puzzles_can_be_under_way() {
    let (mut phone, _) = at_the_daily();
    for label in ["Easy", "Medium", "Hard"] {
        phone.tap(&[label, "Play"]);
        phone.swipe(&phone.way_home()[..1]);
        phone.tap(&["Back"]);
    }
    for label in ["Easy", "Medium", "Hard"] {
        phone.tap(&[label, "Continue"]);
        assert_eq!(phone.latest("game", "moves"), 1);
        phone.tap(&["Back"]);
    }
}

#[test]
fn a_past_day_keeps_its_released_puzzle_and_does_not_mend_a_streak() {
    let (mut phone, today) = at_the_daily();
    let date = today - Days::new(5);
    phone.tap(&["Past days", "Day 16", "Play"]);
    assert_eq!(phone.recipe(), daily::recipe(date));
    phone.solve();
    assert!(phone.extras().daily(date, None).is_some());
    assert!(phone.progress().achievements.dailies.is_empty());
}

#[test]
fn a_game_begun_before_midnight_is_continued_and_counted_after_it() {
    let (mut phone, today) = at_the_daily();
    phone.tap(&["Play"]);
    let begun = phone.recipe();
    phone.swipe(&phone.way_home()[..1]);
    phone.tap(&["Back"]);
    phone.device.borrow_mut().today = today + Days::new(1);
    phone.tap(&["Continue"]);
    assert_eq!(phone.recipe(), begun);
    phone.solve();
    assert_eq!(streak(&phone), 1);
}

#[test]
fn a_date_skipped_at_the_date_line_can_be_made_up() {
    let (mut phone, today) = at_the_daily();
    for taps in [&["Play"][..], &["Back", "Play"], &["Back", "Past days", "Day 22", "Play"]] {
        phone.tap(taps);
        phone.solve();
        set_date(&mut phone, today + Days::new(2));
    }
    assert_eq!(streak(&phone), 3);
}
