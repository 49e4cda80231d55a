//! Proofreading every screen on the smallest phone, in each language and size of text.

use std::collections::BTreeSet;

use glam::vec2;
use halfstep::app::Name;
use halfstep::language::{self, Language};
use halfstep::picture::{self, gallery};
use halfstep::platform::{Event, PhotoSource, Tree};
use halfstep::progress::{daily, journey};
use halfstep::puzzle::{Challenge, Kind, Recipe, Rule, Step, Variant};
use halfstep::view::{Cut, Rect, TOUCH, Written, has_glyph};

use crate::variants::frame;
use crate::{Memory, Phone, playing, recipe};

struct Proofreader {
    phone: Phone,
    faults: BTreeSet<String>,
}

impl Proofreader {
    fn new(mut phone: Phone) -> Self {
        {
            let mut device = phone.device.borrow_mut();
            (device.display.size, device.display.prefers_still) = (vec2(320.0, 568.0), true);
            device.tree = Some(Tree::default());
        }
        phone.rest();
        Self { phone, faults: BTreeSet::new() }
    }

    fn set(&mut self, language: Language, text_scale: f32) {
        {
            let mut device = self.phone.device.borrow_mut();
            (device.languages, device.display.text_scale) = (vec![language.tag.into()], text_scale);
        }
        self.phone.post(Event::Returned);
        self.phone.frame();
        assert_eq!(language::current(), language, "{}", self.phone.notice());
    }

    /// Reads the screen in every way, and leaves it in English for the next tap.
    fn read(&mut self) {
        for language in Language::ALL {
            for text_scale in [1.0, 1.5, 2.0] {
                self.set(language, text_scale);
                let place =
                    format!("{:?} in {} at {text_scale}", self.phone.app.screen(), language.tag);
                let faults = faults_of(&self.phone);
                self.faults.extend(faults.into_iter().map(|fault| format!("{place}: {fault}")));
            }
        }
        self.set(Language::ENGLISH, 1.0);
        self.phone.rest();
    }

    /// Reads the screen after each of the buttons, which commas part.
    #[track_caller]
    fn walk(&mut self, labels: &str) {
        for label in labels.split(',') {
            self.phone.tap(&[label]);
            self.read();
        }
    }

    fn win(&mut self) {
        self.phone.solve();
        self.read();
    }

    /// Reads and wins so many levels in a row, and leaves the last by the button `out`.
    fn play(&mut self, levels: usize, out: &str) {
        for left in (0..levels).rev() {
            self.read();
            self.phone.solve();
            self.phone.tap(&[if left == 0 { out } else { "Next level" }]);
        }
        self.read();
    }

    fn finish(self) {
        assert!(self.faults.is_empty(), "{}", Vec::from_iter(self.faults).join("\n"));
    }
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.intersect(b).is_some_and(|both| both.w > 1.0 && both.h > 1.0)
}

/// Whether two lines overlap, or are level and so close that they read as one.
fn run_together(a: &Written, b: &Written) -> bool {
    let em = a.size.min(b.size);
    let is_level = a.rect.w > 0.0 && (a.rect.center().y - b.rect.center().y).abs() < 0.15 * em;
    overlap(a.rect.inset(if is_level { -0.5 * em - 1.0 } else { 0.0 }, 0.0), b.rect)
}

fn faults_of(phone: &Phone) -> Vec<String> {
    let (ui, buttons) = (phone.app.ui(), phone.buttons());
    let lines = ui.canvas.written.as_deref().unwrap();
    let nodes = ui.tree(0).nodes;
    // A notice is meant to cover things.
    let has_notice = phone.app.has_notice();
    let mut faults = Vec::new();
    // Nobody scrolls in the middle of a game.
    let must_all_show = matches!(phone.app.screen(), Name::Play | Name::Win);
    for (index, line) in lines.iter().enumerate() {
        let Written { text, rect, is_whole, is_in_view, .. } = line;
        faults.extend((must_all_show && !is_in_view).then(|| format!("{text:?} is sliced")));
        let is_cut = !is_whole && phone.app.screen() != Name::Licences;
        let is_outside = rect.w > 0.0 && (rect.x < 1.0 || rect.right() > 319.0);
        let other_line =
            lines[..index].iter().find(|other| run_together(other, line)).map(|it| &it.text);
        // The edge of a bare icon's button is only air.
        let crosses = |(_, button): &&(String, Rect)| {
            let held = button.intersect(*rect).unwrap_or_default();
            overlap(button.inset(12.0, 0.0), *rect) && held.size().distance(rect.size()) > 2.0
        };
        let clash =
            other_line.or(buttons.iter().find(crosses).map(|it| &it.0)).filter(|_| !has_notice);
        faults.extend((is_cut || is_outside).then(|| format!("{text:?} has no room")));
        faults.extend(clash.map(|other| format!("{text:?} runs into {other:?}")));
        faults.extend(
            text.chars().find(|&it| !has_glyph(it)).map(|it| format!("{it:?} has no glyph")),
        );
    }
    for (index, (label, rect)) in buttons.iter().enumerate() {
        faults.extend(
            (rect.size().min_element() < TOUCH - 0.5 && !has_notice)
                .then(|| format!("{label:?} is too small")),
        );
        let clash =
            buttons[..index].iter().find(|(_, other)| overlap(*other, *rect) && !has_notice);
        faults.extend(clash.map(|(other, _)| format!("the button {label:?} runs into {other:?}")));
    }
    for (index, node) in nodes.iter().enumerate() {
        let is_twin = nodes[..index].iter().any(|other| other.id == node.id);
        faults.extend(
            (is_twin || node.name.is_empty()).then(|| format!("{:?} is no name", node.name)),
        );
    }
    if phone.app.screen() == Name::Play && phone.board().size().max_element() < 150.0 {
        faults.push(format!("the board is only {}", phone.board().size()));
    }
    faults
}

#[test]
fn the_screens_around_a_game_fit() {
    let mut reader = Proofreader::new(playing(recipe(Kind::Numbers, Step::Half, 3, 2)));
    reader.walk(
        "Hint,Show,Play this move,Menu,Copy,Settings,Language,Back,Arrows,More settings,Back,Back,Resume,Restart",
    );
    reader.win();
    reader.walk("Share,Back,Watch,Delete record,Keep,Back,New game,Menu,Settings,Arrows,Back,Back");
    reader.phone.swipe(&reader.phone.way_home()[..1]);
    reader.walk("Back,Records,Unfinished,Back,Numbers,Back,Back,Journey,Locked,Back,Daily,Past days,Back,Play");
    reader.win();
    reader.walk("Share,Back,Back,Back,How it works,Back,Studio,Triangles,Wave,Back");
    reader.walk("Custom,Code,7,Play,Back,Choose picture,Back,Hexagons,More choices,Last pair,Start,Random,Hole");
    let photo = picture::encode_jpeg(&gallery::draw(2, 96));
    reader.phone.send(Event::Photo(PhotoSource::Bytes(photo)));
    reader.read();
    reader.walk("Use photo,Choose picture,Delete Photo 1");
    reader.finish();
}

#[test]
fn the_roads_the_album_and_a_veiled_day_fit() {
    let mut reader = Proofreader::new(playing(recipe(Kind::Picture(14), Step::Half, 3, 1)));
    reader.walk("Back,Journey,Album,Back,The paper,Back,Side roads,Back,Back,Continue");
    reader.phone.solve();
    reader.phone.device.borrow_mut().today = daily::FIRST_VEILED;
    reader.walk("Back,Album,Library Cat,Back,Back,Daily,Play");
    reader.win();
    reader.walk("Back");
    reader.finish();
}

#[test]
fn glass_and_its_nudges_fit() {
    let mut reader = Proofreader::new(playing(recipe(Kind::Numbers, Step::Half, 3, 2)));
    reader.walk("Back,Custom,Glass,Medium,Start,Hint,Close");
    reader.phone.swipe(&crate::moves("R2+0.5"));
    reader.walk("Hint,Undo");
    reader.win();
    reader.walk("Back,Back,Records");
    reader.finish();
}

#[test]
fn the_trials_and_a_challenge_fit() {
    let variant =
        Variant::new(Kind::Wheel, Rule::Shift(Step::Quarter), frame("triangle 3")).unwrap();
    let puzzle = Recipe::new(variant, 2, 1).unwrap();
    let mut reader = Proofreader::new(playing(puzzle));
    reader
        .phone
        .send(Event::Link(Challenge::new(puzzle, &reader.phone.way_home()).unwrap().to_string()));
    reader.read();
    reader.win();
    reader.walk("Their win,Back,Back,Custom,More choices,Trials,Fewest,Choose a board,Start");
    reader.win();
    reader.walk("Back,Back,Back,Blind,Choose a board,Start,Turn them over");
    reader.win();
    reader.walk(
        "New game,Turn them over,Give up,Back,Back,Back,Rush,Start,Menu,End the rush,Back,Back",
    );
    reader.finish();
}

#[test]
fn every_level_and_ending_fits() {
    let mut reader = Proofreader::new(Phone::launch(Memory::holding(&[]), None));
    for chapter in journey::main_road() {
        reader.play(chapter.levels.len(), "Finish chapter");
        let is_last = journey::main_road().last() == Some(chapter);
        reader.walk(if is_last { "Done,Journey" } else { "Play level" });
    }
    reader.phone.send(Event::Wheel(1000.0));
    reader.walk("The paper,Numbers 1");
    reader.play(journey::paper_road().iter().map(|chapter| chapter.levels.len()).sum(), "Done");
    reader.walk("Back,Side roads");
    for road in journey::side_roads() {
        reader.phone.send(Event::Wheel(1000.0));
        reader.phone.tap(&[&format!("{} 1", road.title)]);
        reader.play(road.levels.len(), "Done");
    }
    reader.finish();
}
