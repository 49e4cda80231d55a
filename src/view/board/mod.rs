//! Drawing a board, and what floats over it.

mod celebration;
mod faces;
mod ghost;
mod rail;
mod settle;

use std::sync::Arc;

use glam::{Vec2, vec2};
use macroquad::math::Rect;

pub use celebration::{CELEBRATION_SECONDS, celebrate};
pub use ghost::ghost_swipe;
pub use rail::{amount_text, rail};
pub use settle::Settle;

use super::{Color, Cut, Image, Mix, Ui};
use crate::gcs::{Engine, Line, Shape};
use crate::gesture::{Grid, Preview};
use crate::picture::Picture;
use crate::puzzle::{Move, Position, Variant};
use faces::Faces;

/// How far the plate shows around the tiles.
const RIM: f32 = 4.0;

/// The largest board with square tiles in `area`. Its tiles fall on whole pixels, to stay sharp.
pub fn fit_grid(area: Rect, shape: Shape, scale: f32) -> Grid {
    let tiles = vec2(shape.cols as f32, shape.rows as f32);
    let pitch = ((area.size() / tiles).min_element() * scale).floor().max(1.0) / scale;
    let origin = ((area.center() - tiles * pitch / 2.0) * scale).round() / scale;
    Grid { origin, pitch: Vec2::splat(pitch), shape }
}

/// The rectangle of the whole board.
pub fn bounds(grid: Grid) -> Rect {
    Rect::new(grid.origin.x, grid.origin.y, grid.size().x, grid.size().y)
}

/// The rectangle of one cell, gaps included.
pub fn cell_bounds(grid: Grid, cell: usize) -> Rect {
    Rect::around(grid.centre(cell), grid.pitch)
}

/// The rectangle of one line.
pub fn line_bounds(grid: Grid, line: Line) -> Rect {
    let cells = grid.shape.cells(line).map(|cell| cell_bounds(grid, cell));
    cells.reduce(Rect::combine_with).unwrap_or_default()
}

/// Rings part of the board in the accent colour.
pub fn ring(ui: &mut Ui, grid: Grid, rect: Rect) {
    let radius = corner_radius(grid) + 3.0;
    ui.canvas.outline(rect.inset(-1.0, -1.0), radius, 2.5, ui.theme.accent);
}

fn corner_radius(grid: Grid) -> f32 {
    (grid.pitch.min_element() * 0.14).min(16.0)
}

/// One frame of a board.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    /// Where it is.
    pub grid: Grid,
    /// What is on the tiles.
    pub position: &'a Position,
    /// A move that is partly made on top of that.
    pub preview: Option<Preview>,
    /// The source of a picture board.
    pub picture: Option<&'a Arc<Picture>>,
    /// How far the tiles have closed up into one, from 0 to 1.
    pub joined: f32,
    /// Whether tone tiles show their signs.
    pub signs: bool,
}

impl<'a> Scene<'a> {
    /// A board at rest.
    pub fn new(grid: Grid, position: &'a Position, picture: Option<&'a Arc<Picture>>) -> Self {
        Self { grid, position, preview: None, picture, joined: 0.0, signs: false }
    }
}

/// Draws the boards of one variant.
pub struct BoardView {
    variant: Variant,
    faces: Faces,
    engine: Engine,
    /// The position with the preview in it.
    shown: Position,
}

impl BoardView {
    /// Prepares to draw boards of `variant`.
    pub fn new(variant: Variant) -> Self {
        let shown = Position::solved(variant);
        Self { variant, faces: Faces::new(variant), engine: Engine::new(variant.shape()), shown }
    }

    /// The position that `preview` would leave, as far as it is a blend.
    pub fn blended(&mut self, position: &Position, preview: Option<Preview>) -> &Position {
        self.shown.copy_from(position);
        if let Some((line, amount)) = self.blend_of(preview) {
            self.shown.apply(&mut self.engine, Move::shift(line, amount));
        }
        &self.shown
    }

    /// Draws a board on its plate.
    pub fn draw(&mut self, ui: &mut Ui, scene: Scene) {
        let (grid, board) = (scene.grid, bounds(scene.grid));
        let radius = corner_radius(grid);
        let plate = board.inset(-RIM, -RIM);
        if !ui.theme.is_dark {
            let shadow = Color::new(0.3, 0.22, 0.1, 0.16);
            ui.canvas.blur(plate.inset(4.0, 4.0).offset(vec2(0.0, 4.0)), radius, 14.0, shadow);
        }
        ui.canvas.fill(plate, radius + RIM + 2.0, ui.theme.plate);

        if let Some(picture) = scene.picture {
            let (picture, position) = (picture.clone(), scene.position.clone());
            let held = self.blend_of(scene.preview);
            ui.canvas.mix = Some(Mix { picture, position, held, pitch: grid.pitch.x });
        } else {
            self.blended(scene.position, scene.preview);
        }
        let unclipped = ui.canvas.clip;
        ui.canvas.clip = unclipped.intersect(board).unwrap_or_default();
        self.draw_tiles(ui, scene);
        ui.canvas.clip = unclipped;

        if scene.picture.is_some() && scene.joined > 0.0 {
            let opacity = ui.canvas.opacity;
            ui.canvas.opacity *= scene.joined;
            ui.canvas.image(board, radius + 2.0, Image::Mixed, Rect::new(0.0, 0.0, 1.0, 1.0));
            ui.canvas.opacity = opacity;
        }
    }

    /// Draws the solved board small, to fit `area`.
    pub fn draw_goal(ui: &mut Ui, variant: Variant, area: Rect, picture: Option<&Arc<Picture>>) {
        let grid = fit_grid(area, variant.shape(), ui.viewport.scale);
        if let Some(picture) = picture {
            return ui.canvas.picture(bounds(grid), grid.size().min_element() * 0.12, picture);
        }
        let faces = Faces::new(variant);
        let gap = (grid.pitch.x * 0.04).max(0.5);
        for cell in 0..grid.shape.cell_count() {
            let rect = cell_bounds(grid, cell).inset(gap, gap);
            faces.draw_solved(&mut ui.canvas, rect, corner_radius(grid) * 1.3, cell);
        }
    }

    fn draw_tiles(&self, ui: &mut Ui, scene: Scene) {
        let grid = scene.grid;
        let gap =
            (grid.pitch.x * if scene.picture.is_some() { 0.012 } else { 0.025 }).clamp(1.0, 3.0);
        let radius = corner_radius(grid) * if scene.picture.is_some() { 0.7 } else { 1.0 };
        let hole = scene.position.hole(self.variant.rule());
        let sliding = scene.preview.filter(|_| !self.variant.rule().blends());

        let mut tiles: Vec<(usize, Vec2)> = (0..grid.shape.cell_count())
            .filter(|&cell| Some(cell) != hole)
            .flat_map(|cell| travels(grid, cell, sliding).map(move |travel| (cell, travel)))
            .collect();
        // In a swap the tile under the finger passes over the other.
        if let Some(Preview { of: Move::Slide { line, from, .. }, .. }) = sliding {
            tiles.sort_by_key(|&(cell, _)| cell == grid.shape.cell(line, from));
        }
        for (cell, travel) in tiles {
            let home = cell_bounds(grid, cell).inset(gap, gap);
            if scene.picture.is_some() {
                let [corner, size] =
                    [home.point() - grid.origin, home.size()].map(|v| v / grid.size());
                let source = Rect::new(corner.x, corner.y, size.x, size.y);
                ui.canvas.image(home.offset(travel), radius, Image::Mixed, source);
            } else {
                let value = self.shown.value(cell);
                self.faces.draw(&mut ui.canvas, home.offset(travel), radius, value, scene.signs);
            }
        }
    }

    fn blend_of(&self, preview: Option<Preview>) -> Option<(Line, f64)> {
        preview.and_then(Preview::shift).filter(|_| self.variant.rule().blends())
    }
}

/// How far from its cell a sliding tile is drawn: twice, while it wraps around the edge.
fn travels(grid: Grid, cell: usize, sliding: Option<Preview>) -> impl Iterator<Item = Vec2> {
    let offsets = sliding.and_then(|Preview { of, fraction }| {
        let axis = of.line().axis;
        let (line, place) = grid.shape.locate(cell, axis);
        let (len, here) = (grid.shape.line_len(axis) as f64, place as f64);
        let tiles = match of {
            _ if line != of.line() => return None,
            Move::Shift { amount, .. } => {
                let there = (here + amount * fraction).rem_euclid(len);
                [Some(there - here), (there > len - 1.0).then_some(there - len - here)]
            }
            Move::Slide { from, to, .. } => {
                let towards = to as f64 - from as f64;
                let is_between = (from.min(to)..=from.max(to)).contains(&place);
                let step = if place == from { towards } else { -towards.signum() };
                [Some(if is_between { step * fraction } else { 0.0 }), None]
            }
        };
        Some(tiles.map(|tiles| Some(Grid::direction(axis) * grid.pitch * tiles? as f32)))
    });
    offsets.unwrap_or([Some(Vec2::ZERO), None]).into_iter().flatten()
}
