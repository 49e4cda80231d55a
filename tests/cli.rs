//! The commands, through the real binary.
#![cfg(feature = "game")]

use std::io::Write;
use std::process::{Child, Command, Output, Stdio};

use halfstep::progress::{daily, journey};
use halfstep::puzzle::{Grade, format_moves};
use serde_json::{Value, json};

const SORTED: &str = "[[1,2,3],[4,5,6],[7,8,9]]";
const SWAPPED: &str = "[[1,2,3],[4,5,6],[7,9,8]]";

fn spawn(arguments: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_halfstep"))
        .args(arguments)
        .env_remove("DISPLAY")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut child = spawn(arguments);
    // A command that refuses its arguments does not wait to read.
    child.stdin.take().unwrap().write_all(input).ok();
    child.wait_with_output().unwrap()
}

#[track_caller]
fn printed(arguments: &[&str], input: &[u8]) -> String {
    let output = run(arguments, input);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().trim_end().to_owned()
}

#[track_caller]
fn assert_refused(arguments: &[&str], input: &str, cause: &str) {
    let output = run(arguments, input.as_bytes());
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(matches!(output.status.code(), Some(1 | 2)) && output.stdout.is_empty(), "{message}");
    assert!(message.contains(cause), "{arguments:?} said: {message}");
}

fn words(text: &str) -> Vec<&str> {
    text.split(' ').collect()
}

/// Every real and imaginary part of a board.
fn parts(board: &Value) -> Vec<f64> {
    let cells = board.as_array().unwrap().iter().flat_map(|row| row.as_array().unwrap());
    let pair = |cell: &Value| {
        serde_json::from_value(cell.clone()).unwrap_or([cell.as_f64().unwrap_or(f64::NAN), 0.0])
    };
    cells.flat_map(pair).collect()
}

#[track_caller]
fn assert_moves_lead(moves: &str, from: &Value, to: &Value, tolerance: f64) {
    let reached =
        serde_json::from_str(&printed(&["shift", moves], from.to_string().as_bytes())).unwrap();
    let (reached, wanted) = (parts(&reached), parts(to));
    assert_eq!(reached.len(), wanted.len());
    assert!(
        reached.iter().zip(&wanted).all(|(a, b)| (a - b).abs() <= tolerance),
        "{reached:?} {wanted:?}"
    );
}

#[test]
fn shift_prints_tidy_values_and_keeps_exact_ones() {
    assert_eq!(printed(&["shift", "r3 + .5"], SWAPPED.as_bytes()), SORTED);
    assert_eq!(printed(&["shift", "R1+0.5", "[[1,3,1,3]]"], b""), "[[[2,-1],[2,1],[2,-1],[2,1]]]");
    assert_eq!(
        printed(&["shift", "R1\u{2212}1, c1+1", "-"], b"[[1e-300,0.1,[2,3]]]"),
        "[[0.1,[2,3],1e-300]]"
    );
}

#[test]
fn shift_gives_the_reference_values() {
    for cases in
        [include_str!("data/paper-examples.json"), include_str!("data/dense-reference.json")]
    {
        for case in serde_json::from_str::<Vec<Value>>(cases).unwrap() {
            let (moves, tolerance) =
                (case["moves"].as_str().unwrap(), case["tolerance"].as_f64().unwrap());
            assert_moves_lead(moves, &case["board"], &case["expected"], tolerance);
        }
    }
}

#[test]
fn boards_are_read_in_each_encoding_that_windows_saves() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my board.json");
    for text in [format!("\u{feff}{SWAPPED}\r\n"), format!(" {SWAPPED}")] {
        let utf16 =
            |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            std::fs::write(&path, &bytes).unwrap();
            assert_eq!(printed(&["shift", "R3+0.5", path.to_str().unwrap()], b""), SORTED);
            assert_eq!(printed(&["shift", "R3+0.5"], &bytes), SORTED);
        }
    }
}

#[test]
fn bad_boards_and_moves_name_their_cause() {
    for (moves, board, cause) in [
        ("R1+1", "[[1,2],[3]]", "ragged: row 1 has length 2 but row 2 has length 1"),
        ("R1+1", "[[1,\"two\"]]", "row 1, column 2"),
        ("R1+1", "[[1,[2,3,4]]]", "not a number or [re, im]"),
        ("R1+1", "[1,2]", "list of rows"),
        ("R1+1", "[[]]", "empty"),
        ("R1+1", "", "empty"),
        ("R1+1", "[[1,2]", "not valid JSON"),
        ("R1+0.5", "[[1e308,1e308,1e308]]", "too large"),
        ("R4+1", SORTED, "no row 4"),
        ("C1+inf", SORTED, "finite"),
        ("left", SORTED, "not a move"),
    ] {
        assert_refused(&["shift", moves], board, cause);
    }
    assert_refused(&["shift", "R1+1", "no-such-file.json"], "", "cannot read no-such-file.json");
}

#[test]
fn new_prints_a_solution_that_shift_can_follow() {
    for choices in [
        "numbers --size 4x3 --step free",
        "shades --size 2X10 --step 0.25",
        "TONE --size 3×3 --step 1/2",
        "wheel --size 4x4 --step 1",
        "picture --size 6x6 --step 1/4",
        "picture --size 3x3 --rule hole",
        "numbers --size 4x4 --step 1 --rule swap",
    ] {
        let command = format!("new --depth 6 --seed 18446744073709551615 --kind {choices}");
        let dealt: Value = serde_json::from_str(&printed(&words(&command), b"")).unwrap();
        let solution = dealt["solution"].as_str().unwrap();
        assert_eq!(words(solution).len(), 6);
        assert_ne!(dealt["start"], dealt["goal"]);
        assert_moves_lead(solution, &dealt["start"], &dealt["goal"], 1e-9);
    }
}

#[test]
fn impossible_puzzles_and_windows_name_their_cause() {
    for (command, cause) in [
        ("new --kind tone --size 3x3 --step 1 --depth 1 --seed 1", "always solved"),
        ("new --kind tone --size 2x3 --step free --depth 1 --seed 1", "from 3 to 10"),
        ("new --kind numbers --size 99999x99999 --step 1 --depth 1 --seed 1", "from 2 to 10"),
        ("new --kind numbers --size 3x3 --step 1 --depth 0 --seed 1", "from 1 to 500"),
        ("new --kind numbers --size 3x3 --step 1 --depth 4000000000 --seed 1", "from 1 to 500"),
        ("new --kind numbers --size 3x3 --step 1/3 --depth 1 --seed 1", "1, 1/2, 1/4, free"),
        ("new --kind wheel --size 3x3 --rule hole --depth 1 --seed 1", "numbers and picture"),
        ("--play 07QF-01K0-05BB", "typing mistake"),
        ("--window 0x844", "from 160 to 8192"),
        ("--photo no-such.jpg", "cannot read no-such.jpg"),
    ] {
        assert_refused(&words(command), "", cause);
    }
    if cfg!(target_os = "linux") {
        assert_refused(&["--play", "07qf 01ko 05ba"], "", "without an X display");
    }
}

#[test]
fn solve_prints_moves_or_says_why_not() {
    let (board, goal) =
        (json!([[9, 8, 7], [1, 3, 2], [6, 4, 5]]), serde_json::from_str(SORTED).unwrap());
    assert_moves_lead(
        &printed(&["solve", "-", SORTED], board.to_string().as_bytes()),
        &board,
        &goal,
        0.01,
    );
    assert_refused(&["solve", "[[1,2],[3,5]]", "[[1,2],[3,4]]"], "", "sum");
}

#[test]
fn every_command_takes_a_frame() {
    let hexagon = "[[1,2],[3,4,5],[6,7]]";
    assert_eq!(
        printed(&["shift", "C2+1", hexagon, "--frame", "hexagon"], b""),
        "[[7,2],[3,1,5],[6,4]]"
    );
    let new =
        words("new --kind numbers --frame triangle --size 4 --step 1/2 --grade medium --seed 1");
    let dealt: Value = serde_json::from_str(&printed(&new, b"")).unwrap();
    let [start, goal] = ["start", "goal"].map(|field| dealt[field].to_string());
    let solved = printed(&["solve", &start, &goal, "--frame", "triangle"], b"");
    for moves in [dealt["solution"].as_str().unwrap(), &solved] {
        let reached = printed(&["shift", moves, &start, "--frame", "triangle"], b"");
        let reached = parts(&serde_json::from_str(&reached).unwrap());
        assert!(reached.iter().zip(parts(&dealt["goal"])).all(|(a, b)| (a - b).abs() <= 0.01));
    }
}

#[test]
fn a_wrong_frame_or_grade_is_refused_with_its_cause() {
    for (command, cause) in [
        (
            "shift R1+1 [[1,2],[3,4],[6,7]] --frame hexagon",
            "row 2 has length 2, but in a hexagon 2 it has length 3",
        ),
        ("shift R1+1 [[1,2],[3,4]] --frame hexagon", "one of 3, 5, 7, 9"),
        ("shift R1+1 [[1],[2,3,4]]", "did you mean --frame triangle?"),
        ("shift C7+1 [[1],[2,3,4]] --frame triangle", "a triangle 2 board has no column 7"),
        ("shift R1+1 [[1]] --frame star", "hexagon, triangle"),
        ("new --kind wheel --frame hexagon --size 6 --step 1 --depth 1 --seed 1", "from 2 to 5"),
        ("new --kind picture --frame triangle --size 7 --step 1 --depth 1 --seed 1", "from 2 to 6"),
        (
            "new --kind wheel --frame hexagon --size 3x3 --step 1 --depth 1 --seed 1",
            "its side alone",
        ),
        (
            "new --kind wheel --size 2x2 --step 1/2 --grade hard --seed 1",
            "too small for the grade hard",
        ),
        ("new --kind wheel --size 3x3 --step 1/2 --grade fair --seed 1", "easy, medium, hard"),
        (
            "new --kind wheel --size 3x3 --step 1/2 --grade easy --depth 2 --seed 1",
            "cannot be used with",
        ),
    ] {
        assert_refused(&words(command), "", cause);
    }
}

#[test]
fn a_board_in_any_form_is_read_from_an_argument_or_refused_with_its_line() {
    for board in [
        "np.array([[1, 2, 3], [4, 5, 6], [7, 9, 8]])",
        "A = [1 2 3; 4 5 6; 7 9 8];",
        ",a,b,c\n0,1,2,3\n1,4,5,6\n2,7,9,8",
    ] {
        assert_eq!(printed(&["shift", "R3+½", board], b""), SORTED, "{board}");
    }
    assert_refused(&["shift", "R1+1"], "1,2\n\"1,5\",2", "standard input: line 2, row 2, column 1");
    assert_refused(&["solve", SORTED, "[[1,2]] * 2"], "", "the board: line 1: “* 2”");
}

#[test]
fn a_huge_board_is_refused_before_it_has_all_been_read() {
    for piece in ["[10,20,30],", "i i i i i\n"] {
        let mut child = spawn(&["shift", "R1+1"]);
        let written = child.stdin.take().unwrap().write_all(piece.repeat(5_000_000).as_bytes());
        let message = String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap();
        assert!(
            written.is_err() && message.contains("over the limit of 1048576 values"),
            "{message}"
        );
    }
}

#[test]
fn progress_goes_from_one_folder_to_another_through_a_backup() {
    let folder = tempfile::tempdir().unwrap();
    let [old, new, file] = ["old", "new", "my backup.json"].map(|name| folder.path().join(name));
    let [old_name, new_name, file_name] = [&old, &new, &file].map(|path| path.to_str().unwrap());
    assert_refused(
        &["backup", "--data-dir", old_name, "-o", file_name],
        "",
        "there is no progress in",
    );
    std::fs::create_dir(&old).unwrap();
    let save = old.join("progress.json");
    std::fs::write(&save, include_bytes!("data/save-v1.json")).unwrap();
    std::fs::write(old.join("photo-4021.jpg"), b"a cat").unwrap();
    assert_refused(
        &["backup", "--data-dir", old_name, "-o", save.to_str().unwrap()],
        "",
        "own folder",
    );
    assert_refused(
        &["restore", old.join("photo-4021.jpg").to_str().unwrap(), "--data-dir", new_name],
        "",
        "not a Halfstep backup",
    );
    assert!(!new.exists());

    printed(&["backup", "--data-dir", old_name, "-o", file_name], b"");
    let restore = || printed(&["restore", file_name, "--data-dir", new_name], b"");
    assert!(restore().contains("4 stars, 3 records") && restore().contains("no new"));
    assert_eq!(std::fs::read(new.join("photo-4021.jpg")).unwrap(), b"a cat");
}

#[test]
fn a_save_that_is_cut_newer_or_empty_never_replaces_a_backup() {
    let good = include_bytes!("data/save-v2.json");
    for (save, previous, cause) in [
        (&good[..900], None, "would be empty"),
        (br#"{"version": 99}"#, Some(good), "would be empty"),
        (&good[..900], Some(good), "could not be used whole"),
        (br#"{"version": 3}"#, None, "nothing has been played"),
    ] {
        let (data, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        std::fs::write(data.path().join("progress.json"), save).unwrap();
        if let Some(previous) = previous {
            std::fs::write(data.path().join("progress.previous.json"), previous).unwrap();
        }
        let file = other.path().join("backup.json");
        std::fs::write(&file, "a good backup").unwrap();
        let [data, output] = [data.path(), &file].map(|path| path.to_str().unwrap());
        assert_refused(&["backup", "--data-dir", data, "-o", output], "", cause);
        assert_eq!(std::fs::read_to_string(file).unwrap(), "a good backup");
    }
}

#[test]
fn a_restore_that_would_make_the_save_too_large_to_load_is_refused() {
    let half_full = |seconds: f64| {
        let mut save: Value = serde_json::from_str(include_str!("data/save-v1.json")).unwrap();
        let record = &mut save["achievements"]["records"][0];
        (record["replay"], record["score"]["seconds"]) =
            ("R1+1 ".repeat(7 << 20).into(), seconds.into());
        save.to_string()
    };
    let folder = tempfile::tempdir().unwrap();
    let [save, other] = ["progress.json", "other.json"].map(|name| folder.path().join(name));
    std::fs::write(&save, half_full(1.0)).unwrap();
    std::fs::write(&other, half_full(2.0)).unwrap();
    let [data, file] = [folder.path(), &other].map(|path| path.to_str().unwrap());
    assert_refused(&["restore", file, "--data-dir", data], "", "over the limit of 64 MB");
    assert!(std::fs::read_to_string(save).unwrap() == half_full(1.0));
}

#[test]
fn new_prints_a_level_with_its_own_solution() {
    let sampled = journey::chapters().iter().filter_map(|chapter| chapter.levels.last());
    for level in sampled {
        let dealt: Value =
            serde_json::from_str(&printed(&["new", "--level", &level.id], b"")).unwrap();
        assert_eq!(dealt["code"], level.recipe.to_string());
        assert_eq!(dealt["solution"], format_moves(&level.solution));
        assert_eq!(dealt.get("bolts").is_some(), level.recipe.variant().has_glass());
    }
}

#[test]
fn new_prints_any_days_puzzles() {
    let dealt = |rest: &str| -> Value {
        serde_json::from_str(&printed(&words(&format!("new --daily {rest}")), b"")).unwrap()
    };
    assert_eq!(
        dealt("2026-12-20")["code"],
        daily::recipe("2026-12-20".parse().unwrap()).to_string()
    );
    assert_eq!(dealt("2026-12-21 --grade hard")["code"], "37GX-WA45-441H");
    assert_eq!(dealt("2026-12-23"), dealt("2026-12-23 --grade easy"));

    let hard = dealt("2026-12-23 --grade hard");
    let code = daily::dealer(daily::FIRST_VEILED, Grade::Hard).unwrap().finish().unwrap();
    assert_eq!(hard["code"], code.to_string());
    assert!(hard["glass"][0].is_string() && hard["bolts"].is_array());
    assert_moves_lead(hard["solution"].as_str().unwrap(), &hard["start"], &hard["goal"], 1e-9);
}

#[test]
fn a_level_or_a_day_that_cannot_be_printed_says_why() {
    for (rest, cause) in [
        ("--level nowhere", "no level has this id; the ids are balloons"),
        ("--daily tomorrow", "as in 2026-12-23"),
        ("--daily 23-12-26", "as in 2026-12-23"),
        ("--daily 2027-02-29", "no such date"),
        ("--daily 2026-12-20 --grade easy", "has one puzzle and no grades"),
        ("--daily 2026-12-23 --grade focus", "a day has no focus puzzle"),
        ("--daily 2026-12-23 --level balloons", "cannot be used with"),
        ("--daily 2026-12-23 --seed 1", "cannot be used with '--seed"),
        ("--daily 2026-12-23 --frame hexagon", "cannot be used with '--frame"),
        ("--level balloons --grade easy", "cannot be used with '--grade"),
        ("--level balloons --glass R2", "cannot be used with '--glass"),
    ] {
        assert_refused(&words(&format!("new {rest}")), "", cause);
    }
}
