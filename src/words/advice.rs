//! What the game says to a player who is in the middle of a puzzle.

use super::sentences;
use crate::gcs::Line;
use crate::language::{Phrase, phrase};
use crate::puzzle::{Game, Grade, Rule};
use crate::solver::{Nudge, Reason};

/// What to do, and how if the board does not show that.
pub fn task(game: &Game, grade: Option<Grade>) -> Phrase {
    let variant = game.puzzle().variant();
    let means = match (variant.rule(), grade) {
        (Rule::Swap, _) => Some("means-swap"),
        (rule, _) if variant.has_glass() || !rule.blends() => None,
        (_, Some(Grade::Focus)) => Some("means-sharpen"),
        _ if variant.frame().lines().any(|line| hides_a_swap(game, line)) => {
            Some("means-half-swap")
        }
        // Only these grades promise that the best-looking move leads to a win.
        (_, Some(Grade::Easy | Grade::Medium)) => Some("means-most-right"),
        _ => None,
    };
    sentences(phrase!(format!("task-{}", variant.kind().name())), means.map(|id| phrase!(id)))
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

pub fn nudge(nudge: &Nudge) -> Phrase {
    phrase!(match nudge {
        Nudge::WentWrong => "nudge-wrong",
        Nudge::Family(_) => "nudge-family",
        Nudge::Tiles(_) => "nudge-tiles",
    })
}

/// Why the move that a hint shows is the one to make.
pub fn reason(reason: Reason) -> Phrase {
    match reason {
        Reason::Wins => phrase!("why-wins"),
        Reason::TakesBack => phrase!("why-takes-back"),
        Reason::Corrects => phrase!("why-corrects"),
        Reason::WasLast(gain) | Reason::Gains(gain) => phrase!("why-gains", gain = gain),
        Reason::Focuses => phrase!("why-sharpens"),
        Reason::Prepares { .. } => phrase!("why-prepares"),
    }
}
