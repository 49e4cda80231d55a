//! What a drag shows, and which move a gesture makes, under a game's rule.

use super::{Drag, Gesture};
use crate::gcs::Line;
use crate::puzzle::{Game, Move, Rule, Step};

/// How far a tile must be pushed before it goes on to the next place by itself.
const SLIDE_COMMITS: f64 = 0.3;
/// With the click on, a free line let go this near to where it began goes back there.
const HOME_RADIUS: f64 = 0.04;
/// The furthest, in tiles, that a bolted line gives, and the pull that takes it half as far.
const BOLT_GIVE: f64 = 0.09;
const BOLT_PULL: f64 = 0.25;

/// A move that is partly made, to draw on top of a position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Preview {
    /// The move.
    pub of: Move,
    /// How much of it is made, from 0 to 1.
    pub fraction: f64,
}

impl Preview {
    /// The line and how far it has gone, if the move is a shift.
    pub fn shift(self) -> Option<(Line, f64)> {
        match self.of {
            Move::Shift { line, amount } => Some((line, amount * self.fraction)),
            Move::Slide { .. } => None,
        }
    }
}

/// Where a gesture leaves its line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Landing {
    /// The move. It is [idle](Move::is_idle) if the line ends as it began.
    pub made: Move,
    /// Whether a free shift clicked into a good amount.
    pub clicked: bool,
}

/// What the board shows while `drag` is held, if anything can move that way. A bolted line gives
/// a little, and lands no move.
pub fn preview(game: &Game, drag: Drag) -> Option<Preview> {
    let Some(rule) = game.puzzle().variant().rule_of(drag.line) else {
        let give = BOLT_GIVE * drag.amount / (drag.amount.abs() + BOLT_PULL);
        return Some(Preview { of: Move::shift(drag.line, give), fraction: 1.0 });
    };
    if let Rule::Shift(_) = rule {
        return Some(Preview { of: Move::shift(drag.line, drag.amount), fraction: 1.0 });
    }
    let of = push(game, drag.line, drag.place, drag.amount > 0.0)?;
    Some(Preview { of, fraction: drag.amount.abs().min(1.0) })
}

/// The move that `gesture` makes. `click` is the setting that lets a free shift click into place.
pub fn landing(game: &Game, gesture: Gesture, click: bool) -> Option<Landing> {
    let plain = |made| Landing { made, clicked: false };
    let rule = match gesture {
        Gesture::Swipe { drag, .. } => game.puzzle().variant().rule_of(drag.line)?,
        _ => game.puzzle().variant().rule(),
    };
    match (rule, gesture) {
        (Rule::Shift(Step::Free), Gesture::Swipe { drag, carry }) => {
            Some(free_landing(game, drag.line, drag.amount + carry.unwrap_or(0.0), click))
        }
        (Rule::Shift(step), Gesture::Swipe { drag, carry }) => {
            Some(plain(Move::shift(drag.line, detent(step, drag.amount, carry))))
        }
        (_, Gesture::Swipe { drag, carry }) => {
            let goes_on = match carry {
                Some(carry) => carry * drag.amount > 0.0 || drag.amount.abs() >= 1.0,
                None => drag.amount.abs() >= SLIDE_COMMITS,
            };
            preview(game, drag).filter(|_| goes_on).map(|preview| plain(preview.of))
        }
        (Rule::Hole, Gesture::Tap(cell)) => {
            let lines = game.position().frame().lines_through(cell);
            let either_way = |(line, place)| [true, false].map(|way| push(game, line, place, way));
            lines.flat_map(either_way).flatten().next().map(plain)
        }
        _ => None,
    }
}

fn detent(step: Step, dragged: f64, carry: Option<f64>) -> f64 {
    let nearest = step.nearest(dragged + carry.unwrap_or(0.0));
    match (carry, step.size()) {
        // The shortest flick moves one step, unless it is heading back to where it began.
        (Some(carry), Some(size)) if nearest == 0.0 && carry * dragged > 0.0 => {
            size.copysign(carry)
        }
        _ => nearest,
    }
}

fn free_landing(game: &Game, line: Line, released: f64, click: bool) -> Landing {
    let clicked = click.then(|| game.click(line, released)).flatten();
    let is_home = click && released.abs() < HOME_RADIUS;
    let amount = clicked.unwrap_or(if is_home { 0.0 } else { Step::Free.nearest(released) });
    Landing { made: Move::shift(line, amount), clicked: clicked.is_some() }
}

/// The classic move that pushes the tile at `place` one step along `line`.
fn push(game: &Game, line: Line, place: usize, forwards: bool) -> Option<Move> {
    let position = game.position();
    let pushed = match position.hole(game.puzzle().variant().rule()) {
        Some(hole) => {
            let from = position.frame().place_in(line, hole)?;
            ((from > place) == forwards).then_some(Move::Slide { line, from, to: place })?
        }
        None => {
            let to = place.checked_add_signed(if forwards { 1 } else { -1 })?;
            Move::Slide { line, from: place, to }
        }
    };
    game.puzzle().check(position, pushed).is_ok().then_some(pushed)
}
