//! The main road: what each level asks of the player, judged by a game that is not the library's.

use std::collections::HashSet;

use halfstep::progress::journey::{self, Level};
use halfstep::puzzle::{Grade, Kind, PICTURE_COUNT, Puzzle};
use serde_json::Value;

use crate::oracle::Oracle;
use crate::techniques::Solution;

/// Each level with the techniques that the file names for it.
fn road() -> Vec<(&'static Level, Vec<String>)> {
    let file: Vec<Value> = serde_json::from_str(include_str!("../../assets/journey.json")).unwrap();
    let entries = file.iter().flat_map(|chapter| chapter["levels"].as_array().unwrap());
    let named = |entry: &Value| serde_json::from_value(entry["techniques"].clone()).unwrap();
    journey::main_levels().zip(entries).map(|(level, entry)| (level, named(entry))).collect()
}

#[test]
fn it_shows_each_picture_once_and_veils_most_after_the_first_chapter() {
    let kinds: HashSet<Kind> =
        journey::main_levels().map(|it| it.recipe.variant().kind()).collect();
    assert_eq!(kinds, (0..PICTURE_COUNT).map(Kind::Picture).collect());
    assert_eq!(journey::main_levels().count(), 40);
    assert!(!journey::main_road()[0].levels.iter().any(Level::is_veiled));
    assert!(journey::main_levels().filter(|level| level.is_veiled()).count() >= 30);
    assert!(2 * journey::main_levels().filter(|level| level.lesson.is_some()).count() < 40);
}

#[test]
fn each_level_uses_its_own_techniques_and_none_is_hauling() {
    for (level, techniques) in road() {
        let solution = Solution::new(level.recipe.variant(), &level.solution);
        assert!(
            !techniques.is_empty() && level.par <= 7 && !solution.uses("hauling"),
            "{}",
            level.id
        );
        for technique in techniques {
            assert!(solution.uses(&technique), "{} has no {technique}", level.id);
        }
    }
}

#[test]
fn a_new_idea_is_never_far_off_and_comes_alone() {
    let (mut met, mut last_new) = (HashSet::new(), 0);
    for (level, techniques) in road() {
        let new = techniques.into_iter().filter(|it| met.insert(it.clone())).count();
        assert!(new <= 1, "{} brings {new} ideas", level.id);
        last_new = if new == 1 { level.number() } else { last_new };
        assert!(level.number() - last_new < 5, "nothing is new by {}", level.id);
    }
    assert_eq!(met.len(), 12);
}

#[test]
fn par_is_the_shortest_win_and_sight_loses_early_and_often() {
    let mut needs_a_plan = Vec::new();
    for level in journey::main_levels().filter(|level| level.recipe.variant().has_glass()) {
        let oracle = Oracle::new(level.recipe.variant());
        let start = oracle.before(&Puzzle::deal(level.recipe).solution());
        assert!(!oracle.wins_in_fewer(&start, level.par), "{}", level.id);
        let grade = [Grade::Easy, Grade::Medium, Grade::Hard][level.par / 2 - 1];
        assert_eq!(level.grade(), Some(grade), "{}", level.id);
        match oracle.sight_can_win(&start) {
            true => assert_eq!(grade, Grade::Easy, "{}", level.id),
            false => needs_a_plan.push(level.number()),
        }
    }
    assert!(needs_a_plan[0] <= 6 && needs_a_plan.len() >= 28, "{needs_a_plan:?}");
}
