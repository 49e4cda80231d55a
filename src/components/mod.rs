//! Parts that several screens are built from.

mod blurs;
mod exhibit;
pub mod frame_fields;
mod listing;
pub mod page;
mod streak;
mod toy;

pub use blurs::Blurs;
pub use exhibit::Exhibit;
pub use listing::Listing;
pub use streak::Streak;
pub use toy::Toy;
