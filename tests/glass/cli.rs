use std::process::Command;

use halfstep::puzzle::{Grade, Puzzle, Recipe, Step, format_moves};
use serde_json::{Value, json};

use crate::variant;

/// What `halfstep new` prints, or its complaint.
fn new(arguments: &str) -> Result<Value, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_halfstep"));
    let output = command.args(["new", "--seed", "3"]).args(arguments.split(' ')).output().unwrap();
    match output.status.code() {
        Some(0) => Ok(serde_json::from_slice(&output.stdout).unwrap()),
        Some(1 | 2) => Err(String::from_utf8(output.stderr).unwrap()),
        other => panic!("{arguments} ended with {other:?}"),
    }
}

#[test]
fn new_deals_glass_by_depth_and_by_grade() {
    for (how, grade) in [("--depth 4", None), ("--grade hard", Some(Grade::Hard))] {
        let board = "--kind picture --size 3x3 --step 1/2 --glass c1,R2 --bolts R1,R3";
        let dealt = new(&format!("{board} {how}")).unwrap();
        assert_eq!(
            (&dealt["glass"], &dealt["bolts"]),
            (&json!(["R2", "C1"]), &json!(["R1", "R3"]))
        );
        let recipe: Recipe = dealt["code"].as_str().unwrap().parse().unwrap();
        let kind = recipe.variant().kind();
        assert_eq!(recipe.variant(), variant(kind, Step::Half, "3x3", "R2 C1", "R1 R3"));
        assert_eq!(recipe.grade(), grade);
        assert_eq!(dealt["solution"], format_moves(&Puzzle::deal(recipe).solution()));
    }
}

#[test]
fn the_lists_are_printed_only_with_glass() {
    let board = "--kind numbers --frame hexagon --size 2 --step free --depth 3";
    assert_eq!(new(&format!("{board} --glass C5")).unwrap()["bolts"], json!([]));
    let plain = new(board).unwrap();
    assert_eq!((plain.get("glass"), plain.get("bolts")), (None, None));
}

#[test]
fn new_says_what_is_wrong_with_the_lines() {
    for (rest, cause) in [
        ("numbers --step 1/2 --depth 3 --glass R4", "R4: a 3×3 board has no row 4"),
        ("numbers --step 1/2 --depth 3 --glass R0", "counted from 1"),
        ("numbers --step 1/2 --depth 3 --glass R2+1", "is not a line"),
        ("numbers --step 1/2 --depth 3 --glass R2,R2", "R2 is named twice"),
        ("numbers --step 1/2 --depth 3 --bolts R2", "bolts need glass"),
        ("numbers --step 1 --depth 3 --glass R2", "glass needs tiles that blend"),
        ("numbers --rule hole --depth 3 --glass R2", "glass needs tiles that blend"),
        ("wheel --step 1/2 --depth 3 --glass R2", "not wheel"),
        ("numbers --step 1/2 --grade focus --glass R2", "not for glass"),
        ("numbers --step 1/2 --grade hard --glass R2 --bolts C1,C2,C3", "leave no hard puzzle"),
        ("numbers --step 1/2 --depth 4 --glass R2 --bolts C1,C2,C3", "at most 3"),
    ] {
        let message = new(&format!("--size 3x3 --kind {rest}")).unwrap_err();
        assert!(message.contains(cause), "{rest} said: {message}");
    }
}
