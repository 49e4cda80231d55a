//! The choices that name a puzzle, and their limits.

use thiserror::Error;

use super::glass::LineRules;
use super::{GlassError, Grade, Kind, LineRule, Motif, Move, PICTURE_COUNT, Rule, Step};
use crate::gcs::{Frame, Line, Shape, Tiling};

/// The most moves that a scramble can have.
pub const MAX_DEPTH: usize = 500;

/// Why no such puzzle exists.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum RecipeError {
    #[error("size {1} is out of range: a {name} board has sides from {min} to {max}", name = .0.name(), min = .0.sides().start(), max = .0.sides().end())]
    Size(Kind, Shape),
    #[error("the plus and the cross need a square board with odd sides, not {0}")]
    MotifSize(Shape),
    #[error("tone with step 1 is always solved: choose a finer step")]
    WholeTone,
    #[error("{1} is for numbers and picture boards, not {name}", name = .0.name())]
    ClassicRule(Kind, Rule),
    #[error("there is no picture {0}: this version has {PICTURE_COUNT}, counted from 0")]
    Picture(u8),
    #[error("depth {0} is out of range: it runs from 1 to {MAX_DEPTH}")]
    Depth(usize),
    #[error("size {2} is out of range: a {name} on a {tiling} has a side from {min} to {max}", name = .0.name(), tiling = .1.name(), min = .0.sides_on(*.1).start(), max = .0.sides_on(*.1).end())]
    Side(Kind, Tiling, usize),
    #[error(
        "depth {0} is out of range: the bolts leave no two lines that cross, so it is at most {1}"
    )]
    Uncrossed(usize, usize),
}

/// A kind, a rule and a frame that go together, and perhaps [glass](Variant::with_glass).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Variant {
    kind: Kind,
    rule: Rule,
    frame: Frame,
    lines: LineRules,
}

impl Variant {
    /// Checks that the three go together.
    pub fn new(kind: Kind, rule: Rule, frame: impl Into<Frame>) -> Result<Self, RecipeError> {
        let frame = frame.into();
        let shape = frame.shape();
        match frame.tiling() {
            Some(tiling) if !kind.sides_on(tiling).contains(&frame.side()) => {
                return Err(RecipeError::Side(kind, tiling, frame.side()));
            }
            None if ![shape.rows, shape.cols].iter().all(|side| kind.sides().contains(side)) => {
                return Err(RecipeError::Size(kind, shape));
            }
            _ => {}
        }
        let has_centre = shape.rows == shape.cols && !shape.rows.is_multiple_of(2);
        match (kind, rule) {
            (Kind::Shades(Motif::Plus | Motif::Cross), _) if !has_centre => {
                Err(RecipeError::MotifSize(shape))
            }
            (Kind::Picture(index), _) if index >= PICTURE_COUNT => Err(RecipeError::Picture(index)),
            (Kind::Tone, Rule::Shift(Step::Whole)) => Err(RecipeError::WholeTone),
            (Kind::Shades(_) | Kind::Tone | Kind::Wheel, Rule::Hole | Rule::Swap) => {
                Err(RecipeError::ClassicRule(kind, rule))
            }
            _ => Ok(Self { kind, rule, frame, lines: LineRules::default() }),
        }
    }

    /// The same board, on which only the `glass` lines move by the step, the `bolts` do not move,
    /// and the rest move by whole steps. Naming no line gives a board [without](Self::has_glass).
    ///
    /// ```
    /// # use halfstep::gcs::{Line, Shape};
    /// # use halfstep::puzzle::{Kind, LineRule, Rule, Step, Variant};
    /// let variant = Variant::new(Kind::Numbers, Rule::Shift(Step::Half), Shape::new(3, 3))?
    ///     .with_glass(&[Line::row(1)], &[Line::row(0), Line::row(2)])?;
    /// assert_eq!(variant.line_rule(Line::column(0)), LineRule::Plain);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_glass(self, glass: &[Line], bolts: &[Line]) -> Result<Self, GlassError> {
        let lines = LineRules::new(self.frame, glass, bolts)?;
        if lines.has_glass() {
            self.check_takes_glass()?;
        }
        Ok(Self { lines, ..self })
    }

    /// Checks that the kind and the rule go with glass.
    pub(crate) fn check_takes_glass(self) -> Result<(), GlassError> {
        match self.kind {
            _ if !self.rule.blends() => Err(GlassError::Rule(self.rule)),
            Kind::Numbers | Kind::Picture(_) => Ok(()),
            other => Err(GlassError::Kind(other)),
        }
    }

    /// The same board with one rule for every line.
    pub(crate) fn without_glass(self) -> Self {
        Self { lines: LineRules::default(), ..self }
    }

    /// Whether it names any glass. If it does not, every line counts as [`LineRule::Glass`].
    pub fn has_glass(self) -> bool {
        self.lines.has_glass()
    }

    /// Whether `line` is glass, plain or bolted.
    pub fn line_rule(self, line: Line) -> LineRule {
        self.lines.of(line)
    }

    /// What a swipe of `line` does, unless it is bolted.
    pub fn rule_of(self, line: Line) -> Option<Rule> {
        match self.line_rule(line) {
            LineRule::Glass => Some(self.rule),
            LineRule::Plain => Some(Rule::Shift(Step::Whole)),
            LineRule::Bolted => None,
        }
    }

    /// The step of `line`, unless it is bolted or the rule is a classic one.
    #[allow(dead_code)]
    pub(crate) fn step_of(self, line: Line) -> Option<Step> {
        match self.rule_of(line)? {
            Rule::Shift(step) => Some(step),
            Rule::Hole | Rule::Swap => None,
        }
    }

    /// The lines of more than one tile that have `rule`.
    #[cfg(feature = "game")]
    pub(crate) fn lines_with(self, rule: LineRule) -> impl Iterator<Item = Line> + Clone {
        self.frame.moving_lines().filter(move |&line| self.line_rule(line) == rule)
    }

    /// Those of [`Rule::moves`] that their lines allow, in the same order.
    pub(crate) fn moves(self, hole: Option<usize>, free_steps_per_tile: u32) -> Vec<Move> {
        let mut moves = self.rule.moves(self.frame, hole, free_steps_per_tile);
        if self.has_glass() {
            let allows = |rule: Rule, next| rule.allows(next, self.frame, hole);
            moves.retain(|&next| self.rule_of(next.line()).is_some_and(|it| allows(it, next)));
        }
        moves
    }

    /// How many lines move, if the bolts leave no two that cross. A scramble moves each only once.
    pub(super) fn uncrossed_lines(self) -> Option<usize> {
        let lines = self.frame.moving_lines().filter(|&line| self.rule_of(line).is_some());
        let is_crossed = |a| lines.clone().any(|b| a != b && !self.frame.are_apart(a, b));
        (!lines.clone().any(is_crossed)).then(|| lines.count())
    }

    /// The part of `seed` that a code has room for beside the lines' rules.
    fn fit_seed(self, seed: u64) -> u64 {
        if self.has_glass() { seed % Recipe::SHORT_SEEDS } else { seed }
    }

    /// What the tiles show.
    pub fn kind(self) -> Kind {
        self.kind
    }

    /// How they move. With glass, each line has [its own rule](Self::rule_of).
    pub fn rule(self) -> Rule {
        self.rule
    }

    /// The board's size, if it is a rectangle. Any other frame gives its cells as one row.
    pub fn shape(self) -> Shape {
        self.frame.shape()
    }

    /// The board's cells and lines.
    pub fn frame(self) -> Frame {
        self.frame
    }
}

/// Everything that decides a puzzle. It prints as its code, and parses from one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Recipe {
    variant: Variant,
    depth: usize,
    seed: u64,
    grade: Option<Grade>,
}

impl Recipe {
    /// The puzzle that is `depth` moves from solved, with `seed` choosing the moves. With
    /// glass, the seed is taken modulo [`Recipe::SHORT_SEEDS`].
    pub fn new(variant: Variant, depth: usize, seed: u64) -> Result<Self, RecipeError> {
        if !(1..=MAX_DEPTH).contains(&depth) {
            Err(RecipeError::Depth(depth))
        } else if let Some(most) = variant.uncrossed_lines().filter(|&most| depth > most) {
            Err(RecipeError::Uncrossed(depth, most))
        } else {
            Ok(Self { variant, depth, seed: variant.fit_seed(seed), grade: None })
        }
    }

    /// What a [`Dealer`](super::Dealer) tries. `depth` is the grade's own.
    pub(crate) fn graded(variant: Variant, grade: Grade, depth: usize, seed: u64) -> Self {
        Self { variant, depth, seed, grade: Some(grade) }
    }

    /// Another scramble of the same depth. It has no grade: only a [`Dealer`](super::Dealer) can
    /// promise one.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: self.variant.fit_seed(seed), grade: None, ..self }
    }

    /// What the puzzle promises, if it was dealt by grade.
    pub fn grade(self) -> Option<Grade> {
        self.grade
    }

    /// The kind, rule and size.
    pub fn variant(self) -> Variant {
        self.variant
    }

    /// The number of moves in the scramble. With glass and a grade, it is par.
    pub fn depth(self) -> usize {
        self.depth
    }

    /// What chooses the scramble's moves.
    pub fn seed(self) -> u64 {
        self.seed
    }
}
