//! The days that are one picture, with three glass puzzles.

use std::collections::{BTreeMap, HashSet};

use chrono::NaiveDate;
use halfstep::progress::daily::{self, FIRST_VEILED};
use halfstep::puzzle::{Grade, Kind, LineRule, Puzzle, Recipe, format_moves};

use crate::oracle::Oracle;

/// After so many days every line of `assets/daily` has been used once.
const ROUND: usize = 250;

fn puzzles(date: NaiveDate) -> [Recipe; 3] {
    Grade::PLAIN.map(|grade| daily::dealer(date, grade).unwrap().advance().unwrap().unwrap())
}

fn days(count: usize) -> impl Iterator<Item = [Recipe; 3]> {
    FIRST_VEILED.iter_days().take(count).map(puzzles)
}

#[test]
fn a_day_is_one_picture_on_its_own_tiles_and_none_comes_twice_in_31_days() {
    let mut last_seen = BTreeMap::new();
    for (day, codes) in days(3653).enumerate() {
        let (kind, frame) = (codes[0].variant().kind(), codes[0].variant().frame());
        let Kind::Picture(picture) = kind else { panic!("day {day} is {kind:?}") };
        for (code, grade) in codes.into_iter().zip(Grade::PLAIN) {
            assert!(code.variant().has_glass() && code.grade() == Some(grade), "{code}");
            assert_eq!((code.variant().kind(), code.variant().frame()), (kind, frame));
        }
        let tiling = match picture {
            16..20 => Some("hexagon"),
            20..24 => Some("triangle"),
            _ => None,
        };
        assert_eq!(frame.tiling().map(|it| it.name()), tiling);
        assert!(frame.cell_count() <= 12);
        assert!(last_seen.insert(picture, day).is_none_or(|last| day - last >= 31), "day {day}");
    }
    assert_eq!(last_seen.len(), 40);
}

#[test]
fn no_day_has_the_board_and_glass_of_the_day_before() {
    let look = |[easy, ..]: [Recipe; 3]| {
        let frame = easy.variant().frame();
        (frame, frame.lines().find(|&line| easy.variant().line_rule(line) == LineRule::Glass))
    };
    let looks: Vec<_> = days(3 * ROUND).map(look).collect();
    assert!(looks.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn every_puzzle_is_new_and_keeps_its_grade() {
    let (mut oracles, mut seen) = (BTreeMap::new(), HashSet::new());
    for code in days(ROUND).flatten() {
        assert_eq!(code.to_string().parse(), Ok(code));
        let (board, solution) = (code.variant(), Puzzle::deal(code).solution());
        let rules: Vec<_> = board.frame().lines().map(|line| board.line_rule(line)).collect();
        let oracle = oracles.entry(format!("{} {rules:?}", board.frame()));
        let oracle = oracle.or_insert_with(|| Oracle::new(board));
        let start = oracle.before(&solution);
        assert!(!oracle.wins_in_fewer(&start, code.depth()), "{code}");
        assert!(code.grade() == Some(Grade::Easy) || !oracle.sight_can_win(&start), "{code}");
        assert!(seen.insert((board.frame(), format_moves(&solution))), "{code}");
    }
}

/// Some days in full, and a checksum of the codes of ten years. Never change them.
#[test]
fn a_date_keeps_its_puzzles() {
    let (checksum, pinned): (u32, BTreeMap<NaiveDate, [Recipe; 3]>) =
        serde_json::from_str(include_str!("../data/daily-codes.json")).unwrap();
    assert!(pinned.len() >= 40);
    for (date, codes) in pinned {
        assert_eq!(puzzles(date), codes, "{date}");
    }
    let all: String = days(3653).flatten().map(|code| code.to_string()).collect();
    assert_eq!(crc32fast::hash(all.as_bytes()), checksum);
}
