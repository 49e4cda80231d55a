//! What leaves the game: films, challenges and the table of records.

use halfstep::app::Name;
use halfstep::platform::Event;
use halfstep::progress::{Record, Score, Store};
use halfstep::puzzle::{Challenge, Kind, Step};

use crate::{Memory, Phone, hard, moves, playing, recipe};

#[test]
fn a_win_and_a_piece_of_art_are_shared_as_films() {
    let mut phone = playing(recipe(Kind::Tone, Step::Half, 3, 1));
    phone.solve();
    phone.tap(&["Share", "A film"]);
    let win = std::mem::take(&mut phone.device.borrow_mut().shared_file);
    phone.tap(&["Back", "Back", "Studio", "Wave", "Film"]);
    let art = phone.device.borrow().shared_file.clone();
    for film in [win, art] {
        assert!(film.starts_with(b"GIF89a") && (5_000..3_000_000).contains(&film.len()));
    }
}

#[test]
fn a_challenge_gives_a_count_to_beat_and_then_the_senders_replay() {
    let puzzle = recipe(Kind::Numbers, Step::Half, 3, 2);
    let mut sender = playing(puzzle);
    (0..3).for_each(|_| sender.swipe(&moves("R1+1 C1+1 R1-1 C1-1")));
    sender.swipe(&playing(puzzle).way_home());
    let count = sender.progress().achievements.records[0].score.moves;
    sender.tap(&["Share", "A challenge"]);
    let message = sender.device.borrow().shared_text.clone();

    let storage = Memory::holding(&[]);
    let mut friend = Phone::launch(storage.clone(), None);
    friend.send(Event::Pasted(format!("Look! {message}. Good luck")));
    friend.swipe(&friend.way_home()[..1]);
    drop(friend);
    let mut friend = Phone::launch(storage, None);
    assert!(friend.recipe() == puzzle && friend.shows(&format!("To beat {count}")));
    friend.solve();
    assert!(friend.shows(&format!("You beat their {count}!")));
    friend.tap(&["Their win"]);
    assert!(friend.shows(&format!("Move {count} of {count}")));
}

/// The messages for a puzzle and for a challenge, each with what its link must name.
fn shares(site: Option<&'static str>) -> [(String, String); 2] {
    let code = recipe(Kind::Numbers, Step::Half, 3, 2);
    let mut phone = playing(code);
    phone.device.borrow_mut().site = site;
    let challenge = Challenge::new(code, &phone.way_home()).unwrap();
    phone.tap(&["Menu", "Share the puzzle", "Back"]);
    let puzzle = (phone.device.borrow().shared_text.clone(), code.to_string());
    phone.solve();
    phone.tap(&["Share", "A challenge"]);
    [puzzle, (phone.device.borrow().shared_text.clone(), challenge.to_string())]
}

#[test]
fn every_share_ends_in_a_link_to_the_site() {
    let site = Some("https://example.org/play");
    for (message, link) in shares(site) {
        assert!(message.ends_with(&format!("\nhttps://example.org/play/#{link}")), "{message}");
        assert!(!message.contains("halfstep:") && !message.contains("Paste"), "{message}");
    }

    let mut phone = playing(hard());
    phone.device.borrow_mut().site = site;
    phone.tap(&["Back", "Daily", "Easy", "Play"]);
    phone.solve();
    phone.tap(&["Share", "The day’s result"]);
    let result = phone.device.borrow().shared_text.clone();
    assert!(result.lines().last().unwrap().starts_with("https://example.org/play/"), "{result}");
}

#[test]
fn without_a_site_every_share_says_how_to_open_it() {
    for (message, link) in shares(None) {
        assert!(
            message.ends_with(&format!("Custom, Code, Paste.\nhalfstep://{link}")),
            "{message}"
        );
        let mut friend = playing(hard().with_seed(99));
        friend.device.borrow_mut().clipboard = message;
        friend.tap(&["Back", "Custom", "Code", "Paste", "Play"]);
        assert!(link.starts_with(&friend.recipe().to_string()));
        assert_eq!(friend.shows("To beat"), link.contains("beat"));
    }
}

#[test]
fn a_challenge_past_saving_gives_the_cause_and_offers_its_puzzle() {
    let (one, other) = (recipe(Kind::Numbers, Step::Half, 3, 2), hard());
    let link = Challenge::new(one, &playing(one).way_home()).unwrap().to_string();
    let packed = link.split_once('=').unwrap().1;
    let mut phone = Phone::launch(Memory::holding(&[]), None);
    for (code, rest, cause) in [
        (other, packed, "do not solve"),
        (one, "", "cut short"),
        (one, "UjkrMQ", "move 1 cannot be made"),
        (one, "aGVsbG8", "damaged"),
        (one, &"UjErMSAg".repeat(100_000), "over the limit of 3000"),
    ] {
        phone.send(Event::Link(format!("{code}?beat={rest}")));
        assert!(phone.app.screen() == Name::LostChallenge && phone.shows(cause), "{cause}");
        phone.tap(&["Play"]);
        assert!(phone.recipe() == code && !phone.shows("To beat"));
    }

    phone.device.borrow_mut().clipboard = format!("{other}?be");
    phone.tap(&["Back", "Custom", "Code", "Paste"]);
    assert!(phone.shows("cut short"));
    phone.tap(&["Play"]);
    assert_eq!(phone.recipe(), other);

    phone.send(Event::Link(format!("0000-0000-0000?beat={packed}")));
    assert!(phone.notice().contains("typing mistake") && phone.app.screen() == Name::Play);
}

fn with_records(records: Vec<Record>) -> Phone {
    let storage = Memory::holding(&[]);
    let mut opened = Store::open(storage.clone());
    opened.progress.achievements_mut().records = records;
    opened.store.save(&opened.progress).unwrap();
    let mut phone = Phone::launch(storage, None);
    phone.tap(&["Records"]);
    phone
}

fn record(seed: u64, seconds: f64, replay: &str) -> Record {
    let (date, score) = ("2026-12-20".parse().unwrap(), Score { moves: 2, seconds, hinted: false });
    Record { code: hard().with_seed(seed), photo: None, date, score, replay: replay.into() }
}

#[test]
fn long_averages_drop_a_twentieth_at_each_end() {
    let slips = |game: u64| if game > 94 { 900.0 } else { 10.0 };
    let mut phone = with_records((0..100).map(|game| record(game, slips(game), "")).collect());
    phone.tap(&["Numbers"]);
    // Of the last fifty, three slips are dropped and two count.
    assert!(phone.shows("0:50.5 Average of 50") && phone.shows("0:10.0 Average of 100"));
}

#[test]
fn no_cell_of_the_table_can_be_taken_for_a_formula() {
    let hostile =
        ["=cmd|' /C calc'!A0", "R1+1;=1+1", "\t@SUM(1)", "-2", "R1+1\r\n+1", "R1+0.5 C2-1"];
    let mut records: Vec<Record> =
        (0..).zip(hostile).map(|(seed, text)| record(seed, -0.0, text)).collect();
    records[0].date = "-0044-03-15".parse().unwrap();
    let mut phone = with_records(records);
    phone.tap(&["Back", "Settings", "More settings", "Save as a table"]);

    let table = String::from_utf8(phone.device.borrow().shared_file.clone()).unwrap();
    assert_eq!(table.lines().count(), 1 + hostile.len());
    let last = format!(
        "2026-12-20,custom,numbers,4x4,half,,12,{},1,2,,0.0,false,R1+0.5 C2-1",
        hard().with_seed(5)
    );
    assert_eq!(table.lines().last(), Some(last.as_str()));
    for cell in table.split([',', ';', '\t', '\r', '\n']) {
        assert!(cell.chars().next().is_none_or(|first| first.is_ascii_alphanumeric()), "{cell}");
    }
}
