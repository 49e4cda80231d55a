//! `halfstep art`, run as a player runs it.

#![cfg(feature = "game")]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use halfstep::picture::{self, Picture};
use tempfile::TempDir;

pub mod pictures;
use pictures::{harsh_noise, sample};

const EARLIER_WORK: &[u8] = b"an earlier result";

/// A folder that holds `in.png`, and an `out.png` from before.
fn folder_with(picture: &Picture) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.png"), picture::encode_png(picture)).unwrap();
    fs::write(folder.path().join("out.png"), EARLIER_WORK).unwrap();
    folder
}

fn art(folder: &Path, [image, tiles, moves, output]: [&str; 4]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_halfstep"));
    command.args(["art", image, "--tiles", tiles, "--moves", moves, "-o", output]);
    command.current_dir(folder).env_remove("DISPLAY").output().unwrap()
}

fn result_of(picture: &Picture, tiles: &str, moves: &str) -> Picture {
    let folder = folder_with(picture);
    let output = art(folder.path(), ["in.png", tiles, moves, "out.png"]);
    assert!(output.status.success() && output.stdout.is_empty(), "{output:?}");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2, "a draft was left behind");
    picture::open(&folder.path().join("out.png")).unwrap()
}

#[test]
fn the_opening_puzzle_is_solved_in_grey() {
    let greys = |values: [u8; 9]| {
        Picture::from_fn(3, 3, |x, y| [values[(3 * y + x) as usize] * 20; 3].into())
    };
    let result = result_of(&greys([1, 2, 3, 4, 5, 6, 7, 9, 8]), "3x3", "R3+0.5");
    assert_eq!(result, greys([1, 2, 3, 4, 5, 6, 7, 8, 9]));
}

#[test]
fn the_size_is_kept_less_the_remainder() {
    let picture = harsh_noise(103, 50);
    let moved = |x, y| if y < 16 { picture[((x + 75) % 100, y)] } else { picture[(x, y)] };
    assert_eq!(result_of(&picture, "3x4", "R1+1"), Picture::from_fn(100, 48, moved));
}

#[test]
fn a_failure_names_its_cause_and_changes_no_file() {
    let picture = harsh_noise(8, 8);
    let folder = folder_with(&picture);
    let [truncated, huge, gif] = ["bad-truncated.png", "bad-60000px.png", "other.gif"]
        .map(|name| sample(name).to_str().unwrap().to_owned());
    let failures = [
        (["absent.png", "2x2", "R1+1", "out.png"], "no such file"),
        ([&truncated, "2x2", "R1+1", "out.png"], "cut short"),
        ([&huge, "2x2", "R1+1", "out.png"], "120 megapixels"),
        ([&gif, "2x2", "R1+1", "out.png"], "GIF"),
        (["in.png", "9x9", "R1+1", "out.png"], "too small"),
        (["in.png", "2x2", "R1+1", "./in.png"], "replace the original"),
        // The picture is missing too: these are found before it is read.
        (["absent.png", "33x2", "R1+1", "out.png"], "32"),
        (["absent.png", "2x2", "C3+1", "out.png"], "no column 3"),
        (["absent.png", "2x2", "R1+1", "nowhere/out.png"], "cannot write"),
        (["absent.png", "2x2", "R1+1", "."], "not a file"),
        (["absent.png", "2x2", "R1+1", "out.jpg"], ".png"),
    ];
    for (arguments, cause) in failures {
        let output = art(folder.path(), arguments);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && message.contains(cause), "{arguments:?}: {message}");
        assert_eq!(fs::read(folder.path().join("out.png")).unwrap(), EARLIER_WORK);
        assert_eq!(picture::open(&folder.path().join("in.png")).unwrap(), picture);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}
