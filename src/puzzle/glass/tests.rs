use std::collections::BTreeSet;

use super::{Blend, Families};
use crate::gcs::{Engine, Frame, Line, Shape, Tiling};
use crate::puzzle::{
    Dealer, Game, Grade, Kind, LineRule, Position, Puzzle, Recipe, Rule, Step, Variant, parse_moves,
};

const KINDS: [Kind; 2] = [Kind::Numbers, Kind::Picture(0)];
const STEPS: [Step; 3] = [Step::Half, Step::Quarter, Step::Free];

fn board(kind: Kind, step: Step, frame: &str) -> Variant {
    Variant::new(kind, Rule::Shift(step), frame.parse::<Frame>().unwrap()).unwrap()
}

/// The families after `moves`, followed move by move: `.` is sharp and `x` blended twice.
fn marks(kind: Kind, frame: &str, moves: &str) -> String {
    let variant = board(kind, Step::Free, frame).with_glass(&[Line::row(1)], &[]).unwrap();
    let (mut position, mut engine) = (Position::solved(variant), Engine::new(variant.frame()));
    let mut families = Families::default();
    for next in parse_moves(moves).unwrap() {
        position.apply(&mut engine, next);
        families.follow(&position);
    }
    let mark = |blend: &Blend| match blend {
        Blend::Sharp => ".".to_owned(),
        Blend::Family(number) => number.to_string(),
        Blend::Twice => "x".to_owned(),
    };
    families.cells().iter().map(mark).collect()
}

#[test]
fn families_travel_come_apart_and_are_spoiled() {
    for kind in KINDS {
        for (frame, moves, expected) in [
            ("3x3", "C1+1 R2+0.5", "...000..."),
            ("3x3", "C1+1 R2+0.5 C1+1 C3-1", "..0.0.0.."),
            ("3x3", "C1+1 R2+0.3 R2+0.45", "...000..."),
            ("3x3", "C1+1 R2+0.5 R2+1.5", "........."),
            ("3x3", "C1+1 R2+0.5 C1+1 R2+0.5", "...xxx0.."),
            ("3x3", "C1+1 R2+0.5 C1+1 R2+0.5 R2-0.5", "....000.."),
            ("2x2", "C1+0.5", "0.0."),
            ("triangle 3", "R3+0.25", "....00000"),
            ("hexagon 2", "C1+0.5 R1+0.25", "110..0."),
            ("6x6", "R1+0.2", &format!("000000{}", ".".repeat(30))),
        ] {
            assert_eq!(marks(kind, frame, moves), expected, "{kind:?} {moves}");
        }
    }
}

#[test]
fn three_come_apart_in_any_order_and_five_only_in_theirs() {
    for kind in KINDS {
        assert_eq!(marks(kind, "3x3", "C1+1 R2+0.25 R2:1to2 R2+0.25"), ".........");
        let reversed = "R1+0.5 R1:1to5 R1:1to4 R1:1to3 R1:1to2 R1+0.5";
        assert_eq!(marks(kind, "2x5", reversed), "..........");
        assert_eq!(marks(kind, "2x5", "R1+0.25 R1:1to2 R1-0.25"), "xxxxx.....");
    }
}

#[test]
fn a_family_keeps_its_number_while_others_come_and_go() {
    for kind in KINDS {
        assert_eq!(marks(kind, "3x3", "C1+1 R3+0.5 R1+0.25"), "111...000");
        assert_eq!(marks(kind, "3x3", "C1+1 R3+0.5 R1+0.25 R3-0.5"), "111......");
        assert_eq!(marks(kind, "3x3", "C1+1 R3+0.5 R1+0.25 R3-0.5 R2+0.5"), "111000...");
    }
}

#[test]
fn half_a_step_swaps_evenly_spaced_numbers_and_blends_a_picture() {
    assert_eq!(marks(Kind::Numbers, "3x3", "R2+0.5"), ".........");
    assert_eq!(marks(Kind::Numbers, "3x3", "R2+0.5 C1+1 R2+0.25"), "...000...");
    assert_eq!(marks(Kind::Picture(0), "3x3", "R2+0.5"), "...000...");
}

#[test]
fn a_whole_number_can_stand_in_for_a_blend_of_the_same_value() {
    // 1 5 6 blends into 3 2 7, and then the 2 from the top row takes the place of its twin.
    let blended = "C1+1 R2+0.5";
    assert_eq!(marks(Kind::Numbers, "3x3", &format!("{blended} C2+1")), "...0.0.0.");
    let refocused = format!("{blended} C2+1 R2+0.5");
    assert_eq!(marks(Kind::Numbers, "3x3", &refocused), ".........");
    assert_eq!(marks(Kind::Picture(0), "3x3", &refocused), "...xxx.0.");
}

#[test]
fn a_scramble_of_any_depth_has_one_or_two_families_and_no_tile_blended_twice() {
    let mut counts = BTreeSet::new();
    for (kind, step) in KINDS.into_iter().flat_map(|kind| STEPS.map(|step| (kind, step))) {
        for frame in ["2x3", "3x3", "4x5", "hexagon 3", "triangle 3"] {
            for (seed, depth) in (0..30).zip([2, 3, 5, 9, 40].into_iter().cycle()) {
                let variant = board(kind, step, frame).with_layout(Some(Grade::Hard), seed);
                let recipe = Recipe::new(variant.unwrap(), depth, seed).unwrap();
                let families = Families::of(Puzzle::deal(recipe).start());
                assert!(!families.has_twice(), "{recipe}");
                counts.insert(families.count());
            }
        }
    }
    assert_eq!(counts, BTreeSet::from([1, 2]));
}

#[test]
fn a_dealt_solution_never_blends_twice_and_ends_sharp() {
    for (kind, grade) in KINDS.into_iter().flat_map(|kind| Grade::PLAIN.map(|it| (kind, it))) {
        for seed in 0..40 {
            let variant = board(kind, Step::Half, "3x3").with_layout(Some(grade), seed).unwrap();
            let mut game =
                Game::new(Puzzle::deal(Dealer::new(variant, grade, seed).finish().unwrap()));
            for next in game.way_home() {
                game.play(next).unwrap();
                assert!(!Families::of(game.position()).has_twice(), "{}", game.puzzle().recipe());
            }
            assert_eq!(Families::of(game.position()).count(), 0, "{}", game.puzzle().recipe());
        }
    }
}

#[test]
fn the_easy_layout_is_one_glass_line_in_the_middle() {
    let plain = board(Kind::Numbers, Step::Half, "3x3");
    let expected = plain.with_glass(&[Line::row(1)], &[]).ok();
    assert!((0..20).all(|seed| plain.with_layout(Some(Grade::Easy), seed) == expected));
}

#[test]
fn a_large_board_gets_bolts() {
    for seed in 0..20 {
        let variant = board(Kind::Numbers, Step::Half, "6x6").with_layout(None, seed).unwrap();
        assert!(variant.frame().lines().any(|line| variant.line_rule(line) == LineRule::Bolted));
    }
}

#[test]
fn some_boards_have_no_layout() {
    for (variant, grade) in [
        (board(Kind::Numbers, Step::Half, "2x2"), None),
        (board(Kind::Numbers, Step::Half, "triangle 2"), Some(Grade::Easy)),
        (board(Kind::Numbers, Step::Whole, "3x3"), None),
        (board(Kind::Wheel, Step::Half, "3x3"), None),
        (board(Kind::Numbers, Step::Half, "3x3"), Some(Grade::Focus)),
    ] {
        assert!(!variant.has_layout(grade) && variant.with_layout(grade, 0).is_none());
    }
}

/// Deals each layout of each frame, in one of every `stride` of its kinds and steps.
fn deal_layouts(stride: usize) {
    let rectangles = (2..=10).flat_map(|rows| (2..=10).map(move |cols| Shape::new(rows, cols)));
    let tiled = Tiling::ALL.iter().flat_map(|tiling| tiling.frames());
    let frames = rectangles.map(Frame::from).chain(tiled).filter(|frame| frame.cell_count() > 4);
    for (number, frame) in frames.enumerate() {
        let sorts = STEPS.into_iter().flat_map(|step| KINDS.map(|kind| (kind, Rule::Shift(step))));
        let boards: Vec<Variant> =
            sorts.filter_map(|(kind, rule)| Variant::new(kind, rule, frame).ok()).collect();
        for board in boards.into_iter().skip(number % stride).step_by(stride) {
            for grade in Grade::PLAIN {
                let layouts: BTreeSet<Variant> =
                    (0..20).map(|seed| board.with_layout(Some(grade), seed).unwrap()).collect();
                for variant in layouts {
                    let dealt = Dealer::new(variant, grade, number as u64).finish();
                    assert!(dealt.is_ok(), "{variant:?} {grade}");
                }
            }
        }
    }
}

#[test]
fn the_layouts_of_a_spread_of_boards_deal_their_grades() {
    deal_layouts(11);
}

#[test]
#[ignore = "takes a minute"]
fn every_layout_deals_its_grade_in_every_kind_and_step() {
    deal_layouts(1);
}
