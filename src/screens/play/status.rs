//! The goal, the figures and the meter above the board.

use glam::vec2;

use super::table::Table;
use crate::puzzle::Position;
use crate::screens::{Context, words};
use crate::view::board::BoardView;
use crate::view::{Align, Cut, Rect, Ui};

/// `shown` is the board as it is drawn, so the meter follows the finger. Says whether the goal
/// was tapped.
pub fn show(
    ui: &mut Ui,
    context: &mut Context,
    mut area: Rect,
    table: &Table,
    shown: &Position,
) -> bool {
    let theme = ui.theme;
    let is_roomy = area.h >= 84.0;
    let variant = table.game.puzzle().variant();
    let side = area.h - if is_roomy { 20.0 } else { 0.0 };
    let proportions = vec2(variant.shape().cols as f32, variant.shape().rows as f32);
    let square = area.cut_left(side).cut_top(side);
    let goal = square.fit(proportions);
    if is_roomy {
        let label = Rect { y: goal.bottom() + 2.0, h: 18.0, ..square };
        ui.canvas.text(label, "Goal", theme.caption().centred());
    }
    let picture = table.picture().map(|choice| context.library.thumbnail(ui, choice, goal));
    BoardView::draw_goal(ui, variant, goal, picture.as_ref());

    area.cut_left(18.0);
    let mut figures = vec![("Moves", table.game.move_count().to_string())];
    figures.extend(table.level().map(|level| ("Par", level.par.to_string())));
    figures.push(("Time", words::clock(table.seconds())));

    let mut block = Rect { y: goal.center().y - 31.0, h: 62.0, ..area }
        .inset(0.0, if is_roomy { -5.0 } else { 0.0 });
    let line = block.cut_top(42.0);
    for (index, (name, figure)) in figures.iter().enumerate() {
        ui.figure(line.column(index, 3, 6.0), figure, name, Align::Left);
    }
    let mut meter = block.cut_bottom(16.0);
    let aim = table.game.puzzle().goal();
    let tally = format!("{} of {} right", aim.tiles_in_place(shown), variant.shape().cell_count());
    let room = if variant.shape().cell_count() < 10 { 76.0 } else { 94.0 };
    ui.canvas.text(meter.cut_right(room), &tally, theme.caption().flush_right());
    ui.meter(meter.inset(0.0, 5.0), aim.closeness(shown) as f32);
    ui.touchable("Goal", square)
}
