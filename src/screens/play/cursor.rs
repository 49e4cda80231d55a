//! Playing without a swipe: a chosen tile, whose lines are moved by keys, by arrows on the screen,
//! or by a screen reader.

use glam::Vec2;

use super::hand::Release;
use crate::context::Context;
use crate::gcs::{Frame, Line};
use crate::gesture::{self, Drag, Gesture, Tray};
use crate::platform::{Key, Keystroke};
use crate::puzzle::{CLICK_RADIUS, Game, Step};
use crate::view::board::cell_figure;
use crate::view::{Button, Rect, TOUCH, Ui};
use crate::words;

/// With a free step, a key with Control moves the line this little, and nothing clicks.
const FINE_STEP: f64 = 0.005;

pub struct Cursor {
    /// It shows once a key or a screen reader has been used, or with the arrows.
    pub cell: Option<usize>,
    /// Whether a key was used since the last pass, so that a screen reader must come to it.
    pub was_keyed: bool,
    /// The family of columns that Up and Down follow.
    slant: usize,
}

impl Default for Cursor {
    fn default() -> Self {
        Self { cell: None, was_keyed: false, slant: 1 }
    }
}

impl Cursor {
    /// Whether `key` is one for the board.
    pub fn takes(key: Key) -> bool {
        matches!(
            key,
            Key::Left | Key::Right | Key::Up | Key::Down | Key::Enter | Key::Character(' ' | 'd')
        )
    }

    /// Arrow keys move the cursor. With Shift they swipe its tile, and Space or Enter taps it.
    /// D turns Up and Down to the next family of columns.
    pub fn key(
        &mut self,
        stroke: Keystroke,
        game: &Game,
        context: &mut Context,
    ) -> Option<Release> {
        let frame = game.position().frame();
        self.was_keyed = true;
        let is_first_use = self.cell.is_none();
        let cell = *self.cell.get_or_insert(0);
        let (family, way) = match stroke.key {
            Key::Left => (0, -1),
            Key::Right => (0, 1),
            Key::Up => (self.slant, -1),
            Key::Down => (self.slant, 1),
            Key::Character('d') => {
                self.slant = self.slant % (frame.families().len() - 1) + 1;
                context.announce(&words::line_name(frame, frame.locate(cell, self.slant).0));
                return None;
            }
            _ => return Some(tap(game, cell)),
        };
        if stroke.shift {
            return Some(swipe(game, context, (cell, family), way as f64, stroke.command));
        }
        let (line, place) = frame.locate(cell, family);
        let next = (place as isize + way).rem_euclid(frame.line_len(line) as isize);
        self.cell = Some(if is_first_use { cell } else { frame.cell(line, next as usize) });
        None
    }

    /// An arrow each way along each line through the tile.
    pub fn show_arrows(
        &mut self,
        ui: &mut Ui,
        context: &Context,
        mut area: Rect,
        game: &Game,
    ) -> Option<Release> {
        let (frame, cell) = (game.position().frame(), *self.cell.get_or_insert(0));
        let ways = ways(frame);
        let places = Ui::places(&mut area, ways.clone().count(), TOUCH, 0.0, TOUCH);
        let mut pressed = None;
        for ((family, way), rect) in ways.zip(places) {
            let line = frame.locate(cell, family).0;
            let button = Button::new(words::shift_name(frame, line, way, None));
            let button = button.repeating().enabled(can_move(game, line));
            let half = frame.step(line).normalize() * 9.0 * way as f32;
            let face = |ui: &mut Ui| {
                ui.canvas.dot(rect.center(), TOUCH - 6.0, ui.theme.surface);
                ui.canvas.arrow(
                    [rect.center() - half, rect.center() + half],
                    9.0,
                    2.4,
                    ui.theme.ink,
                );
            };
            if ui.pressable(rect, &button, None, face).is_some() {
                pressed = Some(swipe(game, context, (cell, family), way, false));
            }
        }
        pressed
    }

    pub fn show(&self, ui: &mut Ui, context: &Context, tray: Tray) {
        let Some(cell) = self.cell else { return };
        let tile = cell_figure(tray, cell);
        ui.canvas.polygon_outline(tile, 5.0, ui.theme.background);
        ui.canvas.polygon_outline(tile.grown(1.0), 4.0, ui.theme.accent);
        // Where there is a choice, small arrows show which way Up and Down go.
        let has_choice = tray.frame.families().len() > 2 && !context.has_arrows();
        for way in [-1.0, 1.0].into_iter().filter(|_| has_choice) {
            let along = tray.direction(tray.frame.locate(cell, self.slant).0) * way;
            let ends = [0.0, 12.0].map(|out| tile.centre + along * (tile.room() * 0.5 + out));
            ui.canvas.arrow(ends, 7.0, 6.0, ui.theme.background);
            ui.canvas.arrow(ends, 7.0, 3.0, ui.theme.accent);
        }
    }
}

/// Each family of lines, backwards and forwards.
pub fn ways(frame: Frame) -> impl Iterator<Item = (usize, f64)> + Clone {
    frame.families().flat_map(|family| [(family, -1.0), (family, 1.0)])
}

pub fn can_move(game: &Game, line: Line) -> bool {
    game.position().frame().line_len(line) > 1 && game.puzzle().variant().rule_of(line).is_some()
}

pub fn tap(game: &Game, cell: usize) -> Release {
    Release { tapped: Some(cell), ..release(game, Gesture::Tap(cell), false) }
}

/// One step of the line of `family` through `cell`.
pub fn swipe(
    game: &Game,
    context: &Context,
    (cell, family): (usize, usize),
    way: f64,
    is_fine: bool,
) -> Release {
    let (line, place) = game.position().frame().locate(cell, family);
    let step = match game.puzzle().variant().step_of(line) {
        Some(Step::Free) if is_fine => FINE_STEP,
        Some(step) => step.size().unwrap_or(CLICK_RADIUS),
        None => 1.0,
    };
    let drag =
        Drag { line, place, amount: step * way, gear: 1.0, anchor: Vec2::ZERO, is_locked: true };
    // No finger can take the one tile at a triangle's corner for a line, but a key can.
    let gesture = match game.position().frame().line_len(line) {
        1 => Gesture::Cancel,
        _ => Gesture::Swipe { drag, carry: None },
    };
    let release = release(game, gesture, context.saved.settings().click && !is_fine);
    // A bolted line gives a little, as it does under a finger.
    let is_bolted = game.puzzle().variant().rule_of(line).is_none();
    Release { held: gesture::preview(game, drag).filter(|_| is_bolted), ..release }
}

fn release(game: &Game, gesture: Gesture, click: bool) -> Release {
    Release { held: None, landing: gesture::landing(game, gesture, click), tapped: None }
}
