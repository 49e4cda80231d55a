//! Each grade keeps its promise, by players that share no code with the dealer's.

use chrono::Days;

use halfstep::progress::daily;
use halfstep::puzzle::{
    Dealer, Game, Grade, GradeError, Kind, Puzzle, Recipe, Rule, Step, Variant, format_moves,
};

#[path = "support/players.rs"]
pub mod players;
#[path = "support/variants.rs"]
pub mod variants;
use players::assert_keeps_promise;
use variants::{frame, variants_on};

const SEEDS: u64 = 200;
const SHADES: Kind = Kind::ALL[1];
const PICTURE: Kind = Kind::Picture(0);

fn variant(kind: Kind, step: Step, name: &str) -> Variant {
    Variant::new(kind, Rule::Shift(step), frame(name)).unwrap()
}

fn check(grade: Grade, boards: &[(Kind, Step, &str)]) {
    for &(kind, step, name) in boards {
        let dealt =
            (0..SEEDS).map(|seed| Dealer::new(variant(kind, step, name), grade, seed).finish());
        let mut solutions = Vec::new();
        for recipe in dealt.map(Result::unwrap) {
            assert_eq!(recipe.to_string().parse(), Ok(recipe));
            assert_eq!((recipe.grade(), recipe.to_string().len()), (Some(grade), 14));
            assert_keeps_promise(&Puzzle::deal(recipe), grade);
            solutions.push(format_moves(&Puzzle::deal(recipe).solution()));
        }
        solutions.sort();
        solutions.dedup();
        assert!(solutions.len() >= 40, "{kind:?} {name} has only {} puzzles", solutions.len());
    }
}

const SPREAD: [(Kind, Step, &str); 10] = [
    (Kind::Numbers, Step::Half, "3x3"),
    (Kind::Numbers, Step::Free, "3x4"),
    (Kind::Numbers, Step::Half, "hexagon 3"),
    (SHADES, Step::Quarter, "5x5"),
    (SHADES, Step::Half, "triangle 4"),
    (Kind::Tone, Step::Quarter, "3x3"),
    (Kind::Tone, Step::Half, "4x4"),
    (Kind::Wheel, Step::Half, "4x4"),
    (PICTURE, Step::Half, "4x4"),
    (PICTURE, Step::Quarter, "hexagon 2"),
];

#[test]
fn easy_puzzles_are_short_and_sight_wins() {
    check(Grade::Easy, &SPREAD);
}

#[test]
fn medium_puzzles_are_long_and_sight_wins() {
    check(Grade::Medium, &SPREAD);
    for (name, least) in [("3x3", 3), ("4x4", 4), ("5x5", 5), ("triangle 4", 5), ("hexagon 3", 6)] {
        assert_eq!(Grade::Medium.depth(variant(PICTURE, Step::Half, name)), Ok(least));
    }
}

#[test]
fn hard_puzzles_have_a_catch_that_foresight_sees() {
    let half = [
        (Kind::Numbers, "3x3"),
        (Kind::Wheel, "4x4"),
        (Kind::Tone, "3x4"),
        (SHADES, "triangle 3"),
        (PICTURE, "hexagon 2"),
    ];
    check(Grade::Hard, &half.map(|(kind, name)| (kind, Step::Half, name)));
    check(Grade::Hard, &[(Kind::Numbers, Step::Quarter, "2x3")]);
}

#[test]
fn the_deep_sorts_have_their_methods() {
    check(
        Grade::Focus,
        &[
            (Kind::Numbers, Step::Half, "3x3"),
            (PICTURE, Step::Quarter, "hexagon 3"),
            (Kind::Wheel, Step::Free, "4x4"),
        ],
    );
    check(Grade::Odd, &[(Kind::Numbers, Step::Half, "3x3"), (SHADES, Step::Quarter, "triangle 4")]);
}

#[test]
fn every_kind_and_rule_has_every_plain_grade() {
    for variant in variants_on(&[frame("4x4")]) {
        for grade in Grade::PLAIN {
            let mut game =
                Game::new(Puzzle::deal(Dealer::new(variant, grade, 1).finish().unwrap()));
            assert_eq!(Ok(game.puzzle().scramble().len()), grade.depth(variant));
            game.way_home().into_iter().for_each(|next| game.play(next).unwrap());
            assert!(game.is_won(), "{variant:?} {grade}");
        }
    }
}

#[test]
fn a_board_without_the_grade_is_refused_at_once_with_the_cause() {
    for (kind, step, name, grade, cause) in [
        (Kind::Numbers, Step::Half, "2x2", Grade::Hard, "too small for the grade hard"),
        (Kind::Tone, Step::Half, "triangle 4", Grade::Medium, "too small"),
        (Kind::Numbers, Step::Whole, "3x3", Grade::Focus, "needs tiles that blend"),
        (Kind::Tone, Step::Half, "4x4", Grade::Focus, "nothing to sort"),
        (Kind::Numbers, Step::Half, "4x4", Grade::Odd, "odd side"),
    ] {
        let refusal: GradeError =
            Dealer::new(variant(kind, step, name), grade, 0).advance().unwrap().unwrap_err();
        assert!(refusal.to_string().contains(cause), "{refusal}");
    }
}

#[test]
fn a_long_search_comes_in_slices_and_another_seed_drops_the_grade() {
    let mut dealer = Dealer::new(variant(PICTURE, Step::Quarter, "6x6"), Grade::Hard, 1);
    let slices = std::iter::from_fn(|| dealer.advance().is_none().then_some(())).count();
    assert!(slices > 10, "{slices}");
    assert_eq!(dealer.finish().unwrap().with_seed(1).grade(), None);
}

#[test]
fn the_daily_puzzles_before_glass_keep_their_promises() {
    assert!(daily::dealer(daily::FIRST_GRADED - Days::new(1), Grade::Easy).is_none());
    for date in daily::FIRST_GRADED.iter_days().take_while(|&date| date < daily::FIRST_VEILED) {
        for grade in Grade::PLAIN {
            let recipe = daily::dealer(date, grade).unwrap().finish().unwrap();
            assert_eq!(recipe.variant(), daily::variant(date, Some(grade)));
            assert_keeps_promise(&Puzzle::deal(recipe), grade);
        }
    }
}

/// Each is a request, and the code and the solution that it gives. Never change them.
#[test]
fn released_requests_and_codes_give_the_same_puzzles() {
    let released: Vec<(String, Recipe, String)> =
        serde_json::from_str(include_str!("data/graded-codes.json")).unwrap();
    assert!(released.len() > 50);
    for (request, recipe, solution) in released {
        let dealer = match (request.parse(), request.parse(), recipe.grade()) {
            (Ok(date), _, Some(grade)) if date < daily::FIRST_VEILED => daily::dealer(date, grade),
            (_, Ok(seed), Some(grade)) => Some(Dealer::new(recipe.variant(), grade, seed)),
            _ => None,
        };
        assert!(dealer.is_none_or(|dealer| dealer.finish() == Ok(recipe)), "{request}: {recipe}");
        assert_eq!(format_moves(&Puzzle::deal(recipe).solution()), solution, "{recipe}");
    }
}
