//! The board, for a player who cannot see it.

use super::advice::line_key;
use crate::gcs::{Complex64, Frame, Line};
use crate::language::{Phrase, decimal, phrase};
use crate::puzzle::{Game, Kind, Position, TOLERANCE};
use crate::view::board::amount_text;

/// "Row 2, tile 3".
pub fn tile_name(frame: Frame, cell: usize) -> Phrase {
    let (row, place) = frame.locate(cell, 0);
    phrase!("tile-name", row = row.index + 1, place = place + 1)
}

/// "Row 2", "Column 1".
pub fn line_name(frame: Frame, line: Line) -> Phrase {
    phrase!("line-name", line = line_key(frame, line), number = line.index + 1)
}

/// "Move row 2 right", or with an `amount` "Move row 2 right by ½".
pub fn shift_name(frame: Frame, line: Line, way: f64, amount: Option<f64>) -> Phrase {
    let along = frame.step(line).normalize() * way.signum() as f32;
    let [across, down] =
        [along.x, along.y].map(|part| if part.abs() < 0.1 { 0 } else { part.signum() as i8 });
    let way = match (across, down) {
        (-1, 0) => "left",
        (_, 0) => "right",
        (0, -1) => "up",
        (0, _) => "down",
        (-1, -1) => "up-left",
        (-1, _) => "down-left",
        (_, -1) => "up-right",
        _ => "down-right",
    };
    let shift =
        phrase!("move-line", line = line_key(frame, line), number = line.index + 1, way = way);
    amount.map_or(shift.clone(), |amount| {
        phrase!("move-by", shift = shift, amount = amount_text(amount.abs()).replace('+', ""))
    })
}

/// What `cell` of `position` shows.
pub fn tile_face(game: &Game, position: &Position, cell: usize) -> Phrase {
    let (variant, value) = (game.puzzle().variant(), position.value(cell));
    match variant.kind() {
        _ if position.hole(variant.rule()) == Some(cell) => phrase!("face-hole"),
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
        Kind::Picture(_) => {
            let mut parts: Vec<(usize, f64)> =
                (1..).zip(position.mixture(cell).map(|it| it.re)).collect();
            parts.sort_by(|a, b| b.1.total_cmp(&a.1));
            match parts[..] {
                [(first, share), (next, _), ..] if share < 1.0 - TOLERANCE => {
                    phrase!("face-blend", first = first, next = next)
                }
                _ => phrase!("face-piece", number = parts[0].0),
            }
        }
    }
}

/// What `cell` shows, and whether that is right or else what it should show.
pub fn tile_state(game: &Game, cell: usize) -> Phrase {
    let (goal, face) = (game.puzzle().goal(), tile_face(game, game.position(), cell));
    if goal.is_right(game.position(), cell) {
        phrase!("tile-right", face = face)
    } else {
        phrase!("tile-wrong", face = face, goal = tile_face(game, goal.position(), cell))
    }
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
