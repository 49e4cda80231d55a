//! What the player has set for a custom game, which may not yet go together.

use crate::context::Context;
use crate::gcs::{Frame, Shape};
use crate::progress::{BoardChoice, PictureChoice, Trial};
use crate::puzzle::{Grade, Kind, Recipe, Rule, Step, Variant};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choices {
    pub kind: Kind,
    pub rule: Rule,
    pub frame: Frame,
    /// Without one, the puzzle is dealt by `depth`.
    pub grade: Option<Grade>,
    pub depth: usize,
    /// It counts only on a board that can have glass.
    pub glass: bool,
}

impl Choices {
    /// The rectangle that is offered first.
    pub const RECTANGLE: Shape = Shape::new(4, 4);

    /// The choices that were last made, for a `trial` or else for a plain game.
    pub fn of(context: &Context, trial: Option<Trial>) -> Self {
        let Some(BoardChoice { like: recipe, grade, glass }) = context.saved.choices().board(trial)
        else {
            let (kind, step, shape, grade) = match trial {
                Some(Trial::Blind) => {
                    (Kind::Numbers, Step::Whole, Shape::new(3, 3), Some(Grade::Easy))
                }
                Some(_) => (Kind::Numbers, Step::Whole, Shape::new(3, 3), Some(Grade::Medium)),
                None => (Kind::Picture(0), Step::Half, Self::RECTANGLE, Some(Grade::Easy)),
            };
            return Self {
                kind,
                rule: Rule::Shift(step),
                frame: shape.into(),
                grade,
                depth: 3,
                glass: false,
            };
        };
        let variant = recipe.variant();
        Self {
            kind: variant.kind(),
            rule: variant.rule(),
            frame: variant.frame(),
            grade,
            depth: recipe.depth(),
            glass,
        }
    }

    /// Takes `frame`, or if its tiles are of another shape, the size that those last had.
    pub fn change_frame(&mut self, context: &mut Context, frame: Frame) {
        let left = std::mem::replace(&mut self.frame, frame);
        if left.tiling() == frame.tiling() {
            return;
        }
        let sizes = &mut context.saved.choices_mut().frames_left;
        sizes.retain(|it| it.tiling() != left.tiling());
        sizes.push(left);
        if let Some(&known) = sizes.iter().find(|it| it.tiling() == frame.tiling()) {
            self.frame = known;
        }
    }

    /// Saves them for next time.
    pub fn keep(self, context: &mut Context, trial: Option<Trial>) {
        let recipe = self.recipe(context.saved.choices().picture, 0);
        let board = BoardChoice { like: recipe, grade: self.grade, glass: self.glass };
        context.saved.choices_mut().set_board(trial, board);
        context.save();
    }

    /// The [puzzle](Choices::recipe) with the glass, if that is chosen, in the layout that `seed` picks. There is none if
    /// no layout has the grade.
    pub fn with_layout(self, picture: PictureChoice, seed: u64) -> Option<Recipe> {
        let plain = self.recipe(picture, 0);
        if !(self.glass && plain.variant().has_layout(None)) {
            return Some(plain);
        }
        Recipe::new(plain.variant().with_layout(self.grade, seed)?, self.depth, 0).ok()
    }

    /// The nearest puzzle that exists, with the chosen `picture` and dealt by depth.
    pub fn recipe(self, picture: PictureChoice, seed: u64) -> Recipe {
        let kind = match (self.kind, picture) {
            (Kind::Picture(_), PictureChoice::Gallery(index)) => Kind::Picture(index),
            (kind, _) => {
                Kind::ALL.into_iter().find(|plain| plain.name() == kind.name()).unwrap_or(kind)
            }
        };
        let fit = |side: usize| side.clamp(*kind.sides().start(), *kind.sides().end());
        let fitting = match self.frame.tiling() {
            Some(tiling) => tiling.frame(self.frame.side().min(*kind.sides_on(tiling).end())).ok(),
            None => self.frame.rectangle().map(|it| Shape::new(fit(it.rows), fit(it.cols)).into()),
        };
        let frame = fitting.unwrap_or(self.frame);
        Variant::new(kind, self.rule, frame)
            .or_else(|_| Variant::new(kind, Rule::Shift(Step::Half), frame))
            .and_then(|variant| Recipe::new(variant, self.depth, seed))
            .expect("every kind has half steps at each of its sizes")
    }
}
