use halfstep::gcs::{Frame, Line};
use halfstep::gesture::{Drag, Gesture, dwelling, landing, preview};
use halfstep::puzzle::{
    Challenge, ChallengeError, Game, GlassError, Kind, Move, MoveError, Puzzle, Recipe,
    RecipeError, Rule, Step, Variant, parse_moves,
};

use crate::{PICTURE, lines, small_variants, variant};

const GLASS: Line = Line::row(1);
const PLAIN: Line = Line::column(0);
const BOLTED: Line = Line::row(0);

fn game(step: Step, depth: usize, seed: u64) -> Game {
    let variant = variant(PICTURE, step, "3x3", "R2", "R1");
    Game::new(Puzzle::deal(Recipe::new(variant, depth, seed).unwrap()))
}

fn drag(line: Line, amount: f64) -> Drag {
    Drag { line, place: 0, amount, anchor: glam::Vec2::ZERO, gear: 1.0, is_locked: true }
}

fn landed(game: &Game, line: Line, amount: f64) -> Option<Move> {
    landing(game, Gesture::Swipe { drag: drag(line, amount), carry: None }, true).map(|it| it.made)
}

#[test]
fn each_line_moves_by_its_own_rule() {
    let mut game = game(Step::Half, 3, 0);
    let start = game.position().clone();
    let (half, bolted) = (Move::shift(PLAIN, 0.5), Move::shift(BOLTED, 1.0));
    assert_eq!(game.play(half), Err(MoveError::NotGlass(half)));
    assert_eq!(game.play(bolted), Err(MoveError::Bolted(bolted)));
    assert!(matches!(game.play(Move::shift(GLASS, 0.25)), Err(MoveError::AgainstRule(..))));
    assert!(matches!(game.play(Move::shift(Line::row(99), 1.0)), Err(MoveError::NoSuchLine(..))));
    assert_eq!(game.position(), &start);
    assert_eq!(game.play(Move::shift(GLASS, 0.5)).and(game.play(Move::shift(PLAIN, 1.0))), Ok(()));
}

#[test]
fn a_scramble_has_its_depth_and_is_won_by_legal_moves() {
    let large = variant(Kind::Numbers, Step::Free, "hexagon 5", "R1 C5", "R2 C1");
    for variant in small_variants().into_iter().chain([large]) {
        for (seed, depth) in (0..20).zip([1, 2, 7, 30].into_iter().cycle()) {
            let mut game = Game::new(Puzzle::deal(Recipe::new(variant, depth, seed).unwrap()));
            assert!(!game.is_won());
            game.way_home().into_iter().try_for_each(|next| game.play(next)).unwrap();
            assert!(game.is_won() && game.move_count() == depth, "{}", game.puzzle().recipe());
        }
    }
}

#[test]
fn lines_that_do_not_cross_limit_the_depth() {
    let rows = variant(Kind::Numbers, Step::Half, "3x3", "R2", "C1 C2 C3");
    assert_eq!(Puzzle::deal(Recipe::new(rows, 3, 0).unwrap()).scramble().len(), 3);
    assert_eq!(Recipe::new(rows, 4, 0), Err(RecipeError::Uncrossed(4, 3)));
}

#[test]
fn wrong_lines_kinds_and_rules_are_refused() {
    let (frame, half) = ("triangle 3".parse::<Frame>().unwrap(), Rule::Shift(Step::Half));
    let whole = Rule::Shift(Step::Whole);
    for (kind, rule, glass, bolts, error) in [
        (PICTURE, half, "R4", "", GlassError::NoSuchLine(Line::row(3), frame)),
        (PICTURE, half, "R2", "C99", GlassError::NoSuchLine(Line::column(98), frame)),
        (PICTURE, half, "R1", "", GlassError::OneTile(Line::row(0), frame)),
        (PICTURE, half, "R2", "R2", GlassError::NamedTwice(GLASS)),
        (PICTURE, half, "", "R2", GlassError::NoGlass),
        (PICTURE, whole, "R2", "", GlassError::Rule(whole)),
        (Kind::Tone, half, "R2", "", GlassError::Kind(Kind::Tone)),
    ] {
        let plain = Variant::new(kind, rule, frame).unwrap();
        assert_eq!(plain.with_glass(&lines(glass), &lines(bolts)), Err(error));
    }
}

#[test]
fn glass_dwells_a_plain_line_slides_and_a_bolted_one_only_gives() {
    for step in [Step::Half, Step::Quarter, Step::Free] {
        let game = game(step, 3, 0);
        let shown = |line, amount| {
            preview(&game, dwelling(&game, drag(line, amount), true)).unwrap().shift().unwrap().1
        };
        assert_eq!((shown(GLASS, 1.03), shown(PLAIN, 1.03)), (1.0, 1.03));
        assert_eq!(landed(&game, PLAIN, 0.6), Some(Move::shift(PLAIN, 1.0)));
        assert!(shown(BOLTED, 0.1) > 0.0 && shown(BOLTED, 0.1) < shown(BOLTED, 9.0));
        assert!((-0.1..0.0).contains(&shown(BOLTED, -9.0)));
        assert_eq!(landed(&game, BOLTED, 1.0), None);
    }
}

#[test]
fn free_glass_clicks_at_whole_steps_and_wherever_its_family_comes_apart() {
    let mut game = game(Step::Free, 1, 0);
    let Move::Shift { amount, .. } = game.way_home()[0] else { panic!() };
    // The family goes out, and comes back by a way that no move on the way home undoes at once.
    for next in parse_moves("C1+1 C2+1 C3+1 R3+1 C1-1 C2-1 C3-1").unwrap() {
        game.play(next).unwrap();
    }
    for target in [amount, amount + 1.0, 1.0] {
        let Some(Move::Shift { amount, .. }) = landed(&game, GLASS, target + 0.06) else {
            panic!()
        };
        assert!((amount - target).abs() < 1e-9, "{amount} {target}");
    }
    assert_eq!(game.click(GLASS, -amount), None);
    assert_eq!(game.click(PLAIN, 1.03), None);
}

#[test]
fn a_challenge_travels_and_obeys_the_lines() {
    let puzzle = game(Step::Half, 4, 2).puzzle().clone();
    let (recipe, solution) = (puzzle.recipe(), puzzle.solution());
    let challenge = Challenge::new(recipe, &solution).unwrap();
    assert_eq!(Challenge::find(&format!("try {challenge} !")), Ok((recipe, Some(challenge))));
    let cheat = [parse_moves("R1+1 R1-1").unwrap(), solution].concat();
    assert_eq!(Challenge::new(recipe, &cheat), Err(ChallengeError::Illegal(1)));
}
