//! The real screens, without a window.
#![cfg(feature = "game")]
// What the game has saved is read as a program that uses the library would read it.
#![allow(deprecated)]

mod album;
mod clocks;
mod clues;
mod days;
mod devices;
mod fingers;
mod glass;
mod kills;
mod layouts;
mod mishaps;
mod modes;
mod monkey;
mod pictures;
mod play;
mod proofs;
mod reader;
mod sharing;
mod slips;
mod trials;
mod veil;

#[path = "../support/memory.rs"]
pub mod memory;
#[path = "../support/phone.rs"]
pub mod phone;
#[path = "../support/variants.rs"]
pub mod variants;

use halfstep::gcs::Shape;
use halfstep::progress::{Extras, Opened, Progress, SavedGame, Slot, Store};
use halfstep::puzzle::{Kind, Move, Recipe, Rule, Step, Variant, parse_moves};
use memory::Memory;
use phone::Phone;

impl Phone {
    fn saved(&self) -> Opened {
        let opened = Store::open(Memory::holding(&[("progress.json", &self.app.save_file())]));
        assert_eq!(opened.notice, None);
        opened
    }

    fn progress(&self) -> Progress {
        self.saved().progress
    }

    fn extras(&self) -> Extras {
        self.saved().store.extras().clone()
    }
}

fn recipe(kind: Kind, step: Step, side: usize, depth: usize) -> Recipe {
    let variant = Variant::new(kind, Rule::Shift(step), Shape::new(side, side)).unwrap();
    Recipe::new(variant, depth, 11).unwrap()
}

/// A puzzle that no stray move solves.
fn hard() -> Recipe {
    recipe(Kind::Numbers, Step::Half, 4, 12)
}

fn playing(recipe: Recipe) -> Phone {
    Phone::launch(Memory::holding(&[]), Some(recipe))
}

fn moves(text: &str) -> Vec<Move> {
    parse_moves(text).unwrap()
}

fn has_button(phone: &Phone, label: &str) -> bool {
    phone.buttons().iter().any(|(name, _)| name == label)
}

fn custom_game(phone: &Phone) -> SavedGame {
    phone.progress().game(Slot::Custom).unwrap().clone()
}

/// The custom game's history as text.
fn done(phone: &Phone) -> String {
    custom_game(phone).history.done.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}
