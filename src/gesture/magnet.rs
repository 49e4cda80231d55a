//! A held line dwells where it would land.
//!
//! A blend is right only within about a hundredth of a tile. Without this, no finger could hold a
//! line still enough to see its tiles come right.

use super::Drag;
use crate::puzzle::{CLICK_RADIUS, Game, Rule, Step};

/// The share of the way from a landing to its furthest reach over which the line holds still.
const DWELL: f64 = 0.45;

/// `drag` as the board should show it. `click` is the setting that lets a free shift click.
pub fn dwelling(game: &Game, drag: Drag, click: bool) -> Drag {
    let pull = match game.puzzle().variant().rule_of(drag.line) {
        Some(Rule::Shift(Step::Free)) if click => {
            game.click(drag.line, drag.amount).zip(Some(CLICK_RADIUS))
        }
        // The line leaves its start at once, so that it answers the first touch.
        Some(Rule::Shift(step @ (Step::Half | Step::Quarter))) => Some(step.nearest(drag.amount))
            .filter(|&at| at != 0.0)
            .zip(step.size().map(|size| size / 2.0)),
        _ => None,
    };
    let Some((landing, reach)) = pull else { return drag };
    let away = (drag.amount - landing) / reach;
    let shown = ((away.abs() - DWELL) / (1.0 - DWELL)).clamp(0.0, 1.0).copysign(away);
    Drag { amount: landing + shown * reach, ..drag }
}
