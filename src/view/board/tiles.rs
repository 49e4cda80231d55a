//! The layers of a board's tiles: grounds, then what lies over them, then marks and labels.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::curve::Curve;
use super::digits::Spot;
use super::emblems::draw_emblem;
use super::place::{bounds, cell_figure};
use super::sliding::{Tile, tiles_of};
use super::{BoardView, Clues, Scene, blend_of, draw_fittings, marks, palette};
use crate::gcs::Polygon;
use crate::gesture::{Preview, Tray};
use crate::picture::sheet_shape;
use crate::puzzle::{Blend, Kind, Move};
use crate::view::motion::during;
use crate::view::{Canvas, Color, Image, Ui};

/// How wide digits may be on a board with glass, for a tile whose sides are 1 from its centre.
const BETWEEN_BOLTS: f32 = 1.45;

impl BoardView {
    pub(super) fn draw_tiles(&mut self, ui: &mut Ui, scene: Scene) {
        let (tray, opacity, unclipped) = (scene.tray, ui.canvas.opacity, ui.canvas.clip);
        let within_board = unclipped.intersect(bounds(tray)).unwrap_or_default();
        let tiles = self.tiles(scene);

        ui.canvas.clip = within_board;
        let draw_ground = |tile: &Tile| {
            ui.canvas.opacity = opacity * tile.opacity;
            self.draw_ground(&mut ui.canvas, scene, *tile)
        };
        let grounds: Vec<Option<Color>> = tiles.iter().map(draw_ground).collect();

        (ui.canvas.clip, ui.canvas.opacity) = (unclipped, opacity * (1.0 - scene.joined));
        draw_fittings(&mut ui.canvas, tray, self.variant, scene.previews);
        ui.canvas.opacity = opacity;
        if let Some(ghost) = scene.clues.ghost {
            ghost.draw(ui, tray, self.variant.rule());
        }
        let (curves, blends) = (self.draw_curves(&mut ui.canvas, scene), self.blends(scene));

        // With glass the families are the clue. Once they are gone, a slip can be too slight to see.
        let is_sharp = blends.iter().all(|&(blend, _)| blend == Blend::Sharp);
        let has_dots = !self.variant.has_glass() || (is_sharp && scene.previews.is_empty());
        let clues = Clues { rights: scene.clues.rights.filter(|_| has_dots), ..scene.clues };
        let scene = Scene { clues, ..scene };

        ui.canvas.clip = within_board;
        let is_tone = self.variant.kind() == Kind::Tone;
        for (&tile, ground) in tiles.iter().zip(grounds) {
            ui.canvas.opacity = opacity * tile.opacity * (1.0 - scene.joined * f32::from(is_tone));
            if let Some(&(blend, presence)) = blends.get(tile.cell) {
                draw_emblem(&mut ui.canvas, tile.figure, blend, presence, scene.picture.is_some());
            }
            let aside = curves.iter().find_map(|curve| curve.spot(tile.cell));
            self.draw_mark_and_label(&mut ui.canvas, scene, tile, ground, aside);
        }
        ui.canvas.opacity = opacity;
        marks::point_out(ui, &tiles, scene.clues.pointed_out);
        ui.canvas.clip = unclipped;
    }

    /// The label goes `aside` if a curve crosses the tile.
    fn draw_mark_and_label(
        &self,
        canvas: &mut Canvas,
        Scene { tray, previews, clues, .. }: Scene,
        tile: Tile,
        ground: Option<Color>,
        aside: Option<Spot>,
    ) {
        let mut held = previews.iter().take(clues.held).map(|preview| preview.of.line());
        let held = held.find(|&line| tray.frame.place_in(line, tile.cell).is_some());
        let marked = match held.filter(|_| aside.is_some()) {
            Some(line) => marks::turned_clear_of_ring(tile.figure, tray.direction(line)),
            None => tile.figure,
        };
        let is_right = clues.rights.map(|rights| rights[tile.lands]);
        match is_right {
            // Beside a curve, an empty ring says as much.
            Some(false) if aside.is_none() => marks::draw_dot(canvas, marked),
            Some(true) if held.is_some() => marks::draw_tick(canvas, marked),
            _ => {}
        }

        let Some(ground) = ground else { return };
        let mut spot = aside.unwrap_or(Spot::on(tile.figure));
        if self.variant.has_glass() {
            spot.width = tile.figure.inradius() * BETWEEN_BOLTS;
        }
        if is_right == Some(false) {
            self.faces.draw_aim(canvas, spot, tile.lands, ground);
        }
        self.faces.draw_label(canvas, spot, self.shown.value(tile.cell), ground);
    }

    /// Draws the curve of each held line that has one, and returns those.
    fn draw_curves(&mut self, canvas: &mut Canvas, scene: Scene) -> Vec<Curve> {
        let (mut curves, board) = (Vec::new(), &scene.position.layers()[0]);
        if scene.picture.is_some() || scene.clues.is_hidden || self.variant.has_glass() {
            return curves;
        }
        for (line, amount) in self.blended(scene).take(scene.clues.held) {
            if let Some(curve) = Curve::new(&mut self.engine, &self.faces, scene.tray, board, line)
            {
                curve.draw(canvas, amount, |cell| self.goal.is_right(&self.shown, cell));
                curves.push(curve);
            }
        }
        curves
    }

    /// Back to front.
    fn tiles(&self, scene: Scene) -> Vec<Tile> {
        let (tray, hole) = (scene.tray, scene.position.hole(self.variant.rule()));
        let sliding = scene.previews.iter().filter(|&&it| blend_of(self.variant, it).is_none());
        let moving =
            |cell| sliding.clone().find(|it| tray.frame.place_in(it.of.line(), cell).is_some());
        let cells = (0..tray.frame.cell_count()).filter(|&cell| Some(cell) != hole);
        let mut tiles: Vec<Tile> =
            cells.flat_map(|cell| tiles_of(tray, cell, moving(cell).copied())).collect();
        // In a swap the tile under the finger passes over the other.
        if let [Preview { of: Move::Slide { line, from, .. }, .. }] = *scene.previews {
            tiles.sort_by_key(|tile| tile.cell == tray.frame.cell(line, from));
        }
        tiles
    }

    /// Returns the ground's colour, if it takes a label.
    fn draw_ground(&self, canvas: &mut Canvas, scene: Scene, tile: Tile) -> Option<Color> {
        let (tray, whole) = (scene.tray, tile.figure);
        let inset = |share: f32, radius: f32| {
            whole.grown(-(whole.room() * share).clamp(1.0, 3.0)).rounded(whole.radius * radius)
        };
        if scene.clues.is_hidden {
            let (back, figure) = (palette::ramp(None, 0.9), inset(0.025, 1.0));
            canvas.polygon(figure, back);
            canvas.polygon_outline(figure.scaled(0.55), 1.5, palette::ramp(None, 0.7));
            return None;
        }
        if scene.picture.is_some() {
            let figure = inset(0.012, 0.7);
            canvas.polygon_image(
                figure,
                Image::Mixed,
                part_of_sheet(tray, tile.cell, whole, figure),
            );
            return None;
        }
        let figure = inset(0.025, 1.0);
        let ground = self.faces.draw_ground(canvas, figure, self.shown.value(tile.cell));
        if self.variant.kind() == Kind::Tone && scene.joined > 0.0 {
            draw_dawn(canvas, tray, figure, scene.joined);
        }
        Some(ground)
    }
}

/// Where `figure`, which is the middle of the `whole` tile of `cell`, is on the mixer's sheet.
fn part_of_sheet(tray: Tray, cell: usize, whole: Polygon, figure: Polygon) -> Rect {
    let sheet = sheet_shape(tray.frame);
    let ((row, column), [low, high]) = (sheet.row_and_column(cell), whole.own_box());
    let [from, to] = figure.own_box().map(|corner| {
        (vec2(column as f32, row as f32) + (corner - low) / (high - low))
            / vec2(sheet.cols as f32, sheet.rows as f32)
    });
    Rect::new(from.x, from.y, to.x - from.x, to.y - from.y)
}

/// One tile's part of a sunrise, which has climbed `risen` of the way from the board's foot.
pub(super) fn draw_dawn(canvas: &mut Canvas, tray: Tray, figure: Polygon, risen: f32) {
    let board = bounds(tray);
    let sun = vec2(board.center().x, board.bottom());
    let outwards = (figure.centre - sun).try_normalize().unwrap_or(Vec2::NEG_Y);
    let furthest = cell_figure(tray, 0).centre.distance(sun) + figure.room() / 2.0;
    let height = |beyond: f32| (figure.centre.distance(sun) + beyond * figure.room()) / furthest;
    let presence = during(risen, 0.6 * height(0.0), 0.6 * height(0.0) + 0.4);
    let ends = [-0.6, 0.6].map(|beyond| palette::dawn(height(beyond)).with_alpha(presence));
    canvas.gradient(figure, ends, outwards);
}
