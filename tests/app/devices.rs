//! Carrying progress between devices.

use halfstep::app::Name;
use halfstep::platform::Event;
use halfstep::progress::{Origin, Page, Record, SavedGame, Store};
use halfstep::puzzle::{Action, Kind, Step};

use crate::{Memory, Phone, done, hard, has_button, moves, playing, recipe};

fn backup(phone: &mut Phone) -> Event {
    while phone.app.screen() != Name::Home {
        phone.send(Event::Back);
    }
    phone.tap(&["Settings", "Save a backup", "Back"]);
    Event::Backup(phone.device.borrow().shared_file.clone())
}

fn carry(from: &mut Phone, to: &mut Phone) {
    to.send(backup(from));
}

fn new_phone() -> Phone {
    Phone::launch(Memory::holding(&[]), None)
}

fn records(phone: &Phone) -> Vec<Record> {
    phone.progress().achievements.records.clone()
}

#[test]
fn a_game_goes_on_from_the_device_on_which_it_got_further_whatever_their_clocks_say() {
    let (mut a, mut b) = (playing(hard()), new_phone());
    a.wait(1e6);
    a.swipe(&moves("R1+1"));
    carry(&mut a, &mut b);
    b.tap(&["Continue"]);
    b.swipe(&moves("C1+1 R2+1"));
    carry(&mut b, &mut a);
    a.tap(&["Continue"]);
    assert_eq!(done(&a), "R1+1 C1+1 R2+1");

    a.tap(&["Undo", "Undo"]);
    carry(&mut a, &mut b);
    assert_eq!(done(&b), "R1+1");
}

#[test]
fn a_game_that_is_won_on_one_device_is_over_on_both_until_it_is_begun_again() {
    let (mut a, mut b) = (playing(recipe(Kind::Numbers, Step::Half, 3, 2)), new_phone());
    a.swipe(&a.way_home()[..1]);
    let unfinished = backup(&mut a);
    b.send(unfinished.clone());
    b.tap(&["Continue"]);
    b.solve();
    b.send(unfinished);
    carry(&mut b, &mut a);
    for phone in [&a, &b] {
        assert!(phone.progress().saved_games().all(|game| game.code != a.recipe()));
        assert_eq!(records(phone).len(), 1);
    }

    a.send(Event::Link(a.recipe().to_string()));
    a.swipe(&moves("R1+1 C1+1"));
    carry(&mut a, &mut b);
    assert_eq!(done(&b), "R1+1 C1+1");
}

#[test]
fn a_deleted_record_stays_deleted_on_both() {
    let (mut a, mut b) = (playing(recipe(Kind::Numbers, Step::Half, 3, 1)), new_phone());
    a.solve();
    let before = backup(&mut a);
    b.send(before.clone());
    a.tap(&["Records", "Numbers", "1.", "Delete record", "Delete"]);
    a.send(before);
    carry(&mut a, &mut b);
    assert_eq!((records(&a), records(&b)), (vec![], vec![]));
}

#[test]
fn times_of_one_date_give_both_devices_the_average_of_the_latest() {
    let like = recipe(Kind::Numbers, Step::Half, 4, 1);
    let [mut a, mut b] = [(0, 10.0), (5, 70.0)].map(|(first_seed, seconds)| {
        let mut phone = new_phone();
        phone.wait(1000.0 * first_seed as f64);
        for seed in first_seed..first_seed + 5 {
            phone.send(Event::Link(like.with_seed(seed).to_string()));
            phone.wait(seconds);
            phone.solve();
        }
        phone
    });
    carry(&mut a, &mut b);
    carry(&mut b, &mut a);
    assert_eq!(records(&a), records(&b));
    let average = Page::all(&records(&a), &a.extras())[0].summary.average_of(5).unwrap();
    assert!((70.0..80.0).contains(&average), "{average}");
}

#[test]
fn a_full_backup_of_version_2_arrives_whole_and_in_its_order() {
    let storage = Memory::holding(&[]);
    let mut old = Store::open(storage.clone());
    for seed in 0..52 {
        let mut game = SavedGame::new(hard().with_seed(seed), Origin::Custom, None);
        game.history.done.push(Action::Move(moves("R1+1")[0]));
        old.progress.last_slot = Some(game.origin.slot());
        old.store.extras_mut().shelf.take_up(&mut old.progress, game);
    }
    old.store.save(&old.progress).unwrap();

    let mut phone = playing(recipe(Kind::Tone, Step::Half, 3, 2));
    phone.swipe(&moves("R1+1"));
    phone.send(Event::Backup(storage.files()["progress.json"].clone()));
    assert!(phone.notice().contains("52 unfinished games"), "{}", phone.notice());
    phone.tap(&["Continue", "Menu", "New game"]);
    let (progress, extras) = (phone.progress(), phone.extras());
    let seeds: Vec<u64> = extras.unfinished(&progress).skip(2).map(|it| it.code.seed()).collect();
    assert_eq!(seeds, (0..52).rev().collect::<Vec<u64>>());
}

#[test]
fn a_rush_can_be_finished_on_another_device() {
    let (mut a, mut b) = (playing(hard()), new_phone());
    a.tap(&["Back", "Custom", "More choices", "Trials", "Rush", "Start"]);
    a.solve();
    carry(&mut a, &mut b);
    b.tap(&["Continue Rush"]);
    b.solve();
    b.tap(&["Menu", "End the rush"]);
    carry(&mut b, &mut a);
    assert_eq!(a.extras().trials.best_rush(), Some(2));
    assert!(!a.app.has_rush() && !has_button(&a, "Continue Rush"));
}
