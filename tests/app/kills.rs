//! Killing the game's process at random moments of play and saving.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::time::Duration;
use std::{env, thread};

use halfstep::gcs::Line;
use halfstep::platform::Folder;
use halfstep::progress::{Slot, Store};
use halfstep::puzzle::{Action, Dice, Move};

use crate::{Phone, custom_game, hard};

const FOLDER: &str = "HALFSTEP_VICTIM_FOLDER";
const REPORT: &str = "saved moves: ";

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

#[test]
fn two_hundred_kills_lose_at_most_the_move_in_flight() {
    // The test runs itself as the process to kill.
    if let Some(folder) = env::var_os(FOLDER) {
        return play_until_killed(folder.into());
    }
    let folder = tempfile::tempdir().unwrap();
    let mut dice = Dice::new(2);
    let mut saved = 0;
    for _ in 0..200 {
        let mut victim = Command::new(env::current_exe().unwrap())
            .args(["kills::", "--nocapture"])
            .env(FOLDER, folder.path())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let lines = BufReader::new(victim.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut reports = lines.filter_map(|line| line.strip_prefix(REPORT)?.parse::<usize>().ok());
        assert_eq!(reports.next(), Some(saved), "it resumes where it was killed");
        let seen = reports.by_ref().take(dice.below(3)).last();
        thread::sleep(Duration::from_micros(dice.below(5000) as u64));
        victim.kill().unwrap();
        victim.wait().unwrap();
        let reported = reports.last().or(seen).unwrap_or(saved);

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
