//! How far this GPU's mix is from the CPU's.

use std::rc::Rc;

use super::Mixer;
use crate::gcs::{Engine, Frame, Line};
use crate::picture::{Picture, mix_sheet, sheet_shape};
use crate::platform::gpu::Texture;
use crate::puzzle::{Dice, Move, Position};

const TRIAL_TILE_PIXELS: u32 = 13;

impl Mixer {
    /// [Mixes](Mixer::mix) `sheet`, whose pixels are `source`, and returns the most that a sample
    /// of a tile differs from the CPU's. It waits for the GPU, which takes long.
    pub fn distance_from_cpu(
        &mut self,
        (sheet, source): (&Rc<Texture>, &Picture),
        position: &Position,
        held: Option<(Line, f64)>,
    ) -> u8 {
        let actual = self.mix(sheet, position, held).get_texture_data();
        let (frame, mut position) = (position.frame(), position.clone());
        if let Some((line, amount)) = held {
            position.apply(&mut Engine::new(frame), Move::shift(line, amount));
        }
        let expected = mix_sheet(source, &position);

        let across = sheet_shape(frame).cols as u32;
        let side = source.width() / across;
        let mut worst = 0;
        for ((x, y, cpu), gpu) in expected.enumerate_pixels().zip(actual.get_image_data()) {
            // A sheet may end in squares that hold no tile.
            if ((y / side * across + x / side) as usize) < frame.cell_count() {
                let opaque = cpu.0.into_iter().chain([u8::MAX]);
                worst = opaque.zip(gpu).map(|(cpu, &gpu)| cpu.abs_diff(gpu)).fold(worst, u8::max);
            }
        }
        worst
    }

    /// The worst distance while each line of `frame` is dragged and let go in turn, on noise whose
    /// mixtures overshoot as far as any can.
    pub(crate) fn distance_on_noise(&mut self, frame: Frame) -> u8 {
        let (shape, mut dice) = (sheet_shape(frame), Dice::new(1));
        let [width, height] = [shape.cols, shape.rows].map(|n| n as u32 * TRIAL_TILE_PIXELS);
        let noise =
            Picture::from_fn(width, height, |_, _| [(); 3].map(|()| dice.pick(&[0, 255])).into());
        let sheet = (&Rc::new(Texture::of(&noise)), &noise);
        let (mut position, mut engine) = (Position::unmixed(frame), Engine::new(frame));
        let mut worst = 0;
        for line in frame.moving_lines() {
            worst = worst.max(self.distance_from_cpu(sheet, &position, Some((line, 0.13))));
            position.apply(&mut engine, Move::shift(line, 0.5));
        }
        worst.max(self.distance_from_cpu(sheet, &position, None))
    }
}
