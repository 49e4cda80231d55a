//! Good places for glass and bolts, so that a player need not choose them line by line.

use crate::gcs::{Frame, Line};
use crate::puzzle::{Dice, Grade, Variant};

/// On a larger board with no bolts, moves seldom get in each other's way, and a puzzle is hauling.
const MOST_OPEN_CELLS: usize = 16;

#[derive(Clone, Copy)]
enum Layout {
    /// One glass line.
    Open,
    /// Every line parallel to it is bolted, so the lines across it are lifts.
    Lift,
    /// Every other such line is, starting with its neighbours.
    Ladder,
    /// A second glass line crosses the first.
    Crossed,
    /// A second runs beside it, which makes room for two families. The other parallels are bolted.
    Twin,
}

impl Variant {
    /// Whether [`Variant::with_layout`] has a layout, whatever the seed.
    pub(crate) fn has_layout(self, grade: Option<Grade>) -> bool {
        self.check_takes_glass().is_ok() && grade.unwrap_or(Grade::Easy).glass_pars(self).is_ok()
    }

    /// The same board with glass and bolts that deal `grade` quickly, or with no grade any depth.
    /// `seed` chooses among them. There are none for a board too small, or a kind, rule or grade
    /// that takes no glass.
    pub(crate) fn with_layout(self, grade: Option<Grade>, seed: u64) -> Option<Self> {
        if !self.has_layout(grade) {
            return None;
        }
        let frame = self.frame();
        let layout = Dice::new(seed).pick(layouts(frame, grade));
        let first = best_glass(frame, frame.moving_lines())?;
        let crossing =
            frame.moving_lines().filter(|&it| it != first && !frame.are_apart(it, first));
        let parallel = frame.moving_lines().filter(|&line| frame.are_parallel(line, first));
        let is_rung = |line: &Line| !line.index.abs_diff(first.index).is_multiple_of(2);
        let (glass, bolts) = match layout {
            Layout::Open => (vec![first], Vec::new()),
            Layout::Lift => (vec![first], parallel.collect()),
            Layout::Ladder => (vec![first], parallel.filter(is_rung).collect()),
            Layout::Crossed => (vec![first, best_glass(frame, crossing)?], Vec::new()),
            Layout::Twin => {
                let second = best_glass(frame, parallel.clone())?;
                (vec![first, second], parallel.filter(|&line| line != second).collect())
            }
        };
        self.with_glass(&glass, &bolts).ok()
    }
}

fn layouts(frame: Frame, grade: Option<Grade>) -> &'static [Layout] {
    let is_large = frame.cell_count() > MOST_OPEN_CELLS;
    match grade {
        Some(Grade::Easy) => &[Layout::Open],
        Some(Grade::Hard) if is_large => &[Layout::Lift, Layout::Ladder, Layout::Twin],
        Some(Grade::Hard) => &[Layout::Open, Layout::Lift, Layout::Crossed, Layout::Twin],
        _ if is_large => &[Layout::Lift, Layout::Ladder],
        _ => &[Layout::Open, Layout::Lift],
    }
}

/// Of the lines whose families are easiest to gather, the one nearest the middle. Three tiles come
/// apart in any order, and two blend into the same look.
fn best_glass(frame: Frame, lines: impl Iterator<Item = Line>) -> Option<Line> {
    lines.min_by_key(|&line| {
        let effort = match frame.line_len(line) {
            2 => 6,
            len => len,
        };
        let before = frame.lines_in(frame.family(line)).take_while(|&it| it != line).count();
        let after = frame.lines_in(frame.family(line)).count() - 1 - before;
        (effort, frame.family(line), before.abs_diff(after))
    })
}
