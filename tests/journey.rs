//! Every level can be won at par, and each chapter climbs gently for a simulated player.

use halfstep::gcs::{Board, Engine, Shape};
use halfstep::progress::journey::{self, Level};
use halfstep::puzzle::{Game, Kind, Move, PICTURE_COUNT, Puzzle, Rule, Step, format_moves};
use halfstep::solver::HintSearch;

/// How finely the simulated player judges a free step.
const FREE_STEPS_PER_TILE: u32 = 20;

/// Rounds away the noise that would decide ties differently from one machine to the next.
fn steady(value: f64) -> i64 {
    (value * 1e6).round() as i64
}

/// The moves that the simulated player sees, each with how wrong it leaves the board looking.
/// With a free step those are where a drag looks best, clicked as the game would click them.
fn options(game: &Game) -> Vec<(i64, Move)> {
    let (rule, shape) = (game.puzzle().variant().rule(), game.position().shape());
    let (mut engine, mut trial) = (Engine::new(shape), game.position().clone());
    let mut judge = |next: Move| {
        trial.copy_from(game.position());
        trial.apply(&mut engine, next);
        (steady(game.puzzle().goal().distance(&trial)), next)
    };
    let moves = rule.moves(shape, game.position().hole(rule), FREE_STEPS_PER_TILE).into_iter();
    if rule != Rule::Shift(Step::Free) {
        return moves.map(judge).collect();
    }
    let valleys = moves.filter_map(|next| {
        let Move::Shift { line, amount } = next else { return None };
        let nudge = 1.0 / f64::from(FREE_STEPS_PER_TILE);
        let [less, here, more] =
            [-nudge, 0.0, nudge].map(|by| judge(Move::shift(line, amount + by)).0);
        (here < less && here <= more)
            .then(|| judge(Move::shift(line, game.click(line, amount).unwrap_or(amount))))
    });
    valleys.filter(|(_, next)| !next.is_idle(shape)).collect()
}

/// The moves that it takes to win by always making the one that looks best.
fn greedy_moves(mut game: Game) -> Option<usize> {
    (1..=20).find(|_| {
        let best = options(&game).into_iter().min_by_key(|&(looks, _)| looks);
        best.is_some_and(|(_, next)| game.play(next).is_ok()) && game.is_won()
    })
}

/// A level's difficulty: the moves made by a player who tries the best-looking ones first, and
/// takes back each that does not shorten the way home. It is par if looks never mislead.
fn tries_to_win(mut game: Game) -> usize {
    let mut tries = 0;
    while !game.is_won() {
        let way = game.way_home();
        let mut options = options(&game);
        options.sort_by_key(|&(looks, _)| looks);
        for next in options.into_iter().map(|(_, next)| next).chain([way[0]]) {
            tries += 1;
            game.play(next).unwrap();
            if game.is_won() || game.way_home().len() < way.len() {
                break;
            }
            game.undo();
        }
    }
    tries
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
fn the_best_looking_moves_win_the_first_three_levels_of_each_chapter_at_par() {
    for level in journey::chapters().iter().flat_map(|chapter| &chapter.levels[..3]) {
        assert_eq!(greedy_moves(start(level)), Some(level.par), "{}", level.id);
    }
}

#[test]
fn each_chapter_is_in_order_of_measured_difficulty() {
    for chapter in journey::chapters() {
        let tries: Vec<usize> = chapter.levels.iter().map(start).map(tries_to_win).collect();
        println!("{:14} {tries:?}", chapter.title);
        assert!(tries.is_sorted(), "{}: {tries:?}", chapter.title);
        assert!(tries[tries.len() - 1] >= 5 * tries[2], "{} stays too easy", chapter.title);
    }
}

#[test]
fn the_first_level_is_one_tap_and_each_chapter_opens_with_a_lesson() {
    let first = journey::levels().next().unwrap();
    assert!(matches!(first.solution[..], [Move::Slide { from, to, .. }] if from.abs_diff(to) == 1));
    for chapter in journey::chapters() {
        let opening = &chapter.levels[0];
        assert!(opening.shows_finger && opening.lesson.is_some(), "{}", opening.id);
    }
}

#[test]
fn the_half_step_arrives_with_the_impossible_swap() {
    let level = journey::levels().find(|level| level.recipe.variant().rule().blends()).unwrap();
    let swapped = Board::from_real(Shape::new(3, 3), [1., 2., 3., 4., 5., 6., 7., 9., 8.]);
    assert!(start(level).position().layers()[0].max_difference(&swapped) < 1e-9);
    assert_eq!(format_moves(&level.solution), "R3+0.5");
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
fn every_picture_appears_on_a_square_board() {
    for index in 0..PICTURE_COUNT {
        let mut variants = journey::levels().map(|level| level.recipe.variant());
        let shape =
            variants.find(|variant| variant.kind() == Kind::Picture(index)).unwrap().shape();
        assert_eq!(shape.rows, shape.cols);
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
        assert!(level.lesson.iter().all(|lesson| fits(lesson, 70)), "{:?}", level.lesson);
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
