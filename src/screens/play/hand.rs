//! The player's fingers on the board, or the mouse.

use crate::context::Context;
use crate::gesture::{self, Drag, Fingers, Gesture, Landing, Pointer, Preview, Tray};
use crate::puzzle::{Game, Rule, Step, Variant};
use crate::view::board::BoardView;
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
    variant: Variant,
    fingers: Fingers,
}

impl Hand {
    pub fn new(variant: Variant) -> Self {
        let rule = variant.rule();
        let most = if let Rule::Shift(_) = rule { MOST_FINGERS } else { 1 };
        Self { tray: None, variant, fingers: Fingers::new(most, rule == Rule::Shift(Step::Free)) }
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

    /// Shows which lines are held, and the rail of the first.
    pub fn show(&self, ui: &mut Ui, view: &BoardView, previews: &[Preview]) {
        if let Some(tray) = self.tray {
            view.draw_grip(ui, tray, &self.locked_drags().collect::<Vec<_>>(), previews);
        }
    }

    fn locked_drags(&self) -> impl Iterator<Item = Drag> {
        self.fingers.drags().filter(|drag| drag.is_locked)
    }

    /// The detent that each held line is nearest to. A free step has one at each whole tile.
    fn detents(&self) -> Vec<f64> {
        let detent = |drag: Drag| {
            Some((drag.amount / self.variant.step_of(drag.line)?.size().unwrap_or(1.0)).round())
        };
        self.locked_drags().filter_map(detent).collect()
    }
}
