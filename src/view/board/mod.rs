//! Drawing a board, and what floats over it.

mod celebration;
mod curve;
mod digits;
#[cfg(test)]
mod drawn;
mod faces;
mod ghost;
mod marks;
mod palette;
mod place;
mod rail;
mod rights;
mod settle;
mod sliding;
mod tiles;

use std::sync::Arc;

use glam::vec2;
use macroquad::math::Rect;

pub use celebration::{CELEBRATION_SECONDS, celebrate};
pub use faces::TileStyle;
pub use ghost::Ghost;
pub use place::{bounds, fit_tray, proportions, ring};
pub(crate) use place::{cell_figure, outline};
pub use rail::{BADGE_ROOM, amount_text, rail};
pub use settle::Settle;

use super::motion::{during, ease_in_out};
use super::{Color, Mix, Ui};
use crate::gcs::{Engine, Line};
use crate::gesture::{Preview, Tray};
use crate::picture::Picture;
use crate::puzzle::{Goal, Kind, Move, Position, Variant};
use faces::Faces;
use place::RIM;
use rights::Rights;

/// One frame of a board.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    /// Where it is.
    pub tray: Tray,
    /// What is on the tiles.
    pub position: &'a Position,
    /// Moves of parallel lines that are partly made on top of that.
    pub previews: &'a [Preview],
    /// The source of a picture board.
    pub picture: Option<&'a Arc<Picture>>,
    /// How far a won board has become one whole, from 0 to 1.
    pub joined: f32,
    /// What helps the player.
    pub clues: Clues<'a>,
}

/// What a board shows besides its tiles.
#[derive(Clone, Copy, Default)]
pub struct Clues<'a> {
    /// Which cells are [right](BoardView::rights), if that is to be marked.
    pub rights: Option<&'a [bool]>,
    /// How many of the previews, from the first, are held by fingers.
    pub held: usize,
    /// Whether the tiles lie face down.
    pub is_hidden: bool,
    /// A move to teach.
    pub ghost: Option<Ghost>,
}

impl<'a> Scene<'a> {
    /// A board at rest.
    pub fn new(tray: Tray, position: &'a Position, picture: Option<&'a Arc<Picture>>) -> Self {
        Self { tray, position, previews: &[], picture, joined: 0.0, clues: Clues::default() }
    }
}

/// Draws the boards of one variant.
pub struct BoardView {
    variant: Variant,
    faces: Faces,
    engine: Engine,
    /// The position with the previews in it.
    shown: Position,
    /// A board of values has no other goal than this, which its curves aim at.
    goal: Goal,
    rights: Rights,
}

impl BoardView {
    /// Prepares to draw boards of `variant`.
    pub fn new(variant: Variant) -> Self {
        let (faces, shown) = (Faces::new(variant, TileStyle::default()), Position::solved(variant));
        let (engine, goal) = (Engine::new(variant.frame()), Goal::new(variant, None));
        Self { variant, faces, engine, shown, rights: Rights::new(variant), goal }
    }

    /// Whether each cell is right as it is drawn. A sliding tile counts in the nearest cell.
    /// Unchanged cells are not judged again, so `goal` must be the same at every call.
    pub fn rights(&mut self, goal: &Goal, position: &Position, previews: &[Preview]) -> Vec<bool> {
        let blends = self.variant.rule().blends();
        let made = |&it: &Preview| if blends { blend_of(&it) } else { sliding::nearest_move(it) };
        self.show(position, previews.iter().filter_map(made));
        let hole = self.shown.hole(self.variant.rule());
        let rights = self.rights.of(goal, &self.shown).iter().enumerate();
        rights.map(|(cell, &is_right)| is_right && Some(cell) != hole).collect()
    }

    /// How near `line` was to right when the [rights](Self::rights) were last found, from 0 to 1.
    pub fn nearness(&self, goal: &Goal, line: Line) -> f32 {
        let cells = self.variant.frame().cells(line);
        let near = |cell| 1.0 / (1.0 + 2.0 * goal.tile_error(&self.shown, cell) as f32);
        cells.clone().map(near).sum::<f32>() / cells.len() as f32
    }

    /// How far a won board has become one whole at `time` of its celebration.
    pub fn joined(time: f32) -> f32 {
        ease_in_out(during(time, 0.05, 0.4))
    }

    /// Draws a board on its plate.
    pub fn draw(&mut self, ui: &mut Ui, scene: Scene) {
        let (tray, blended) = (scene.tray, self.blended(scene));
        let plate = outline(tray).grown(RIM);
        if !ui.theme.is_dark {
            let shadow = plate.grown(-4.0).at(plate.centre + vec2(0.0, 4.0));
            ui.canvas.polygon_blur(shadow, 14.0, Color::new(0.3, 0.22, 0.1, 0.16));
        }
        ui.canvas.polygon(plate, ui.theme.plate);

        if let Some(picture) = scene.picture {
            // The GPU has a quick way for one line. Any others are part of the position.
            self.show(scene.position, blended.iter().skip(1).filter_map(blend_of));
            let (picture, position) = (picture.clone(), self.shown.clone());
            let held = blended.first().and_then(|first| first.shift());
            ui.canvas.mix = Some(Mix { picture, position, held, pitch: tray.pitch.x });
        } else {
            self.faces.style = ui.tile_style;
            self.show(scene.position, blended.iter().filter_map(blend_of));
        }
        self.draw_tiles(ui, scene);
        scene.clues.ghost.inspect(|ghost| ghost.label(ui, tray));

        if let Some(picture) = scene.picture.filter(|_| scene.joined > 0.0) {
            let opacity = ui.canvas.opacity;
            ui.canvas.opacity *= scene.joined;
            ui.canvas.cutting(outline(tray), picture, bounds(tray));
            ui.canvas.opacity = opacity;
        }
    }

    /// Draws the solved board small, to fit `area`.
    pub fn draw_goal(ui: &mut Ui, variant: Variant, area: Rect, picture: Option<&Arc<Picture>>) {
        let tray = fit_tray(area, variant.frame(), ui.viewport.scale);
        if let Some(picture) = picture {
            let figure = outline(tray);
            let figure = figure.rounded(figure.radius.max(figure.inradius() * 0.22));
            return ui.canvas.cutting(figure, picture, bounds(tray));
        }
        let faces = Faces::new(variant, ui.tile_style);
        for cell in 0..tray.frame.cell_count() {
            let figure = cell_figure(tray, cell);
            let tile = figure.grown(-(figure.room() * 0.04).max(0.5)).rounded(figure.radius * 1.3);
            faces.draw_solved(&mut ui.canvas, tile, cell);
        }
    }

    /// The same as it looks after a win.
    pub fn draw_won(ui: &mut Ui, variant: Variant, area: Rect, picture: Option<&Arc<Picture>>) {
        if variant.kind() != Kind::Tone {
            return Self::draw_goal(ui, variant, area, picture);
        }
        let tray = fit_tray(area, variant.frame(), ui.viewport.scale);
        for cell in 0..tray.frame.cell_count() {
            tiles::draw_dawn(&mut ui.canvas, tray, cell_figure(tray, cell).grown(-0.75), 1.0);
        }
    }

    fn show(&mut self, position: &Position, partly_made: impl Iterator<Item = Move>) {
        self.shown.copy_from(position);
        partly_made.for_each(|next| self.shown.apply(&mut self.engine, next));
    }

    /// The previews, unless tiles slide and do not blend.
    fn blended<'a>(&self, scene: Scene<'a>) -> &'a [Preview] {
        if self.variant.rule().blends() { scene.previews } else { &[] }
    }
}

fn blend_of(preview: &Preview) -> Option<Move> {
    preview.shift().map(|(line, amount)| Move::shift(line, amount))
}
