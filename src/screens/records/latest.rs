//! The latest win: the board as it was dealt, beside what the player made of it.

use glam::Vec2;

use super::page::name_of;
use crate::context::Context;
use crate::language::{phrase, say};
use crate::progress::{Finished, PictureChoice};
use crate::puzzle::Puzzle;
use crate::screens::replay::Replay;
use crate::view::board::{BoardView, Scene, bounds, fit_tray};
use crate::view::{Block, Button, Cut, Icon, Rect, TextStyle, Ui, height_of};
use crate::words;

const EDGE: f32 = 16.0;
/// The room between the boards, for the sign that it plays.
const BETWEEN: f32 = 52.0;
const LARGEST_BOARD: f32 = 150.0;

/// A card that opens the replay. It deals again only when the puzzle changes.
#[derive(Default)]
pub struct LatestWin(Option<(Puzzle, BoardView)>);

impl LatestWin {
    pub fn show(&mut self, ui: &mut Ui, context: &mut Context, column: &mut Rect, win: &Finished) {
        let Some((code, score)) = win.listed() else { return };
        let (theme, variant) = (ui.theme, code.variant());
        self.0.take_if(|(puzzle, _)| puzzle.recipe() != code);
        let (puzzle, view) =
            self.0.get_or_insert_with(|| (Puzzle::deal(code), BoardView::new(variant)));

        let (name, score) = (name_of(win), words::score(score));
        let button =
            Button::new(phrase!("latest-win")).detail(words::both(name.clone(), score.clone()));
        let (title, name, score) = (say!("latest-win"), name.to_string(), score.to_string());
        let width = column.w - 2.0 * EDGE;
        let block = |text, style: TextStyle| Block::new(text, style.centred(), width);
        let above = block(&title, theme.caption());
        let below = [block(&name, theme.title()), block(&score, theme.caption())];
        let side = ((width - BETWEEN) / 2.0).min(LARGEST_BOARD);
        let card = column.cut_item(above.height() + side + height_of(&below) + 3.0 * EDGE);

        let press = ui.pressable(card, &button, Some(theme.surface), |ui| {
            let mut content = card.inset(EDGE, EDGE * 0.75);
            ui.canvas.block(content.cut_top(above.height()), &above);
            ui.canvas.blocks(content.cut_bottom(height_of(&below)), &below);
            let mut boards = Rect::around(content.center(), [2.0 * side + BETWEEN, side].into());
            let (before, after) = (boards.cut_left(side), boards.cut_right(side));
            let tray = fit_tray(before.inset(4.0, 4.0), variant.frame(), ui.viewport.scale);
            let picture = PictureChoice::of_game(code, win.photo)
                .map(|choice| context.library.filling(ui, choice, bounds(tray)));
            view.draw(ui, Scene::new(tray, puzzle.start(), picture.as_ref()));
            BoardView::draw_won(ui, variant, after, picture.as_ref());
            ui.canvas.dot(boards.center(), 36.0, theme.accent);
            ui.canvas.icon(Icon::Play, boards.center() + Vec2::X, 18.0, theme.on_accent);
        });
        if press.is_some() {
            Replay::open(context, win);
        }
    }
}
