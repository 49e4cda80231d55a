//! Choosing a board's frame and size.

use std::ops::RangeInclusive;

use crate::gcs::{Frame, Shape, Tiling};
use crate::language::phrase;
use crate::view::{Rect, Ui};
use crate::words;

/// A frame that is newly chosen has about this many tiles.
const USUAL_TILES: usize = 16;

/// The sorts of frame, over the size of the chosen one. `sides` gives the sides that a sort may
/// have, and `rectangle` is the one to go back to.
pub fn show(
    ui: &mut Ui,
    column: &mut Rect,
    frame: Frame,
    rectangle: Shape,
    sides: impl Fn(Option<Tiling>) -> RangeInclusive<usize>,
) -> Frame {
    let sorts = [None].into_iter().chain(Tiling::ALL.iter().copied().map(Some));
    let options: Vec<_> = sorts.map(|sort| (words::tiles_name(sort), sort)).collect();
    let mut tiling = frame.tiling();
    ui.choices(column, &options, &mut tiling);

    let Some(tiling) = tiling else {
        let mut shape = frame.rectangle().unwrap_or(rectangle);
        let rows = (phrase!("rows"), sides(None), &mut shape.rows);
        ui.steppers(column, [rows, (phrase!("columns"), sides(None), &mut shape.cols)]);
        return shape.into();
    };
    let usual = tiling.frames().find(|frame| frame.cell_count() >= USUAL_TILES);
    let mut side = usual.filter(|_| frame.tiling() != Some(tiling)).unwrap_or(frame).side();
    ui.steppers(column, [(phrase!("tiles-a-side"), sides(Some(tiling)), &mut side)]);
    tiling.frame(side).unwrap_or(frame)
}
