//! The time and the date.

use std::sync::LazyLock;

use chrono::{DateTime, NaiveDate};
use objc2_foundation::{NSDate, NSProcessInfo, NSTimeZone};

static STARTED: LazyLock<f64> = LazyLock::new(uptime);

fn uptime() -> f64 {
    NSProcessInfo::processInfo().systemUptime()
}

/// Seconds since the game first asked.
pub fn now() -> f64 {
    let started = *STARTED;
    uptime() - started
}

/// A touch's timestamp, which counts from the system's start, on the clock of [`now`].
pub fn from_uptime(timestamp: f64) -> f64 {
    timestamp - *STARTED
}

/// The Gregorian date in the player's time zone, whichever calendar the phone shows.
pub fn today() -> NaiveDate {
    let offset = NSTimeZone::localTimeZone().secondsFromGMT() as i64;
    let local = NSDate::now().timeIntervalSince1970() as i64 + offset;
    DateTime::from_timestamp(local, 0).unwrap_or_default().date_naive()
}
