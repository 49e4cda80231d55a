//! The unit of vector arithmetic. Everything here is inlined into callers that are compiled once
//! for each instruction set.

/// The samples in a [`Block`]: enough independent sums to keep a core's vector units busy.
pub const LANES: usize = 64;

/// Consecutive samples of one tile, on the scale of bytes but not clamped to it.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub struct Block(pub [f32; LANES]);

impl Block {
    pub const ZERO: Self = Self([0.0; LANES]);

    /// This block plus each of `blocks` times its weight.
    #[inline(always)]
    pub fn plus(mut self, weights: &[f32], blocks: &[Self]) -> Self {
        for (&weight, block) in weights.iter().zip(blocks) {
            if weight != 0.0 {
                for (sum, sample) in self.0.iter_mut().zip(&block.0) {
                    *sum += weight * sample;
                }
            }
        }
        self
    }

    #[inline(always)]
    pub fn times(mut self, factor: f32) -> Self {
        self.0.iter_mut().for_each(|sample| *sample *= factor);
        self
    }
}

/// The nearest byte.
#[inline(always)]
pub fn to_byte(sample: f32) -> u8 {
    // Adding 2²³ leaves the rounded value in the lowest bits. Unlike `round`, it vectorizes.
    const ALIGNER: f32 = (1 << 23) as f32;
    (sample.clamp(0.0, 255.0) + ALIGNER).to_bits() as u8
}
