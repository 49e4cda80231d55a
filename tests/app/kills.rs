//! Killing the game's process at random moments of play and saving.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::time::Duration;
use std::{env, thread};

use halfstep::app::Name;
use halfstep::gcs::Line;
use halfstep::platform::{Event, Folder};
use halfstep::progress::{Extras, Slot, Store, Trial};
use halfstep::puzzle::{Action, Dice, Move};

use crate::{Phone, custom_game, hard};

const FOLDER: &str = "HALFSTEP_VICTIM_FOLDER";
const REPORT: &str = "saved so far: ";

/// The move at each place in the history, so that a lost or doubled one shows.
fn nth_move(index: usize) -> Move {
    let line =
        if index.is_multiple_of(2) { Line::row(index % 3) } else { Line::column(index / 2 % 4) };
    Move::shift(line, [0.5, -1.0, 1.5, -0.5, 1.0][index % 5])
}

/// Plays on real files, reporting each move once the trace has.
fn play_until_killed(folder: PathBuf) {
    let mut phone = Phone::launch(Arc::new(Folder::open(folder)), Some(hard()));
    let first = custom_game(&phone).history.done.len();
    for index in first..first + 10_000 {
        println!("\n{REPORT}{index}");
        phone.swipe(&[nth_move(index)]);
        assert_eq!(phone.latest("move", "move"), nth_move(index).to_string());
    }
}

/// Runs the test `name` as the process to kill, and kills it soon after a report. Returns its
/// first report and its last.
fn kill(name: &str, folder: &Path, dice: &mut Dice) -> [usize; 2] {
    let mut victim = Command::new(env::current_exe().unwrap())
        .args([name, "--nocapture"])
        .env(FOLDER, folder)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let lines = BufReader::new(victim.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut reports = lines.filter_map(|line| line.strip_prefix(REPORT)?.parse::<usize>().ok());
    let first = reports.next().unwrap();
    let seen = reports.by_ref().take(dice.below(3)).last();
    thread::sleep(Duration::from_micros(dice.below(5000) as u64));
    victim.kill().unwrap();
    victim.wait().unwrap();
    [first, reports.last().or(seen).unwrap_or(first)]
}

/// Wins blind games and rushes by turns, reporting how many results there are.
fn compete_until_killed(folder: PathBuf) {
    let mut phone = Phone::launch(Arc::new(Folder::open(folder)), None);
    // Each launch deals other puzzles than the last.
    phone.device.borrow_mut().seed = 1000 * results(&phone.extras()) as u64;
    loop {
        println!("\n{REPORT}{}", results(&phone.extras()));
        while phone.app.screen() != Name::Home {
            phone.send(Event::Back);
        }
        phone.tap(&["Custom", "More choices", "Trials"]);
        if results(&phone.extras()).is_multiple_of(2) {
            phone.tap(&["Blind", "Choose a board", "Start"]);
            phone.solve();
        } else {
            phone.tap(&["Rush", if phone.app.has_rush() { "Continue" } else { "Start" }]);
            phone.solve();
            phone.tap(&["Menu", "End the rush"]);
        }
    }
}

fn results(extras: &Extras) -> usize {
    extras.trials.attempts_at(Trial::Blind).count() + extras.trials.rushes.len()
}

#[test]
fn kills_among_the_trials_lose_no_result_and_double_none() {
    if let Some(folder) = env::var_os(FOLDER) {
        return compete_until_killed(folder.into());
    }
    let (folder, mut dice, mut saved) = (tempfile::tempdir().unwrap(), Dice::new(3), 0);
    for _ in 0..20 {
        let [first, reported] = kill("kills_among", folder.path(), &mut dice);
        let opened = Store::open(Arc::new(Folder::open(folder.path().into())));
        assert_eq!((first, opened.notice), (saved, None));
        saved = results(opened.store.extras());
        assert!((reported..=reported + 1).contains(&saved), "{reported} reported, {saved} saved");
    }
    assert!(saved > 5);
}

#[test]
fn two_hundred_kills_lose_at_most_the_move_in_flight() {
    if let Some(folder) = env::var_os(FOLDER) {
        return play_until_killed(folder.into());
    }
    let (folder, mut dice, mut saved) = (tempfile::tempdir().unwrap(), Dice::new(2), 0);
    for _ in 0..200 {
        let [first, reported] = kill("two_hundred_kills", folder.path(), &mut dice);
        assert_eq!(first, saved, "it resumes where it was killed");

        let opened = Store::open(Arc::new(Folder::open(folder.path().into())));
        assert_eq!(opened.notice, None);
        let done = &opened.progress.game(Slot::Custom).unwrap().history.done;
        saved = done.len();
        assert!((reported..=reported + 1).contains(&saved), "{reported} reported, {saved} saved");
        assert!(
            done.iter().enumerate().all(|(index, &action)| action == Action::Move(nth_move(index)))
        );
    }
    assert!(saved > 100);
}
