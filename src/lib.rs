//! Halfstep: a sliding puzzle whose rows and columns wrap around by any real amount.
//!
//! A module imports only the modules that come before it in this order: [`gcs`], [`puzzle`],
//! [`solver`], `picture`, [`gesture`], [`progress`], `platform`, `view`, `screens`, `app`, `cli`.
//! Without the default `game` feature the crate has no graphics.

pub mod gcs;
pub mod gesture;
pub mod progress;
pub mod puzzle;
pub mod solver;

#[cfg(feature = "game")]
pub mod app;
#[cfg(feature = "game")]
pub mod cli;
#[cfg(feature = "game")]
pub mod picture;
#[cfg(feature = "game")]
pub mod platform;
#[cfg(feature = "game")]
pub mod screens;
#[cfg(feature = "game")]
pub mod view;

#[cfg(feature = "game")]
platform::library_entry!(app::launch(app::Options::default()));
