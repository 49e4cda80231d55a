use std::collections::BTreeSet;

use halfstep::gcs::Axis;
use halfstep::puzzle::{
    Dealer, Game, Grade, GradeError, Kind, Move, Puzzle, Recipe, Step, Variant, parse_moves,
};

use crate::oracle::Oracle;
use crate::{PICTURE, small_variants, variant};

/// Follows the blends by their cells, and fails if one takes in a tile that is already blended.
fn families(puzzle: &Puzzle) -> usize {
    let frame = puzzle.variant().frame();
    let (mut blended, mut count) = (vec![false; frame.cell_count()], 0);
    for &made in puzzle.scramble() {
        let Move::Shift { line, amount } = made else { panic!() };
        let (before, len) = (blended.clone(), frame.line_len(line));
        let blends = amount.fract() != 0.0;
        count += usize::from(blends);
        for (place, cell) in frame.cells(line).enumerate() {
            assert!(!(blends && before[cell]), "{} blends twice", puzzle.recipe());
            let to = (place as f64 + amount.floor()).rem_euclid(len as f64) as usize;
            blended[frame.cell(line, to)] = blends || before[cell];
        }
    }
    count
}

fn check_grade(variant: Variant, grade: Grade, pars: [usize; 2], seeds: u64) {
    let oracle = Oracle::new(variant);
    let (mut seen, mut codes) = (BTreeSet::new(), BTreeSet::new());
    for seed in 0..seeds {
        let recipe = Dealer::new(variant, grade, seed).finish().unwrap();
        assert_eq!((recipe.to_string().parse(), recipe.grade()), (Ok(recipe), Some(grade)));
        let puzzle = Puzzle::deal(recipe);
        let plain = Puzzle::deal(Recipe::new(variant, recipe.depth(), recipe.seed()).unwrap());
        assert_eq!(puzzle.scramble(), plain.scramble());
        assert!(matches!(families(&puzzle), 1 | 2), "{recipe}");

        let start = oracle.before(&puzzle.solution());
        assert!(!oracle.wins_in_fewer(&start, recipe.depth()), "{recipe}");
        assert!(grade == Grade::Easy || !oracle.sight_can_win(&start), "{recipe}");
        let mut game = Game::new(puzzle);
        game.way_home().into_iter().try_for_each(|next| game.play(next)).unwrap();
        assert!(game.is_won() && game.move_count() == recipe.depth(), "{recipe}");
        seen.insert(recipe.depth());
        codes.insert(recipe.seed());
    }
    assert!(seen.is_subset(&pars.into()) && codes.len() as u64 > seeds * 3 / 4, "{variant:?}");
}

#[test]
fn easy_keeps_its_promise_on_200_seeds() {
    small_variants().into_iter().for_each(|it| check_grade(it, Grade::Easy, [2, 3], 200));
}

#[test]
fn medium_keeps_its_promise_on_200_seeds() {
    small_variants().into_iter().for_each(|it| check_grade(it, Grade::Medium, [4, 5], 200));
}

#[test]
fn hard_keeps_its_promise_on_200_seeds() {
    small_variants().into_iter().for_each(|it| check_grade(it, Grade::Hard, [6, 7], 200));
}

#[test]
fn a_medium_family_is_seldom_gathered_by_columns_alone() {
    for bolts in ["", "R1 R3"] {
        let variant = variant(PICTURE, Step::Half, "3x3", "R2", bolts);
        let needs_a_row = |&seed: &u64| {
            let puzzle = Puzzle::deal(Dealer::new(variant, Grade::Medium, seed).finish().unwrap());
            let is_whole =
                |next: &Move| matches!(next, Move::Shift { amount, .. } if amount.fract() == 0.0);
            let mut gathering = puzzle.solution().into_iter().take_while(is_whole);
            gathering.any(|next| next.line().axis == Axis::Row)
        };
        assert!((0..100).filter(needs_a_row).count() >= 95, "bolts: {bolts}");
    }
}

#[test]
fn a_larger_board_keeps_it_too() {
    let lifts = variant(PICTURE, Step::Half, "4x5", "R2", "R1 R3 R4");
    check_grade(lifts, Grade::Medium, [4, 5], 20);
    check_grade(lifts, Grade::Hard, [6, 7], 20);
}

#[test]
fn the_worked_levels_are_shortest_and_sight_wins_only_the_first() {
    for (number, (bolts, seed, solution)) in [
        ("", 306, "C1+1 C3-1 R2-0.5"),
        ("", 491, "C2-1 R2+0.5 C2+1"),
        ("", 4203, "R1+1 C1+1 R2+0.5 C3+1"),
        ("R1 R3", 285, "C1+1 R2+1 C1-1 R2+0.5"),
        ("R1 R3", 18223, "C3+1 R2-1 C3+1 R2+0.5 C2+1"),
    ]
    .into_iter()
    .enumerate()
    {
        let (variant, moves) =
            (variant(PICTURE, Step::Half, "3x3", "R2", bolts), parse_moves(solution).unwrap());
        let mut game = Game::new(Puzzle::deal(Recipe::new(variant, moves.len(), seed).unwrap()));
        moves.iter().try_for_each(|&next| game.play(next)).unwrap();
        assert!(game.is_won(), "{solution}");

        let oracle = Oracle::new(variant);
        let start = oracle.before(&moves);
        assert!(oracle.wins_in_fewer(&start, moves.len() + 1), "{solution}");
        assert!(!oracle.wins_in_fewer(&start, moves.len()), "{solution}");
        assert_eq!(oracle.sight_can_win(&start), number == 0, "{solution}");
    }
}

#[test]
fn lifts_leave_2852_boards_at_four_moves_and_101640_at_six() {
    let counts = Oracle::new(variant(PICTURE, Step::Half, "3x3", "R2", "R1 R3")).counts(6);
    assert_eq!((counts[4], counts[6]), (2852, 101_640));
}

#[test]
fn lines_that_leave_no_such_puzzle_are_refused_in_the_first_slice() {
    let board = |frame, bolts| variant(Kind::Numbers, Step::Half, frame, "R2", bolts);
    let tiny = board("2x2", "");
    for (variant, grade, error) in [
        (board("3x3", "R1 R3 C1 C2 C3"), Grade::Easy, GradeError::NoneWithLines(Grade::Easy)),
        (board("7x2", "C1 C2"), Grade::Hard, GradeError::NoneWithLines(Grade::Hard)),
        (board("3x3", ""), Grade::Odd, GradeError::NotForGlass(Grade::Odd)),
        (tiny, Grade::Easy, GradeError::TooSmall(tiny, Grade::Easy)),
    ] {
        assert_eq!(Dealer::new(variant, grade, 0).advance(), Some(Err(error)));
    }
}
