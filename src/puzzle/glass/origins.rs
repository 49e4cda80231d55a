//! The mixing matrix of a numbers board, kept true to what its values show.
//!
//! Numbers meet by chance as pictures do not. Half a step turns 4 5 6 into 5 4 6, which is no
//! blend, and 1 5 6 into 7 3 2, for which the board's own 7, 3 and 2 can stand in.

use super::families::sources;
use crate::gcs::{Board, Engine, Line};
use crate::puzzle::{Move, TOLERANCE};

/// Makes `next` on `numbers` and on their `origins`, which hold a board for each source tile.
pub fn apply(origins: &mut [Board], numbers: &mut Board, engine: &mut Engine, next: Move) {
    let blends = matches!(next, Move::Shift { amount, .. } if amount.fract() != 0.0);
    if blends {
        for (stand_in, member) in stand_ins(origins, numbers, next.line()).unwrap_or_default() {
            origins.iter_mut().for_each(|layer| layer.values_mut().swap(stand_in, member));
        }
    }
    next.apply(engine, numbers);
    origins.iter_mut().for_each(|layer| next.apply(engine, layer));
    if blends {
        forget_blend_if_whole(origins, numbers, next.line());
    }
}

/// If `line` shows the values of a whole family, each of its cells that is not in that family,
/// with the member that it stands in for.
fn stand_ins(origins: &[Board], numbers: &Board, line: Line) -> Option<Vec<(usize, usize)>> {
    let (frame, values) = (numbers.frame(), numbers.values());
    let all: Vec<u128> = (0..values.len()).map(|cell| sources(origins, cell)).collect();
    let mut families = all.iter().filter(|it| it.count_ones() as usize == frame.line_len(line));
    families.find_map(|&family| {
        let is_away = |&cell: &usize| all[cell] == family && frame.place_in(line, cell).is_none();
        let mut away: Vec<usize> = (0..values.len()).filter(is_away).collect();
        let pair = |cell: usize| {
            let twin = away.iter().position(|&it| (values[it] - values[cell]).l1_norm() < 1e-7)?;
            Some((cell, away.swap_remove(twin)))
        };
        frame.cells(line).filter(|&cell| all[cell] != family).map(pair).collect()
    })
}

/// If `line` shows the very numbers that went into it, they are whole tiles again.
fn forget_blend_if_whole(origins: &mut [Board], numbers: &Board, line: Line) {
    let cells = numbers.frame().cells(line);
    let went_in = cells.clone().fold(0, |all, cell| all | sources(origins, cell));
    let tile_in = |cell: usize| {
        let shows =
            |&tile: &usize| (numbers.values()[cell] - (tile + 1) as f64).norm() <= TOLERANCE;
        (0..origins.len()).filter(|tile| went_in >> tile & 1 == 1).find(shows)
    };
    let Some(tiles) = cells.clone().map(tile_in).collect::<Option<Vec<usize>>>() else { return };
    if went_in.count_ones() as usize == tiles.len() {
        for (cell, tile) in cells.zip(tiles) {
            for (source, layer) in origins.iter_mut().enumerate() {
                layer.values_mut()[cell] = f64::from(source == tile).into();
            }
        }
    }
}
