//! Every level can be won at par, and the main road is fair and varied.
#![allow(deprecated)]

use halfstep::gcs::{Board, Shape};
use halfstep::progress::journey::{self, Level};
use halfstep::progress::{Achievements, Extras, Store};
use halfstep::puzzle::{
    Game, Grade, Kind, Move, PICTURE_COUNT, Puzzle, Recipe, Rule, Step, format_moves,
};
use halfstep::solver::HintSearch;

#[path = "support/memory.rs"]
pub mod memory;
#[path = "support/players.rs"]
pub mod players;

/// The id and code of each level of the first release, in its order. Never change them.
fn released() -> Vec<(String, Recipe)> {
    serde_json::from_str(include_str!("data/released-levels.json")).unwrap()
}

fn is_picture(level: &Level) -> bool {
    matches!(level.recipe.variant().kind(), Kind::Picture(_))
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
fn every_level_of_the_main_road_keeps_the_promise_of_its_grade() {
    for level in journey::main_levels() {
        let (variant, grade) = (level.recipe.variant(), level.grade().unwrap());
        if variant.rule().blends() {
            players::assert_keeps_promise(&Puzzle::deal(level.recipe), grade);
        }
        if grade == Grade::Medium || !variant.rule().blends() {
            assert_eq!(grade.depth(variant), Ok(level.par), "{}", level.id);
        }
    }
}

#[test]
fn the_main_road_is_varied_and_leaves_the_classic_rules_aside() {
    let road: Vec<&Level> = journey::main_levels().collect();
    let variants = || road.iter().map(|level| level.recipe.variant());
    assert_eq!(road.len(), 70);
    assert!(3 * road.iter().filter(|level| is_picture(level)).count() >= road.len());
    assert!(variants().filter(|variant| variant.frame().tiling().is_some()).count() >= 12);
    assert!(variants().all(|variant| matches!(variant.rule(), Rule::Shift(_))));
    let kinds: Vec<&str> = variants().map(|variant| variant.kind().name()).collect();
    assert!(kinds.chunk_by(|a, b| a == b).all(|run| run.len() <= 3), "{kinds:?}");
    for index in 0..PICTURE_COUNT {
        assert!(
            variants().any(|variant| variant.kind() == Kind::Picture(index)),
            "picture {index}"
        );
    }
}

#[test]
fn it_opens_with_ghostly_pictures_and_then_the_impossible_swap() {
    let opening: Vec<&Level> = journey::main_levels().take(4).collect();
    assert!(opening[..3].iter().all(|level| is_picture(level) && level.par == 1));
    let swapped = Board::from_real(Shape::new(3, 3), [1., 2., 3., 4., 5., 6., 7., 9., 8.]);
    assert!(start(opening[3]).position().layers()[0].max_difference(&swapped) < 1e-9);
    assert!(opening[0].shows_finger);
    for chapter in journey::main_road() {
        assert!(chapter.levels[0].lesson.is_some() && chapter.ending().is_some());
        assert!(chapter.levels.iter().any(is_picture), "{} has nothing to hang", chapter.title);
    }
}

#[test]
fn three_levels_are_open_ahead_and_so_is_every_side_road() {
    let (mut achievements, extras) = (Achievements::default(), Extras::default());
    let open = |achievements: &Achievements| {
        journey::main_levels().filter(|level| achievements.is_open(level, &extras)).count()
    };
    assert_eq!(open(&achievements), 3);
    assert!(journey::levels().skip(70).all(|level| achievements.is_open(level, &extras)));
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
        assert!(level.lesson.iter().all(|lesson| fits(lesson, 100)), "{:?}", level.lesson);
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
