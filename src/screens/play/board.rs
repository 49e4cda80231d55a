//! The board of the play screen: what is seen and heard of it.

use std::sync::Arc;

use super::layout::Layout;
use super::{Play, status};
use crate::context::Context;
use crate::gesture::{Preview, Tray};
use crate::picture::Picture;
use crate::view::board::{BoardView, CELEBRATION_SECONDS, Clues, Scene, bounds};
use crate::view::{Cue, Ui};

impl Play {
    pub(super) fn show_board(&mut self, ui: &mut Ui, context: &mut Context, layout: &Layout) {
        let held = self.hand.previews(&self.session.game, context);
        let previews = self.with_settling(ui, &held);
        let (game, choice) = (&self.session.game, self.session.picture());
        let rights = self.view.rights(game.puzzle().goal(), game.position(), &previews);
        let is_hidden = self.is_face_down(context);
        let has_meter = !is_hidden && !game.puzzle().variant().has_glass();
        let held_count = if self.hand.has_line() { held.len() } else { 0 };
        self.sound_pitch(context, held.first().filter(|_| held_count > 0 && !is_hidden));

        let picture = choice.map(|choice| context.library.filling(ui, choice, bounds(layout.tray)));
        let goal_area = status::goal_area(ui, layout.status);
        let thumbnail = choice.map(|choice| context.library.thumbnail(ui, choice, goal_area));
        ui.tile_style.has_signs |= self.session.lesson.shows_signs;
        if self.win.is_none() {
            let meter = has_meter.then_some(rights.as_slice());
            if self.show_status(ui, context, layout.status, thumbnail.as_ref(), meter) {
                self.shows_goal ^= !std::mem::take(&mut self.is_veiled);
                self.prelude = None;
                self.tell_picture(context);
            }
        }
        if self.show_prelude(ui, layout.tray, picture.as_ref()) {
            return;
        }

        let (game, shows_goal) = (&self.session.game, self.shows_goal);
        let clues = Clues {
            rights: Some(rights.as_slice())
                .filter(|_| context.saved.settings().marks && !shows_goal && !is_hidden),
            held: held_count,
            is_hidden: is_hidden && !shows_goal,
            pointed_out: if previews.is_empty() && !shows_goal {
                self.hints.pointed_out()
            } else {
                &[]
            },
            ghost: self.ghost(),
        };
        let (position, previews) = match shows_goal {
            true => (game.puzzle().goal().position(), &[][..]),
            false => (game.position(), &previews[..]),
        };
        let joined =
            self.won_at.map_or(0.0, |at| BoardView::joined(ui.animate(at, CELEBRATION_SECONDS)));
        let scene = Scene::new(layout.tray, position, picture.as_ref());
        if !self.win.as_ref().is_some_and(|win| win.covers_board(ui)) {
            self.view.draw(ui, Scene { previews, joined, clues, ..scene });
        }
        if self.won_at.is_none() {
            self.hand.show(ui, &self.view, &held);
            self.cursor.show(ui, context, layout.tray);
        }
    }

    /// Says whether it still has the board.
    fn show_prelude(&mut self, ui: &mut Ui, tray: Tray, picture: Option<&Arc<Picture>>) -> bool {
        let Some(prelude) = &self.prelude else { return false };
        match prelude.stage(ui) {
            Some((position, preview)) => {
                let scene = Scene::new(tray, position, picture);
                self.view.draw(ui, Scene { previews: &[preview], ..scene });
            }
            None => (self.prelude, self.rested_at) = (None, ui.now),
        }
        self.prelude.is_some()
    }

    /// `held`, then the lines that still settle beside those.
    fn with_settling(&mut self, ui: &mut Ui, held: &[Preview]) -> Vec<Preview> {
        let (frame, mut previews) = (self.session.game.position().frame(), held.to_vec());
        self.settles.retain(|settle| {
            let is_beside = |it: &Preview| frame.are_parallel(it.of.line(), settle.line());
            let left = settle.preview(ui);
            previews.extend(left.filter(|_| held.iter().all(is_beside)));
            left.is_some()
        });
        previews
    }

    /// Sounds a note whenever the `held` line comes nearer to right, or goes further.
    fn sound_pitch(&mut self, context: &mut Context, held: Option<&Preview>) {
        let pitch = held.filter(|_| context.saved.settings().pitch).map(|held| {
            let nearness = self.view.nearness(self.session.game.puzzle().goal(), held.of.line());
            (nearness * f32::from(Cue::HIGHEST_PITCH)).round() as u8
        });
        if pitch != std::mem::replace(&mut self.pitch, pitch)
            && let Some(pitch) = pitch
        {
            context.platform.play(Cue::Pitch(pitch).clip());
        }
    }
}
