//! The Studio: shifting a picture's rows and columns for the look of it.

mod easel;
mod export;

use std::sync::Arc;

use glam::Vec2;

use super::picker::Picker;
use crate::components::frame_fields;
use crate::components::page::{Bar, Staged};
use crate::context::{Context, Name, Screen};
use crate::gcs::{Frame, Shape, Tiling};
use crate::gesture::{Gesture, Pointer, Recogniser, Tray};
use crate::language::{phrase, say};
use crate::picture::Pattern;
use crate::platform::Role;
use crate::progress::{self, Sketch};
use crate::puzzle::{Move, Step, format_moves};
use crate::view::board::{bounds, rail, ring};
use crate::view::{Button, Cue, Cut, Icon, Rect, Ui};
use easel::Easel;

const TOOLS: [(&str, Option<Pattern>); 4] = [
    ("studio-swipe", None),
    ("studio-wave", Some(Pattern::Wave)),
    ("studio-shear", Some(Pattern::Shear)),
    ("studio-random", Some(Pattern::Random)),
];

/// The sketch in progress is saved; this holds only what is being tried on top of it.
pub struct Studio {
    easel: Easel,
    pattern: Option<Pattern>,
    strength: f32,
    seed: u64,
    recogniser: Recogniser,
    tray: Option<Tray>,
}

impl Default for Studio {
    fn default() -> Self {
        let (easel, recogniser) = Default::default();
        Self { easel, pattern: None, strength: 0.5, seed: 0, recogniser, tray: None }
    }
}

impl Studio {
    /// The sketch's frame. A line that is held on an earlier one is let go: it may not be on this.
    fn frame(&mut self, context: &Context) -> Frame {
        let sketch = &context.saved.studio().sketch;
        let frame = context
            .saved
            .studio()
            .work
            .frame
            .unwrap_or(Shape::new(sketch.rows, sketch.cols).into());
        if self.tray.take_if(|tray| tray.frame != frame).is_some() {
            self.recogniser.cancel();
        }
        frame
    }

    /// The pattern on the slider, then the line under the finger.
    fn pending(&mut self, context: &Context) -> Vec<Move> {
        let frame = self.frame(context);
        let pattern =
            self.pattern.map(|pattern| pattern.moves(frame, self.strength.into(), self.seed));
        let held = self.recogniser.drag().map(|drag| Move::shift(drag.line, drag.amount));
        pattern.into_iter().flatten().chain(held).collect()
    }

    /// Makes what is pending, and then `last`, part of the sketch.
    fn commit(&mut self, context: &mut Context, last: Option<Move>) {
        let moves: Vec<Move> = self.pending(context).into_iter().chain(last).collect();
        if !moves.is_empty() {
            context.saved.studio_mut().work.undone = Arc::default();
            Arc::make_mut(&mut context.saved.studio_mut().sketch.steps).push(format_moves(&moves));
            context.save();
        }
        (self.pattern, self.seed) = (None, context.fresh_seed());
        context.cue(Cue::Slide);
    }

    fn show_options(&mut self, ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        if self.pattern.is_some() {
            ui.slider(column, phrase!("strength"), &mut self.strength);
            if ui.button(column, Button::new(phrase!("apply")).primary()) {
                self.commit(context, None);
            }
            return;
        }
        let (before, sketch) = (self.frame(context), &mut context.saved.studio_mut().sketch);
        let sides = |tiling: Option<Tiling>| tiling.map_or(Sketch::SIDES, Tiling::sides);
        let frame =
            frame_fields::show(ui, column, before, Shape::new(sketch.rows, sketch.cols), sides);
        if frame != before {
            if let Some(shape) = frame.rectangle() {
                (sketch.rows, sketch.cols) = (shape.rows, shape.cols);
            }
            context.saved.studio_mut().work.frame = frame.tiling().and(Some(frame));
            context.save();
        }
    }

    fn show_toolbar(&mut self, ui: &mut Ui, context: &mut Context, rect: Rect) {
        let is_changed = !context.saved.studio().sketch.steps.is_empty() || self.pattern.is_some();
        let progress::Studio { sketch, work } = context.saved.studio_mut();
        let tool = |id: &'static str, icon, is_enabled| {
            Button::new(phrase!(id)).icon(icon).enabled(is_enabled)
        };
        let tools = [
            tool("undo", Icon::Undo, !sketch.steps.is_empty() || work.has_cleared()),
            tool("redo", Icon::Redo, !work.undone.is_empty()).repeating(),
            tool("clear", Icon::Restart, !sketch.steps.is_empty()),
            tool("film", Icon::Film, is_changed),
            tool("save", Icon::Share, true).primary(),
        ];
        match ui.tools(rect.inset(-8.0, 0.0), &tools) {
            Some((0, _)) => work.undo(sketch),
            Some((1, _)) => work.redo(sketch),
            Some((2, _)) => work.clear(sketch),
            Some((index, _)) => {
                let frame = self.frame(context);
                let moves = [Easel::moves(context, frame), self.pending(context)].concat();
                return export::share(context, frame, &moves, index == 3);
            }
            None => return,
        }
        context.save();
    }

    fn show_easel(&mut self, ui: &mut Ui, context: &mut Context, stage: Rect) {
        let (frame, pending) = (self.frame(context), self.pending(context));
        let area = self.easel.show(ui, context, stage, frame, &pending);
        ui.mention(area, Role::Image, &say!("studio-picture"));
        let tray = *self.tray.insert(Tray::new(frame, area.point(), area.size().max(Vec2::ONE)));
        context.board = Some(bounds(tray));
        if let Some(drag) = self.recogniser.drag().filter(|drag| drag.is_locked) {
            rail(ui, tray, (drag.line, drag.amount), Step::Free, false);
        } else if context.saved.studio().work.frame.is_some() {
            // The picture's corners are outside this frame, and cannot be swiped.
            ring(ui, tray, 0..frame.cell_count());
        }
    }
}

impl Screen for Studio {
    fn name(&self) -> Name {
        Name::Studio
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let bar = Bar::new(phrase!("studio")).over(phrase!("studio-help"));
        let (corner, Staged { stage, panel, .. }) = Staged::under(ui, context, bar);
        if ui.icon_button(corner, Button::new(phrase!("choose-picture")).icon(Icon::Photo)) {
            context.open(Picker { is_for_studio: true });
        }
        ui.scrolling(panel, |ui, column| {
            ui.choices(
                column,
                &TOOLS.map(|(id, pattern)| (phrase!(id), pattern)),
                &mut self.pattern,
            );
            self.show_options(ui, context, column);
            self.show_toolbar(ui, context, column.cut_item(ui.toolbar_height()));
        });
        if let Some(stage) = stage {
            self.show_easel(ui, context, stage);
        }
    }

    fn pointer(&mut self, pointer: Pointer, context: &mut Context) {
        if let Some(Gesture::Swipe { drag, .. }) =
            self.tray.and_then(|tray| self.recogniser.feed(pointer, tray))
        {
            self.commit(context, Some(Move::shift(drag.line, Step::Free.nearest(drag.amount))));
        }
    }

    fn is_holding(&self) -> bool {
        self.recogniser.drag().is_some()
    }

    fn interrupt(&mut self, _context: &mut Context) {
        self.recogniser.cancel();
    }
}
