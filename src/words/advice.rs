//! What the game says to a player who is in the middle of a puzzle.

use crate::gcs::{Axis, Frame, Line};
use crate::language::{Phrase, phrase};
use crate::puzzle::{Game, Grade, Kind, Move, Rule, Variant};
use crate::solver::{Nudge, Reason};

/// What to do, in a sentence or two.
pub fn task(game: &Game, grade: Option<Grade>, has_marks: bool) -> Phrase {
    let variant = game.puzzle().variant();
    let end = phrase!(format!("task-{}", variant.kind().name()));
    let means = match (variant.rule(), grade) {
        _ if variant.has_glass() => return end,
        (Rule::Hole, _) => "means-hole",
        (Rule::Swap, _) => "means-swap",
        (rule, _) if !rule.blends() => "means-wrap",
        (_, Some(Grade::Focus)) => return phrase!("task-focus"),
        (_, Some(Grade::Odd)) => return phrase!("task-odd"),
        _ if variant.frame().lines().any(|line| hides_a_swap(game, line)) => "means-half-swap",
        (_, Some(Grade::Hard)) => "means-strays",
        _ if has_marks => "means-dots",
        _ => "means-most-right",
    };
    phrase!("sentences", first = end, next = phrase!(means))
}

/// Whether `line` holds its own three evenly spaced values, two of them swapped.
fn hides_a_swap(game: &Game, line: Line) -> bool {
    let (position, goal) = (game.position(), game.puzzle().goal());
    let counts = game.puzzle().variant().kind().counts_up();
    let cells: Vec<usize> = position.frame().cells(line).collect();
    let [a, b, c] = cells[..] else { return false };
    let is_swapped = |(one, other, third): (usize, usize, usize)| {
        let holds = |cell, home| (position.value(cell) - goal.position().value(home)).norm() < 1e-6;
        holds(one, other) && holds(other, one) && holds(third, third)
    };
    counts && a + c == 2 * b && [(a, b, c), (b, c, a), (c, a, b)].into_iter().any(is_swapped)
}

/// What the things on a held, blending line are for.
pub fn while_held(kind: Kind) -> Phrase {
    phrase!(if let Kind::Picture(_) = kind { "held-picture" } else { "held-values" })
}

/// Whether the player would call `line` a row, a column or only a line.
pub(super) fn line_key(frame: Frame, line: Line) -> &'static str {
    match line.axis {
        Axis::Row => "row",
        Axis::Column if frame.families().len() == 2 => "column",
        Axis::Column => "line",
    }
}

pub fn nudge(nudge: &Nudge) -> Phrase {
    phrase!(match nudge {
        Nudge::WentWrong => "nudge-wrong",
        Nudge::Family(_) => "nudge-family",
        Nudge::Tiles(_) => "nudge-tiles",
    })
}

/// Why `next` is the move to make.
pub fn reason(reason: Reason, next: Move, variant: Variant) -> Phrase {
    let is_slide = matches!(next, Move::Slide { .. });
    let line = if is_slide { "move" } else { line_key(variant.frame(), next.line()) };
    let is_whole = matches!(next, Move::Shift { amount, .. } if amount.fract() == 0.0);
    match reason {
        Reason::Wins => phrase!("why-wins", line = line),
        Reason::TakesBack => phrase!("why-takes-back"),
        Reason::Corrects => phrase!("why-corrects"),
        Reason::WasLast(gain) if is_whole && variant.rule().blends() => {
            phrase!("why-last-whole", line = line, gain = gain)
        }
        Reason::WasLast(gain) if !is_slide => phrase!("why-last", line = line, gain = gain),
        Reason::WasLast(gain) | Reason::Gains(gain) => phrase!("why-gains", gain = gain),
        Reason::Focuses => phrase!("why-focuses", line = line),
        Reason::Prepares { later, gain } => phrase!("why-prepares", later = later, gain = gain),
    }
}
