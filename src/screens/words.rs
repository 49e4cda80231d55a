//! How things are put to the player.

use crate::progress::Score;
use crate::puzzle::{Game, Kind, Rule, Step, TOLERANCE, Variant};

pub fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Numbers => "Numbers",
        Kind::Shades(_) => "Shades",
        Kind::Tone => "Tone",
        Kind::Wheel => "Wheel",
        Kind::Picture(_) => "Picture",
    }
}

pub fn rule_name(rule: Rule) -> &'static str {
    match rule {
        Rule::Shift(Step::Whole) => "whole steps",
        Rule::Shift(Step::Half) => "half steps",
        Rule::Shift(Step::Quarter) => "quarter steps",
        Rule::Shift(Step::Free) => "free steps",
        Rule::Hole => "with a hole",
        Rule::Swap => "swaps",
    }
}

/// What a swipe does, in a line.
pub fn rule_gist(rule: Rule) -> &'static str {
    match rule {
        Rule::Shift(Step::Whole) => "Lines wrap around, tile by tile",
        Rule::Shift(Step::Free) => "Lines stop anywhere, and tiles blend",
        Rule::Shift(_) => "Lines stop between tiles, which blend",
        Rule::Hole => "Tiles slide into a hole",
        Rule::Swap => "Neighbours change places",
    }
}

/// "Numbers 3×3".
pub fn board_name(variant: Variant) -> String {
    format!("{} {}", kind_name(variant.kind()), variant.shape())
}

/// "3×3 · half steps".
pub fn size_and_rule(variant: Variant) -> String {
    format!("{} · {}", variant.shape(), rule_name(variant.rule()))
}

/// What to do, in a sentence.
pub fn task(game: &Game) -> String {
    let variant = game.puzzle().variant();
    let is_complex = |cell| game.position().value(cell).im.abs() >= TOLERANCE;
    if variant.kind() == Kind::Numbers && (0..variant.shape().cell_count()).any(is_complex) {
        return "Put the numbers in order. The small imaginary parts fade as you do.".into();
    }
    let means = match variant.rule() {
        Rule::Shift(_) => "Swipe rows and columns",
        Rule::Hole => "Slide tiles into the hole",
        Rule::Swap => "Swipe to swap neighbours",
    };
    let end = match variant.kind() {
        Kind::Numbers => "the numbers are in order",
        Kind::Shades(_) => "the greys match the goal",
        Kind::Tone => "every tile is the same grey",
        Kind::Wheel => "every tile points outwards",
        Kind::Picture(_) => "the picture is whole",
    };
    format!("{means} until {end}.")
}

/// "1 move", "2 moves".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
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
    format!("{}.{}", clock(seconds), (seconds.fract() * 10.0) as u8)
}

/// "3 moves in 0:12.4, with hints".
pub fn score(score: Score) -> String {
    let aid = if score.hinted { ", with hints" } else { "" };
    format!("{} in {}{aid}", count(score.moves, "move"), stopwatch(score.seconds))
}
