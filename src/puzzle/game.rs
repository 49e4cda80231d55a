//! One play of a puzzle.

use super::{Action, History, Move, MoveError, Position, Puzzle, Recipe, Rule, Trail};
use crate::gcs::Engine;

/// A puzzle, the player's history, and the position that follows from the two.
#[derive(Clone, Debug)]
pub struct Game {
    puzzle: Puzzle,
    history: History,
    position: Position,
    /// Leads from a winning position to the present one.
    trail: Trail,
    engine: Engine,
}

impl Game {
    /// A game at its start.
    pub fn new(puzzle: Puzzle) -> Self {
        Self {
            history: History::default(),
            position: puzzle.start().clone(),
            trail: Trail::new(puzzle.variant(), puzzle.scramble().iter().copied()),
            engine: Engine::new(puzzle.variant().frame()),
            puzzle,
        }
    }

    /// Takes up a saved game, checking every move in it, the undone ones too.
    pub fn resume(puzzle: Puzzle, history: History) -> Result<Self, MoveError> {
        let mut game = Self::new(puzzle);
        history.done.iter().try_for_each(|&action| game.perform(action))?;
        let mut redone = game.clone();
        history.undone.iter().rev().try_for_each(|&action| redone.perform(action))?;
        Ok(Self { history, ..game })
    }

    /// Whether [`Game::resume`] would take `history` on the puzzle of `recipe`.
    pub(crate) fn can_resume(recipe: Recipe, history: &History) -> bool {
        // Dealing is slow, and only a hole makes a move legal in one position and not in another.
        if recipe.variant().rule() == Rule::Hole {
            return Self::resume(Puzzle::deal(recipe), history.clone()).is_ok();
        }
        history.done.iter().chain(&history.undone).all(|action| match *action {
            Action::Move(next) => recipe.variant().check(next, None).is_ok(),
            Action::Restart => true,
        })
    }

    /// The puzzle being played.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// What the player has done and undone.
    pub fn history(&self) -> &History {
        &self.history
    }

    /// The board as it stands.
    pub fn position(&self) -> &Position {
        &self.position
    }

    /// Whether the board is solved.
    pub fn is_won(&self) -> bool {
        self.puzzle.goal().is_met(&self.position)
    }

    /// The number of [counted moves](History::counted_moves).
    pub fn move_count(&self) -> usize {
        self.history.counted_moves(self.puzzle.variant()).len()
    }

    /// Makes a move, if it is legal.
    pub fn play(&mut self, next: Move) -> Result<(), MoveError> {
        self.perform(Action::Move(next))?;
        self.record(Action::Move(next));
        Ok(())
    }

    /// Goes back to the start in a way that can be undone. It is false if no move was made.
    pub fn restart(&mut self) -> bool {
        let has_moved = self.history.moves().next().is_some();
        if has_moved {
            self.record(Action::Restart);
            self.replay_history();
        }
        has_moved
    }

    /// Takes back the last action and returns it.
    pub fn undo(&mut self) -> Option<Action> {
        let action = self.history.done.pop()?;
        self.history.undone.push(action);
        match action {
            Action::Move(made) => self.advance(made.inverse()),
            Action::Restart => self.replay_history(),
        }
        Some(action)
    }

    /// Brings back the action that was last undone and returns it.
    pub fn redo(&mut self) -> Option<Action> {
        let action = self.history.undone.pop()?;
        self.history.done.push(action);
        match action {
            Action::Move(next) => self.advance(next),
            Action::Restart => self.replay_history(),
        }
        Some(action)
    }

    /// Legal moves that win from here: the history and the scramble undone and merged, or the
    /// shorter way that was [adopted](Game::adopt_way_home).
    pub fn way_home(&self) -> Vec<Move> {
        self.homeward().collect()
    }

    /// The [way home](Game::way_home), for a caller that needs only its start.
    pub(crate) fn homeward(&self) -> impl Iterator<Item = Move> {
        self.trail.reversed()
    }

    /// How many times to [undo](Game::undo) to reach the last position that was on a way home:
    /// one from which that way was no longer than from any position before it.
    pub fn moves_astray(&self) -> usize {
        let mut trail = self.trail.clone();
        let (mut shortest, mut astray) = (trail.moves().len(), 0);
        for (undone, made) in
            (1..).zip(self.history.moves().collect::<Vec<Move>>().into_iter().rev())
        {
            trail.push(made.inverse());
            if trail.moves().len() < shortest {
                (shortest, astray) = (trail.moves().len(), undone);
            }
        }
        astray
    }

    /// Takes `moves` as the way home if they are legal, win, and are fewer than the known way.
    pub fn adopt_way_home(&mut self, moves: &[Move]) -> bool {
        let mut trial = self.clone();
        let is_better = moves.len() < self.trail.moves().len()
            && moves.iter().all(|&next| trial.perform(Action::Move(next)).is_ok())
            && trial.is_won();
        if is_better {
            self.trail = Trail::new(self.puzzle.variant(), moves.iter().rev().map(|m| m.inverse()));
        }
        is_better
    }

    fn record(&mut self, action: Action) {
        self.history.done.push(action);
        self.history.undone.clear();
    }

    /// Checks an action and changes the board, leaving the history alone.
    fn perform(&mut self, action: Action) -> Result<(), MoveError> {
        match action {
            Action::Move(next) => {
                self.puzzle.check(&self.position, next)?;
                self.advance(next);
            }
            Action::Restart => self.return_to_start(),
        }
        Ok(())
    }

    fn advance(&mut self, next: Move) {
        self.position.apply(&mut self.engine, next);
        self.trail.push(next);
    }

    fn return_to_start(&mut self) {
        self.position.copy_from(self.puzzle.start());
        self.trail = Trail::new(self.puzzle.variant(), self.puzzle.scramble().iter().copied());
    }

    fn replay_history(&mut self) {
        self.return_to_start();
        for made in self.history.moves().collect::<Vec<Move>>() {
            self.advance(made);
        }
    }
}
