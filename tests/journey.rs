//! Every level can be won at par and keeps its puzzle. `glass/road.rs` judges the main road.
#![allow(deprecated)]

use halfstep::gcs::{Board, Shape};
use halfstep::progress::journey::{self, Level};
use halfstep::progress::{Achievements, Extras, Store};
use halfstep::puzzle::{Game, Grade, Kind, Move, Puzzle, Recipe, Rule, Step, format_moves};
use halfstep::solver::HintSearch;

#[path = "support/memory.rs"]
pub mod memory;
#[path = "support/players.rs"]
pub mod players;

/// The id and code of each level of the first release, in its order. Never change them.
fn released() -> Vec<(String, Recipe)> {
    serde_json::from_str(include_str!("data/released-levels.json")).unwrap()
}

fn start(level: &Level) -> Game {
    Game::new(Puzzle::deal(level.recipe))
}

#[test]
fn every_level_is_won_at_par_by_legal_moves() {
    assert!(journey::levels().count() >= 60);
    for level in journey::levels() {
        let mut game = start(level);
        for &next in &level.solution {
            assert!(!game.is_won(), "{} is won early", level.id);
            game.play(next).unwrap();
        }
        assert!(game.is_won(), "{} is not won", level.id);
        assert_eq!(game.move_count(), level.par, "{}", level.id);
    }
}

#[test]
fn the_first_hint_is_at_par_and_a_full_search_does_not_beat_it() {
    for level in journey::levels() {
        let game = start(level);
        assert_eq!(game.way_home().len(), level.par, "{}", level.id);
        let mut search = HintSearch::new(&game);
        while !search.advance() {}
        assert_eq!(search.best().len(), level.par, "{}: {}", level.id, format_moves(search.best()));
    }
}

#[test]
fn every_graded_level_without_glass_keeps_its_promise() {
    for level in journey::levels().filter(|level| !level.recipe.variant().has_glass()) {
        let (variant, Some(grade)) = (level.recipe.variant(), level.grade()) else { continue };
        if variant.rule().blends() {
            players::assert_keeps_promise(&Puzzle::deal(level.recipe), grade);
        }
        if grade == Grade::Medium || !variant.rule().blends() {
            assert_eq!(grade.depth(variant), Ok(level.par), "{}", level.id);
        }
    }
}

#[test]
fn the_papers_road_begins_with_the_impossible_swap_and_takes_each_kind_in_turn() {
    let road: Vec<&Level> = journey::paper_road().iter().flat_map(|it| &it.levels).collect();
    let swapped = Board::from_real(Shape::new(3, 3), [1., 2., 3., 4., 5., 6., 7., 9., 8.]);
    assert!(start(road[0]).position().layers()[0].max_difference(&swapped) < 1e-9);
    let mut kinds: Vec<Kind> = road.iter().map(|level| level.recipe.variant().kind()).collect();
    kinds.dedup_by_key(|kind| kind.name());
    assert!(kinds.into_iter().map(Kind::name).eq(["numbers", "shades", "tone", "wheel"]));
    assert!(road.windows(2).all(|pair| pair[0].next() == Some(pair[1])));
    assert_eq!(road.last().unwrap().next(), None);
}

#[test]
fn every_level_keeps_its_code_and_a_designed_one_is_as_deep_as_its_par() {
    let pinned: Vec<(String, String)> =
        serde_json::from_str(include_str!("data/level-codes.json")).unwrap();
    assert_eq!(pinned.len(), journey::levels().count());
    for (id, code) in pinned {
        let level = journey::find(&id).unwrap();
        assert_eq!((code.parse(), level.recipe.to_string()), (Ok(level.recipe), code), "{id}");
        if level.recipe.variant().has_glass() {
            assert_eq!(Puzzle::deal(level.recipe).scramble().len(), level.par, "{id}");
        }
    }
}

#[test]
fn three_levels_are_open_ahead_and_so_is_every_other_road() {
    let (mut achievements, extras) = (Achievements::default(), Extras::default());
    let open = |achievements: &Achievements| {
        journey::main_levels().filter(|level| achievements.is_open(level, &extras)).count()
    };
    assert_eq!(open(&achievements), 3);
    assert!(journey::levels().skip(40).all(|level| achievements.is_open(level, &extras)));
    achievements.stars.insert(journey::main_levels().nth(2).unwrap().id.clone(), 1);
    assert_eq!(open(&achievements), 6);

    let chapter = &journey::main_road()[0];
    chapter.levels.iter().for_each(|level| achievements.skip(level));
    assert!(!achievements.has_completed(chapter), "skipping completes nothing");
}

#[test]
fn every_released_level_keeps_its_puzzle_and_stays_open_to_whoever_had_opened_it() {
    let released = released();
    assert_eq!(released.len(), 67);
    for (passed, (id, code)) in released.iter().enumerate() {
        assert_eq!(journey::find(id).unwrap().recipe, *code);
        let stars: serde_json::Map<_, _> =
            released[..passed].iter().map(|(id, _)| (id.clone(), 2.into())).collect();
        let save = serde_json::json!({"version": 1, "achievements": {"stars": stars}}).to_string();
        let opened = Store::open(memory::Memory::holding(&[("progress.json", save.as_bytes())]));
        for (index, (id, _)) in released[..=passed].iter().enumerate() {
            let (level, achievements) = (journey::find(id).unwrap(), &opened.progress.achievements);
            assert!(achievements.is_open(level, opened.store.extras()), "{id} after {passed}");
            assert_eq!(achievements.stars_on(level), Some(2).filter(|_| index < passed));
        }
    }
}

#[test]
fn a_level_with_a_fine_step_needs_it() {
    for level in journey::levels() {
        let coarser = match level.recipe.variant().rule() {
            Rule::Shift(Step::Half) => Step::Whole,
            Rule::Shift(Step::Quarter) => Step::Half,
            Rule::Shift(Step::Free) => Step::Quarter,
            _ => continue,
        };
        let is_fine = |next: &Move| matches!(*next, Move::Shift { amount, .. } if coarser.nearest(amount) != amount);
        assert!(level.solution.iter().any(is_fine), "{}", level.id);
    }
}

#[test]
fn ids_find_their_levels_and_texts_fit_the_screen() {
    let fits = |text: &str, most| {
        (1..=most).contains(&text.chars().count())
            && text.chars().all(|c| matches!(c, ' '..='~' | '×' | '½' | '¼' | '−' | '’'))
    };
    for level in journey::levels() {
        assert_eq!(journey::find(&level.id), Some(level), "{} is used twice", level.id);
        assert!(fits(&level.title, 18), "{}", level.title);
        let is_short = |lesson: &String| fits(lesson, 60) && lesson.split(' ').count() <= 8;
        assert!(level.lesson.iter().all(is_short), "{:?}", level.lesson);
    }
    for chapter in journey::chapters() {
        assert!(fits(&chapter.title, 18) && fits(&chapter.blurb, 70), "{}", chapter.title);
    }
    assert_eq!(journey::find("no-such-level"), None);
}

#[test]
fn stars_reward_few_moves_and_no_hints() {
    let level = journey::levels().find(|level| level.par == 3).unwrap();
    assert_eq!([2, 3, 4, 8, 9].map(|moves| level.stars(moves, false)), [3, 3, 2, 2, 1]);
    assert_eq!([3, 8, 9].map(|moves| level.stars(moves, true)), [1, 1, 1]);
}

#[test]
fn a_faulty_entry_is_refused_with_its_cause() {
    let entry = r#"{"id": "a", "title": "A", "kind": "tone", "rule": "1/2", "size": "3x3",
                    "depth": 1, "seed": 1, "solution": "R1+0.5"}"#;
    assert!(serde_json::from_str::<Level>(entry).is_ok());
    for (good, bad, cause) in
        [("tone", "tune", "no kind"), ("1/2", "1/3", "no rule"), ("3x3", "2x2", "out of range")]
    {
        let error = serde_json::from_str::<Level>(&entry.replace(good, bad)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_designed_entry_is_refused_unless_its_solution_can_be_played() {
    let entry = r#"{"id": "a", "title": "A", "kind": "picture 0", "rule": "1/2", "size": "3x3",
                    "glass": ["R2"], "bolts": ["R1"], "solution": "C1+1 R2+0.5"}"#;
    assert_eq!(serde_json::from_str::<Level>(entry).unwrap().par, 2);
    for bad in ["R1+1 R2+0.5", "C1+0.5", "R2+0.5 R2+1", "C1+1 C2+1 C1-1", "", "C4+1"] {
        let error = serde_json::from_str::<Level>(&entry.replace("C1+1 R2+0.5", bad)).unwrap_err();
        assert!(error.to_string().contains("legal moves that do not merge"), "{bad}: {error}");
    }
}
