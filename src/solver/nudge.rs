//! A first hint, which gives no move away.

use crate::gcs::{Board, Engine};
use crate::puzzle::{Blend, Families, Game, Move, Trail};

/// Where to look. Cells are in reading order, and there is always at least one.
#[derive(Clone, Debug, PartialEq)]
pub enum Nudge {
    /// The way home, as far as it is known, was shorter before the player's last move. With a
    /// tile blended twice, it is enough that it was no longer.
    WentWrong,
    /// These cells hold the family that the way home brings into focus next.
    Family(Vec<usize>),
    /// These tiles are wrong, and are the first such that the way home moves.
    Tiles(Vec<usize>),
}

impl Nudge {
    /// The nudge for the [way home](Game::way_home), unless the game is won.
    pub fn of(game: &Game) -> Option<Self> {
        let way = game.way_home();
        if game.is_won() {
            None
        } else if went_wrong(game, &way) {
            Some(Self::WentWrong)
        } else {
            next_family(game, &way).map(Self::Family).or_else(|| first_wrong(game, &way))
        }
    }
}

fn went_wrong(game: &Game, way: &[Move]) -> bool {
    let variant = game.puzzle().variant();
    let Some(last) = game.history().counted_moves(variant).pop() else { return false };
    let way_from_before = Trail::new(variant, std::iter::once(last).chain(way.iter().copied()));
    let is_muddied = variant.has_glass() && Families::of(game.position()).has_twice();
    way_from_before.moves().len() < way.len() + usize::from(is_muddied)
}

/// The cells whose tiles the first blending move of `way` acts on, if they are one family.
fn next_family(game: &Game, way: &[Move]) -> Option<Vec<usize>> {
    let frame = game.position().frame();
    if !game.puzzle().variant().has_glass() {
        return None;
    }
    let blends = |next: &Move| matches!(next, Move::Shift { amount, .. } if amount.fract() != 0.0);
    let focus = way.iter().position(blends)?;
    let mut engine = Engine::new(frame);
    let mut came_from = Board::from_real(frame, (0..frame.cell_count()).map(|cell| cell as f64));
    for next in &way[..focus] {
        next.apply(&mut engine, &mut came_from);
    }
    let mut cells: Vec<usize> =
        frame.cells(way[focus].line()).map(|cell| came_from.values()[cell].re as usize).collect();
    cells.sort_unstable();

    let families = Families::of(game.position());
    let first = families.cells()[cells[0]];
    let members = (0..frame.cell_count()).filter(|&cell| families.cells()[cell] == first);
    (matches!(first, Blend::Family(_)) && members.eq(cells.iter().copied())).then_some(cells)
}

/// Until `way` moves a wrong tile, every wrong tile is still in its cell.
fn first_wrong(game: &Game, way: &[Move]) -> Option<Nudge> {
    let (puzzle, position) = (game.puzzle(), game.position());
    let (frame, hole) = (position.frame(), position.hole(puzzle.variant().rule()));
    let is_wrong = |&cell: &usize| Some(cell) != hole && !puzzle.goal().is_right(position, cell);
    way.iter().find_map(|&next| {
        let places = match next {
            Move::Shift { line, .. } => 0..frame.line_len(line),
            Move::Slide { from, to, .. } => from.min(to)..from.max(to) + 1,
        };
        let mut cells: Vec<usize> =
            places.map(|place| frame.cell(next.line(), place)).filter(is_wrong).collect();
        cells.sort_unstable();
        (!cells.is_empty()).then_some(Nudge::Tiles(cells))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gcs::{Line, Shape};
    use crate::puzzle::{Dice, Kind, Puzzle, Recipe, Rule, Step, Variant};
    use crate::solver::HintSearch;

    fn searched(mut game: Game) -> Game {
        let mut search = HintSearch::new(&game);
        while !search.advance() {}
        game.adopt_way_home(search.best());
        game
    }

    /// Boards on which hints are the shortest, so that "went wrong" can be checked.
    fn variants() -> Vec<Variant> {
        let board = |kind, rule| Variant::new(kind, rule, Shape::new(3, 3)).unwrap();
        let glass = |kind| board(kind, Rule::Shift(Step::Half)).with_glass(&[Line::row(1)], &[]);
        let classic = [Rule::Shift(Step::Whole), Rule::Hole, Rule::Swap];
        let glassy = [Kind::Numbers, Kind::Picture(0)].map(|kind| glass(kind).unwrap());
        classic.map(|rule| board(Kind::Numbers, rule)).into_iter().chain(glassy).collect()
    }

    /// Checks the nudge of `game`, whose last move left a position `before` moves from home.
    fn checked(game: &Game, before: usize) -> Option<Nudge> {
        let (goal, way) = (game.puzzle().goal(), game.way_home());
        let nudge = Nudge::of(game);
        match &nudge {
            None => assert!(game.is_won()),
            Some(Nudge::WentWrong) => {
                let is_muddied = Families::of(game.position()).has_twice();
                assert!(before < way.len() || (before == way.len() && is_muddied));
            }
            Some(Nudge::Tiles(cells)) => {
                let frame = game.position().frame();
                let holds = |next: &Move| {
                    cells.iter().all(|&cell| frame.place_in(next.line(), cell).is_some())
                };
                assert!(!cells.is_empty() && way.iter().any(holds));
                assert!(cells.iter().all(|&cell| !goal.is_right(game.position(), cell)));
            }
            Some(Nudge::Family(cells)) => {
                let (mut families, mut game) = (Families::of(game.position()), game.clone());
                let family = families.cells()[cells[0]];
                assert!(family != Blend::Sharp && cells.len() == 3);
                assert!(cells.iter().all(|&cell| families.cells()[cell] == family));
                let blends = |&next: &Move| matches!(next, Move::Shift { amount, .. } if amount.fract() != 0.0);
                for &next in &way[..=way.iter().position(blends).unwrap()] {
                    game.play(next).unwrap();
                }
                families.follow(game.position());
                assert!(!families.cells().contains(&family));
            }
        }
        nudge
    }

    #[test]
    fn what_a_nudge_says_is_true() {
        let (mut wrong, mut families, mut tiles) = (0, 0, 0);
        for (variant, seed) in variants().into_iter().flat_map(|it| (0..15).map(move |s| (it, s))) {
            let mut dice = Dice::new(seed);
            let mut game =
                searched(Game::new(Puzzle::deal(Recipe::new(variant, 4, seed).unwrap())));
            assert_ne!(checked(&game, usize::MAX), Some(Nudge::WentWrong));
            for turn in 0..4 {
                let way = game.way_home();
                let Some(&homeward) = way.first() else { break };
                let hole = game.position().hole(variant.rule());
                let next = if turn == 2 { dice.pick(&variant.moves(hole, 1)) } else { homeward };
                game.play(next).unwrap();
                game = searched(game);
                // A move that merges with the one before it is judged together with that.
                let mut earlier = Game::new(game.puzzle().clone());
                let counted = game.history().counted_moves(variant);
                for &made in &counted[..counted.len().saturating_sub(1)] {
                    earlier.play(made).unwrap();
                }
                match checked(&game, searched(earlier).way_home().len()) {
                    Some(Nudge::WentWrong) => wrong += 1,
                    Some(Nudge::Family(_)) => families += 1,
                    Some(Nudge::Tiles(_)) => tiles += 1,
                    None => {}
                }
            }
        }
        assert!(wrong > 20 && families > 20 && tiles > 20, "{wrong} {families} {tiles}");
    }
}
