//! The goal, the figures and the meter above the board.

use std::sync::Arc;

use super::Play;
use crate::context::Context;
use crate::language::{Phrase, say};
use crate::modes::Tally;
use crate::picture::Picture;
use crate::platform::Role;
use crate::puzzle::Rule;
use crate::view::board::{BoardView, proportions};
use crate::view::{Button, Cut, Rect, Ui};

const SMALLEST_NAME: f32 = 11.0;

/// The least height that it needs.
pub fn height(ui: &Ui) -> f32 {
    let theme = ui.theme.compact();
    theme.title().size + 2.0 * theme.caption().size + 17.0
}

/// The part of `area` that shows the goal.
pub fn goal_area(ui: &Ui, area: Rect) -> Rect {
    let side = if is_roomy(ui, area) { area.h - 20.0 } else { area.h.min(area.w * 0.24).max(48.0) };
    Rect {
        y: area.y + if is_roomy(ui, area) { 0.0 } else { (area.h - side) / 2.0 },
        w: side,
        h: side,
        ..area
    }
}

/// Whether the goal has room for a caption.
fn is_roomy(ui: &Ui, area: Rect) -> bool {
    area.h >= height(ui) + 22.0
}

/// Up to three figures over their names, which are of one size and clearly apart.
fn show_figures(ui: &mut Ui, mut line: Rect, figures: &[(Phrase, String)]) {
    let theme = ui.theme.compact();
    let (large, small) = (theme.title(), theme.caption());
    let names: Vec<String> = figures.iter().map(|(name, _)| name.to_string()).collect();
    // The places do not depend on the figures, so they stay still as those count up.
    let needs = [0, 1, 2].map(|index| names.get(index).map_or(0.0, |name| small.width(name)));
    let (gap, least) = (0.75 * small.size, large.width("0:00"));
    let needs = needs.map(|need| need.max(least));
    let stretch = (line.w - 2.0 * gap) / needs.iter().sum::<f32>();
    let name_style = small.sized((small.size * stretch).floor().clamp(SMALLEST_NAME, small.size));
    for ((figure, name), need) in figures.iter().zip(&names).zip(needs) {
        let mut cell = line.cut_left(need * stretch);
        line.cut_left(gap);
        ui.mention_figure(cell, figure);
        ui.canvas.text(cell.cut_bottom(small.size + 5.0), name, name_style);
        ui.canvas.text(cell, &figure.1, large);
    }
}

impl Play {
    /// `rights` are for each cell as it is drawn, so that the meter follows the finger. Says
    /// whether the goal was tapped.
    pub(super) fn show_status(
        &self,
        ui: &mut Ui,
        context: &Context,
        mut area: Rect,
        picture: Option<&Arc<Picture>>,
        rights: Option<&[bool]>,
    ) -> bool {
        let (theme, variant) = (ui.theme.compact(), self.session.game.puzzle().variant());
        let (is_roomy, square) = (is_roomy(ui, area), goal_area(ui, area));
        let label = say!(if self.is_veiled { "peek" } else { "goal" });
        let goal = square.fit(proportions(variant.frame()));
        if is_roomy {
            ui.canvas.text(
                Rect { y: goal.bottom() + 2.0, h: 18.0, ..square },
                &label,
                theme.caption().centred(),
            );
        }
        match self.is_veiled {
            true => BoardView::draw_veil(ui, variant, goal),
            false => BoardView::draw_goal(ui, variant, goal, picture),
        }

        area.cut_left(square.w + 16.0);
        let block =
            Rect::around([area.center().x, goal.center().y].into(), [area.w, height(ui)].into());
        let mut block = block.inset(0.0, if is_roomy { -5.0 } else { 0.0 });
        let line_height = theme.title().size + theme.caption().size + 10.0;
        if variant.has_glass() {
            block.cut_top((block.h - line_height) / 2.0);
        }
        show_figures(ui, block.cut_top(line_height), &self.figures(context));
        if let Some(rights) = rights {
            let mut meter = block.cut_bottom(theme.caption().size + 3.0);
            let right = rights.iter().filter(|&&is_right| is_right).count();
            let tiles = rights.len() - usize::from(variant.rule() == Rule::Hole);
            let tally = |count: usize| say!("tiles-right", count = count, total = tiles);
            let room = (theme.caption().width(&tally(tiles)) + 2.0).min(meter.w * 0.75);
            let place = meter.cut_right(room);
            ui.canvas.text(place, &tally(right), theme.caption().flush_right());
            // Read aloud, "right" is a direction.
            ui.mention(place, Role::Text, &say!("tiles-placed", count = right, total = tiles));
            meter.cut_right(10.0);
            ui.meter(meter.inset(0.0, meter.h / 2.0 - 3.0), right as f32 / tiles as f32);
        }
        ui.touchable(Rect { y: area.y, h: area.h, ..square }, &Button::new(label))
    }

    fn figures(&self, context: &Context) -> Vec<(Phrase, String)> {
        let saved = self.session.saved();
        let tally = Tally {
            code: saved.code,
            moves: self.moves,
            par: self.par.moves(),
            seconds: saved.seconds,
            is_won: self.won_at.is_some(),
        };
        self.session.mode.figures(&context.saved, &tally)
    }
}
