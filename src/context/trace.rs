//! One JSON line for each event, for end-to-end tests and bug reports.

use std::collections::{BTreeMap, VecDeque};

use serde::Serialize;

use super::Name;
use crate::gcs::Frame;
use crate::platform::Platform;
use crate::progress::{Save, Ticket, Writer};
use crate::puzzle::{Action, Game, Recipe, format_moves};
use crate::view::Rect;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
enum Line {
    Layout { board: [i32; 4] },
    Move { r#move: Action },
    Undo { action: Action },
    Redo { action: Action },
    Restart,
    Solved,
    Screen { name: Name, buttons: BTreeMap<String, [i32; 4]>, primary: Option<String> },
    Game { code: Recipe, frame: String, has_glass: bool, moves: usize, way_home: String },
    Notice { text: String },
    Drag { frames: usize, work_ms: [f64; 2], interval_ms: [f64; 2] },
    Mix { distances: BTreeMap<String, u8> },
}

/// Lines that wait, in order, until what they report has settled and been saved.
#[derive(Debug, Default)]
pub struct Trace {
    is_on: bool,
    /// Whether screens, games and notices are reported too.
    is_detailed: bool,
    waiting: VecDeque<(Ticket, f64, Line)>,
    saved_by: Ticket,
    settled_at: f64,
    last_screen: Option<Line>,
}

impl Trace {
    /// A detailed trace is on whatever `is_on` says.
    pub fn new(is_on: bool, is_detailed: bool) -> Self {
        Self { is_on: is_on || is_detailed, is_detailed, ..Self::default() }
    }

    /// The board has appeared or moved. `pixels` is where it is.
    pub fn layout(&mut self, pixels: Rect) {
        self.push(Line::Layout { board: whole(pixels) });
    }

    /// Reports the screen and its buttons, in pixels, if they have changed.
    pub fn screen<'a>(
        &mut self,
        name: Name,
        buttons: impl Iterator<Item = (&'a str, Rect)>,
        primary: Option<&str>,
    ) {
        if self.is_detailed {
            let buttons = buttons.map(|(label, rect)| (label.to_owned(), whole(rect))).collect();
            let line = Line::Screen { name, buttons, primary: primary.map(String::from) };
            if self.last_screen.replace(line.clone()).as_ref() != Some(&line) {
                self.push(line);
            }
        }
    }

    pub fn wait_for_save(&mut self, ticket: Ticket) {
        self.saved_by = ticket;
    }

    pub fn wait_until(&mut self, settled_at: f64) {
        self.settled_at = settled_at;
    }

    pub fn done(&mut self, action: Action) {
        self.push(if action == Action::Restart {
            Line::Restart
        } else {
            Line::Move { r#move: action }
        });
    }

    pub fn undone(&mut self, action: Action) {
        self.push(Line::Undo { action });
    }

    pub fn redone(&mut self, action: Action) {
        self.push(Line::Redo { action });
    }

    pub fn solved(&mut self) {
        self.push(Line::Solved);
    }

    pub fn game(&mut self, game: &Game) {
        if self.is_detailed {
            let (code, way_home) = (game.puzzle().recipe(), format_moves(&game.way_home()));
            let (frame, has_glass) =
                (code.variant().frame().to_string(), code.variant().has_glass());
            self.push(Line::Game { code, frame, has_glass, moves: game.move_count(), way_home });
        }
    }

    pub fn notice(&mut self, text: &str) {
        if self.is_detailed {
            self.push(Line::Notice { text: text.to_owned() });
        }
    }

    /// A drag has ended. Each pair is a median and a worst.
    pub fn drag(&mut self, frames: usize, work_ms: [f64; 2], interval_ms: [f64; 2]) {
        self.push(Line::Drag { frames, work_ms, interval_ms });
    }

    /// How far the GPU's mix is from the CPU's on each board, out of 255.
    pub fn mix(&mut self, distances: impl Iterator<Item = (Frame, u8)>) {
        let distances = distances.map(|(frame, distance)| (frame.to_string(), distance)).collect();
        self.push(Line::Mix { distances });
    }

    pub fn flush(&mut self, writer: &Writer<Save>, platform: &mut dyn Platform) {
        let now = platform.now();
        let is_due =
            |&&(ticket, time, _): &&(Ticket, f64, Line)| writer.has_finished(ticket) && time <= now;
        let due = self.waiting.iter().take_while(is_due).count();
        for (_, _, line) in self.waiting.drain(..due) {
            platform.trace(&serde_json::to_string(&line).expect("a line is plain data"));
        }
    }

    pub fn is_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    fn push(&mut self, line: Line) {
        if self.is_on {
            self.waiting.push_back((self.saved_by, self.settled_at, line));
        }
    }
}

fn whole(rect: Rect) -> [i32; 4] {
    [rect.x, rect.y, rect.w, rect.h].map(|length| length.round() as i32)
}
