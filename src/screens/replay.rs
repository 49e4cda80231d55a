//! Watching a finished game.

use super::confirm::Confirm;
use super::share::Share;
use crate::components::page::{Bar, Staged};
use crate::context::{Context, Go, Name, Screen};
use crate::language::{phrase, say};
use crate::progress::{Finished, PictureChoice};
use crate::puzzle::{Action, Challenge, Game, History, Move, Puzzle, parse_moves};
use crate::tasks::dealing::deal;
use crate::view::board::{BoardView, Scene, Settle, bounds, fit_tray};
use crate::view::{Button, Cut, Icon, Rect, Ui};
use crate::words;

const PAUSE_BETWEEN_MOVES: f64 = 0.3;

/// A game whose moves all wait to be redone.
pub struct Replay {
    game: Game,
    picture: Option<PictureChoice>,
    /// A challenger's game has none.
    result: Option<Finished>,
    view: BoardView,
    settle: Option<Settle>,
    /// When the next move plays, unless the replay is paused.
    next_at: Option<f64>,
}

impl Replay {
    /// Plays `result` back, or says why it cannot be.
    pub fn open(context: &mut Context, result: &Finished) {
        let Some(record) = result.record() else { return };
        let (code, photo, result) = (record.code, record.photo, result.clone());
        deal(context, code, photo, move |context, dealt| {
            // Without its photo, it plays on the built-in picture that its code names.
            let picture = PictureChoice::of_game(code, photo.filter(|_| dealt.is_ok()));
            let puzzle = dealt.unwrap_or_else(|_| Puzzle::deal(code));
            let moves = parse_moves(&record.replay).ok();
            match moves.and_then(|moves| Self::new(context, puzzle, &moves, picture)) {
                Some(replay) => context.open(Self { result: Some(result), ..replay }),
                None => context.notify(phrase!("not-replayed")),
            }
        });
    }

    /// Plays back the win that `challenge` holds.
    pub fn open_challenge(context: &mut Context, challenge: &Challenge) {
        let (puzzle, picture) =
            (Puzzle::deal(challenge.recipe()), PictureChoice::of_game(challenge.recipe(), None));
        if let Some(replay) = Self::new(context, puzzle, challenge.moves(), picture) {
            context.open(replay);
        }
    }

    fn new(
        context: &Context,
        puzzle: Puzzle,
        moves: &[Move],
        picture: Option<PictureChoice>,
    ) -> Option<Self> {
        let undone = moves.iter().rev().copied().map(Action::Move).collect();
        Some(Self {
            view: BoardView::new(puzzle.variant()),
            game: Game::resume(puzzle, History { done: Vec::new(), undone }).ok()?,
            picture,
            result: None,
            settle: None,
            next_at: Some(context.platform.now() + 2.0 * PAUSE_BETWEEN_MOVES),
        })
    }

    fn step_forwards(&mut self, now: f64) -> Option<Settle> {
        let Action::Move(made) = self.game.redo()? else { return None };
        self.settle = Some(Settle::shown(made, now));
        self.settle
    }

    fn show_controls(&mut self, ui: &mut Ui, context: &mut Context, column: &mut Rect) {
        let History { done, undone } = self.game.history();
        let (made, left) = (done.len(), undone.len());
        let place = say!("move-of", number = made, total = made + left);
        ui.paragraphs(column, &[(&place, ui.theme.caption().centred())]);
        ui.meter(column.cut_item(6.0).inset(4.0, 0.0), made as f32 / (made + left).max(1) as f32);

        let (label, icon) =
            if self.next_at.is_some() { ("pause", Icon::Pause) } else { ("play-back", Icon::Play) };
        let mut tools = vec![
            Button::new(phrase!("earlier")).icon(Icon::Back).enabled(made > 0),
            Button::new(phrase!(label)).icon(icon).primary(),
            Button::new(phrase!("later")).icon(Icon::Next).enabled(left > 0),
        ];
        let win = self.result.as_ref().filter(|result| result.is_win());
        tools.extend(win.map(|_| Button::new(phrase!("share")).icon(Icon::Share)));
        match ui.tools(column.cut_item(ui.toolbar_height()), &tools).map(|(index, _)| index) {
            Some(0) => {
                if let Some(Action::Move(made)) = self.game.undo() {
                    (self.settle, self.next_at) =
                        (Some(Settle::shown(made.inverse(), ui.now)), None);
                }
            }
            Some(1) => {
                self.next_at = self.next_at.xor(Some(ui.now + PAUSE_BETWEEN_MOVES));
                while left == 0 && self.game.undo().is_some() {
                    self.settle = None;
                }
            }
            Some(2) => {
                self.step_forwards(ui.now);
                self.next_at = None;
            }
            Some(_) => {
                if let Some(record) = win.and_then(Finished::record) {
                    context.open(Share::new(&record, None));
                }
            }
            None => {}
        }
    }

    fn show_board(&mut self, ui: &mut Ui, context: &mut Context, stage: Rect) {
        let tray = fit_tray(stage.inset(4.0, 4.0), self.game.position().frame(), ui.viewport.scale);
        let picture = self.picture.map(|choice| context.library.filling(ui, choice, bounds(tray)));
        let preview = self.settle.and_then(|settle| settle.preview(ui));
        let scene = Scene::new(tray, self.game.position(), picture.as_ref());
        self.view.draw(ui, Scene { previews: preview.as_slice(), ..scene });
    }
}

fn show_delete(ui: &mut Ui, context: &mut Context, corner: Rect, result: &Finished) {
    if ui.icon_button(corner, Button::new(phrase!("delete-record")).icon(Icon::Bin)) {
        let (result, question) = (result.clone(), phrase!("delete-record-question"));
        context.open(Confirm::new(question, phrase!("delete-record-detail"), move |context| {
            context.saved.delete(&result);
            context.go(Go::Back);
        }));
    }
}

impl Screen for Replay {
    fn name(&self) -> Name {
        Name::Replay
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let about = match &self.result {
            Some(result) if result.is_missed => phrase!("given-up"),
            Some(Finished { score: Some(score), .. }) => words::score(*score),
            _ => phrase!("their-win"),
        };
        let (corner, staged) = Staged::under(ui, context, Bar::new(phrase!("replay")).over(about));
        if let Some(result) = &self.result {
            show_delete(ui, context, corner, result);
        }
        if self.next_at.is_some_and(|time| time <= ui.now) {
            self.next_at =
                self.step_forwards(ui.now).map(|settle| settle.ends() + PAUSE_BETWEEN_MOVES);
        }
        ui.scrolling(staged.panel, |ui, column| self.show_controls(ui, context, column));
        if self.next_at.is_some() {
            ui.keep_drawing();
        }
        if let Some(stage) = staged.stage {
            self.show_board(ui, context, stage);
        }
    }

    fn interrupt(&mut self, _context: &mut Context) {
        self.next_at = None;
    }
}
