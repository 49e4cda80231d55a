//! The fonts of this thread, and which of them draws a character.

use std::borrow::Cow;
use std::cell::RefCell;

use tiny_skia::Path;

use super::Weight;
use super::font::{Font, Letter};

thread_local! {
    static FAMILY: RefCell<Family> = RefCell::new(Family::built_in());
}

/// Sets the font that this thread falls back on where Manrope lacks a character. A damaged file
/// counts as none.
pub fn use_font(file: Option<Cow<'static, [u8]>>) {
    Family::with(|family| {
        family.language = file.and_then(Font::load);
        family.languages_used += 1;
    });
}

/// A number that changes whenever this thread's fonts do.
pub fn font_edition() -> u32 {
    Family::with(|family| family.languages_used)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Member {
    Manrope(Weight),
    /// Numbered, so that the atlas never takes one language's glyph for another's.
    Language(u32),
    Names,
}

/// One shape of one font.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Glyph {
    member: Member,
    index: u16,
    /// Whether its font has no bold, so that the outline is to be thickened.
    pub is_thickened: bool,
}

impl Glyph {
    /// Its [outline](Font::outline), unless it is blank or its font is no longer in use.
    pub fn outline(self) -> Option<Path> {
        Family::with(|family| family.font(self.member)?.outline(self.index))
    }
}

pub(super) struct Family {
    manrope: [Font; 2],
    language: Option<Font>,
    languages_used: u32,
    /// What the list of languages needs.
    names: Font,
}

impl Family {
    /// Lends this thread's fonts. `work` must not ask for them again.
    pub fn with<T>(work: impl FnOnce(&mut Self) -> T) -> T {
        FAMILY.with_borrow_mut(work)
    }

    fn built_in() -> Self {
        let load = |file: &'static [u8]| Font::load(file.into()).expect("a built-in font is sound");
        Self {
            manrope: [
                load(include_bytes!("../../../assets/fonts/Manrope-Medium.ttf")),
                load(include_bytes!("../../../assets/fonts/Manrope-Bold.ttf")),
            ],
            language: None,
            languages_used: 0,
            names: load(include_bytes!("../../../assets/fonts/LanguageNames.ttf")),
        }
    }

    pub fn cap_height(&self, weight: Weight) -> i32 {
        self.manrope[weight as usize].cap_height
    }

    pub fn has(&mut self, character: char) -> bool {
        self.find(character, Weight::Medium).is_some()
    }

    /// What is drawn for `character`, and its advance.
    #[inline]
    pub fn glyph(&mut self, character: char, weight: Weight) -> (Glyph, i32) {
        let (member, letter) = self.find(character, weight).unwrap_or_else(|| {
            (Member::Manrope(weight), self.manrope[weight as usize].missing_letter())
        });
        let is_thickened = weight == Weight::Bold && member != Member::Manrope(weight);
        (Glyph { member, index: letter.glyph, is_thickened }, letter.advance)
    }

    #[inline]
    pub fn kerning(&mut self, left: Glyph, right: Glyph) -> i32 {
        let shared = self.font(left.member).filter(|_| left.member == right.member);
        shared.map_or(0, |font| font.kerning(left.index, right.index))
    }

    #[inline]
    fn find(&mut self, character: char, weight: Weight) -> Option<(Member, Letter)> {
        let language = Member::Language(self.languages_used);
        let mut look_in = |member| Some((member, self.font(member)?.letter(character)?));
        look_in(Member::Manrope(weight))
            .or_else(|| look_in(language))
            .or_else(|| look_in(Member::Names))
    }

    #[inline]
    fn font(&mut self, member: Member) -> Option<&mut Font> {
        match member {
            Member::Manrope(weight) => Some(&mut self.manrope[weight as usize]),
            Member::Language(number) => {
                self.language.as_mut().filter(|_| number == self.languages_used)
            }
            Member::Names => Some(&mut self.names),
        }
    }
}
