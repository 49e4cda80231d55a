//! Glass and bolts: the rules, codes, grades, hints, levels and command line.

#[cfg(feature = "game")]
mod cli;
mod codes;
mod daily;
mod grades;
mod hints;
mod oracle;
mod road;
mod rules;
mod techniques;

use halfstep::gcs::{Frame, Line};
use halfstep::puzzle::{Kind, Rule, Step, Variant};

const PICTURE: Kind = Kind::Picture(0);

fn lines(names: &str) -> Vec<Line> {
    names.split_whitespace().map(|name| name.parse().unwrap()).collect()
}

fn variant(kind: Kind, step: Step, frame: &str, glass: &str, bolts: &str) -> Variant {
    let plain = Variant::new(kind, Rule::Shift(step), frame.parse::<Frame>().unwrap()).unwrap();
    plain.with_glass(&lines(glass), &lines(bolts)).unwrap()
}

/// Each kind, step and sort of frame, with and without bolts. None has over 12 tiles.
fn small_variants() -> [Variant; 7] {
    [
        variant(PICTURE, Step::Half, "3x3", "R2", ""),
        variant(Kind::Numbers, Step::Half, "3x3", "R2", "R1 R3"),
        variant(Kind::Numbers, Step::Half, "3x4", "R2 C2", "R1 C4"),
        variant(PICTURE, Step::Quarter, "2x3", "R1 R2", ""),
        variant(PICTURE, Step::Free, "3x3", "C2", "C1 C3"),
        variant(Kind::Numbers, Step::Quarter, "hexagon 2", "R2", "R1 R3 C1"),
        variant(PICTURE, Step::Half, "triangle 3", "R3", "C4"),
    ]
}
