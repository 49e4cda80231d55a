//! The screen on which a game is played.

mod commands;
mod hand;
mod hints;
mod layout;
mod opening;
mod status;
mod table;
mod win;

use std::mem;

pub(super) use opening::deal;

use super::journey::Journey;
use super::{Context, Name, Screen, daily::Daily, page, words};
use crate::gesture::{Landing, Phase, Pointer};
use crate::platform::Keystroke;
use crate::progress::Origin;
use crate::puzzle::{Action, Move, TOLERANCE};
use crate::view::board::{self, BoardView, Scene, Settle, bounds};
use crate::view::{Button, Cue, Icon, Rect, Ui};
use commands::Command;
use hand::Hand;
use hints::Hints;
use layout::Layout;
use table::Table;
use win::Win;

/// A game on the screen, from its first move to its win.
pub struct Play {
    table: Table,
    view: BoardView,
    hand: Hand,
    hints: Hints,
    settle: Option<Settle>,
    win: Option<Win>,
    /// Whether the goal stands in for the board, for a closer look.
    shows_goal: bool,
    /// When the board last changed or was let go.
    rested_at: f64,
    /// Whether dealing this game put another aside, which Undo then brings back.
    displaced_another: bool,
}

impl Play {
    fn new(table: Table, displaced_another: bool, now: f64) -> Self {
        let variant = table.game.puzzle().variant();
        Self {
            table,
            view: BoardView::new(variant),
            hand: Hand::new(variant.rule()),
            hints: Hints::default(),
            settle: None,
            win: None,
            shows_goal: false,
            rested_at: now,
            displaced_another,
        }
    }

    /// Ends a swipe or a keystroke. The line settles from wherever it was `held`.
    fn land(&mut self, context: &mut Context, release: hand::Release) {
        let now = context.platform.now();
        self.rested_at = now;
        let Some(Landing { made, clicked }) = release.landing else {
            self.settle = release.held.map(|held| Settle::back(held, now));
            return;
        };
        self.settle = Some(Settle::onward(made, release.held, now));
        if self.play(context, made) {
            self.hints.dismiss();
        }
        if self.win.is_none() {
            context.cue(if clicked || self.is_line_in_place(made) {
                Cue::Click
            } else {
                Cue::Slide
            });
        }
    }

    /// Makes a move, unless it would move nothing.
    fn play(&mut self, context: &mut Context, next: Move) -> bool {
        let is_made = self.table.game.play(next).is_ok();
        if is_made {
            self.record_change(context, |context| context.trace.done(Action::Move(next)));
        }
        is_made
    }

    /// Saves the board, reports what changed it, and notices a win.
    fn record_change(&mut self, context: &mut Context, report: impl FnOnce(&mut Context)) {
        self.table.run_clock(context);
        self.shows_goal = false;
        self.rested_at = context.platform.now();
        let at_rest = self.settle.map_or(self.rested_at, |settle| settle.ends());
        if self.table.game.is_won() {
            self.win = Some(Win::new(context, &self.table, at_rest));
        } else {
            self.table.save(context);
        }
        context.trace.wait_until(at_rest);
        report(context);
        context.trace.game(&self.table.game);
        if self.win.is_some() {
            context.trace.solved();
        }
    }

    fn is_line_in_place(&self, made: Move) -> bool {
        let (goal, position) = (self.table.game.puzzle().goal(), self.table.game.position());
        position.shape().cells(made.line()).all(|cell| goal.tile_error(position, cell) <= TOLERANCE)
    }

    fn show_bar(&mut self, ui: &mut Ui, context: &mut Context, rect: Rect) {
        let variant = self.table.game.puzzle().variant();
        let about = words::size_and_rule(variant);
        let (title, subtitle) = match (self.table.level(), &self.table.origin) {
            (Some(level), _) => (
                level.title.clone(),
                format!("Level {} · {}", Journey::number(level), words::rule_name(variant.rule())),
            ),
            (None, Origin::Daily(date)) => (Daily::date_name(*date), about),
            (None, _) => (words::kind_name(variant.kind()).to_owned(), about),
        };
        let corner = page::bar(ui, context, rect, &title, &subtitle);
        match &self.win {
            Some(win) => win.show_replay_button(ui, context, corner),
            None if ui.icon_button(corner, Button::new("Menu").icon(Icon::Menu)) => {
                self.obey(context, Command::Menu)
            }
            None => {}
        }
    }

    /// Lets the hint search work, and plays the next move of "Show me" when it is due.
    fn tend_hints(&mut self, ui: &mut Ui, context: &mut Context) {
        self.hints.search(&mut self.table.game, context.platform.as_ref());
        if let Some((next, settle)) = self.hints.due_move(&self.table.game, ui.now) {
            self.settle = Some(settle);
            context.cue(Cue::Slide);
            self.play(context, next);
        }
        if self.hints.is_busy() {
            ui.keep_drawing();
        }
    }

    fn show_guidance(&self, ui: &mut Ui, context: &Context, layout: &Layout) {
        let (game, level) = (&self.table.game, self.table.level());
        let is_at_rest = !self.hand.is_holding() && self.settle.is_none() && !self.shows_goal;
        let advice = self.hints.show(ui, game, layout.grid, is_at_rest);
        if advice.is_none()
            && is_at_rest
            && level.is_some_and(|level| level.shows_finger)
            && let Some(&next) = game.way_home().first()
        {
            let rule = game.puzzle().variant().rule();
            board::ghost_swipe(ui, layout.grid, rule, next, self.rested_at + 0.4);
        }
        let body = ui.theme.body().centred();
        let (text, style) = match advice.or_else(|| level?.lesson.clone()) {
            _ if context.notice.is_some() => return,
            _ if self.shows_goal => ("This is the goal. Touch the board to go back.".into(), body),
            Some(text) => (text, body),
            None => (words::task(game), body.coloured(ui.theme.muted)),
        };
        ui.canvas.paragraph(layout.note, &text, style);
    }
}

impl Screen for Play {
    fn name(&self) -> Name {
        if self.win.is_some() { Name::Win } else { Name::Play }
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let layout = Layout::new(&ui.viewport, self.table.game.position().shape());
        self.hand.grid = Some(layout.grid);
        context.board = Some(bounds(layout.grid));
        ui.notice_area = layout.notice;

        if self.win.is_none() {
            self.table.run_clock(context);
            self.tend_hints(ui, context);
        }
        self.show_bar(ui, context, layout.bar);
        if self.win.is_none() {
            self.show_tools(ui, context, layout.tools);
        }

        let settling = self.settle.and_then(|settle| settle.preview(ui));
        self.settle = self.settle.filter(|_| settling.is_some());
        let preview = self.hand.preview(&self.table.game).or(settling);
        let picture = self
            .table
            .picture()
            .map(|choice| context.library.filling(ui, choice, bounds(layout.grid)));
        let game = &self.table.game;
        let position =
            if self.shows_goal { game.puzzle().goal().position() } else { game.position() };
        let scene = Scene {
            preview: preview.filter(|_| !self.shows_goal),
            joined: self.win.as_ref().map_or(0.0, |win| win.joined(ui)),
            signs: context.progress.settings.signs,
            ..Scene::new(layout.grid, position, picture.as_ref())
        };
        self.view.draw(ui, scene);

        if let Some(win) = &mut self.win {
            return win.show(ui, context, &layout, &self.table);
        }
        let shown = self.view.blended(self.table.game.position(), preview);

        self.shows_goal ^= status::show(ui, context, layout.status, &self.table, shown);
        self.show_guidance(ui, context, &layout);
        self.hand.show(ui);
    }

    fn pointer(&mut self, pointer: Pointer, context: &mut Context) {
        // The touch that puts the goal away moves nothing.
        if self.win.is_some() || (pointer.phase == Phase::Down && mem::take(&mut self.shows_goal)) {
            return;
        }
        let release = self.hand.pointer(pointer, &self.table.game, context);
        if self.hand.is_holding() {
            self.hints.stop_moving();
        }
        if let Some(release) = release {
            self.land(context, release);
        }
    }

    fn is_holding(&self) -> bool {
        self.hand.is_holding()
    }

    fn key(&mut self, stroke: Keystroke, context: &mut Context) -> bool {
        if self.win.is_some() || self.hand.is_holding() {
            return self.hand.is_holding();
        }
        if let Some(command) = Command::of_key(stroke) {
            self.obey(context, command);
        } else if !Hand::takes(stroke.key) {
            return false;
        } else if let Some(release) = self.hand.key(stroke, &self.table.game, context) {
            self.hints.stop_moving();
            self.land(context, release);
        }
        true
    }

    fn interrupt(&mut self, context: &mut Context) {
        self.hand.cancel();
        self.hints.stop_moving();
        self.table.stop_clock(context);
    }
}
