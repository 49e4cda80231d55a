//! The search for a seed that keeps a grade's promise.

use std::fmt;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use super::eye::Eye;
use super::pace::Pace;
use super::scramble::scramble_with;
use super::{Grade, GradeError, glass, promise};
use crate::puzzle::{Dice, Recipe, Variant};

/// Far more than any board that [has the grade](Grade::depth) needs.
const MOST_SEEDS: usize = 20_000;
/// What a scramble costs besides the eye's own work.
const SCRAMBLE_WORK: usize = 10_000;

type Dealt = Result<Recipe, GradeError>;

/// Finds a puzzle of a grade, in slices that fit between frames. The same request gives the same
/// puzzle on every platform.
///
/// ```
/// # use halfstep::gcs::Shape;
/// # use halfstep::puzzle::{Dealer, Grade, Kind, Puzzle, Rule, Step, Variant};
/// let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Half), Shape::new(4, 4))?;
/// let recipe = Dealer::new(variant, Grade::Medium, 7).finish()?;
/// assert_eq!(Puzzle::deal(recipe).solution().len(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Dealer {
    search: Pin<Box<dyn Future<Output = Dealt> + Send>>,
    dealt: Option<Dealt>,
}

impl Dealer {
    /// A search that `seed` steers. The recipe that it finds has a seed of its own.
    pub fn new(variant: Variant, grade: Grade, seed: u64) -> Self {
        Self { search: Box::pin(search(variant, grade, seed)), dealt: None }
    }

    /// One whose puzzle was found beforehand.
    pub(crate) fn holding(recipe: Recipe) -> Self {
        Self { search: Box::pin(std::future::ready(Ok(recipe))), dealt: None }
    }

    /// Does a fraction of a millisecond's work, and gives the outcome once there is one.
    pub fn advance(&mut self) -> Option<Dealt> {
        if self.dealt.is_none()
            && let Poll::Ready(dealt) =
                self.search.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            self.dealt = Some(dealt);
        }
        self.dealt.clone()
    }

    /// Does all the work that is left.
    pub fn finish(mut self) -> Dealt {
        loop {
            if let Some(dealt) = self.advance() {
                return dealt;
            }
        }
    }
}

impl fmt::Debug for Dealer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dealer").field("dealt", &self.dealt).finish_non_exhaustive()
    }
}

async fn search(variant: Variant, grade: Grade, seed: u64) -> Dealt {
    if variant.has_glass() {
        return glass::search(variant, grade, seed).await;
    }
    let depth = grade.depth(variant)?;
    let mut dice = Dice::new(seed);
    let mut draw =
        || Recipe::graded(variant, grade, depth, dice.below(Recipe::SHORT_SEEDS as usize) as u64);
    if !variant.rule().blends() {
        return Ok(draw());
    }
    let (mut eye, mut pace) = (Eye::new(variant, grade), Pace::default());
    for _ in 0..MOST_SEEDS {
        let recipe = draw();
        let scramble = scramble_with(&mut eye, recipe, grade);
        pace.spend(eye.take_work() + SCRAMBLE_WORK + 20 * depth * eye.moves().count()).await;
        if promise::is_kept(&mut eye, &mut pace, variant, grade, &scramble).await {
            return Ok(recipe);
        }
    }
    Err(GradeError::TooSmall(variant, grade))
}
