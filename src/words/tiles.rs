//! The board, for a player who cannot see it.

use super::{picture_title, sentences};
use crate::gcs::{Axis, Complex64, Frame, Line};
use crate::language::{Phrase, decimal, phrase};
use crate::puzzle::{Blend, Families, Game, Kind, LineRule, Position, TOLERANCE, Variant};
use crate::view::board::amount_text;

/// "Row 2, tile 3".
pub fn tile_name(frame: Frame, cell: usize) -> Phrase {
    let (row, place) = frame.locate(cell, 0);
    phrase!("tile-name", row = row.index + 1, place = place + 1)
}

/// "Row 2, tile 3; Row 3, tile 1".
pub fn tile_list(frame: Frame, cells: &[usize]) -> Option<Phrase> {
    series(cells.iter().map(|&cell| tile_name(frame, cell)))
}

/// "Row 2", "Column 1", "Line 4, down and left".
pub fn line_name(frame: Frame, line: Line) -> Phrase {
    let key = line_key(frame, line);
    let name = phrase!("line-name", line = key, number = line.index + 1);
    if key == "line" { list(name, phrase!("way", way = way_key(frame, line, 1.0))) } else { name }
}

/// "Glass: Row 2. Bolts: Column 1; Column 3.", of those among `lines`.
pub fn marked_lines(variant: Variant, lines: impl Iterator<Item = Line> + Clone) -> Option<Phrase> {
    let marks = [(LineRule::Glass, "lines-glass"), (LineRule::Bolted, "lines-bolted")];
    let told = marks.into_iter().filter(|_| variant.has_glass()).filter_map(|(rule, id)| {
        let marked = lines.clone().filter(|&line| variant.line_rule(line) == rule);
        Some(phrase!(id, lines = series(marked.map(|line| line_name(variant.frame(), line)))?))
    });
    told.reduce(sentences)
}

/// "Move row 2 right", or with an `amount` "Move row 2 right by ½".
pub fn shift_name(frame: Frame, line: Line, way: f64, amount: Option<f64>) -> Phrase {
    let way = way_key(frame, line, way);
    let shift =
        phrase!("move-line", line = line_key(frame, line), number = line.index + 1, way = way);
    amount.map_or(shift.clone(), |amount| {
        phrase!("move-by", shift = shift, amount = amount_text(amount.abs()).replace('+', ""))
    })
}

/// A built-in picture's name, and what it shows.
pub fn picture_told(index: u8) -> Phrase {
    let scene = phrase!(format!("scene-{index}"));
    phrase!("picture-told", title = picture_title(index), scene = scene)
}

/// What a game's tiles show.
#[derive(Clone, Copy)]
pub struct Telling<'a> {
    pub game: &'a Game,
    /// Those of its position, by the numbers that they have kept.
    pub families: &'a Families,
}

impl Telling<'_> {
    /// What `cell` shows, and whether it is in place or else what it should show.
    pub fn tile(self, cell: usize) -> Phrase {
        let (goal, position) = (self.game.puzzle().goal(), self.game.position());
        let (shown, wanted) = (self.face(position, cell), self.face(goal.position(), cell));
        let face = match self.blur(cell) {
            _ if goal.is_right(position, cell) => return phrase!("tile-right", face = wanted),
            // It must come into the glass before its place matters.
            Some(blur) if self.variant().has_glass() => return list(blur, shown),
            _ if shown == wanted => return phrase!("tile-near", face = shown),
            Some(blur) => list(blur, shown),
            None => shown,
        };
        phrase!("tile-wrong", face = face, goal = wanted)
    }

    /// "Row 2: piece 4; family 1; piece 6."
    pub fn line(self, line: Line) -> Phrase {
        let (position, has_glass) = (self.game.position(), self.variant().has_glass());
        let faces = position.frame().cells(line).map(|cell| match self.families.cells()[cell] {
            Blend::Family(number) if has_glass => phrase!("face-family", number = number + 1),
            Blend::Twice if has_glass => phrase!("face-twice"),
            _ => self.face(position, cell),
        });
        let name = line_name(position.frame(), line);
        series(faces)
            .map_or(name.clone(), |faces| phrase!("line-holds", line = name, faces = faces))
    }

    fn variant(self) -> Variant {
        self.game.puzzle().variant()
    }

    fn blur(self, cell: usize) -> Option<Phrase> {
        match self.families.cells()[cell] {
            Blend::Sharp => None,
            Blend::Family(number) if self.variant().has_glass() => {
                Some(list(phrase!("face-blurred"), phrase!("face-family", number = number + 1)))
            }
            Blend::Family(_) => Some(phrase!("face-blurred")),
            Blend::Twice => Some(phrase!("face-twice")),
        }
    }

    fn face(self, position: &Position, cell: usize) -> Phrase {
        let value = position.value(cell);
        match self.variant().kind() {
            _ if position.hole(self.variant().rule()) == Some(cell) => phrase!("face-hole"),
            Kind::Numbers | Kind::Shades(_) => number(value),
            Kind::Tone if (value.norm() - 1.0).abs() <= TOLERANCE => phrase!("face-even"),
            Kind::Tone => {
                let id = if value.norm() > 1.0 { "face-light" } else { "face-dark" };
                phrase!(id, value = number(value))
            }
            Kind::Wheel => {
                let degrees = (value.arg().to_degrees().round().rem_euclid(360.0)) as usize;
                phrase!("face-arrow", degrees = degrees, length = figure(value.norm()))
            }
            Kind::Picture(_) => pieces(position, cell),
        }
    }
}

/// The piece in `cell`, or the two that it has most of: the greater first, or else the lower.
fn pieces(position: &Position, cell: usize) -> Phrase {
    let percents = position.mixture(cell).map(|share| (100.0 * share.re).round() as i32);
    let mut parts: Vec<(usize, i32)> = (1..).zip(percents).collect();
    parts.sort_by_key(|&(_, percent)| -percent);
    match parts[..] {
        [(first, _), (next, percent), ..] if f64::from(percent) > 100.0 * TOLERANCE => {
            phrase!("face-blend", first = first, next = next)
        }
        _ => phrase!("face-piece", number = parts[0].0),
    }
}

/// The catalogues' word for going along `line`, forwards if `way` is positive.
fn way_key(frame: Frame, line: Line, way: f64) -> &'static str {
    let along = frame.step(line).normalize() * way.signum() as f32;
    let [across, down] =
        [along.x, along.y].map(|part| if part.abs() < 0.1 { 0 } else { part.signum() as i8 });
    match (across, down) {
        (-1, 0) => "left",
        (_, 0) => "right",
        (0, -1) => "up",
        (0, _) => "down",
        (-1, -1) => "up-left",
        (-1, _) => "down-left",
        (_, -1) => "up-right",
        _ => "down-right",
    }
}

fn list(first: Phrase, next: Phrase) -> Phrase {
    phrase!("list", first = first, next = next)
}

fn series(items: impl Iterator<Item = Phrase>) -> Option<Phrase> {
    items.reduce(|first, next| phrase!("faces", first = first, next = next))
}

fn number(value: Complex64) -> Phrase {
    if value.im.abs() < TOLERANCE {
        return phrase!("face-real", real = figure(value.re));
    }
    let sign = if value.im < 0.0 { "−" } else { "+" };
    phrase!(
        "face-complex",
        real = figure(value.re),
        sign = sign,
        imaginary = figure(value.im.abs())
    )
}

/// To a tenth, with a true minus, and with no tenths if there are none.
fn figure(value: f64) -> String {
    decimal(&((value * 10.0).round() / 10.0 + 0.0).to_string().replace('-', "−"))
}

/// Whether the player would call `line` a row, a column or only a line.
fn line_key(frame: Frame, line: Line) -> &'static str {
    match line.axis {
        Axis::Row => "row",
        Axis::Column if frame.families().len() == 2 => "column",
        Axis::Column => "line",
    }
}
