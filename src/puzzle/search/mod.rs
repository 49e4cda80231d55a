//! The search for a shorter way between two positions. The dealer proves par with it, and the
//! solver finds hints.

mod fingerprint;
mod forest;
mod probe;
mod work;

pub(crate) use forest::{Forest, Shortcut};
pub(crate) use probe::probe;
pub(crate) use work::{MILLISECOND, Work, shift_work};
