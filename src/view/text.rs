//! The typeface: measuring, kerning and wrapping.

use std::sync::LazyLock;

use macroquad::color::Color;
use ttf_parser::gpos::{PairAdjustment, PositioningSubtable};
use ttf_parser::{Face, GlyphId};

const LINE_HEIGHT: f32 = 1.42;

static TYPEFACES: LazyLock<[Typeface; 2]> = LazyLock::new(|| {
    [
        Typeface::load(include_bytes!("../../assets/fonts/Manrope-Medium.ttf")),
        Typeface::load(include_bytes!("../../assets/fonts/Manrope-Bold.ttf")),
    ]
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Weight {
    Medium,
    Bold,
}

impl Weight {
    pub fn typeface(self) -> &'static Typeface {
        &TYPEFACES[self as usize]
    }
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
    pub(super) weight: Weight,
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
        self.size * self.weight.typeface().cap_height
    }

    /// The width of `text` on one line.
    pub fn width(self, text: &str) -> f32 {
        self.size * self.weight.typeface().place(text, |_, _| {})
    }

    /// Breaks `text` into lines no wider than `width`: at spaces, or inside a longer word.
    pub fn wrap(self, text: &str, width: f32) -> Vec<&str> {
        let mut lines = Vec::new();
        let mut rest = text.trim();
        while let Some(first) = rest.chars().next() {
            let fits = |end: &usize| self.width(&rest[..*end]) <= width;
            let word_ends = rest.match_indices(' ').map(|(end, _)| end).chain([rest.len()]);
            let letter_ends = rest.char_indices().skip(1).map(|(end, _)| end);
            let end = word_ends.take_while(fits).last();
            let end =
                end.or_else(|| letter_ends.take_while(fits).last()).unwrap_or(first.len_utf8());
            lines.push(&rest[..end]);
            rest = rest[end..].trim_start();
        }
        lines
    }

    /// The height of `text` when it is wrapped to `width`.
    pub fn height(self, text: &str, width: f32) -> f32 {
        self.wrap(text, width).len() as f32 * self.line_height()
    }
}

/// One weight of the font. Its lengths are in ems.
pub(super) struct Typeface {
    pub face: Face<'static>,
    cap_height: f32,
    /// The glyph of each ASCII character, and its advance.
    ascii: Vec<(GlyphId, f32)>,
    /// The kerning of each pair of ASCII characters, which is slow to look up every frame.
    kerning: Vec<Vec<f32>>,
}

impl Typeface {
    fn load(file: &'static [u8]) -> Self {
        let face = Face::parse(file, 0).expect("the built-in font is sound");
        let em = f32::from(face.units_per_em());
        let ascii: Vec<(GlyphId, f32)> = ('\0'..='\x7f').map(|c| look_up(&face, c)).collect();
        let tables = pair_tables(&face);
        let kern = |left: GlyphId, right: GlyphId| {
            tables.iter().find_map(|table| kerning(table, left, right)).map_or(0.0, f32::from) / em
        };
        let row =
            |&(left, _): &(GlyphId, f32)| ascii.iter().map(|right| kern(left, right.0)).collect();
        let kerning = ascii.iter().map(row).collect();
        let cap_height = face.capital_height().map_or(0.7, |height| f32::from(height) / em);
        Self { face, cap_height, ascii, kerning }
    }

    /// Calls `put` with each glyph of `text` and its distance from the start. Returns the width.
    pub fn place(&self, text: &str, mut put: impl FnMut(GlyphId, f32)) -> f32 {
        let mut pen = 0.0;
        let mut kerning_after: Option<&Vec<f32>> = None;
        for character in text.chars() {
            let index = character as usize;
            let known = self.ascii.get(index).copied();
            let (glyph, advance) = known.unwrap_or_else(|| look_up(&self.face, character));
            pen += kerning_after.and_then(|row| row.get(index)).unwrap_or(&0.0);
            put(glyph, pen);
            pen += advance;
            kerning_after = self.kerning.get(index);
        }
        pen
    }
}

fn look_up(face: &Face, character: char) -> (GlyphId, f32) {
    let glyph = face.glyph_index(character).unwrap_or_default();
    let advance = face.glyph_hor_advance(glyph).unwrap_or(0);
    (glyph, f32::from(advance) / f32::from(face.units_per_em()))
}

fn pair_tables(face: &Face<'static>) -> Vec<PairAdjustment<'static>> {
    let lookups = face.tables().gpos.into_iter().flat_map(|gpos| gpos.lookups);
    let subtables = lookups.flat_map(|lookup| lookup.subtables.into_iter());
    let pairs = subtables.filter_map(|subtable| match subtable {
        PositioningSubtable::Pair(pairs) => Some(pairs),
        _ => None,
    });
    pairs.collect()
}

fn kerning(table: &PairAdjustment, left: GlyphId, right: GlyphId) -> Option<i16> {
    let index = table.coverage().get(left)?;
    let (adjustment, _) = match table {
        PairAdjustment::Format1 { sets, .. } => sets.get(index)?.get(right)?,
        PairAdjustment::Format2 { classes, matrix, .. } => {
            matrix.get((classes.0.get(left), classes.1.get(right)))?
        }
    };
    Some(adjustment.x_advance)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pairs_are_kerned_and_long_words_are_broken() {
        let style = TextStyle::medium(16.0, Color::default());
        assert!(style.width("To") < style.width("T") + style.width("o") - 0.3);

        let lines = style.wrap("saved as /a/very/long/path/without/spaces.png", 100.0);
        assert_eq!(lines[0], "saved as");
        assert_eq!(lines[1..].concat(), "/a/very/long/path/without/spaces.png");
        assert!(lines.iter().all(|line| style.width(line) <= 100.0));
    }
}
