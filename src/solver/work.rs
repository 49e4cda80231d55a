//! Effort that is counted, not timed, so that a search needs no clock and repeats exactly.

use crate::gcs::Shape;

/// An amount of computing. One unit takes about a nanosecond on a desktop core.
pub(super) type Work = u64;

/// About a millisecond of work.
pub(super) const MILLISECOND: Work = 1_000_000;

/// What it costs to shift one line of a board.
pub(super) fn shift_work(shape: Shape) -> Work {
    30 + 10 * shape.rows.max(shape.cols) as Work
}
