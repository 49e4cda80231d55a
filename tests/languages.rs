//! The catalogues: whole, sound, alike in every language, and covered by the fonts.
#![cfg(feature = "game")]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use halfstep::language::{self, Catalogue, Language, Phrase};
use halfstep::picture::gallery;
use halfstep::progress::journey;
use halfstep::puzzle::{Kind, PICTURE_COUNT};
use halfstep::view::{has_glyph, use_font};

const PARTS: [&str; 6] = ["game", "levels", "android", "desktop", "ios", "web"];

fn root() -> PathBuf {
    env!("CARGO_MANIFEST_DIR").into()
}

fn file(language: Language, part: &str) -> String {
    fs::read_to_string(root().join(format!("assets/languages/{}/{part}.ftl", language.tag)))
        .unwrap()
}

/// What a message is made of, in all its variants.
#[derive(Default)]
struct Makings {
    text: String,
    variables: BTreeSet<String>,
    messages: BTreeSet<String>,
    /// The keys of each choice.
    choices: Vec<BTreeSet<String>>,
}

impl Makings {
    fn add(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            match element {
                // A line break keeps the words of two variants apart.
                PatternElement::TextElement { value } => self.text += &format!("{value}\n"),
                PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                    self.add_inline(inline)
                }
                PatternElement::Placeable {
                    expression: Expression::Select { selector, variants },
                } => {
                    self.add_inline(selector);
                    variants.iter().for_each(|variant| self.add(&variant.value));
                    let keys = variants.iter().map(|variant| match variant.key {
                        VariantKey::Identifier { name: key }
                        | VariantKey::NumberLiteral { value: key } => key.into(),
                    });
                    self.choices.push(keys.collect());
                }
            }
        }
    }

    fn add_inline(&mut self, inline: &InlineExpression<&str>) {
        match inline {
            InlineExpression::VariableReference { id } => _ = self.variables.insert(id.name.into()),
            InlineExpression::MessageReference { id, .. } => {
                _ = self.messages.insert(id.name.into())
            }
            InlineExpression::StringLiteral { value } => self.text += value,
            other => panic!("the game does not provide for {other:?}"),
        }
    }
}

fn messages(language: Language, part: &str) -> BTreeMap<String, Makings> {
    let text = file(language, part);
    let resource = fluent_syntax::parser::parse(text.as_str());
    let resource =
        resource.unwrap_or_else(|(_, faults)| panic!("{} {part}: {faults:?}", language.tag));
    let mut messages = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let mut makings = Makings::default();
        makings.add(message.value.as_ref().unwrap());
        assert!(
            messages.insert(message.id.name.to_owned(), makings).is_none(),
            "{} twice",
            message.id.name
        );
    }
    messages
}

/// The variables of `id`, and of the messages that it uses.
fn variables(all: &BTreeMap<String, Makings>, id: &str) -> BTreeSet<String> {
    let makings = all.get(id).unwrap_or_else(|| panic!("{id} is missing"));
    makings
        .messages
        .iter()
        .flat_map(|used| variables(all, used))
        .chain(makings.variables.clone())
        .collect()
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    for part in PARTS {
        let english = messages(Language::ENGLISH, part);
        for language in Language::ALL {
            let theirs = messages(language, part);
            for id in english.keys() {
                assert!(theirs.contains_key(id), "{} lacks {id}", language.tag);
                assert_eq!(
                    variables(&theirs, id),
                    variables(&english, id),
                    "{} {id}",
                    language.tag
                );
            }
            // A language may have messages of its own, for its others to use.
            for id in theirs.keys().filter(|&id| !english.contains_key(id)) {
                assert!(
                    theirs.values().any(|it| it.messages.contains(id)),
                    "{} {id} is unused",
                    language.tag
                );
            }
        }
    }
}

#[test]
fn russian_has_all_its_plurals() {
    for (id, makings) in messages(Language::first_of(["ru"]), "game") {
        for keys in makings.choices.iter().filter(|keys| keys.contains("one")) {
            assert!(keys.contains("few") || keys.len() == 2 && keys.contains("other"), "{id}");
        }
    }
    let russian = Language::first_of(["ru_RU.UTF-8"]);
    language::speak(Some(Catalogue::new(russian, [file(russian, "game")])));
    let moves =
        [1, 3, 11, 21].map(|count: usize| Phrase::new("moves").with("count", count).to_string());
    assert_eq!(moves, ["1 ход", "3 хода", "11 ходов", "21 ход"]);
    assert_eq!(language::decimal("0.5"), "0,5");
}

#[test]
fn the_first_of_the_systems_languages_that_the_game_has_is_chosen() {
    let chosen = |tags: &[&str]| Language::first_of(tags.iter().copied()).tag;
    assert_eq!(chosen(&["nl-NL", "de-AT", "en"]), "de");
    assert_eq!(
        [chosen(&["pt-PT"]), chosen(&["zh-CN"]), chosen(&["C", "?", ""])],
        ["pt-BR", "zh-Hans", "en"]
    );
}

#[test]
fn traditional_chinese_gives_way_to_the_next_choice() {
    for tag in ["zh_HK", "zh_TW.UTF-8", "zh-MO", "zh-Hant", "zh-Hant-CN"] {
        assert_eq!(Language::first_of([tag, "fr"]).tag, "fr", "{tag}");
    }
    for tag in ["zh", "zh_SG", "zh-Hans-HK"] {
        assert_eq!(Language::first_of([tag, "fr"]).tag, "zh-Hans", "{tag}");
    }
}

#[test]
fn every_character_has_a_glyph() {
    for language in Language::ALL {
        use_font(
            language.font.map(|font| fs::read(root().join("assets").join(font)).unwrap().into()),
        );
        let texts =
            PARTS.iter().flat_map(|part| messages(language, part).into_values()).map(|it| it.text);
        let text: String = texts.chain(Language::ALL.map(|it| it.name.into())).collect();
        let missing: BTreeSet<char> =
            text.chars().filter(|&it| it != '\n' && !has_glyph(it)).collect();
        assert!(missing.is_empty(), "{} lacks {missing:?}: run `make fonts`", language.tag);
    }
}

#[test]
fn the_english_of_the_levels_pictures_and_privacy_is_that_of_their_sources() {
    let mut sources = BTreeMap::new();
    for chapter in journey::chapters() {
        let key = &chapter.levels[0].id;
        sources.insert(format!("chapter-{key}"), chapter.title.as_str());
        sources.extend(chapter.ending().map(|ending| (format!("ending-{key}"), ending)));
    }
    for level in journey::levels() {
        match level.recipe.variant().kind() {
            Kind::Picture(index) if level.recipe.variant().has_glass() => {
                assert_eq!(level.title, gallery::title(index));
            }
            _ => drop(sources.insert(format!("level-{}", level.id), &level.title)),
        }
        sources
            .extend(level.lesson.as_deref().map(|lesson| (format!("lesson-{}", level.id), lesson)));
    }
    sources.extend(
        (0..PICTURE_COUNT).map(|index| (format!("picture-{index}"), gallery::title(index))),
    );
    assert!(messages(Language::ENGLISH, "levels").keys().eq(sources.keys()));

    sources.insert("about-privacy".into(), include_str!("../assets/privacy.txt").trim());
    for (id, source) in sources {
        assert_eq!(Phrase::new(id).in_english(), source);
    }
}

/// The words of `text` in lower case, with a space before and after each.
fn spaced_words(text: &str) -> String {
    let words = text.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty());
    format!(" {} ", words.collect::<Vec<_>>().join(" ").to_lowercase())
}

#[test]
fn no_english_message_uses_a_word_that_the_glossary_retires() {
    let (_, table) = include_str!("../docs/glossary.md").split_once("## Retired words").unwrap();
    let retired: Vec<&str> = table.split('`').skip(1).step_by(2).collect();
    assert!(retired.contains(&"blend") && retired.len() > 20, "{retired:?}");

    let mut uses = Vec::new();
    for (id, makings) in PARTS.iter().flat_map(|part| messages(Language::ENGLISH, part)) {
        if ["level-", "picture-", "scene-"].iter().any(|title| id.starts_with(title)) {
            continue;
        }
        let words = spaced_words(&makings.text.replace("Home Screen", ""));
        for word in &retired {
            let stem = word.trim_end_matches('e');
            let mut forms = ["", "s", "es", "ed", "ing", "ped", "ping"]
                .map(|ending| format!("{}{ending}", if ending.len() > 1 { stem } else { word }))
                .into_iter();
            if forms.any(|form| words.contains(&format!(" {form} "))) {
                uses.push(format!("{id}: {word}"));
            }
        }
    }
    assert_eq!(uses, Vec::<String>::new());
}

fn source_under(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .map(
            |path| {
                if path.is_dir() { source_under(&path) } else { fs::read_to_string(path).unwrap() }
            },
        )
        .collect()
}

#[test]
fn every_message_that_the_code_names_exists() {
    let source: String = source_under(&root().join("src")).split_whitespace().collect();
    let english: BTreeSet<String> =
        PARTS.iter().flat_map(|part| messages(Language::ENGLISH, part).into_keys()).collect();
    let calls = ["phrase!(\"", "say!(\"", "explained(\""]
        .into_iter()
        .flat_map(|call| source.split(call).skip(1));
    let named: BTreeSet<String> =
        calls.map(|rest| rest.split('"').next().unwrap().into()).collect();
    assert!(named.len() > 200);
    assert_eq!(named.difference(&english).collect::<Vec<_>>(), Vec::<&String>::new());
}
