//! The search for shifts by any amount: choose lines, fit their amounts, start again.

mod descent;
mod plans;
mod problem;

use descent::Descent;
pub(super) use problem::{Aim, Problem};

use crate::gcs::Line;
use crate::puzzle::search::Work;
use crate::puzzle::{Dice, Move};

/// For short plans of one move and up: the most plans worth trying, and the starts each gets.
const SHORT_PLANS: [(usize, usize); 5] = [(20, 3), (100, 6), (150, 10), (150, 5), (60, 4)];
/// The starts that layered plans of one length get, if the effort allows as many.
const LAYERED_STARTS: usize = 200;
/// Layered plans grow until they are this many times as long as a general goal needs.
const MOST_EXCESS: usize = 4;

/// How hard to search.
#[derive(Clone, Copy, Debug)]
pub(super) struct Effort {
    /// The most moves to fit at once.
    pub longest: usize,
    /// The most that one step may cost. Plans that need more are left out.
    pub per_step: Work,
    /// The work after which layered plans grow longer.
    pub per_length: Work,
    /// The work spent on dropping moves from a solution.
    pub pruning: Work,
    /// The work after which the search ends.
    pub total: Work,
}

#[derive(Debug)]
enum Stage {
    /// Every plan of a few moves that could work.
    Short {
        length: usize,
        plans: Vec<Vec<Line>>,
    },
    /// Whole families of lines in turn, which can solve any board.
    Layered {
        length: usize,
    },
    /// The known solution, which had this length, less one move. Then other plans as short.
    Pruning {
        length: usize,
    },
    Finished,
}

/// A search that runs a step at a time.
#[derive(Debug)]
pub(super) struct FreeSearch {
    problem: Problem,
    effort: Effort,
    dice: Dice,
    stage: Stage,
    /// The attempts begun in this stage.
    attempts: usize,
    /// The work that had been spent when this stage began.
    stage_began: Work,
    descent: Option<Descent>,
}

impl FreeSearch {
    pub fn new(problem: Problem, effort: Effort) -> Self {
        let stage = Stage::Short { length: 0, plans: Vec::new() };
        let dice = Dice::new(0);
        Self { problem, effort, dice, stage, attempts: 0, stage_began: 0, descent: None }
    }

    pub fn spent(&self) -> Work {
        self.problem.spent
    }

    pub fn is_finished(&self) -> bool {
        match self.stage {
            Stage::Finished => true,
            Stage::Pruning { .. } if self.stage_work() > self.effort.pruning => true,
            _ => self.spent() > self.effort.total,
        }
    }

    /// Takes one step, which may complete a solution shorter than the `known` one.
    pub fn step(&mut self, known: Option<&[Move]>) -> Option<Vec<Move>> {
        let Some(descent) = &mut self.descent else {
            self.descent = self.next_attempt(known);
            match self.descent {
                Some(_) => self.attempts += 1,
                None => self.next_stage(known),
            }
            return None;
        };
        if !descent.has_settled(&self.problem) {
            descent.step(&mut self.problem);
            return None;
        }
        self.descent.take()?.moves(&mut self.problem)
    }

    fn next_attempt(&mut self, known: Option<&[Move]>) -> Option<Descent> {
        match self.stage {
            Stage::Short { length, ref plans } if self.is_worth_trying(length, known) => {
                let round = self.attempts.checked_div(plans.len())?;
                let plan = plans[self.attempts % plans.len()].clone();
                let (_, starts) = SHORT_PLANS[length - 1];
                (round < starts).then(|| self.start(plan, round > 0).scanning())
            }
            Stage::Layered { length } if self.is_worth_trying(length, known) => {
                let plan = plans::layered(self.problem.frame(), self.attempts, length);
                (self.attempts < LAYERED_STARTS && self.stage_work() < self.effort.per_length)
                    .then(|| self.start(plan, true))
            }
            Stage::Pruning { length } => {
                let known = known?;
                if known.len() < length {
                    (self.stage, self.attempts) = (Stage::Pruning { length: known.len() }, 0);
                }
                let shorter = known.len().saturating_sub(1);
                if shorter == 0 || !self.is_worth_trying(shorter, None) {
                    None
                } else if self.attempts < known.len() {
                    self.start_without_one(known)
                } else {
                    // With fewer amounts than numbers to match, a plan at random has no chance.
                    (shorter >= self.problem.freedom()).then(|| {
                        let plan = plans::shuffled(self.problem.frame(), &mut self.dice, shorter);
                        self.start(plan, true)
                    })
                }
            }
            _ => None,
        }
    }

    fn next_stage(&mut self, known: Option<&[Move]>) {
        let frame = self.problem.frame();
        let layer = plans::layer_len(frame);
        let needed = self.problem.freedom().next_multiple_of(layer);
        let pruning = Stage::Pruning { length: usize::MAX };
        self.stage = match self.stage {
            Stage::Short { length, .. }
                if length < SHORT_PLANS.len() && self.is_worth_trying(length + 1, known) =>
            {
                let (most, _) = SHORT_PLANS[length];
                let plans = plans::covering(frame, self.problem.wrong_cells(), length + 1, most);
                self.problem.spent += 1000 * most as Work;
                Stage::Short { length: length + 1, plans }
            }
            // A single line has nothing to layer.
            Stage::Short { .. } if frame.longest_line() == frame.cell_count() => pruning,
            Stage::Short { .. } => Stage::Layered { length: needed },
            Stage::Layered { length } if self.attempts > 0 && length < MOST_EXCESS * needed => {
                Stage::Layered { length: length + layer.max(length / 5) }
            }
            Stage::Layered { .. } => pruning,
            Stage::Pruning { .. } | Stage::Finished => Stage::Finished,
        };
        (self.attempts, self.stage_began) = (0, self.spent());
    }

    fn is_worth_trying(&self, length: usize, known: Option<&[Move]>) -> bool {
        length <= self.effort.longest
            && self.problem.linearise_work(length) <= self.effort.per_step
            && known.is_none_or(|known| length < known.len())
    }

    fn stage_work(&self) -> Work {
        self.spent() - self.stage_began
    }

    fn start(&mut self, plan: Vec<Line>, at_random: bool) -> Descent {
        let frame = self.problem.frame();
        let shifts = plan.into_iter().map(|line| {
            let reach = if at_random { frame.line_len(line) as f64 / 2.0 } else { 0.0 };
            (line, self.dice.between(-reach, reach))
        });
        Descent::new(&mut self.problem, shifts)
    }

    /// Drops the smallest move not yet tried, for the others to make up for.
    fn start_without_one(&mut self, known: &[Move]) -> Option<Descent> {
        let shifts = known.iter().filter_map(|&next| match next {
            Move::Shift { line, amount } => Some((line, amount)),
            Move::Slide { .. } => None,
        });
        let mut shifts: Vec<(Line, f64)> = shifts.collect();
        let mut by_size: Vec<usize> = (0..shifts.len()).collect();
        by_size.sort_by(|&a, &b| shifts[a].1.abs().total_cmp(&shifts[b].1.abs()));
        shifts.remove(*by_size.get(self.attempts)?);
        Some(Descent::new(&mut self.problem, shifts))
    }
}
