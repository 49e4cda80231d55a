//! The scramble, acted out before a level that teaches with it.

use crate::gcs::Engine;
use crate::gesture::Preview;
use crate::puzzle::{Move, Position, Puzzle};
use crate::view::Ui;
use crate::view::motion::{during, ease_in_out};

const WHOLE_SECONDS: f32 = 0.9;
const MOVE_SECONDS: f32 = 0.9;

pub struct Prelude {
    /// Each move of the scramble, with the position before it.
    stages: Vec<(Position, Move)>,
    began: f64,
}

impl Prelude {
    pub fn new(puzzle: &Puzzle, now: f64) -> Self {
        let mut engine = Engine::new(puzzle.variant().frame());
        let (mut position, mut stages) = (puzzle.goal().position().clone(), Vec::new());
        for &next in puzzle.scramble() {
            stages.push((position.clone(), next));
            position.apply(&mut engine, next);
        }
        Self { stages, began: now }
    }

    /// What the board shows in this frame, until it is over.
    pub fn stage(&self, ui: &mut Ui) -> Option<(&Position, Preview)> {
        let seconds = WHOLE_SECONDS + MOVE_SECONDS * self.stages.len() as f32;
        let time = Some(ui.animate(self.began, seconds)).filter(|&time| time < 1.0)?;
        let moves_made = ((time * seconds - WHOLE_SECONDS) / MOVE_SECONDS).max(0.0);
        let (position, next) = self.stages.get(moves_made as usize)?;
        let fraction = ease_in_out(during(moves_made.fract(), 0.0, 0.8)).into();
        Some((position, Preview { of: *next, fraction }))
    }
}
