//! The film of a win, drawn with no GPU.

mod painter;
mod shader;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::board::{BoardView, Scene, TileStyle, fit_tray, proportions};
use super::{Cut, TextStyle, Theme, Ui};
use crate::gcs::Engine;
use crate::gesture::{Preview, Tray};
use crate::picture::film::{Camera, Moment, Script, produce, share_moved};
use crate::picture::{Picture, reduce};
use crate::puzzle::{Game, Kind, Move, Position};
use painter::Painter;

/// The longest side, in dp, and in pixels unless the film has to shrink.
const SIDE: f32 = 480.0;
/// Beside the board, and above it.
const MARGIN: Vec2 = vec2(32.0, 22.0);
const FOOT: f32 = 42.0;
const NAME: &str = "Halfstep";
/// About how much of the film changes while a picture or a dawn becomes whole.
const JOINING: f32 = 0.25;

/// A looping GIF of a won `game`, from its scramble to the joined board, in under 3,000,000 bytes.
/// `picture` is that of a picture puzzle. `progress` is told the fraction done, rising to 1.
pub fn film_of_win(
    game: &Game,
    picture: Option<&Arc<Picture>>,
    style: TileStyle,
    progress: &(dyn Fn(f32) + Sync),
) -> Vec<u8> {
    let variant = game.puzzle().variant();
    let moves = game.history().counted_moves(variant);
    let mut beats: Vec<f32> =
        moves.iter().map(|&made| share_moved(variant.frame(), made)).collect();
    // Other boards look the same when they are joined.
    let joins = matches!(variant.kind(), Kind::Picture(_) | Kind::Tone) || variant.has_glass();
    beats.extend(joins.then_some(JOINING));
    let script = Script { beats, finale: 1 + usize::from(joins), side: SIDE as u32 };
    produce(&script, |side| Stage::new(game, &moves, picture, style, side), progress)
}

/// A game being played again. Each move is a beat, and any beat after them joins the board.
struct Stage<'a> {
    moves: &'a [Move],
    done: usize,
    position: Position,
    engine: Engine,
    picture: Option<Arc<Picture>>,
    window: Rect,
    tray: Tray,
    view: BoardView,
    ui: Ui,
    painter: Painter,
}

impl<'a> Stage<'a> {
    fn new(
        game: &Game,
        moves: &'a [Move],
        picture: Option<&Arc<Picture>>,
        style: TileStyle,
        side: u32,
    ) -> Self {
        let (variant, scale) = (game.puzzle().variant(), side as f32 / SIDE);
        let (frame, surround) = (variant.frame(), vec2(2.0 * MARGIN.x, MARGIN.y + FOOT));
        let board = proportions(frame) * ((SIDE - surround) / proportions(frame)).min_element();
        let window = Rect::new(0.0, 0.0, board.x + surround.x, board.y + surround.y);
        // The painter does not filter, so the picture must be about as fine as the film.
        let fitted = |picture: &Arc<Picture>| {
            let size = vec2(picture.width() as f32, picture.height() as f32);
            let longest = size.max_element() * (board * scale / size).max_element();
            Arc::new(reduce(picture, longest.ceil() as u32))
        };
        let mut ui = Ui::default();
        (ui.theme, ui.tile_style, ui.viewport.scale) = (Theme::DARK, style, scale);
        Self {
            moves,
            done: 0,
            position: game.puzzle().start().clone(),
            engine: Engine::new(frame),
            picture: picture.filter(|_| matches!(variant.kind(), Kind::Picture(_))).map(fitted),
            window,
            tray: fit_tray(Rect::new(MARGIN.x, MARGIN.y, board.x, board.y), frame, scale),
            view: BoardView::new(variant),
            ui,
            painter: Painter::new(window.size(), scale),
        }
    }
}

impl Camera for Stage<'_> {
    fn shoot(&mut self, Moment { done, fraction }: Moment) -> &Picture {
        for &next in self.moves.iter().take(done).skip(self.done) {
            self.position.apply(&mut self.engine, next);
        }
        self.done = done;
        let next = self.moves.get(done).filter(|_| fraction > 0.0);
        let preview = next.map(|&of| Preview { of, fraction });
        let joined = (done as f64 + fraction - self.moves.len() as f64).max(0.0) as f32;

        let ui = &mut self.ui;
        ui.canvas.clear(self.window, ui.theme.background);
        let at_rest = Scene::new(self.tray, &self.position, self.picture.as_ref());
        self.view.draw(ui, Scene { previews: preview.as_slice(), joined, ..at_rest });
        let foot = { self.window }.cut_bottom(FOOT);
        ui.canvas.text(foot, NAME, TextStyle::bold(16.0, ui.theme.muted).centred());
        self.painter.paint(&ui.canvas)
    }
}
