//! The player's fingers on the board, or the mouse.

use crate::context::Context;
use crate::gesture::{self, Drag, Fingers, Gesture, Landing, Pointer, Preview, Tray};
use crate::puzzle::{Game, Rule, Step};
use crate::view::board::{rail, ring};
use crate::view::{Cue, Ui};

const MOST_FINGERS: usize = 10;

/// The end of a swipe or a keystroke.
pub struct Release {
    /// What the board showed of it as it was let go.
    pub held: Option<Preview>,
    /// The move that it makes.
    pub landing: Option<Landing>,
    /// The cell, if it was a tap.
    pub tapped: Option<usize>,
}

pub struct Hand {
    /// Where the board was last drawn.
    pub tray: Option<Tray>,
    rule: Rule,
    fingers: Fingers,
}

impl Hand {
    pub fn new(rule: Rule) -> Self {
        let most = if let Rule::Shift(_) = rule { MOST_FINGERS } else { 1 };
        Self { tray: None, rule, fingers: Fingers::new(most, rule == Rule::Shift(Step::Free)) }
    }

    pub fn is_holding(&self) -> bool {
        self.fingers.is_holding()
    }

    /// Whether a finger has chosen its line.
    pub fn has_line(&self) -> bool {
        self.locked_drags().next().is_some()
    }

    pub fn cancel(&mut self) {
        self.fingers.cancel();
    }

    /// What the fingers are doing to the board. A touch that has not moved yet leaves it settling.
    pub fn previews(&self, game: &Game, context: &Context) -> Vec<Preview> {
        let click = context.saved.settings().click;
        let drags = self.fingers.drags().filter(|drag| drag.amount != 0.0);
        drags
            .filter_map(|drag| gesture::preview(game, gesture::dwelling(game, drag, click)))
            .collect()
    }

    pub fn pointer(
        &mut self,
        pointer: Pointer,
        game: &Game,
        context: &mut Context,
    ) -> Option<Release> {
        let (mut held, detents) = (self.previews(game, context), self.detents());
        let Some(gesture) = self.fingers.feed(pointer, self.tray?) else {
            let passed = self.detents();
            if passed.len() == detents.len() && passed != detents {
                context.cue(Cue::Tick);
            }
            return None;
        };
        held.retain(|preview| self.locked_drags().all(|other| other.line != preview.of.line()));
        let landing = gesture::landing(game, gesture, context.saved.settings().click);
        let tapped = if let Gesture::Tap(cell) = gesture { Some(cell) } else { None };
        Some(Release { held: held.pop(), landing, tapped })
    }

    /// Rings each held line, and draws the rail of the first.
    pub fn show(&self, ui: &mut Ui, previews: &[Preview]) {
        let (Some(tray), Rule::Shift(step)) = (self.tray, self.rule) else { return };
        self.locked_drags().skip(1).for_each(|drag| ring(ui, tray, tray.frame.cells(drag.line)));
        if let Some(Drag { line, gear, .. }) = self.locked_drags().next() {
            let shown =
                previews.iter().filter_map(|it| it.shift()).find(|&(moved, _)| moved == line);
            rail(ui, tray, shown.unwrap_or((line, 0.0)), step, gear < 0.8);
        }
    }

    fn locked_drags(&self) -> impl Iterator<Item = Drag> {
        self.fingers.drags().filter(|drag| drag.is_locked)
    }

    /// The detent that each held line is nearest to. A free step has one at each whole tile.
    fn detents(&self) -> Vec<f64> {
        let Rule::Shift(step) = self.rule else { return Vec::new() };
        self.locked_drags().map(|drag| (drag.amount / step.size().unwrap_or(1.0)).round()).collect()
    }
}
