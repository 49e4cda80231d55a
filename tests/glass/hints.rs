use halfstep::gcs::Line;
use halfstep::puzzle::{Game, Kind, Likeness, Move, Puzzle, Recipe, Step};
use halfstep::solver::{HintSearch, Reason};

use crate::oracle::Oracle;
use crate::{PICTURE, small_variants, variant};

/// Follows the hints to a win, and returns them.
fn hinted(mut game: Game) -> Vec<Move> {
    let mut search = HintSearch::new(&game);
    while !search.advance() {}
    game.adopt_way_home(search.best());
    assert_eq!(game.way_home().len(), search.best().len(), "{}", game.puzzle().recipe());
    while let Some((next, _)) = Reason::of(&game) {
        game.play(next).unwrap();
    }
    assert!(game.is_won(), "{}", game.puzzle().recipe());
    search.best().to_vec()
}

#[test]
fn up_to_twelve_tiles_a_finished_search_gives_the_shortest_win() {
    for variant in small_variants() {
        let (oracle, mut saved) = (Oracle::new(variant), 0);
        for seed in 0..8 {
            let puzzle = Puzzle::deal(Recipe::new(variant, 8, seed).unwrap());
            let start = oracle.before(&puzzle.solution());
            let par = hinted(Game::new(puzzle)).len();
            assert!(!oracle.wins_in_fewer(&start, par), "{variant:?} {seed}");
            saved += 8 - par;
        }
        assert!(saved > 0, "{variant:?}");
    }
}

#[test]
fn hints_obey_the_lines_of_large_boards_and_mend_any_free_shift() {
    for variant in [
        variant(Kind::Numbers, Step::Free, "3x3", "R2", "R1"),
        variant(PICTURE, Step::Free, "hexagon 3", "R2", "R1 C2"),
        variant(Kind::Numbers, Step::Free, "10x10", "R2", "R1 C2"),
    ] {
        let mut game = Game::new(Puzzle::deal(Recipe::new(variant, 5, 1).unwrap()));
        game.play(Move::shift(Line::row(1), 0.337)).unwrap();
        game.play(Move::shift(Line::column(0), 1.0)).unwrap();
        assert!(hinted(game).len() <= 7);
    }
}

#[test]
fn a_photo_is_dealt_and_won_under_the_same_lines() {
    // Its last row is all sky, so several positions win.
    let tiles: Vec<Vec<f32>> =
        (0..9).map(|tile| (0..7).map(|at| f32::from(at == tile.min(6))).collect()).collect();
    let variant = variant(PICTURE, Step::Half, "3x3", "R2", "C3");
    for seed in 0..10 {
        let recipe = Recipe::new(variant, 4, seed).unwrap();
        let puzzle = Puzzle::deal_photo(recipe, Likeness::measure(&tiles)).unwrap();
        assert_eq!(puzzle.variant(), variant);
        assert!((1..=4).contains(&hinted(Game::new(puzzle)).len()));
    }
}
