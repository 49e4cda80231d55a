//! The screen on which a game is played.

mod board;
mod commands;
mod cursor;
mod guidance;
mod hand;
mod hints;
mod layout;
mod moving;
mod opening;
mod par;
mod status;
mod table;
mod tools;
mod verdict;
mod win;

use std::mem;

use super::page::Bar;
use super::{Context, Go, Name, Screen, trials, words};
use crate::gesture::{Phase, Pointer};
use crate::language::phrase;
use crate::platform::Keystroke;
use crate::progress::{Origin, Terms};
use crate::view::board::{BoardView, Settle, bounds};
use crate::view::{Button, Cut, Icon, Ui};
use commands::Command;
use cursor::Cursor;
use guidance::Almost;
use hand::Hand;
use hints::Hints;
use layout::Layout;
use par::Par;
use table::Table;
use win::Win;

/// How long a rush lingers on a solved board, with its clock stopped.
const RUSH_BREATH: f64 = 0.6;

/// A game on the screen, from its first move to its win.
pub struct Play {
    table: Table,
    view: BoardView,
    hand: Hand,
    cursor: Cursor,
    hints: Hints,
    par: Par,
    /// The counted moves. Counting takes longer as a game goes on, so it is done once a move.
    moves: usize,
    almost: Option<Almost>,
    /// Of parallel lines.
    settles: Vec<Settle>,
    /// When the winning move comes to rest.
    won_at: Option<f64>,
    /// What follows a win, except in a rush.
    win: Option<Win>,
    /// Whether the goal stands in for the board, for a closer look.
    shows_goal: bool,
    /// When the board last changed or was let go.
    rested_at: f64,
    /// The pitch that the held line last had.
    pitch: Option<u8>,
    /// Whether dealing this game put another aside, which Undo then brings back.
    displaced_another: bool,
}

impl Play {
    fn new(table: Table, displaced_another: bool, now: f64) -> Self {
        let variant = table.game.puzzle().variant();
        Self {
            par: Par::new(&table),
            moves: 0,
            almost: None,
            table,
            view: BoardView::new(variant),
            hand: Hand::new(variant.rule()),
            cursor: Cursor::default(),
            hints: Hints::default(),
            settles: Vec::new(),
            won_at: None,
            win: None,
            shows_goal: false,
            rested_at: now,
            pitch: None,
            displaced_another,
        }
    }

    fn bar(&self) -> Bar {
        let (recipe, variant) =
            (self.table.game.puzzle().recipe(), self.table.game.puzzle().variant());
        let grade = recipe.grade().map(words::grade_name);
        let about =
            grade.into_iter().fold(words::size_and_rule(variant), |rest, it| words::both(it, rest));
        let title = match (self.table.level(), &self.table.origin, &self.table.terms) {
            (Some(level), ..) => {
                let about =
                    words::both(words::level_label(level), words::rule_name(variant.rule()));
                return Bar::new(words::level_title(level)).over(about);
            }
            (_, Origin::Daily(date), _) => words::date("date-of-day", *date),
            (.., Some(Terms::Challenge(_))) => phrase!("challenge"),
            _ => self.table.trial().map_or(words::kind_name(variant.kind()), words::trial_name),
        };
        Bar::new(title).over(about)
    }

    /// Lets the clocks and the searches run, and plays the next move on the way to the end.
    fn think(&mut self, ui: &mut Ui, context: &mut Context) {
        self.table.run_clock(context);
        self.hints.search(&mut self.table.game, context);
        if let Some((next, settle)) = self.hints.due_move(&self.table.game, ui.now) {
            self.play_shown(context, next, settle);
        }
        // A drag has its frames to itself.
        let seeks_par = self.par.moves().is_none() && !self.hand.is_holding();
        if seeks_par {
            self.par.tend(context);
        }
        let counts_down = self.table.rush.is_some() && !context.is_away;
        if self.hints.is_busy() || seeks_par || counts_down {
            ui.keep_drawing();
        }
    }
}

impl Screen for Play {
    fn name(&self) -> Name {
        if self.won_at.is_some() { Name::Win } else { Name::Play }
    }

    fn tend(&mut self, context: &mut Context) {
        let Some(rush) = self.table.rush else { return };
        match self.won_at {
            Some(at) if context.platform.now() > at + RUSH_BREATH => {
                context.go(Go::Back);
                Self::open_rush(context);
            }
            None if rush.seconds_left(self.table.seconds()) == 0.0 => trials::end_rush(context),
            _ => {}
        }
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let bar = self.bar();
        let layout =
            Layout::new(ui, &bar, self.table.game.position().frame(), context.has_arrows());
        self.hand.tray = Some(layout.tray);
        context.board = Some(bounds(layout.tray));
        ui.notice_area = layout.note.inset(0.0, 4.0);

        let corner = bar.show(ui, context, layout.bar);
        if self.won_at.is_none() {
            self.think(ui, context);
            if ui.icon_button(corner, Button::new(phrase!("menu")).icon(Icon::Menu)) {
                self.obey(context, Command::Menu);
            }
        }
        self.show_board(ui, context, &layout);
        match &mut self.win {
            Some(win) => win.show(ui, context, &layout, corner, &self.table),
            None if self.won_at.is_some() => ui.keep_drawing(),
            None => self.show_controls(ui, context, &layout),
        }
    }

    fn pointer(&mut self, pointer: Pointer, context: &mut Context) {
        // The touch that puts the goal away moves nothing.
        if self.won_at.is_some()
            || (pointer.phase == Phase::Down && mem::take(&mut self.shows_goal))
        {
            return;
        }
        let release = self.hand.pointer(pointer, &self.table.game, context);
        if self.hand.is_holding() {
            self.hints.stop_moving();
        }
        if self.hand.has_line() {
            self.table.hide(context);
        }
        let chosen = release.as_ref().and_then(|release| release.tapped).or(self.cursor.cell);
        self.cursor.cell = chosen.filter(|_| context.has_arrows());
        if let Some(release) = release {
            self.land(context, release);
        }
    }

    fn is_holding(&self) -> bool {
        self.hand.is_holding()
    }

    fn key(&mut self, stroke: Keystroke, context: &mut Context) -> bool {
        if self.won_at.is_some() || self.hand.is_holding() {
            return self.hand.is_holding();
        }
        if let Some(command) = Command::of_key(stroke) {
            self.obey(context, command);
        } else if !Cursor::takes(stroke.key) {
            return false;
        } else if let Some(release) = self.cursor.key(stroke, &self.table.game, context) {
            self.hints.stop_moving();
            self.land(context, release);
        }
        true
    }

    fn catch_up(&mut self, context: &Context) {
        if self.won_at.is_none() {
            self.table.run_clock(context);
        }
    }

    fn interrupt(&mut self, context: &mut Context) {
        self.hand.cancel();
        self.hints.stop_moving();
        self.table.stop_clock(context);
    }
}
