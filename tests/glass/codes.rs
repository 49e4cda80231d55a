use halfstep::gcs::{Frame, Line, Shape, Tiling};
use halfstep::puzzle::{
    Dealer, Grade, Kind, MAX_DEPTH, PICTURE_COUNT, Puzzle, Recipe, Rule, Step, Variant,
    format_moves,
};
use serde::Deserialize;

use crate::{PICTURE, variant};

#[derive(Deserialize)]
struct Pinned {
    code: String,
    picture: Option<u8>,
    step: String,
    frame: String,
    glass: String,
    bolts: String,
    grade: Option<Grade>,
    solution: String,
}

#[test]
fn pinned_codes_deal_what_they_dealt() {
    let all: Vec<Pinned> = serde_json::from_str(include_str!("../data/glass-codes.json")).unwrap();
    assert!(!all.is_empty());
    for pinned in all {
        let recipe: Recipe = pinned.code.parse().unwrap();
        let kind = pinned.picture.map_or(Kind::Numbers, Kind::Picture);
        let step = Step::ALL.into_iter().find(|step| step.name() == pinned.step).unwrap();
        assert_eq!(
            recipe.variant(),
            variant(kind, step, &pinned.frame, &pinned.glass, &pinned.bolts)
        );
        assert_eq!((recipe.grade(), recipe.to_string()), (pinned.grade, pinned.code));
        assert_eq!(format_moves(&Puzzle::deal(recipe).solution()), pinned.solution);
    }
}

#[test]
fn the_largest_recipe_of_every_frame_has_a_code() {
    let rectangles = (2..=10).flat_map(|rows| (2..=10).map(move |cols| Shape::new(rows, cols)));
    let tiled = Tiling::ALL.iter().flat_map(|tiling| tiling.frames());
    for frame in rectangles.map(Frame::from).chain(tiled) {
        let lines: Vec<Line> = frame.moving_lines().collect();
        let crossing = lines.iter().find(|&&it| it != lines[0] && !frame.are_apart(it, lines[0]));
        let glass = [lines[0], *crossing.unwrap()];
        let bolts: Vec<Line> = lines.into_iter().filter(|line| !glass.contains(line)).collect();
        for kind in [Kind::Numbers, Kind::Picture(PICTURE_COUNT - 1)] {
            let Ok(plain) = Variant::new(kind, Rule::Shift(Step::Free), frame) else { continue };
            let variant = plain.with_glass(&glass, &bolts).unwrap();
            let recipe = Recipe::new(variant, MAX_DEPTH, u64::MAX).unwrap();
            for recipe in [recipe, recipe.with_seed(1 << 63)] {
                assert_eq!(Recipe::find(&format!("Try {recipe}.")), Ok(recipe));
            }
        }
    }
}

#[test]
fn graded_codes_up_to_4x4_have_twelve_characters() {
    let variant = variant(PICTURE, Step::Half, "4x4", "R2", "C4");
    for seed in 0..50 {
        let code = Dealer::new(variant, Grade::Easy, seed).finish().unwrap().to_string();
        assert_eq!(code.replace('-', "").len(), 12, "{code}");
    }
}
