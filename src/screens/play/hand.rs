//! The player's hold on the board, by finger, mouse or keyboard.

use glam::Vec2;

use crate::gcs::Axis;
use crate::gesture::{self, Drag, Gesture, Grid, Landing, Pointer, Preview, Recogniser};
use crate::platform::{Key, Keystroke};
use crate::puzzle::{CLICK_RADIUS, Game, Rule, Step};
use crate::screens::Context;
use crate::view::board::{cell_bounds, rail};
use crate::view::{Cue, Cut, Ui};

/// With a free step, a key with Control moves the line this little, and nothing clicks.
const FINE_KEY_STEP: f64 = 0.005;

/// The end of a swipe or a keystroke.
pub struct Release {
    /// What the board showed as it was let go.
    pub held: Option<Preview>,
    /// The move that it makes.
    pub landing: Option<Landing>,
}

pub struct Hand {
    /// Where the board was last drawn.
    pub grid: Option<Grid>,
    rule: Rule,
    recogniser: Recogniser,
    /// The keyboard's tile, which shows once a key has been used.
    cursor: Option<usize>,
}

impl Hand {
    pub fn new(rule: Rule) -> Self {
        let recogniser = Recogniser::new(rule == Rule::Shift(Step::Free));
        Self { grid: None, rule, recogniser, cursor: None }
    }

    pub fn is_holding(&self) -> bool {
        self.recogniser.drag().is_some()
    }

    pub fn cancel(&mut self) {
        self.recogniser.cancel();
    }

    /// What the finger is doing to the board. A touch that has not moved yet leaves it settling.
    pub fn preview(&self, game: &Game) -> Option<Preview> {
        gesture::preview(game, self.recogniser.drag().filter(|drag| drag.amount != 0.0)?)
    }

    pub fn pointer(
        &mut self,
        pointer: Pointer,
        game: &Game,
        context: &mut Context,
    ) -> Option<Release> {
        self.cursor = None;
        let (held, detent) = (self.preview(game), self.detent());
        let Some(gesture) = self.recogniser.feed(pointer, self.grid?) else {
            if detent.zip(self.detent()).is_some_and(|(before, after)| before != after) {
                context.cue(Cue::Tick);
            }
            return None;
        };
        Some(Release {
            held,
            landing: gesture::landing(game, gesture, context.progress.settings.click),
        })
    }

    /// Whether `key` is one for the board.
    pub fn takes(key: Key) -> bool {
        matches!(
            key,
            Key::Left | Key::Right | Key::Up | Key::Down | Key::Enter | Key::Character(' ')
        )
    }

    /// Arrows move the cursor. With Shift they swipe its tile, and Space or Enter taps it.
    pub fn key(&mut self, stroke: Keystroke, game: &Game, context: &Context) -> Option<Release> {
        let shape = game.position().shape();
        let is_first_use = self.cursor.is_none();
        let cell = *self.cursor.get_or_insert(0);
        let release = |gesture, click| {
            Some(Release { held: None, landing: gesture::landing(game, gesture, click) })
        };
        let (axis, direction) = match stroke.key {
            Key::Left => (Axis::Row, -1),
            Key::Right => (Axis::Row, 1),
            Key::Up => (Axis::Column, -1),
            Key::Down => (Axis::Column, 1),
            _ => return release(Gesture::Tap(cell), false),
        };
        let (line, place) = shape.locate(cell, axis);
        let next = (place as isize + direction).rem_euclid(shape.line_len(axis) as isize);
        if !stroke.shift {
            self.cursor = Some(if is_first_use { cell } else { shape.cell(line, next as usize) });
            return None;
        }
        let step = match self.rule {
            Rule::Shift(Step::Free) if stroke.command => FINE_KEY_STEP,
            Rule::Shift(step) => step.size().unwrap_or(CLICK_RADIUS),
            Rule::Hole | Rule::Swap => 1.0,
        };
        let amount = step * direction as f64;
        let drag = Drag { line, place, amount, gear: 1.0, anchor: Vec2::ZERO, is_locked: true };
        release(
            Gesture::Swipe { drag, carry: None },
            context.progress.settings.click && !stroke.command,
        )
    }

    /// Draws the rail of a held line, or the keyboard's cursor.
    pub fn show(&self, ui: &mut Ui) {
        let Some(grid) = self.grid else { return };
        if let (Some(drag), Rule::Shift(step)) = (self.locked_drag(), self.rule) {
            rail(ui, grid, drag, step);
        }
        if let Some(cell) = self.cursor {
            let tile = cell_bounds(grid, cell);
            ui.canvas.outline(tile, tile.h * 0.15, 5.0, ui.theme.background);
            ui.canvas.outline(tile.inset(-1.0, -1.0), tile.h * 0.15, 4.0, ui.theme.accent);
        }
    }

    fn locked_drag(&self) -> Option<Drag> {
        self.recogniser.drag().filter(|drag| drag.is_locked)
    }

    /// The detent that the held line is nearest to. A free step has one at each whole tile.
    fn detent(&self) -> Option<f64> {
        let Rule::Shift(step) = self.rule else { return None };
        Some((self.locked_drag()?.amount / step.size().unwrap_or(1.0)).round())
    }
}
