//! Fewest moves, blind and rush.

use std::sync::Arc;

use halfstep::app::Name;
use halfstep::platform::Event;
use halfstep::progress::{Attempt, Trial};
use halfstep::puzzle::{Grade, Kind, Step};

use crate::{Memory, Phone, hard, has_button, moves, recipe};

pub fn at_trial(storage: Arc<Memory>, name: &str) -> Phone {
    let mut phone = Phone::launch(storage, Some(hard()));
    phone.swipe(&moves("R1+1"));
    phone.tap(&["Back", "Custom", "More choices", "Trials", name]);
    phone
}

pub fn attempts(phone: &Phone, trial: Trial) -> Vec<Attempt> {
    phone.extras().trials.attempts_at(trial).cloned().collect()
}

#[test]
fn the_home_screen_shows_the_trials_only_to_a_practised_player() {
    let mut phone =
        Phone::launch(Memory::holding(&[]), Some(recipe(Kind::Numbers, Step::Half, 3, 1)));
    for wins in 1..=10 {
        phone.solve();
        phone.tap(&["Back"]);
        assert_eq!(has_button(&phone, "Trials"), wins == 10);
        phone.send(Event::Link(phone.recipe().to_string()));
    }
}

#[test]
fn fewest_moves_has_no_clock_or_hint_and_keeps_the_best_try() {
    let mut phone = at_trial(Memory::holding(&[]), "Fewest");
    phone.tap(&["Choose a board", "Start"]);
    assert!(phone.shows("Par") && !phone.shows("Time") && !has_button(&phone, "Hint"));
    let (way, detour) = (phone.way_home(), moves("R1+1 C1+1 R1-1 C1-1"));

    // Three turns of three tiles end where they began, and are counted.
    (0..3).for_each(|_| phone.swipe(&detour));
    phone.swipe(&way);
    let long = attempts(&phone, Trial::Fewest)[0].clone();
    assert!(long.record.score.moves > way.len() && long.par <= way.len());
    assert!(phone.shows(&format!("Par is {}.", long.par)));

    phone.tap(&["Again"]);
    phone.swipe(&detour[..3]);
    phone.tap(&["Restart"]);
    phone.swipe(&way);
    phone.tap(&["Again"]);
    (0..3).for_each(|_| phone.swipe(&detour));
    phone.swipe(&way);
    let kept: Vec<usize> =
        attempts(&phone, Trial::Fewest).iter().map(|it| it.record.score.moves).collect();
    assert_eq!(kept, [way.len()]);
    assert!(phone.progress().achievements.records.is_empty());
}

#[test]
fn a_blind_board_stays_hidden_through_undo_and_a_relaunch_until_it_is_won() {
    let storage = Memory::holding(&[]);
    let mut phone = at_trial(storage.clone(), "Blind");
    phone.tap(&["Choose a board", "Start"]);
    let way = phone.way_home();
    assert!(phone.shows("of 9 right"));
    phone.swipe(&way[..1]);
    phone.tap(&["Undo"]);
    drop(phone);

    let mut phone = Phone::launch(storage, None);
    phone.device.borrow_mut().tree = Some(Default::default());
    phone.rest();
    let tree = phone.device.borrow().tree.clone().unwrap();
    assert_eq!(tree.nodes.iter().filter(|node| node.detail == "face down").count(), 9);
    assert!(!phone.shows("right"));
    phone.swipe(&way);
    assert!(attempts(&phone, Trial::Blind)[0].is_solved && !has_button(&phone, "Again"));
}

#[test]
fn giving_up_is_a_miss_that_a_later_win_does_not_mend() {
    let mut phone = at_trial(Memory::holding(&[]), "Blind");
    phone.tap(&["Choose a board", "Start", "Turn them over", "Give up"]);
    phone.solve();
    let outcomes: Vec<bool> =
        attempts(&phone, Trial::Blind).iter().map(|it| it.is_solved).collect();
    assert_eq!(outcomes, [false]);
    assert!(phone.progress().achievements.records[0].score.hinted);
}

#[test]
fn a_rush_grows_harder_outlives_a_relaunch_and_ends_after_three_minutes() {
    let storage = Memory::holding(&[]);
    let mut phone = at_trial(storage.clone(), "Rush");
    phone.tap(&["Start"]);
    assert_eq!(phone.recipe().grade(), Some(Grade::Easy));
    (0..5).for_each(|_| phone.solve());
    phone.tap(&["Skip"]);
    let seventh = phone.recipe();
    assert_eq!(seventh.grade(), Some(Grade::Medium));
    phone.send(phone.leaving());
    drop(phone);

    let mut phone = Phone::launch(storage, None);
    assert_eq!(phone.recipe(), seventh);
    let left = phone.extras().trials.rush.unwrap().seconds_left(0.0);
    assert!((60.0..170.0).contains(&left), "{left}");
    phone.wait(left - 30.0);
    phone.rest();
    assert_eq!(phone.app.screen(), Name::Play);
    phone.wait(30.0);
    phone.rest();
    assert!(phone.shows("5 solved, your best yet!"));
    assert_eq!((phone.extras().trials.best_rush(), phone.extras().trials.rush), (Some(5), None));

    let progress = phone.progress();
    assert_eq!(progress.saved_games().map(|game| game.code).collect::<Vec<_>>(), [hard()]);
}

#[test]
fn a_backup_carries_results_and_a_hidden_game_once() {
    let mut phone = at_trial(Memory::holding(&[]), "Rush");
    phone.tap(&["Start", "Menu", "End the rush", "Back", "Blind", "Choose a board", "Start"]);
    phone.solve();
    phone.tap(&["New game"]);
    phone.swipe(&phone.way_home()[..1]);
    phone.tap(&["Menu", "Settings", "Save a backup"]);

    let mut other = Phone::launch(Memory::holding(&[]), None);
    (0..2).for_each(|_| other.send(Event::Backup(phone.device.borrow().shared_file.clone())));
    let [ours, theirs] = [&phone, &other].map(|phone| phone.extras().trials.clone());
    assert_eq!((theirs.attempts.len(), theirs.rushes), (1, ours.rushes));
    other.send(Event::Link(phone.recipe().to_string()));
    assert!(has_button(&other, "Give up"));
}
