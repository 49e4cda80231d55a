//! The words that a player reads, in each language.
//!
//! They live in the Fluent catalogues under `assets/languages`. Code names a message in a
//! [`Phrase`], which prints in the language of the drawing thread.

mod catalogue;
mod phrase;

pub use catalogue::{Catalogue, current, speak};
pub use phrase::{Phrase, Value};
pub(crate) use phrase::{phrase, say};
use unic_langid::LanguageIdentifier;

/// A language that the game has a catalogue for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Language {
    /// Its BCP 47 tag, which also names its folder.
    pub tag: &'static str,
    /// What it calls itself.
    pub name: &'static str,
    /// What it writes before a number's tenths.
    pub decimal_mark: char,
    /// The file in `assets` with the characters that the built-in typeface lacks.
    pub font: Option<&'static str>,
}

impl Language {
    /// The language that is built in, and that the others fall back on.
    pub const ENGLISH: Self = Self::new("en", "English", '.');

    /// Every language.
    pub const ALL: [Self; 8] = [
        Self::ENGLISH,
        Self::new("de", "Deutsch", ','),
        Self::new("es", "Español", ','),
        Self::new("fr", "Français", ','),
        Self::new("pt-BR", "Português (Brasil)", ','),
        Self::new("ru", "Русский", ','),
        Self { font: Some("fonts/NotoSansJP.ttf"), ..Self::new("ja", "日本語", '.') },
        Self { font: Some("fonts/NotoSansSC.ttf"), ..Self::new("zh-Hans", "简体中文", '.') },
    ];

    const fn new(tag: &'static str, name: &'static str, decimal_mark: char) -> Self {
        Self { tag, name, decimal_mark, font: None }
    }

    /// The first of the `wanted` tags that the game has, in any region, or else English.
    pub fn first_of<'a>(wanted: impl IntoIterator<Item = &'a str>) -> Self {
        let find = |tag: &str| {
            // A POSIX locale goes on with an encoding.
            let wanted: LanguageIdentifier = tag.split(['.', '@']).next()?.parse().ok()?;
            let mut readable = Self::ALL.into_iter().filter(|_| !is_traditional_chinese(&wanted));
            readable.find(|ours| ours.identifier().language == wanted.language)
        };
        wanted.into_iter().find_map(find).unwrap_or(Self::ENGLISH)
    }

    /// Its catalogue's files in `assets`, on the system of that name.
    pub fn files(self, system: &str) -> [String; 3] {
        ["game", "levels", system].map(|part| format!("languages/{}/{part}.ftl", self.tag))
    }

    fn identifier(self) -> LanguageIdentifier {
        self.tag.parse().expect("each language has a sound tag")
    }
}

/// Its readers are better served by their next choice than by the simplified characters.
fn is_traditional_chinese(tag: &LanguageIdentifier) -> bool {
    let is_usual_there = tag.region.is_some_and(|it| matches!(it.as_str(), "TW" | "HK" | "MO"));
    tag.language == "zh" && tag.script.map_or(is_usual_there, |script| script == "Hant")
}

/// `number`, which is written with a point, as the current language writes it.
pub fn decimal(number: &str) -> String {
    number.replace('.', current().decimal_mark.encode_utf8(&mut [0; 4]))
}
