//! Effort that is counted, not timed, so that a search needs no clock and repeats exactly.

use crate::gcs::Frame;

/// An amount of computing. One unit takes about a nanosecond on a desktop core.
pub(crate) type Work = u64;

/// About a millisecond of work.
pub(crate) const MILLISECOND: Work = 1_000_000;

/// What it costs to shift one line of a board.
pub(crate) fn shift_work(frame: Frame) -> Work {
    30 + 10 * frame.longest_line() as Work
}
