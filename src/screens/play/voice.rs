//! The game by ear: what a screen reader finds on the board, and what it is told.

use std::mem;

use super::Play;
use super::cursor::{can_move, swipe, tap, ways};
use super::hints::Hints;
use super::layout::Layout;
use crate::context::Context;
use crate::gcs::Line;
use crate::gesture::Tray;
use crate::language::{self, Phrase, phrase};
use crate::platform::{Act, Role};
use crate::progress::PictureChoice;
use crate::puzzle::{Action, Families, Move, Position};
use crate::view::board::{bounds, cell_figure};
use crate::view::{Button, Cut, Rect, Ui};
use crate::words::{self, Telling};

#[derive(Default)]
pub struct Voice {
    pub families: Families,
    /// A browser has every frame described, so the words are kept until they change.
    script: Option<Script>,
    /// The hint that was last told.
    hint: Option<Phrase>,
}

/// The board in words.
struct Script {
    /// The language's tag, and whether the tiles are face down.
    made_for: (&'static str, bool),
    intro: String,
    help: String,
    /// Each with the names of its moves.
    tiles: Vec<(Button, Vec<String>)>,
}

impl Voice {
    pub fn follow(&mut self, position: &Position) {
        self.families.follow(position);
        self.script = None;
    }
}

impl Play {
    /// Draws the note. A screen reader meets it before the tiles, but a hint beside its buttons.
    pub(super) fn show_note_and_tiles(
        &mut self,
        ui: &mut Ui,
        context: &mut Context,
        layout: &Layout,
    ) {
        if !ui.has_screen_reader() || self.hand.is_holding() {
            return self.show_guidance(ui, context, layout);
        }
        let hint = self.spoken_hint();
        match hint {
            Some(_) => ui.quietly(|ui| self.show_guidance(ui, context, layout)),
            None => self.show_guidance(ui, context, layout),
        }
        self.offer_tiles(ui, context, layout.tray);
        let was_told = mem::replace(&mut self.voice.hint, hint.clone()) == hint;
        // A reader on the toolbar loses its button, and comes to the hint by itself.
        let is_coming = ui.is_reader_further_on();
        if mem::take(&mut self.cursor.was_keyed) {
            ui.summon_reader();
        }
        if let Some(hint) = hint {
            ui.mention_news(layout.note, &hint.to_string(), is_coming);
            if !was_told && !is_coming {
                context.announce(&hint);
            }
        }
    }

    /// Says what the line that moved now holds. Glass keeps no count of what is in place.
    pub(super) fn tell_change(&self, context: &mut Context, action: Action) {
        let game = &self.session.game;
        let tally = || {
            let count = game.puzzle().goal().tiles_in_place(game.position());
            phrase!("tiles-placed", count = count, total = game.position().frame().cell_count())
        };
        let news = match action {
            _ if self.session.mode.is_face_down() => words::moves(self.moves),
            Action::Move(made) => {
                let tally = (!game.puzzle().variant().has_glass()).then(tally);
                words::sentences(self.telling().line(made.line()), tally)
            }
            Action::Restart => tally(),
        };
        context.announce(&news);
    }

    /// Says what each line through `cell` holds.
    pub(super) fn tell_lines(&self, context: &mut Context, cell: usize) {
        let lines = self.session.game.position().frame().lines_through(cell);
        let news = lines.map(|(line, _)| self.telling().line(line)).reduce(words::sentences);
        if let Some(news) = news.filter(|_| !self.is_face_down(context)) {
            context.announce(&news);
        }
    }

    /// Says why `line` did not move, if it has bolts.
    pub(super) fn tell_bolts(&self, context: &mut Context, line: Line) {
        let game = &self.session.game;
        let bolted = std::iter::once(line).filter(|&line| !can_move(game, line));
        if let Some(news) = words::marked_lines(game.puzzle().variant(), bolted) {
            context.announce(&news);
        }
    }

    /// Says what the goal shows.
    pub(super) fn tell_picture(&self, context: &mut Context) {
        if let Some(index) = self.built_in_picture() {
            context.announce(&words::picture_told(index));
        }
    }

    pub(super) fn built_in_picture(&self) -> Option<u8> {
        let PictureChoice::Gallery(index) = self.session.picture()? else { return None };
        Some(index)
    }

    fn telling(&self) -> Telling<'_> {
        Telling { game: &self.session.game, families: &self.voice.families }
    }

    /// The open hint, with what the board only shows of it.
    fn spoken_hint(&self) -> Option<Phrase> {
        let frame = self.session.game.position().frame();
        match &self.hints {
            Hints::Nudged { nudge, cost, .. } => {
                let tiles = words::tile_list(frame, self.hints.pointed_out());
                let tiles = tiles.map(|tiles| phrase!("full-stop", words = tiles));
                Some(words::sentences(words::sentences(words::nudge(nudge), tiles), cost.clone()))
            }
            Hints::Shown { ghost, why } => Some(match ghost.of {
                Move::Shift { line, amount } => words::sentences(
                    words::shift_name(frame, line, amount, Some(amount)),
                    why.clone(),
                ),
                Move::Slide { line, from, to } => {
                    let tile = words::tile_name(frame, frame.cell(line, to));
                    let push = words::shift_name(frame, line, from as f64 - to as f64, None);
                    let what = phrase!("line-holds", line = tile, faces = push);
                    words::sentences(what, why.clone())
                }
            }),
            _ => None,
        }
    }

    /// Offers each tile, and does what a screen reader asks of one.
    fn offer_tiles(&mut self, ui: &mut Ui, context: &mut Context, tray: Tray) {
        let made_for = (language::current().tag, self.is_face_down(context));
        let script = self.voice.script.take().filter(|script| script.made_for == made_for);
        let script = script.unwrap_or_else(|| self.write_script(made_for));
        ui.introduce(&script.intro);
        ui.mention(bounds(tray), Role::Text, &script.help);
        let mut asked = None;
        for (cell, (tile, moves)) in script.tiles.iter().enumerate() {
            if tray.frame.locate(cell, 0).1 == 0 {
                ui.next_group();
            }
            let figure = cell_figure(tray, cell);
            let tile = tile.clone().acting_as(Role::Tile, self.cursor.cell.unwrap_or(0) == cell);
            if let Some(act) =
                ui.tile(Rect::around(figure.centre, 2.0 * figure.reach), &tile, moves)
            {
                asked = Some((cell, act));
            }
        }
        self.voice.script = Some(script);
        if let Some((cell, act)) = asked {
            self.work_tile(context, cell, act);
        }
    }

    fn work_tile(&mut self, context: &mut Context, cell: usize, act: Act) {
        self.cursor.cell = Some(cell);
        let game = &self.session.game;
        let release = match act {
            Act::Press => tap(game, cell),
            Act::Action(index) => {
                let Some((family, way)) = self.moves_of(cell).nth(index) else { return };
                swipe(game, context, (cell, family), way, false)
            }
            Act::Focus | Act::Increase | Act::Decrease => return,
        };
        self.hints.stop_moving();
        self.land(context, release);
    }

    /// The family and the way of each action of a tile.
    fn moves_of(&self, cell: usize) -> impl Iterator<Item = (usize, f64)> {
        let (game, frame) = (&self.session.game, self.session.game.position().frame());
        ways(frame).filter(move |&(family, _)| can_move(game, frame.locate(cell, family).0))
    }

    fn write_script(&self, made_for: (&'static str, bool)) -> Script {
        let (variant, lesson) = (self.session.game.puzzle().variant(), &self.session.lesson);
        let (frame, (_, is_face_down)) = (variant.frame(), made_for);
        let tile = |cell| {
            let state =
                if is_face_down { phrase!("tile-hidden") } else { self.telling().tile(cell) };
            let marks =
                words::marked_lines(variant, frame.lines_through(cell).map(|(line, _)| line));
            let detail = marks.map_or(state.clone(), |marks| {
                words::sentences(phrase!("full-stop", words = state), marks)
            });
            let name = |(family, way)| {
                words::shift_name(frame, frame.locate(cell, family).0, way, None).to_string()
            };
            (
                Button::new(words::tile_name(frame, cell)).detail(detail),
                self.moves_of(cell).map(name).collect(),
            )
        };
        let turn = (frame.families().len() > 2).then(|| phrase!("board-help-turn"));
        let keys = words::sentences(phrase!("board-help"), turn.clone());
        let marks = words::marked_lines(variant, frame.lines());
        // The keys are taught where the finger is, and D with the first boards that need it.
        let taught = if lesson.shows_finger {
            Some(keys.clone())
        } else {
            turn.filter(|_| lesson.note.is_some())
        };
        let task = lesson.note.clone().unwrap_or_else(|| self.reminder());
        Script {
            made_for,
            intro: words::sentences(words::sentences(task, marks.clone()), taught).to_string(),
            help: marks.map_or(keys.clone(), |marks| words::sentences(marks, keys)).to_string(),
            tiles: (0..frame.cell_count()).map(tile).collect(),
        }
    }
}
