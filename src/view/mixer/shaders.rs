//! The mixer's programs and their uniforms.

use glam::{UVec2, uvec2, vec2};
use macroquad::miniquad::{ShaderError, ShaderSource, UniformDesc, UniformType};

use crate::gcs::Shape;
use crate::picture::Kernel;
use crate::platform::gpu::{Pass, Program, Texture};

/// The longer side of the largest sheet, and the most that `sum.frag` allows.
const MAX_LEN: usize = 7;
const MIN_LEN: usize = 2;
/// The weights that `sum.frag` takes for each row.
const ROW_LEN: usize = 6;
/// The lengths that a line of a picture puzzle can have.
const LINE_LENS: [usize; 8] = [2, 3, 4, 5, 6, 7, 9, 11];

/// What a sum of tiles is written as.
#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    /// Clamped, to be seen.
    Colour,
    /// Unclamped, to be mixed again. `packing.glsl` has the format.
    Packed,
}

/// A texture of square tiles.
#[derive(Clone, Copy)]
pub struct Tiles<'a> {
    pub texture: &'a Texture,
    pub shape: Shape,
}

impl Tiles<'_> {
    /// One tile, in texture coordinates.
    fn tile_size(self) -> [f32; 2] {
        vec2(self.shape.cols as f32, self.shape.rows as f32).recip().into()
    }
}

/// The corner and size of `cell` in a texture of `shape`.
pub fn tile(shape: Shape, cell: usize, tile_pixels: u32) -> [UVec2; 2] {
    let (row, column) = shape.row_and_column(cell);
    [uvec2(column as u32, row as u32) * tile_pixels, UVec2::splat(tile_pixels)]
}

/// Every program that the mixer draws with. Each shader is compiled for each length of line,
/// because some GPUs pay for a sample even when a branch skips it.
pub struct Shaders {
    sums: Vec<Program>,
    shifts: Vec<Program>,
}

impl Shaders {
    pub fn compile() -> Result<Self, ShaderError> {
        let float = |name| UniformDesc::new(name, UniformType::Float1);
        let pair = |name| UniformDesc::new(name, UniformType::Float2);
        let sum = |len| {
            let half_rows = UniformDesc::new("half_rows", UniformType::Float3).array(2 * len);
            program(
                include_str!("sum.frag"),
                len,
                vec![half_rows, pair("tile_size"), float("packs")],
            )
        };
        let shift = |len| {
            let weights = float("weights").array(len);
            let uniforms =
                vec![weights, pair("tile_size"), pair("run"), float("first"), float("twist")];
            program(include_str!("shift.frag"), len, uniforms)
        };
        Ok(Self {
            sums: (MIN_LEN..=MAX_LEN).map(sum).collect::<Result<_, _>>()?,
            shifts: LINE_LENS.into_iter().map(shift).collect::<Result<_, _>>()?,
        })
    }

    /// Draws once with each program, since a driver may put off its compiling until then.
    pub fn rehearse(&self, pass: &mut Pass, sheet: &Texture, strip: &Texture) {
        let part = [UVec2::ZERO, UVec2::ONE];
        for len in MIN_LEN..=MAX_LEN {
            let sheet = Tiles { texture: sheet, shape: Shape::new(len, 1) };
            self.sum(pass, part, sheet, [1.0].into_iter(), Output::Colour);
        }
        for len in LINE_LENS {
            let strip = Tiles { texture: strip, shape: Shape::new(1, len) };
            self.shift(
                pass,
                part,
                strip,
                &Kernel { weights: vec![0.0; len], twist: 0.0 },
                (0, UVec2::ONE),
            );
        }
    }

    /// Fills `part` with the sum of these `amounts` of each tile of `sheet`.
    pub fn sum(
        &self,
        pass: &mut Pass,
        part: [UVec2; 2],
        sheet: Tiles,
        amounts: impl Iterator<Item = f32>,
        output: Output,
    ) {
        /// Rounding leaves traces of tiles that have gone, and each would cost a sample.
        const TRACE: f32 = 1e-6;
        let len = sheet.shape.rows.max(sheet.shape.cols);
        assert!((MIN_LEN..=MAX_LEN).contains(&len), "no picture puzzle is {}", sheet.shape);
        let mut weights = [0.0; ROW_LEN * MAX_LEN];
        for (tile, amount) in amounts.enumerate().filter(|(_, amount)| amount.abs() > TRACE) {
            let (row, column) = sheet.shape.row_and_column(tile);
            weights[ROW_LEN * row + column] = amount;
        }
        let packs = f32::from(output == Output::Packed);
        let uniforms = [&weights[..ROW_LEN * len], &sheet.tile_size(), &[packs]].concat();
        pass.fill(part, &self.sums[len - MIN_LEN], sheet.texture, &uniforms);
    }

    /// Fills `part` with the line on `strip`, shifted by `kernel`: a `run` of its tiles, across or
    /// down, from the place `first` on.
    pub fn shift(
        &self,
        pass: &mut Pass,
        part: [UVec2; 2],
        strip: Tiles,
        kernel: &Kernel,
        (first, run): (usize, UVec2),
    ) {
        let index = LINE_LENS.binary_search(&kernel.weights.len());
        let shift = &self.shifts[index.expect("a picture puzzle has no other length of line")];
        let own = [run.x as f32, run.y as f32, first as f32, kernel.twist];
        pass.fill(
            part,
            shift,
            strip.texture,
            &[&kernel.weights[..], &strip.tile_size(), &own].concat(),
        );
    }
}

fn program(fragment: &str, len: usize, uniforms: Vec<UniformDesc>) -> Result<Program, ShaderError> {
    let fragment = &format!("{}\n#define LEN {len}\n{fragment}", include_str!("packing.glsl"));
    Program::new(ShaderSource::Glsl { vertex: include_str!("tile.vert"), fragment }, uniforms)
}
