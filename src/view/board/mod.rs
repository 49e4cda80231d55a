//! Drawing a board, and what floats over it.

mod blends;
mod bolts;
mod celebration;
mod curve;
mod digits;
#[cfg(test)]
mod drawn;
mod emblems;
mod faces;
mod ghost;
mod glass;
mod marks;
mod palette;
mod place;
mod rail;
mod rights;
mod settle;
mod sliding;
#[cfg(test)]
mod tests;
mod thumbnail;
mod tiles;

use std::sync::Arc;

use glam::vec2;

pub use celebration::{CELEBRATION_SECONDS, celebrate};
pub use faces::TileStyle;
pub use ghost::Ghost;
pub use place::{bounds, fit_tray, proportions, ring};
pub(crate) use place::{cell_figure, outline};
pub use rail::{BADGE_ROOM, amount_text, rail};
pub use settle::Settle;
pub(crate) use thumbnail::card;

use super::motion::{during, ease_in_out};
use super::{Canvas, Color, Mix, Ui};
use crate::gcs::{Engine, Line};
use crate::gesture::{Preview, Tray};
use crate::picture::Picture;
use crate::puzzle::{Families, Goal, LineRule, Move, Position, Rule, Variant};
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
    /// Which cells are [right](BoardView::rights), if that is to be marked. A board with glass
    /// shows its families instead, while it has any.
    pub rights: Option<&'a [bool]>,
    /// How many of the previews, from the first, are held by fingers.
    pub held: usize,
    /// Whether the tiles lie face down.
    pub is_hidden: bool,
    /// Cells to look at. They are ringed, and the others are dimmed.
    pub pointed_out: &'a [usize],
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
    /// The last families that were drawn, so that each keeps its mark.
    families: Families,
    /// The position with its glass lines where they would land.
    landed: Position,
}

impl BoardView {
    /// Prepares to draw boards of `variant`.
    pub fn new(variant: Variant) -> Self {
        Self {
            variant,
            faces: Faces::new(variant, TileStyle::default()),
            engine: Engine::new(variant.frame()),
            // Only families need what glass adds to a position.
            shown: Position::solved(variant.without_glass()),
            goal: Goal::new(variant.without_glass(), None),
            rights: Rights::new(variant.without_glass()),
            families: Families::default(),
            landed: Position::solved(variant),
        }
    }

    /// Whether each cell is right as it is drawn. A sliding tile counts in the nearest cell.
    /// Unchanged cells are not judged again, so `goal` must be the same at every call.
    pub fn rights(&mut self, goal: &Goal, position: &Position, previews: &[Preview]) -> Vec<bool> {
        let variant = self.variant;
        let made = |&it: &Preview| match blend_of(variant, it) {
            Some((line, amount)) => Some(Move::shift(line, amount)),
            None => sliding::nearest_move(it),
        };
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
        let (tray, mut blended) = (scene.tray, self.blended(scene));
        let shift = |(line, amount)| Move::shift(line, amount);
        let plate = outline(tray).grown(RIM);
        if !ui.theme.is_dark {
            let shadow = plate.grown(-4.0).at(plate.centre + vec2(0.0, 4.0));
            ui.canvas.polygon_blur(shadow, 14.0, Color::new(0.3, 0.22, 0.1, 0.16));
        }
        ui.canvas.polygon(plate, ui.theme.plate);

        if let Some(picture) = scene.picture {
            // The GPU has a quick way for one line. Any others are part of the position.
            let (held, mut position) = (blended.next(), scene.position.clone());
            blended.for_each(|other| position.apply(&mut self.engine, shift(other)));
            let picture = picture.clone();
            ui.canvas.mix = Some(Mix { picture, position, held, pitch: tray.pitch.x });
        } else {
            self.faces.style = ui.tile_style;
            self.show(scene.position, blended.map(shift));
        }
        self.draw_tiles(ui, scene);
        if let Some(ghost) = scene.clues.ghost {
            ghost.label(ui, tray);
        }

        if let Some(picture) = scene.picture.filter(|_| scene.joined > 0.0) {
            let opacity = ui.canvas.opacity;
            ui.canvas.opacity *= scene.joined;
            ui.canvas.cutting(outline(tray), picture, bounds(tray));
            ui.canvas.opacity = opacity;
        }
    }

    fn show(&mut self, position: &Position, partly_made: impl Iterator<Item = Move>) {
        self.shown.copy_from(position);
        partly_made.for_each(|next| self.shown.apply(&mut self.engine, next));
    }

    /// The lines whose previews blend, each with its shift.
    fn blended<'a>(&self, scene: Scene<'a>) -> impl Iterator<Item = (Line, f64)> + use<'a> {
        let variant = self.variant;
        scene.previews.iter().filter_map(move |&preview| blend_of(variant, preview))
    }
}

/// The line and shift of `preview`, unless its tiles slide and do not blend.
fn blend_of(variant: Variant, preview: Preview) -> Option<(Line, f64)> {
    preview.shift().filter(|&(line, _)| variant.rule_of(line).is_some_and(Rule::blends))
}

/// Draws the glass and the bolts of a board that has them.
fn draw_fittings(canvas: &mut Canvas, tray: Tray, variant: Variant, previews: &[Preview]) {
    if !variant.has_glass() {
        return;
    }
    glass::draw_glass(canvas, tray, variant);
    for line in variant.lines_with(LineRule::Bolted) {
        let pulled = previews.iter().filter_map(|it| it.shift()).find(|&(at, _)| at == line);
        bolts::draw_bolts(canvas, tray, line, pulled.map_or(0.0, |(_, give)| give as f32));
    }
}
