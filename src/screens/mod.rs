//! Each screen of the game.

mod about;
mod code_entry;
mod confirm;
mod crop;
mod custom;
mod daily;
mod home;
mod journey;
mod languages;
mod licences;
mod lost_challenge;
mod pause;
mod picker;
mod play;
mod records;
mod replay;
mod settings;
mod setup;
mod share;
mod studio;
mod trials;
mod unfinished;

pub use crop::Crop;
pub use home::Home;
pub use lost_challenge::LostChallenge;
pub use play::Play;
