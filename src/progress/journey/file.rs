//! Reading `assets/journey.json`.

use std::collections::HashMap;
use std::error::Error;
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{Chapter, Level};
use crate::gcs::{Frame, Line};
use crate::puzzle::{Grade, Kind, Motif, Recipe, Rule, Step, Variant, parse_moves};

pub static JOURNEY: LazyLock<Journey> = LazyLock::new(|| {
    Journey::read(include_str!("../../../assets/journey.json"))
        .expect("assets/journey.json should describe the levels")
});

#[derive(Default)]
pub struct Journey {
    /// The main road, the paper's road, then the side roads.
    pub chapters: Vec<Chapter>,
    /// One for each chapter of the main road.
    pub endings: Vec<String>,
    /// How many chapters the paper's road has.
    pub paper_chapters: usize,
    /// By the level's id.
    pub notes: HashMap<String, Notes>,
}

/// What the file says of a level that [`Level`] has no field for.
#[derive(Clone, Copy, Default)]
pub struct Notes {
    pub grade: Option<Grade>,
    pub released: Option<usize>,
    pub signs: bool,
    pub veiled: bool,
    pub prelude: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ChapterEntry {
    title: String,
    blurb: String,
    ending: Option<String>,
    #[serde(default)]
    paper: bool,
    levels: Vec<Entry>,
}

/// A level as the file writes it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    id: String,
    title: String,
    released: Option<usize>,
    kind: String,
    rule: String,
    size: String,
    grade: Option<Grade>,
    depth: Option<usize>,
    /// Without one, the puzzle is whatever its solution wins.
    seed: Option<u64>,
    #[serde(default)]
    glass: Vec<String>,
    #[serde(default)]
    bolts: Vec<String>,
    /// The tests hold the solution to these.
    #[serde(default, rename = "techniques")]
    _techniques: IgnoredAny,
    solution: String,
    lesson: Option<String>,
    #[serde(default)]
    finger: bool,
    #[serde(default)]
    signs: bool,
    #[serde(default)]
    veiled: bool,
    #[serde(default)]
    prelude: bool,
}

impl Journey {
    fn read(json: &str) -> Result<Self, Box<dyn Error>> {
        let mut journey = Self::default();
        for ChapterEntry { title, blurb, ending, paper, levels } in
            serde_json::from_str::<Vec<_>>(json)?
        {
            for &Entry { ref id, grade, released, signs, veiled, prelude, .. } in &levels {
                journey.notes.insert(id.clone(), Notes { grade, released, signs, veiled, prelude });
            }
            let levels = levels.into_iter().map(Level::try_from).collect::<Result<_, _>>()?;
            journey.chapters.push(Chapter { title, blurb, levels });
            journey.endings.extend(ending);
            journey.paper_chapters += usize::from(paper);
        }
        Ok(journey)
    }
}

impl TryFrom<Entry> for Level {
    type Error = Box<dyn Error>;

    fn try_from(entry: Entry) -> Result<Self, Self::Error> {
        let kind = parse_kind(&entry.kind).ok_or_else(|| format!("no kind {:?}", entry.kind))?;
        let rule = parse_rule(&entry.rule).ok_or_else(|| format!("no rule {:?}", entry.rule))?;
        let variant = Variant::new(kind, rule, entry.size.parse::<Frame>()?)?;
        let solution = parse_moves(&entry.solution)?;
        let recipe = match (entry.seed, entry.depth, entry.grade) {
            (None, ..) => {
                let variant =
                    variant.with_glass(&parse_lines(&entry.glass)?, &parse_lines(&entry.bolts)?)?;
                Recipe::solved_by(variant, &solution)
                    .ok_or("a level with no seed needs glass, and legal moves that do not merge")?
            }
            (Some(seed), Some(depth), _) => Recipe::new(variant, depth, seed)?,
            (Some(seed), None, Some(grade)) => {
                Recipe::graded(variant, grade, grade.depth(variant)?, seed)
            }
            (Some(_), None, None) => return Err("a level needs a depth or a grade".into()),
        };
        Ok(Self {
            id: entry.id,
            title: entry.title,
            recipe,
            par: solution.len(),
            solution,
            lesson: entry.lesson,
            shows_finger: entry.finger,
        })
    }
}

fn parse_lines(names: &[String]) -> Result<Vec<Line>, Box<dyn Error>> {
    names.iter().map(|name| Ok(name.parse()?)).collect()
}

fn parse_kind(text: &str) -> Option<Kind> {
    match (text, text.strip_prefix("picture ")) {
        (_, Some(index)) => index.parse().ok().map(Kind::Picture),
        ("plus", _) => Some(Kind::Shades(Motif::Plus)),
        ("cross", _) => Some(Kind::Shades(Motif::Cross)),
        _ => Kind::ALL.into_iter().find(|kind| kind.name() == text),
    }
}

fn parse_rule(text: &str) -> Option<Rule> {
    match text {
        "hole" => Some(Rule::Hole),
        "swap" => Some(Rule::Swap),
        _ => Step::ALL.into_iter().find(|step| step.name() == text).map(Rule::Shift),
    }
}
