//! The screen on which a game is played.

mod hand;
mod hints;
mod layout;
mod opening;
mod status;
mod table;
mod win;

pub(super) use opening::deal;

use super::journey::Journey;
use super::pause::Pause;
use super::{Context, Go, Name, Screen, daily::Daily, page, words};
use crate::gesture::{Landing, Pointer};
use crate::platform::{Key, Keystroke};
use crate::progress::Origin;
use crate::puzzle::{Action, Move, TOLERANCE};
use crate::view::board::{self, BoardView, Scene, Settle, bounds};
use crate::view::{Button, Cue, Cut, Icon, Press, Rect, Ui};
use hand::Hand;
use hints::Hints;
use layout::Layout;
use table::Table;
use win::Win;

/// What the toolbar and the keyboard can ask for.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Command {
    Undo { is_repeat: bool },
    Redo,
    Restart,
    Hint,
    Menu,
}

/// A game on the screen, from its first move to its win.
pub struct Play {
    table: Table,
    view: BoardView,
    hand: Hand,
    hints: Hints,
    settle: Option<Settle>,
    win: Option<Win>,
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

    fn can_return_to_previous(&self) -> bool {
        self.displaced_another && self.table.is_untouched()
    }

    fn obey(&mut self, context: &mut Context, command: Command) {
        let now = context.platform.now();
        let settle = |action, undone: bool| match action {
            Action::Move(made) => {
                Some(Settle::onward(if undone { made.inverse() } else { made }, None, now))
            }
            Action::Restart => None,
        };
        match command {
            // Only a fresh press in an untouched game leaves it, so a held Undo never runs on.
            Command::Undo { is_repeat: false } if self.can_return_to_previous() => {
                if let Some(previous) = context.progress.previous_game(self.table.slot()).cloned() {
                    context.go(Go::Back);
                    Self::open(context, previous);
                }
            }
            Command::Undo { .. } => {
                let Some(action) = self.table.game.undo() else { return };
                self.settle = settle(action, true);
                self.record_change(context, |context| context.trace.undone(action));
            }
            Command::Redo => {
                let Some(action) = self.table.game.redo() else { return };
                self.settle = settle(action, false);
                self.record_change(context, |context| context.trace.redone(action));
            }
            Command::Restart if self.table.game.restart() => {
                self.settle = None;
                self.record_change(context, |context| context.trace.done(Action::Restart));
                context.notify("Back at the start. Undo brings your moves back.");
            }
            Command::Restart => return,
            Command::Hint => {
                self.table.take_hint(context);
                return self.hints.ask(&self.table.game, now);
            }
            Command::Menu => return context.open(Pause(self.table.saved())),
        }
        self.hints.dismiss();
        context.cue(Cue::Slide);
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

    fn show_tools(&mut self, ui: &mut Ui, context: &mut Context, rect: Rect) {
        let history = self.table.game.history();
        let can_undo = !history.done.is_empty() || self.can_return_to_previous();
        let tools = [
            (
                Button::new("Undo").icon(Icon::Undo).repeating().enabled(can_undo),
                Command::Undo { is_repeat: false },
            ),
            (
                Button::new("Redo")
                    .icon(Icon::Redo)
                    .repeating()
                    .enabled(!history.undone.is_empty()),
                Command::Redo,
            ),
            (
                Button::new("Restart")
                    .icon(Icon::Restart)
                    .enabled(history.moves().next().is_some()),
                Command::Restart,
            ),
            (self.hints.button(), Command::Hint),
        ];
        for ((button, command), cell) in tools.into_iter().zip(rect.columns::<4>(4.0)) {
            match (ui.tool(cell, button), command) {
                (Some(Press::Repeat), Command::Undo { .. }) => {
                    self.obey(context, Command::Undo { is_repeat: true })
                }
                (Some(_), _) => self.obey(context, command),
                (None, _) => {}
            }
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
        let variant = game.puzzle().variant();
        let is_at_rest = !self.hand.is_holding() && self.settle.is_none();
        let advice = self.hints.show(ui, game, layout.grid, is_at_rest);
        if advice.is_none()
            && is_at_rest
            && level.is_some_and(|level| level.shows_finger)
            && let Some(&next) = game.way_home().first()
        {
            board::ghost_swipe(ui, layout.grid, variant.rule(), next, self.rested_at + 0.4);
        }
        let body = ui.theme.body().centred();
        match advice.or_else(|| level?.lesson.clone()) {
            _ if context.notice.is_some() => {}
            Some(text) => ui.canvas.paragraph(layout.note, &text, body),
            None => ui.canvas.paragraph(
                layout.note,
                &words::task(variant),
                body.coloured(ui.theme.muted),
            ),
        }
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
        let scene = Scene {
            preview,
            joined: self.win.as_ref().map_or(0.0, |win| win.joined(ui)),
            signs: context.progress.settings.signs,
            ..Scene::new(layout.grid, self.table.game.position(), picture.as_ref())
        };
        self.view.draw(ui, scene);

        if let Some(win) = &mut self.win {
            return win.show(ui, context, &layout, &self.table);
        }
        let closeness =
            self.table.game.puzzle().closeness(self.view.blended(scene.position, preview));
        status::show(ui, context, layout.status, &self.table, closeness);
        self.show_guidance(ui, context, &layout);
        self.hand.show(ui);
    }

    fn pointer(&mut self, pointer: Pointer, context: &mut Context) {
        if self.win.is_some() {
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
        let command = match stroke.key {
            Key::Character('z') if stroke.shift => Command::Redo,
            Key::Character('u' | 'z') => Command::Undo { is_repeat: stroke.is_repeat },
            Key::Character('y') => Command::Redo,
            Key::Character('r') if !stroke.is_repeat => Command::Restart,
            Key::Character('h') if !stroke.is_repeat => Command::Hint,
            Key::Character('m') => Command::Menu,
            Key::Left | Key::Right | Key::Up | Key::Down | Key::Enter | Key::Character(' ') => {
                if let Some(release) = self.hand.key(stroke, &self.table.game, context) {
                    self.hints.stop_moving();
                    self.land(context, release);
                }
                return true;
            }
            _ => return false,
        };
        self.obey(context, command);
        true
    }

    fn interrupt(&mut self, context: &mut Context) {
        self.hand.cancel();
        self.hints.stop_moving();
        self.table.stop_clock(context);
    }
}
