//! Puzzle codes: a recipe as a number in Crockford's base 32, with two check characters.
//!
//! Released codes must keep their meaning, so these tables only ever grow at the end.

mod glass;

use std::fmt::{self, Write};
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use thiserror::Error;

use super::notation::{is_blank, is_dash};
use super::{Grade, Kind, Motif, Recipe, RecipeError, Rule, Variant, quoted};
use crate::gcs::{Frame, Shape, Tiling};

/// The characters of a code. It leaves out I, L, O and U, which are easily misread.
pub const CODE_ALPHABET: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

const MOTIFS: [Motif; 3] = [Motif::Ramp, Motif::Plus, Motif::Cross];
/// The bits of the depth, motif or picture, columns, rows, rule and kind. The seed is above them.
const FIELD_BITS: [u32; 6] = [9, 6, 4, 4, 3, 4];
/// The kind's field also says how to read the others, so that a release which cannot do so asks
/// for a newer version: it is the kind, plus this many times the edition.
const KINDS: usize = 5;
const FIRST_EDITION: usize = 0;
/// From this edition on, this many rows or more name a tiling, whose side is in the columns.
const TILED_EDITION: usize = 1;
const TILED_ROWS: usize = 11;
/// In this edition the depth's field holds the grade, above a depth of six bits.
const GRADED_EDITION: usize = 2;
const GRADED_DEPTHS: usize = 64;
/// The last value of the kind's field stands for glass, whose own number fills the bits around it.
const GLASS_KIND: u128 = 15;
const KIND_SHIFT: u32 = 26;
const SEED_SHIFT: u32 = 30;
const CHECK_BITS: u32 = 10;
/// A prime just under 2¹⁰: it catches any one wrong character and any two that change places.
const CHECK_MODULUS: u128 = 1021;
pub(crate) const SHORTEST: usize = 12;
pub(crate) const LONGEST: usize = 21;
pub(super) const GROUP: usize = 4;

/// Why text is not a puzzle's code.
#[derive(Clone, Debug, Error, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum CodeError {
    #[error("a code never holds {}", quoted(&.0.to_string()))]
    Character(char),
    #[error("a code has {SHORTEST} to {LONGEST} letters and digits, not {0}")]
    Length(usize),
    #[error("the code has a typing mistake somewhere")]
    Mistyped,
    #[error("the code is for a kind of puzzle that needs a newer version")]
    Unknown,
    #[error("the code names no puzzle: {0}")]
    Recipe(#[from] RecipeError),
    #[error("there is no puzzle code in the text; one looks like 07QF-01K0-05BA")]
    Absent,
}

impl Recipe {
    /// Seeds below this give codes of the shortest length.
    pub const SHORT_SEEDS: u64 = 1 << 20;

    fn to_number(self) -> u128 {
        let variant = self.variant();
        if variant.has_glass() {
            let number = glass::to_number(self);
            let (above, below) = (number >> KIND_SHIFT, number % (1 << KIND_SHIFT));
            return above << SEED_SHIFT | GLASS_KIND << KIND_SHIFT | below;
        }
        let (kind, detail) = match variant.kind() {
            Kind::Numbers => (0, 0),
            Kind::Shades(motif) => (1, motif as usize),
            Kind::Tone => (2, 0),
            Kind::Wheel => (3, 0),
            Kind::Picture(index) => (4, usize::from(index)),
        };
        let rule = Rule::ALL.iter().take_while(|&&rule| rule != variant.rule()).count();
        let frame = variant.frame();
        let (Shape { rows, cols }, edition) = match frame.tiling() {
            None => (frame.shape(), FIRST_EDITION),
            Some(tiling) => {
                (Shape::new(TILED_ROWS + tiling_index(tiling), frame.side()), TILED_EDITION)
            }
        };
        let (depth, edition) = match self.grade() {
            None => (self.depth(), edition),
            Some(grade) => (self.depth() + GRADED_DEPTHS * grade as usize, GRADED_EDITION),
        };
        let kind = kind + KINDS * edition;
        let fields = [depth, detail, cols, rows, rule, kind].into_iter().zip(FIELD_BITS);
        fields
            .rfold(u128::from(self.seed()), |number, (field, bits)| number << bits | field as u128)
    }

    fn from_number(mut number: u128) -> Result<Self, CodeError> {
        if (number % (1 << SEED_SHIFT)) >> KIND_SHIFT == GLASS_KIND {
            let (above, below) = (number >> SEED_SHIFT, number % (1 << KIND_SHIFT));
            return glass::from_number(above << KIND_SHIFT | below);
        }
        let [depth, detail, cols, rows, rule, kind] = FIELD_BITS.map(|bits| {
            let field = number % (1 << bits);
            number >>= bits;
            field as usize
        });
        let edition = kind / KINDS;
        let frame: Frame = match (edition, rows.checked_sub(TILED_ROWS)) {
            (FIRST_EDITION, _) | (GRADED_EDITION, None) => Shape::new(rows, cols).into(),
            (TILED_EDITION | GRADED_EDITION, Some(index)) => {
                let frame = Tiling::ALL.get(index).and_then(|tiling| tiling.frame(cols).ok());
                frame.ok_or(CodeError::Unknown)?
            }
            _ => return Err(CodeError::Unknown),
        };
        let kind = match (kind % KINDS, detail) {
            (0, 0) => Kind::Numbers,
            (1, motif) => Kind::Shades(*MOTIFS.get(motif).ok_or(CodeError::Unknown)?),
            (2, 0) => Kind::Tone,
            (3, 0) => Kind::Wheel,
            (4, index) => Kind::Picture(index as u8),
            _ => return Err(CodeError::Unknown),
        };
        let rule = *Rule::ALL.get(rule).ok_or(CodeError::Unknown)?;
        let seed = u64::try_from(number).map_err(|_| CodeError::Unknown)?;
        let variant = Variant::new(kind, rule, frame)?;
        if edition != GRADED_EDITION {
            return Ok(Self::new(variant, depth, seed)?);
        }
        let (grade, depth) = (Grade::ALL.get(depth / GRADED_DEPTHS), depth % GRADED_DEPTHS);
        let grade = grade.filter(|grade| grade.depth(variant) == Ok(depth));
        Ok(Self::graded(variant, *grade.ok_or(CodeError::Unknown)?, depth, seed))
    }
}

fn tiling_index(tiling: Tiling) -> usize {
    Tiling::ALL.iter().take_while(|&&other| other != tiling).count()
}

/// What must follow `number` to make the whole code leave 1 when divided by the modulus.
fn check_for(number: u128) -> u128 {
    (CHECK_MODULUS + 1 - (number << CHECK_BITS) % CHECK_MODULUS) % CHECK_MODULUS
}

fn digit_of(character: char) -> Result<u128, CodeError> {
    let meant = match character.to_ascii_uppercase() {
        'O' => '0',
        'I' | 'L' => '1',
        other => other,
    };
    CODE_ALPHABET.find(meant).map(|digit| digit as u128).ok_or(CodeError::Character(character))
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.to_number();
        let code = number << CHECK_BITS | check_for(number);
        let len = SHORTEST.max(code.ilog(32) as usize + 1);
        for place in 0..len {
            if place > 0 && place.is_multiple_of(GROUP) {
                f.write_char('-')?;
            }
            let digit = (code >> (5 * (len - 1 - place))) % 32;
            f.write_char(CODE_ALPHABET.as_bytes()[digit as usize].into())?;
        }
        Ok(())
    }
}

impl FromStr for Recipe {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_padding = |c: char| is_blank(c) || is_dash(c) || "\"'“”‘’.,".contains(c);
        let characters = text.chars().filter(|&c| !is_padding(c));
        let digits = characters.map(digit_of).collect::<Result<Vec<u128>, _>>()?;
        if !(SHORTEST..=LONGEST).contains(&digits.len()) {
            return Err(CodeError::Length(digits.len()));
        }
        let code = digits.iter().fold(0, |code, digit| code << 5 | digit);
        let number = code >> CHECK_BITS;
        if code % (1 << CHECK_BITS) != check_for(number) {
            return Err(CodeError::Mistyped);
        }
        Self::from_number(number)
    }
}

impl Serialize for Recipe {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Recipe {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
