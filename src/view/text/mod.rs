//! Text: its fonts, and measuring and wrapping it.

mod family;
mod font;
mod lines;
mod pen;
#[cfg(test)]
mod tests;

use macroquad::color::Color;

use family::Family;
pub use family::use_font;
pub(super) use family::{Glyph, font_edition};
pub(super) use font::EM;
use pen::Pen;
pub use pen::has_glyph;

const LINE_HEIGHT: f32 = 1.42;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Weight {
    Medium,
    Bold,
}

/// Where text sits across its rectangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// How text is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    /// The height of an em.
    pub size: f32,
    /// The colour.
    pub colour: Color,
    /// Where it sits across its rectangle.
    pub align: Align,
    weight: Weight,
}

impl TextStyle {
    /// The lighter weight, set from the left.
    pub fn medium(size: f32, colour: Color) -> Self {
        Self { size, colour, align: Align::Left, weight: Weight::Medium }
    }

    /// The heavier weight, set from the left.
    pub fn bold(size: f32, colour: Color) -> Self {
        Self { weight: Weight::Bold, ..Self::medium(size, colour) }
    }

    /// The same, centred.
    pub fn centred(self) -> Self {
        Self { align: Align::Centre, ..self }
    }

    /// The same, set against the right edge.
    pub fn flush_right(self) -> Self {
        Self { align: Align::Right, ..self }
    }

    /// The same in another colour.
    pub fn coloured(self, colour: Color) -> Self {
        Self { colour, ..self }
    }

    /// The same at another size.
    pub fn sized(self, size: f32) -> Self {
        Self { size, ..self }
    }

    /// The distance between lines.
    pub fn line_height(self) -> f32 {
        self.size * LINE_HEIGHT
    }

    /// The height of a capital or a digit.
    pub fn cap_height(self) -> f32 {
        self.length(Family::with(|family| family.cap_height(self.weight)).into())
    }

    /// The width of `text` on one line.
    pub fn width(self, text: &str) -> f32 {
        self.length(Pen::new(self.weight).after(text).width())
    }

    /// The width of the widest piece of `text` that has no place to end a line in it.
    pub fn least_width(self, text: &str) -> f32 {
        lines::pieces(text).map(|piece| self.width(piece.word)).fold(0.0, f32::max)
    }

    /// Breaks `text` into lines no wider than `width`: at newlines, where Unicode allows it, or
    /// inside a longer word.
    pub fn wrap(self, text: &str, width: f32) -> Vec<&str> {
        lines::wrap(text, Pen::new(self.weight), |pen| self.length(pen.width()) <= width)
    }

    /// Calls `put` with each glyph of `text` and its distance from the start.
    pub(super) fn place(self, text: &str, mut put: impl FnMut(Glyph, f32)) {
        let mut put = |glyph, offset| put(glyph, self.length(offset));
        Pen::new(self.weight).write(text, &mut put).finish(put);
    }

    fn length(self, units: i64) -> f32 {
        self.size * (units as f32 / EM as f32)
    }
}
