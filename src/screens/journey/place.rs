//! A level's place on the map.

use glam::vec2;

use crate::components::Blurs;
use crate::context::Context;
use crate::gcs::Shape;
use crate::language::phrase;
use crate::progress::PictureChoice;
use crate::progress::journey::Level;
use crate::puzzle::{Kind, Motif, Rule, Step, Variant};
use crate::screens::Play;
use crate::view::board::{BoardView, card, fit_tray};
use crate::view::{Button, Cut, Rect, Ui};
use crate::words;

const LOCKED_OPACITY: f32 = 0.8;
const UNSOLVED_VALUES_OPACITY: f32 = 0.45;
const STAR: f32 = 12.0;

pub struct Place {
    pub level: &'static Level,
    pub cell: Rect,
    pub is_next: bool,
}

impl Place {
    pub fn show(&self, ui: &mut Ui, context: &mut Context, blurs: &mut Blurs) {
        let (level, standing) = (self.level, context.saved.journey());
        let is_open = standing.is_open(level);
        let stars = standing.stars_on(level).filter(|&stars| stars > 0);
        if ui.shows(self.cell) {
            match stars {
                Some(stars) => self.draw_won(ui, context, stars),
                None => self.draw_ahead(ui, context, blurs, is_open),
            }
        }
        if !is_open {
            let locked = Button::new(phrase!("locked-level", number = level.number()));
            if ui.touchable(self.cell, &locked) {
                context.notify(phrase!("how-levels-open"));
            }
            return;
        }
        let mut button = Button::new(words::level_label(level));
        if stars.is_some() || !level.is_veiled() {
            let stars = stars.map(|won| phrase!("stars", count = usize::from(won)));
            button = button.detail(words::both(words::level_title(level), stars));
        }
        if ui.touchable(self.cell, &button) {
            Play::open_level(context, level);
        }
    }

    /// An oblong picture fills its square, which keeps the map even.
    fn board(&self) -> Variant {
        let variant = self.level.recipe.variant();
        match (variant.kind(), variant.frame().tiling()) {
            (kind @ Kind::Picture(_), None) => {
                Variant::new(kind, variant.rule(), Shape::new(3, 3)).unwrap_or(variant)
            }
            _ => variant,
        }
    }

    /// The solved board, with its stars on its lower edge.
    fn draw_won(&self, ui: &mut Ui, context: &mut Context, stars: u8) {
        let (variant, cell) = (self.board(), self.cell);
        match PictureChoice::of_variant(variant, None) {
            None => BoardView::draw_won(ui, variant, cell, None),
            Some(choice) => {
                let picture = context.library.thumbnail(ui, choice, cell);
                BoardView::draw_won(ui, variant, cell, Some(&picture));
            }
        }
        let foot = vec2(cell.center().x, cell.bottom() - 4.0);
        ui.canvas.pill(Rect::around(foot, vec2(4.0, 1.5) * STAR), ui.theme.background);
        ui.stars(foot, STAR, stars);
    }

    /// A blur of its picture or a shadow of its goal, under its number once it is open.
    fn draw_ahead(&self, ui: &mut Ui, context: &mut Context, blurs: &mut Blurs, is_open: bool) {
        let (theme, variant) = (ui.theme.compact(), self.board());
        let area = if self.is_next { self.cell.inset(4.0, 4.0) } else { self.cell };
        let figure = card(fit_tray(area, variant.frame(), ui.viewport.scale));
        if PictureChoice::of_variant(variant, None).is_some() {
            ui.canvas.polygon(figure.grown(-1.0), theme.surface);
            ui.canvas.opacity = if is_open { 1.0 } else { LOCKED_OPACITY };
            blurs.show(ui, context, area, variant);
        } else {
            ui.canvas.opacity = UNSOLVED_VALUES_OPACITY;
            BoardView::draw_goal(ui, without_digits(variant), area, None);
        }
        ui.canvas.opacity = 1.0;
        if !is_open {
            return;
        }
        let (disc, style) = match self.is_next {
            true => (theme.accent, theme.title().coloured(theme.on_accent)),
            false => (theme.background, theme.label().sized(theme.grown(14.0))),
        };
        if self.is_next {
            ui.canvas.polygon_outline(figure.grown(6.0), 3.0, theme.accent);
        }
        ui.canvas.dot(figure.centre, 2.0 * style.size, disc);
        let number = self.level.number().to_string();
        ui.canvas.text(Rect::around(figure.centre, area.size()), &number, style.centred());
    }
}

/// A board's own numbers would be taken for the level's.
fn without_digits(variant: Variant) -> Variant {
    let shades = Variant::new(Kind::Shades(Motif::Ramp), Rule::Shift(Step::Half), variant.frame());
    shades.ok().filter(|_| variant.kind() == Kind::Numbers).unwrap_or(variant)
}
