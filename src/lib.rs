//! Halfstep: a sliding puzzle whose rows and columns wrap around by any real amount.
//!
//! A module imports only the modules that come before it in this order: [`gcs`], [`puzzle`],
//! [`solver`], `artwork`, `picture`, [`gesture`], [`progress`], `language`, `platform`, `view`,
//! `words`, `context`, `components`, `tasks`, `modes`, `screens`, `app`, `cli`. Without the default
//! `game` feature the crate has no graphics.
//!
//! The documented modules are the library's interface. The hidden ones are public only for the
//! binary and its tests.

// The tests' support files name the crate as its users do.
#[cfg(test)]
extern crate self as halfstep;

pub mod gcs;
pub mod gesture;
pub mod progress;
pub mod puzzle;
pub mod solver;

#[cfg(feature = "game")]
#[doc(hidden)]
pub mod app;
#[cfg(feature = "game")]
mod artwork;
#[cfg(feature = "game")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "game")]
mod components;
#[cfg(feature = "game")]
mod context;
#[cfg(feature = "game")]
#[doc(hidden)]
pub mod language;
#[cfg(feature = "game")]
mod modes;
#[cfg(feature = "game")]
pub mod picture;
#[cfg(feature = "game")]
#[doc(hidden)]
pub mod platform;
#[cfg(feature = "game")]
mod screens;
#[cfg(feature = "game")]
mod tasks;
#[cfg(feature = "game")]
#[doc(hidden)]
pub mod view;
#[cfg(feature = "game")]
mod words;

#[cfg(feature = "game")]
platform::library_entry!(app::launch(app::Options::default()));
