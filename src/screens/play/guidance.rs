//! What the game says under the board, and the move that it shows on it.

use super::Play;
use super::commands::Command;
use super::hints::Hints;
use super::layout::Layout;
use crate::context::Context;
use crate::language::{Phrase, phrase};
use crate::modes::Tools;
use crate::view::board::Ghost;
use crate::view::{Block, Button, Cut, GAP, Rect, TOUCH, TextStyle, Ui, height_of};
use crate::words;

const GO_BACK_WIDTH: f32 = 104.0;
const SMALLEST_NOTE: f32 = 12.0;

/// A board that looks solved and is not.
#[derive(Clone, Copy)]
pub struct Almost {
    pub wrong_tiles: usize,
    /// How many undos lead back to the last position that was on a way home.
    pub astray: usize,
}

impl Play {
    pub(super) fn find_almost(&self) -> Option<Almost> {
        let game = &self.session.game;
        let (goal, position) = (game.puzzle().goal(), game.position());
        let wrong_tiles = position.frame().cell_count() - goal.tiles_in_place(position);
        (wrong_tiles > 0 && goal.seems_met(position) && game.history().moves().next().is_some())
            .then(|| Almost { wrong_tiles, astray: game.moves_astray() })
    }

    /// The move of a hint, or of a level that teaches one.
    pub(super) fn ghost(&self) -> Option<Ghost> {
        match self.hints {
            _ if self.hand.is_holding()
                || !self.settles.is_empty()
                || self.shows_goal
                || self.prelude.is_some()
                || self.won_at.is_some() =>
            {
                None
            }
            Hints::Shown { ghost, .. } => Some(ghost),
            Hints::Hidden if self.session.lesson.shows_finger => Some(Ghost {
                of: self.session.game.homeward().next()?,
                since: self.rested_at + 0.4,
            }),
            _ => None,
        }
    }

    pub(super) fn show_guidance(&mut self, ui: &mut Ui, context: &mut Context, layout: &Layout) {
        if !context.notices.is_empty() {
            return;
        }
        let (mut note, style) = (layout.note, ui.theme.body().centred());
        let is_at_rest = !(self.hand.has_line() || self.shows_goal || self.is_face_down(context));
        let almost = self.almost.filter(|_| is_at_rest && matches!(self.hints, Hints::Hidden));
        let (text, style) = match almost {
            // Where there are no hints, the way back would be one.
            Some(Almost { wrong_tiles, astray })
                if astray == 0 || !matches!(self.session.mode.tools(), Tools::Hint { .. }) =>
            {
                (phrase!("almost", count = wrong_tiles), style)
            }
            Some(Almost { wrong_tiles, .. }) => {
                let side = note.cut_right(GO_BACK_WIDTH).cut_top(layout.note_height);
                note.cut_right(GAP);
                let rect = Rect::around(side.center(), [side.w, TOUCH].into());
                if ui.button_in(rect, &Button::new(phrase!("go-back")).primary()) {
                    self.obey(context, Command::GoBack);
                }
                (phrase!("almost-astray", count = wrong_tiles), ui.theme.body())
            }
            None => match self.news(context) {
                Some(news) => (news, style),
                None => (self.reminder(), style.coloured(ui.theme.muted)),
            },
        };
        let (text, small) = (text.to_string(), ui.theme.caption().centred());
        let cost = match &self.hints {
            Hints::Nudged { cost, .. } => Some(cost.to_string()),
            _ => None,
        };
        let parts = [(&*text, style)].into_iter().chain(cost.as_deref().map(|it| (it, small)));
        show_note(ui, note, layout.note_height, &parts.collect::<Vec<_>>());
    }

    /// What is worth reading now.
    fn news(&self, context: &Context) -> Option<Phrase> {
        Some(match &self.hints {
            _ if context.is_away && self.is_face_down(context) => phrase!("paused"),
            _ if self.shows_goal => phrase!("goal-shown"),
            Hints::Nudged { nudge, .. } => words::nudge(nudge),
            Hints::Shown { why, .. } => why.clone(),
            Hints::Playing { .. } => {
                phrase!("moves-to-go", count = self.session.game.homeward().count())
            }
            _ => self.session.lesson.note.clone()?,
        })
    }

    /// What is always true of this game.
    pub(super) fn reminder(&self) -> Phrase {
        words::task(&self.session.game, self.session.lesson.grade)
    }
}

/// Centres `parts` in the top `height` of `area`. If they are longer they shrink until they fit,
/// and scroll only if even the smallest print does not.
pub fn show_note(ui: &mut Ui, area: Rect, height: f32, parts: &[(&str, TextStyle)]) {
    let mut parts = parts.to_vec();
    let taken = loop {
        let block = |&(text, style)| Block::new(text, style, area.w - 8.0);
        let taken = height_of(&parts.iter().map(block).collect::<Vec<_>>());
        if taken <= area.h || parts.iter().all(|(_, style)| style.size <= SMALLEST_NOTE) {
            break taken;
        }
        for (_, style) in &mut parts {
            style.size = (style.size * 0.94).floor().max(SMALLEST_NOTE);
        }
    };
    ui.scrolling(area, |ui, column| {
        column.cut_top((height.min(area.h) - taken) / 2.0);
        ui.paragraphs(column, &parts);
    });
}
