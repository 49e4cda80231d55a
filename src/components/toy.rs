//! A board to toy with, whose lines always spring back.

use crate::context::Context;
use crate::gcs::{Line, Shape};
use crate::gesture::{Pointer, Preview, Recogniser, Tray};
use crate::progress::PictureChoice;
use crate::puzzle::{Kind, Move, Position, Rule, Step, Variant};
use crate::view::board::{BoardView, Clues, Scene, Settle, bounds, fit_tray};
use crate::view::{Cut, Rect, Ui};

const OPENING_SECONDS: f32 = 1.8;

pub struct Toy {
    view: BoardView,
    position: Position,
    recogniser: Recogniser,
    tray: Option<Tray>,
    settle: Option<Settle>,
}

impl Toy {
    pub fn new(kind: Kind, shape: Shape) -> Self {
        let variant = Variant::new(kind, Rule::Shift(Step::Free), shape);
        let variant = variant.expect("the toy is within the limits");
        Self {
            view: BoardView::new(variant),
            position: Position::solved(variant),
            recogniser: Recogniser::default(),
            tray: None,
            settle: None,
        }
    }

    pub fn pointer(&mut self, pointer: Pointer) {
        let (Some(tray), held) = (self.tray, self.held()) else { return };
        if self.recogniser.feed(pointer, tray).is_some() {
            self.settle = held.map(|held| Settle::back(held, pointer.time).lasting(0.6));
        }
    }

    pub fn held(&self) -> Option<Preview> {
        let drag = self.recogniser.drag()?;
        Some(Preview { of: Move::shift(drag.line, drag.amount), fraction: 1.0 })
    }

    pub fn let_go(&mut self) {
        self.recogniser.cancel();
    }

    /// It opens with its second row sliding home. A board of values shows that row's curve.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        stage: Rect,
        picture: Option<PictureChoice>,
    ) {
        let tray = fit_tray(stage.inset(4.0, 4.0), self.position.frame(), ui.viewport.scale);
        let second_row = |amount| Preview { of: Move::shift(Line::row(1), amount), fraction: 1.0 };
        if self.tray.replace(tray).is_none() {
            self.settle = Some(Settle::back(second_row(-1.5), ui.now).lasting(OPENING_SECONDS));
        }
        let picture = picture.map(|choice| context.library.filling(ui, choice, bounds(tray)));
        let preview = self.held().or_else(|| self.settle?.preview(ui)).or(Some(second_row(0.0)));
        let clues = Clues { held: picture.is_none().into(), ..Clues::default() };
        self.view.draw(
            ui,
            Scene {
                previews: preview.as_slice(),
                clues,
                ..Scene::new(tray, &self.position, picture.as_ref())
            },
        );
    }
}
