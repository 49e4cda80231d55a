//! Which lines to shift, and in what order. A plan leaves the amounts open.

use crate::gcs::{Axis, Line, Shape};
use crate::solver::cells::{Cells, may_follow};

/// The plans of `length` lines that pass through all the `wrong` cells and use no line without
/// one, or none at all if there are more than `most`.
pub(super) fn covering(shape: Shape, wrong: Cells, length: usize, most: usize) -> Vec<Vec<Line>> {
    let lines: Vec<Line> = shape.lines().filter(|&line| wrong.meets(shape, line)).collect();
    let mut plans = vec![(Vec::new(), wrong)];
    for left in (0..length).rev() {
        let mut longer = Vec::new();
        for (plan, uncovered) in &plans {
            for &line in &lines {
                let uncovered = uncovered.off(shape, line);
                if plan.last().is_none_or(|&last| may_follow(last, line))
                    && uncovered.fit_in_lines(shape, left)
                {
                    longer.push(([plan.as_slice(), &[line]].concat(), uncovered));
                }
            }
            if longer.len() > most {
                return Vec::new();
            }
        }
        plans = longer;
    }
    plans.into_iter().map(|(plan, _)| plan).collect()
}

/// A plan of `length` lines: all those along `first`, then all those across, and so on in turn.
pub(super) fn layered(shape: Shape, first: Axis, length: usize) -> Vec<Line> {
    let round = shape.lines_along(first).chain(shape.lines_along(first.across()));
    round.cycle().take(length).collect()
}
