//! Which message says each thing.

mod advice;
mod causes;
mod saves;
mod tiles;

use chrono::{Datelike, NaiveDate};

use crate::gcs::{Frame, Tiling};
use crate::language::{Phrase, decimal, phrase};
use crate::progress::journey::{Chapter, Level};
use crate::progress::{Score, Trial};
use crate::puzzle::{Grade, Kind, Motif, Recipe, Rule, Step, Variant};
pub use advice::{nudge, reason, task};
pub use causes::Cause;
pub use saves::restored;
pub use tiles::{Telling, line_name, marked_lines, picture_told, shift_name, tile_list, tile_name};

pub fn kind_name(kind: Kind) -> Phrase {
    match kind {
        Kind::Shades(Motif::Plus) => phrase!("kind-plus"),
        Kind::Shades(Motif::Cross) => phrase!("kind-cross"),
        _ => phrase!(format!("kind-{}", kind.name())),
    }
}

/// The rule's word in the catalogues and in a table of records.
pub fn rule_key(rule: Rule) -> &'static str {
    match rule {
        Rule::Shift(Step::Whole) => "whole",
        Rule::Shift(Step::Half) => "half",
        Rule::Shift(Step::Quarter) => "quarter",
        Rule::Shift(Step::Free) => "free",
        Rule::Hole => "hole",
        Rule::Swap => "swap",
    }
}

pub fn rule_name(rule: Rule) -> Phrase {
    phrase!("rule-name", rule = rule_key(rule))
}

/// "half steps", "glass", "glass · quarter steps".
pub fn rule_of(variant: Variant) -> Phrase {
    let rule = rule_name(variant.rule());
    match variant.has_glass() {
        true => {
            both(phrase!("rule-glass"), (variant.rule() != Rule::Shift(Step::Half)).then_some(rule))
        }
        false => rule,
    }
}

pub fn grade_name(grade: Grade) -> Phrase {
    phrase!(format!("grade-{grade}"))
}

/// The trial's word in the catalogues.
pub fn trial_key(trial: Trial) -> &'static str {
    match trial {
        Trial::Fewest => "fewest",
        Trial::Blind => "blind",
        Trial::Rush => "rush",
    }
}

pub fn trial_name(trial: Trial) -> Phrase {
    phrase!(format!("trial-{}", trial_key(trial)))
}

pub fn picture_title(index: u8) -> Phrase {
    phrase!(format!("picture-{index}"))
}

/// "Squares", "Hexagons".
pub fn tiles_name(tiling: Option<Tiling>) -> Phrase {
    phrase!(format!("tiles-{}", tiling.map_or("square", Tiling::name)))
}

/// "3×3", "19 hexagons".
fn frame_name(frame: Frame) -> Phrase {
    let id = format!("frame-{}", frame.tiling().map_or("square", Tiling::name));
    phrase!(id, size = frame.to_string(), count = frame.cell_count())
}

/// "Numbers 3×3", "Picture, 19 hexagons".
pub fn board_name(variant: Variant) -> Phrase {
    let id = if variant.frame().tiling().is_some() { "board-tiled" } else { "board-square" };
    phrase!(id, kind = kind_name(variant.kind()), frame = frame_name(variant.frame()))
}

/// "3×3 · half steps".
pub fn size_and_rule(variant: Variant) -> Phrase {
    both(frame_name(variant.frame()), rule_of(variant))
}

/// "Easy · 3×3 · half steps".
pub fn about(code: Recipe) -> Phrase {
    let board = size_and_rule(code.variant());
    match code.grade() {
        Some(grade) => both(grade_name(grade), board),
        None => board,
    }
}

pub fn grade_or_rule(code: Recipe) -> Phrase {
    code.grade().map_or(rule_of(code.variant()), grade_name)
}

/// One sentence, and perhaps another after it.
pub fn sentences(first: Phrase, next: impl Into<Option<Phrase>>) -> Phrase {
    joined("sentences", first, next.into())
}

/// Two short things, with a dot between them, or the first alone.
pub fn both(first: Phrase, next: impl Into<Option<Phrase>>) -> Phrase {
    joined("both", first, next.into())
}

fn joined(joint: &'static str, first: Phrase, next: Option<Phrase>) -> Phrase {
    match next {
        Some(next) => phrase!(joint, first = first, next = next),
        None => first,
    }
}

/// A designed level goes by its picture.
pub fn level_title(level: &Level) -> Phrase {
    match level.recipe.variant().kind() {
        Kind::Picture(index) if level.recipe.is_designed() => picture_title(index),
        _ => phrase!(format!("level-{}", level.id)),
    }
}

pub fn lesson(level: &Level) -> Option<Phrase> {
    level.lesson.as_ref().map(|_| phrase!(format!("lesson-{}", level.id)))
}

/// "Level 12", or off the main road "The Hole 3".
pub fn level_label(level: &Level) -> Phrase {
    let number = level.number();
    match level.chapter().filter(|chapter| chapter.ending().is_none()) {
        Some(road) => phrase!("side-level", road = of_chapter("chapter", road), number = number),
        None => phrase!("main-level", number = number),
    }
}

/// The title or ending of a chapter, which the catalogues know by its first level.
pub fn of_chapter(part: &str, chapter: &Chapter) -> Phrase {
    phrase!(format!("{part}-{}", chapter.levels[0].id))
}

/// `date` in one of the catalogue's forms.
pub fn date(form: &'static str, date: NaiveDate) -> Phrase {
    let [day, month, weekday] =
        [date.day(), date.month(), date.weekday().number_from_monday()].map(|it| it as usize);
    phrase!(form, day = day, month = month, weekday = weekday, year = date.year().to_string())
}

/// "0:07", "12:30", "1:02:03".
pub fn clock(seconds: f64) -> String {
    let whole = seconds as u64;
    match (whole / 3600, whole / 60 % 60, whole % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

/// As [`clock`], with tenths.
pub fn stopwatch(seconds: f64) -> String {
    let tenths = (seconds * 10.0).round() as u64;
    decimal(&format!("{}.{}", clock((tenths / 10) as f64), tenths % 10))
}

pub fn time_or_dash(seconds: Option<f64>) -> String {
    seconds.map_or("–".into(), stopwatch)
}

pub fn moves(count: usize) -> Phrase {
    phrase!("moves", count = count)
}

/// "3 moves in 0:12.4, with hints".
pub fn score(score: Score) -> Phrase {
    let id = if score.hinted { "score-hinted" } else { "score" };
    phrase!(id, moves = moves(score.moves), time = stopwatch(score.seconds))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_rounded_to_the_nearest_tenth() {
        assert_eq!([11.857, 59.96, 0.04].map(stopwatch), ["0:11.9", "1:00.0", "0:00.0"]);
    }
}
