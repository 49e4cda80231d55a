//! A board and its rules, before any scramble.

use super::glass::LineRules;
use super::{
    GlassError, Kind, LineRule, Motif, Move, MoveError, PICTURE_COUNT, Recipe, RecipeError, Rule,
    Step,
};
use crate::gcs::{Frame, Line, Shape};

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
    #[cfg(feature = "game")]
    pub(crate) fn step_of(self, line: Line) -> Option<Step> {
        match self.rule_of(line)? {
            Rule::Shift(step) => Some(step),
            Rule::Hole | Rule::Swap => None,
        }
    }

    /// The lines of more than one tile that have `rule`.
    pub(crate) fn lines_with(self, rule: LineRule) -> impl Iterator<Item = Line> + Clone {
        self.frame.moving_lines().filter(move |&line| self.line_rule(line) == rule)
    }

    /// Checks that `next` is a legal move while the hole, if there is one, is at `hole`.
    pub(super) fn check(self, next: Move, hole: Option<usize>) -> Result<(), MoveError> {
        let (rule, frame) = (self.rule(), self.frame());
        next.check_fits(frame)?;
        match self.rule_of(next.line()) {
            None => Err(MoveError::Bolted(next)),
            _ if !rule.allows(next, frame, hole) => Err(MoveError::AgainstRule(next, rule)),
            Some(own) if own != rule && !own.allows(next, frame, None) => {
                Err(MoveError::NotGlass(next))
            }
            _ if next.is_idle(frame) => Err(MoveError::Idle(next)),
            _ => Ok(()),
        }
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
    pub(super) fn fit_seed(self, seed: u64) -> u64 {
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
