//! Mixing the tiles of a picture on the GPU.
//!
//! A settled tile is a sum over the whole source picture, so it is drawn only when its mixture
//! changes. When a line is first held, its tiles are also drawn unclamped to a strip. Each frame of
//! the drag then mixes that line from the strip, with one sample for each of its tiles.

mod distance;
mod shaders;

use std::rc::Rc;

use glam::{UVec2, uvec2};
use macroquad::miniquad::{ShaderError, TextureFormat};
use macroquad::texture::Texture2D;

use crate::gcs::{Frame, Line, LinePlan, Shape};
use crate::picture::{Kernel, Picture, sheet_shape};
use crate::platform::gpu::{Quad, Texture};
use crate::puzzle::Position;
use shaders::{Output, Shaders, Tiles, tile};

/// Draws a picture puzzle's board to a texture, as [`mix`](crate::picture::mix) does on the CPU.
pub struct Mixer {
    shaders: Shaders,
    quad: Quad,
    board: Option<MixedBoard>,
}

impl Mixer {
    /// Compiles the shaders. It needs an open window.
    pub fn new() -> Result<Self, ShaderError> {
        let (shaders, quad) = (Shaders::compile()?, Quad::default());
        let sheet = Texture::of(&Picture::new(3, 3));
        let [strip, mut shown] = [(); 2].map(|()| target(Shape::new(1, 1), 3));
        sheet.stop_filtering();
        strip.stop_filtering();
        shaders.rehearse(&mut quad.begin_pass(&mut shown, false), &sheet, &strip);
        Ok(Self { shaders, quad, board: None })
    }

    /// The tiles of `sheet` in `position`, with the `held` line shifted by that many tiles more.
    ///
    /// The sheet holds a [`crop_to_board`](crate::picture::crop_to_board). The result is laid out
    /// the same, has the picture's top at v = 0, and is good until the next call. Only what has
    /// changed is drawn.
    ///
    /// # Panics
    ///
    /// If `position` is not that of a picture puzzle, or the sheet or held line does not fit it.
    pub fn mix(
        &mut self,
        sheet: &Rc<Texture>,
        position: &Position,
        held: Option<(Line, f64)>,
    ) -> Texture2D {
        self.board.take_if(|board| {
            !Rc::ptr_eq(&board.sheet, sheet) || board.position.frame() != position.frame()
        });
        let board = self.board.get_or_insert_with(|| MixedBoard::new(sheet, position));
        if !board.is_drawn || board.held != held || board.position != *position {
            board.update(&self.shaders, &self.quad, position, held);
        }
        board.shown.handle()
    }
}

/// The textures of one sheet, and what they show.
struct MixedBoard {
    sheet: Rc<Texture>,
    tile_pixels: u32,
    is_drawn: bool,
    position: Position,
    held: Option<(Line, f64)>,
    shown: Texture,
    /// The held line's real parts, then for an even line the alternating sum of its imaginary ones.
    strip: Option<Texture>,
}

impl MixedBoard {
    fn new(sheet: &Rc<Texture>, position: &Position) -> Self {
        let (frame, shape) = (position.frame(), sheet_shape(position.frame()));
        assert_eq!(position.layers().len(), frame.cell_count(), "the position is not a picture's");
        let tile_pixels = sheet.size().x / shape.cols as u32;
        let shown = target(shape, tile_pixels);
        assert_eq!(sheet.size(), shown.size(), "the sheet is not that of a {frame} board");
        sheet.stop_filtering();
        let (sheet, position) = (sheet.clone(), position.clone());
        Self { sheet, tile_pixels, is_drawn: false, position, held: None, shown, strip: None }
    }

    fn update(
        &mut self,
        shaders: &Shaders,
        quad: &Quad,
        position: &Position,
        held: Option<(Line, f64)>,
    ) {
        let (frame, shape) = (position.frame(), sheet_shape(position.frame()));
        let [old_line, line] = [self.held, held].map(|held| held.map(|(line, _)| line));
        let holds =
            |line: Option<Line>, cell| line.is_some_and(|l| frame.place_in(l, cell).is_some());
        // Through a drag nothing differs, which is quicker to see of the whole than of each cell.
        let has_moved = self.position != *position;
        if let Some(line) = line {
            assert!(frame.contains(line), "a {frame} board has no {line:?}");
            if old_line != Some(line)
                || has_moved && frame.cells(line).any(|cell| self.differs(position, cell))
            {
                self.draw_strip(shaders, quad, position, line);
            }
        }
        let is_stale = |cell| {
            !self.is_drawn || holds(old_line, cell) || has_moved && self.differs(position, cell)
        };
        let stale_cells: Vec<usize> =
            (0..frame.cell_count()).filter(|&cell| !holds(line, cell) && is_stale(cell)).collect();

        let mut pass = quad.begin_pass(&mut self.shown, self.is_drawn);
        let part = |cell| tile(shape, cell, self.tile_pixels);
        let sheet = Tiles { texture: &self.sheet, shape };
        for cell in stale_cells {
            shaders.sum(&mut pass, part(cell), sheet, real_parts(position, cell), Output::Colour);
        }
        if let Some(((line, amount), texture)) = held.zip(self.strip.as_ref()) {
            let (len, strip) = (frame.line_len(line), Tiles { texture, shape: strip_shape(frame) });
            let mut kernel = Kernel::new(&mut LinePlan::new(len), len, amount);
            kernel.twist *= alternating_norm(len);
            for (first, run) in runs(frame, line) {
                let [corner, size] = part(frame.cell(line, first));
                shaders.shift(&mut pass, [corner, size * run], strip, &kernel, (first, run));
            }
        }
        if has_moved {
            self.position.copy_from(position);
        }
        (self.held, self.is_drawn) = (held, true);
    }

    fn differs(&self, position: &Position, cell: usize) -> bool {
        position.mixture(cell).ne(self.position.mixture(cell))
    }

    fn draw_strip(&mut self, shaders: &Shaders, quad: &Quad, position: &Position, line: Line) {
        let frame = position.frame();
        let (len, shape) = (frame.line_len(line), strip_shape(frame));
        let strip = self.strip.get_or_insert_with(|| {
            let strip = target(shape, self.tile_pixels);
            strip.stop_filtering();
            strip
        });
        let mut pass = quad.begin_pass(strip, false);
        let part = |place| tile(shape, place, self.tile_pixels);
        let sheet = Tiles { texture: &self.sheet, shape: sheet_shape(frame) };
        for (place, cell) in frame.cells(line).enumerate() {
            shaders.sum(&mut pass, part(place), sheet, real_parts(position, cell), Output::Packed);
        }
        if len.is_multiple_of(2) {
            let alternating_sums = position.layers().iter().map(|layer| {
                let parts = frame.cells(line).map(|cell| layer.values()[cell].im as f32);
                let sum: f32 = parts.enumerate().map(|(at, im)| Kernel::sign(at) * im).sum();
                sum / alternating_norm(len)
            });
            shaders.sum(&mut pass, part(len), sheet, alternating_sums, Output::Packed);
        }
    }
}

/// The stretches of `line` that lie straight on the sheet, and so take one draw each: the first
/// place of each, and its tiles across and down.
fn runs(frame: Frame, line: Line) -> Vec<(usize, UVec2)> {
    let (shape, mut runs) = (sheet_shape(frame), Vec::<(usize, UVec2)>::new());
    let corner = |place| tile(shape, frame.cell(line, place), 1)[0];
    for place in 0..frame.line_len(line) {
        match runs.last_mut() {
            Some((first, run))
                if run.y == 1 && corner(place) == corner(*first) + *run * UVec2::X =>
            {
                run.x += 1;
            }
            Some((first, run))
                if run.x == 1 && corner(place) == corner(*first) + *run * UVec2::Y =>
            {
                run.y += 1;
            }
            _ => runs.push((place, UVec2::ONE)),
        }
    }
    runs
}

fn real_parts(position: &Position, cell: usize) -> impl Iterator<Item = f32> {
    position.mixture(cell).map(|amount| amount.re as f32)
}

/// What an alternating sum of `len` tiles is divided by to fit the range of one tile.
fn alternating_norm(len: usize) -> f32 {
    (len as f32).sqrt()
}

/// Room for any line of a board of `frame`, and for one tile more if the line is even.
fn strip_shape(frame: Frame) -> Shape {
    Shape::new(1, frame.longest_line() | 1)
}

fn target(shape: Shape, tile_pixels: u32) -> Texture {
    Texture::new(uvec2(shape.cols as u32, shape.rows as u32) * tile_pixels, TextureFormat::RGBA8)
}
