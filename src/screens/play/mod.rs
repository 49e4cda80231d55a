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
mod prelude;
mod reveal;
mod session;
mod status;
mod tools;
mod voice;
mod win;

use std::mem;

use crate::components::page::Bar;
use crate::context::{Context, Name, Screen};
use crate::gesture::{Phase, Pointer};
use crate::language::phrase;
use crate::modes::Next;
use crate::platform::Keystroke;
use crate::progress::Unfinished;
use crate::view::board::{BoardView, Settle, bounds};
use crate::view::{Button, Cut, Icon, Ui};
use commands::Command;
use cursor::Cursor;
use guidance::Almost;
use hand::Hand;
use hints::Hints;
use layout::Layout;
use par::Par;
use prelude::Prelude;
use session::Session;
use voice::Voice;
use win::Win;

/// How long a solved board stays when it leads straight on to another.
const BREATH: f64 = 0.6;

/// A game on the screen, from its first move to its win.
pub struct Play {
    session: Session,
    view: BoardView,
    hand: Hand,
    cursor: Cursor,
    voice: Voice,
    hints: Hints,
    par: Par,
    /// The counted moves. Counting takes longer as a game goes on, so it is done once a move.
    moves: usize,
    almost: Option<Almost>,
    /// Since when a tile of a glass puzzle has been blended twice.
    muddied_at: Option<f64>,
    /// Of parallel lines.
    settles: Vec<Settle>,
    /// When the winning move comes to rest.
    won_at: Option<f64>,
    win: Option<Win>,
    /// Where a win that has no verdict leads.
    straight_on: Option<Next>,
    /// Whether the goal stands in for the board, for a closer look.
    shows_goal: bool,
    /// Whether the goal and the title are kept from the player.
    is_veiled: bool,
    prelude: Option<Prelude>,
    /// When the board last changed or was let go.
    rested_at: f64,
    /// The pitch that the held line last had.
    pitch: Option<u8>,
    /// The game that this one put aside, which Undo brings back.
    previous: Option<Unfinished>,
}

impl Play {
    fn new(session: Session, previous: Option<Unfinished>, context: &Context) -> Self {
        let (puzzle, saved, now) = (session.game.puzzle(), session.saved(), context.platform.now());
        let (variant, is_known) = (puzzle.variant(), session.mode.is_revealed(&context.saved));
        let has_prelude = session.lesson.has_prelude && !is_known && !saved.has_moves();
        Self {
            is_veiled: session.lesson.is_veiled && !is_known && !saved.hinted,
            prelude: has_prelude.then(|| Prelude::new(puzzle, now)),
            par: Par::new(&session),
            moves: 0,
            almost: None,
            muddied_at: None,
            session,
            view: BoardView::new(variant),
            hand: Hand::new(variant),
            cursor: Cursor::default(),
            voice: Voice::default(),
            hints: Hints::default(),
            settles: Vec::new(),
            won_at: None,
            win: None,
            straight_on: None,
            shows_goal: false,
            rested_at: now,
            pitch: None,
            previous,
        }
    }

    /// Whether the tiles lie face down: by the mode's rule, or since the clock is stopped.
    fn is_face_down(&self, context: &Context) -> bool {
        let mode = &self.session.mode;
        self.won_at.is_none() && (mode.is_face_down() || (context.is_away && !mode.is_untimed()))
    }

    /// Lets the clocks and the searches run, and plays the next move on the way to the end.
    fn think(&mut self, ui: &mut Ui, context: &mut Context) {
        self.session.run_clock(context, context.platform.now());
        self.hints.search(&mut self.session.game, context);
        if let Some((next, settle)) = self.hints.due_move(&self.session.game, ui.now) {
            self.play_shown(context, next, settle);
        }
        // A drag has its frames to itself.
        let seeks_par = self.par.moves().is_none() && !self.hand.is_holding();
        if seeks_par {
            self.par.tend(context);
        }
        let counts_down = self.session.seconds_left().is_some() && !context.is_away;
        if counts_down {
            self.session.save_countdown(context);
        }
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
        let next = match self.won_at {
            Some(at) => self.straight_on.take_if(|_| context.platform.now() > at + BREATH),
            None if self.session.seconds_left() == Some(0.0) => {
                Some(self.session.mode.leave(context, self.session.saved()))
            }
            None => None,
        };
        if let Some(next) = next {
            Self::leave_for(context, next);
        }
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let (mode, code) = (&self.session.mode, self.session.saved().code);
        // A reveal gives the name under the picture.
        let is_unnamed = self.is_veiled || (self.session.lesson.is_veiled && self.win.is_some());
        let (title, about) = if is_unnamed { mode.veiled_title(code) } else { mode.title(code) };
        let bar = Bar::new(title).over(about);
        let layout =
            Layout::new(ui, &bar, self.session.game.position().frame(), context.has_arrows());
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
            Some(win) => win.show(ui, context, &layout, corner),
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
        self.prelude = None;
        let release = self.hand.pointer(pointer, &self.session.game, context);
        if self.hand.is_holding() {
            self.hints.stop_moving();
        }
        if self.hand.has_line() {
            self.session.begin_move(context);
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
        } else if let Some(release) = self.cursor.key(stroke, &self.session.game, context) {
            self.hints.stop_moving();
            self.land(context, release);
        }
        true
    }

    fn catch_up(&mut self, context: &Context, here_until: f64) {
        if self.won_at.is_none() {
            self.session.run_clock(context, here_until);
        }
    }

    fn interrupt(&mut self, context: &mut Context) {
        self.hand.cancel();
        self.hints.stop_moving();
        self.session.stop_clock(context);
    }
}
