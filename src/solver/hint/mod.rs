//! The search for a shorter way home, in slices that fit between frames.

mod beam;
mod disorder;
mod fit;
mod lookahead;
mod meet;
mod tiles;

use std::collections::VecDeque;
use std::fmt::Debug;

use beam::Beam;
use fit::Fit;
use lookahead::Lookahead;
use meet::Meet;

use crate::gcs::Engine;
use crate::puzzle::search::{MILLISECOND, Work};
use crate::puzzle::{Game, Goal, Kind, Move, Position, Rule, Step, Trail, Variant};

/// The work after which [`HintSearch::advance`] returns.
const SLICE: Work = MILLISECOND / 8;

/// One method of finding a shorter way.
trait Strategy: Debug {
    /// Works for about a [`SLICE`] at beating the `best` way so far.
    fn advance(&mut self, best: &[Move]) -> Outcome;

    /// How many slices in a row it gets.
    fn slices_per_turn(&self, _best: &[Move]) -> usize {
        1
    }
}

/// What came of one slice.
enum Outcome {
    Searching,
    /// Legal moves that should win, and have yet to be checked.
    Found(Vec<Move>),
    /// The same, and no way is shorter.
    Shortest(Vec<Move>),
    Finished,
}

/// Looks for a way to win that is shorter than a game's [way home](Game::way_home).
///
/// It uses no clock and no thread. Call [`advance`](Self::advance) while there is time to spare,
/// and take [`best`](Self::best) at any point.
///
/// ```
/// # use halfstep::gcs::Shape;
/// # use halfstep::puzzle::{Game, Kind, Puzzle, Recipe, Rule, Step, Variant};
/// # use halfstep::solver::HintSearch;
/// let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Whole), Shape::new(3, 3))?;
/// let mut game = Game::new(Puzzle::deal(Recipe::new(variant, 50, 1)?));
/// let mut search = HintSearch::new(&game);
/// while !search.advance() {}
/// game.adopt_way_home(search.best());
/// assert!(game.way_home().len() <= 8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct HintSearch {
    variant: Variant,
    goal: Goal,
    position: Position,
    engine: Engine,
    best: Vec<Move>,
    /// Those still at work. They take turns.
    strategies: VecDeque<Box<dyn Strategy>>,
    /// The slices that the first of them has had in this turn.
    slices_had: usize,
}

impl HintSearch {
    /// A search from the present position of `game`.
    pub fn new(game: &Game) -> Self {
        let variant = game.puzzle().variant();
        let mut search = Self {
            variant,
            goal: game.puzzle().goal().clone(),
            position: game.position().values_only(),
            engine: Engine::new(variant.frame()),
            best: game.way_home(),
            strategies: VecDeque::new(),
            slices_had: 0,
        };
        search.offer(game.way_home());
        if search.best.len() > 1 {
            search.strategies = strategies(game, &search.best).into();
        }
        search
    }

    /// Does a fraction of a millisecond's work. It is true once there is no more to do.
    pub fn advance(&mut self) -> bool {
        if let Some(mut strategy) = self.strategies.pop_front() {
            let slices_had = std::mem::take(&mut self.slices_had) + 1;
            match strategy.advance(&self.best) {
                Outcome::Finished => return self.strategies.is_empty(),
                Outcome::Found(way) => self.offer(way),
                Outcome::Shortest(way) => {
                    let fewest = way.len();
                    self.offer(way);
                    if self.best.len() <= fewest {
                        self.strategies.clear();
                    }
                    return self.strategies.is_empty();
                }
                Outcome::Searching => {}
            }
            if slices_had < strategy.slices_per_turn(&self.best) {
                self.slices_had = slices_had;
                self.strategies.push_front(strategy);
            } else {
                self.strategies.push_back(strategy);
            }
        }
        self.strategies.is_empty()
    }

    /// The shortest winning way so far. Its moves are legal, and only the last one wins.
    pub fn best(&self) -> &[Move] {
        &self.best
    }

    /// Keeps `way` as far as its first win, if it has one and is then the shortest.
    fn offer(&mut self, way: Vec<Move>) {
        let trail = Trail::new(self.variant, way);
        let mut moves = trail.moves().iter().take(self.best.len());
        let mut position = self.position.clone();
        let mut length = 0;
        while !self.goal.is_met(&position) {
            let Some(&next) = moves.next() else { return };
            position.apply(&mut self.engine, next);
            length += 1;
        }
        if length < self.best.len() {
            self.best = trail.moves()[..length].to_vec();
        }
    }
}

fn strategies(game: &Game, way: &[Move]) -> Vec<Box<dyn Strategy>> {
    let variant = game.puzzle().variant();
    let lookahead = || Box::new(Lookahead::new(game));
    let meets = || -> Vec<Box<dyn Strategy>> {
        vec![Box::new(Meet::ends(game, way)), lookahead(), Box::new(Meet::along(game))]
    };
    match (variant.rule(), variant.kind()) {
        // A fit would shift every line freely.
        _ if variant.has_glass() => meets(),
        // A fit aims at the picture itself, and cannot see that two tiles of a photo look alike.
        (Rule::Shift(Step::Free), Kind::Picture(_)) => vec![Box::new(Fit::new(game)), lookahead()],
        (Rule::Shift(Step::Free), _) => vec![Box::new(Fit::new(game))],
        _ => {
            let mut all = meets();
            if let Some(beam) = Beam::new(game) {
                all.push(Box::new(beam));
            }
            all
        }
    }
}
