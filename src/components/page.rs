//! The frame that screens share: a bar with Back and a title, and room under it.

use glam::vec2;

use crate::context::{Context, Go};
use crate::language::phrase;
use crate::platform::Role;
use crate::view::{Block, Button, Cut, GAP, Icon, Rect, TOUCH, Ui, height_of};

pub const BAR: f32 = 56.0;
pub const MARGIN: f32 = 16.0;
pub const WIDEST_COLUMN: f32 = 520.0;
/// Bare icons line up with the content when their targets overhang it by this much.
pub const OVERHANG: f32 = 12.0;

/// What a screen is called.
pub struct Bar {
    title: String,
    subtitle: String,
}

impl Bar {
    pub fn new(title: impl ToString) -> Self {
        Self { title: title.to_string(), subtitle: String::new() }
    }

    pub fn over(self, subtitle: impl ToString) -> Self {
        Self { subtitle: subtitle.to_string(), ..self }
    }

    pub fn height(&self, ui: &Ui, width: f32) -> f32 {
        (height_of(&self.blocks(ui, width)) + 8.0).max(BAR)
    }

    /// Draws it in `rect`, and returns the square at its right end for one more button.
    pub fn show(&self, ui: &mut Ui, context: &mut Context, rect: Rect) -> Rect {
        let mut middle = Rect::around(rect.center(), vec2(rect.w + 2.0 * OVERHANG, TOUCH));
        let (back, corner) = (middle.cut_left(TOUCH), middle.cut_right(TOUCH));
        ui.canvas.blocks(middle, &self.blocks(ui, rect.w));
        ui.mention(middle, Role::Heading, &self.title);
        ui.mention(middle, Role::Text, &self.subtitle);
        if ui.icon_button(back, Button::new(phrase!("back")).icon(Icon::Back)) {
            context.go(Go::Back);
        }
        corner
    }

    /// Each keeps to one line if it can.
    fn blocks(&self, ui: &Ui, width: f32) -> [Block<'_>; 2] {
        let (theme, width) = (ui.theme.compact(), width + 2.0 * (OVERHANG - TOUCH));
        [(&self.title, theme.title()), (&self.subtitle, theme.caption())].map(|(text, style)| {
            let is_near = style.width(text) * 0.76 <= width;
            let room = vec2(width, if is_near { style.size } else { 3.0 * style.size });
            Block::within(text, style.centred(), room)
        })
    }
}

/// Draws the bar of a screen that is one column, and returns its corner and the rest of the column.
pub fn column(ui: &mut Ui, context: &mut Context, bar: Bar) -> (Rect, Rect) {
    let mut column = ui.viewport.safe.inset(MARGIN, 0.0).at_most_wide(WIDEST_COLUMN);
    let rect = column.cut_top(bar.height(ui, column.w));
    (bar.show(ui, context, rect), column)
}

/// The button of the message `id`, with that of `id-detail` under it.
pub fn explained(id: &'static str) -> Button {
    Button::new(phrase!(id)).detail(phrase!(format!("{id}-detail")))
}

/// A column whose `content` scrolls over `buttons`. Says which of those was pressed.
pub fn list(
    ui: &mut Ui,
    mut area: Rect,
    buttons: &[Button],
    content: impl FnOnce(&mut Ui, &mut Rect),
) -> Option<usize> {
    area.cut_bottom(MARGIN);
    let mut footer = ui.footer(&mut area, buttons);
    ui.scrolling(area, content);
    ui.buttons(&mut footer, buttons)
}

/// A screen with something to look at, and controls that go under it or beside it.
pub struct Staged {
    pub bar: Rect,
    /// There is none until the controls have been measured, or where they leave no room.
    pub stage: Option<Rect>,
    /// For the screen's [scrolling](Ui::scrolling) area.
    pub panel: Rect,
}

impl Staged {
    /// The share of an upright window that a stage keeps, however much the controls need.
    pub const USUAL_SHARE: f32 = 0.26;
    const SMALLEST_STAGE: f32 = 100.0;

    /// The usual layout, with its bar drawn. Returns the bar's corner too.
    pub fn under(ui: &mut Ui, context: &mut Context, bar: Bar) -> (Rect, Self) {
        let staged = Self::new(ui, Some(&bar), Self::USUAL_SHARE, 0.0);
        (bar.show(ui, context, staged.bar), staged)
    }

    /// The panel is as high as its content and a `footer`, unless that would leave the stage less
    /// than its `share`.
    pub fn new(ui: &mut Ui, bar: Option<&Bar>, share: f32, footer: f32) -> Self {
        let bar_height = |width| bar.map_or(BAR, |bar| bar.height(ui, width));
        let wanted = ui.scroll.content_height() - GAP + footer;
        let mut area = ui.viewport.safe.inset(MARGIN, 0.0);
        let (bar, stage, panel);
        if ui.viewport.is_wide() {
            let panel_width = (area.w * 0.46).clamp(288.0, 380.0);
            area = area.at_most_wide(area.h + panel_width + MARGIN);
            let mut side = area.cut_right(panel_width).inset(0.0, 6.0);
            area.cut_right(1.5 * MARGIN);
            (bar, stage) = (side.cut_top(bar_height(side.w)), area.inset(0.0, MARGIN));
            panel = Rect::around(side.center(), vec2(side.w, side.h.min(wanted).max(0.0)));
        } else {
            let least = share * area.h;
            area = area.at_most_wide(WIDEST_COLUMN);
            area.cut_bottom(MARGIN);
            bar = area.cut_top(bar_height(area.w));
            let is_crowded_out = share == 0.0 && area.h - wanted < Self::SMALLEST_STAGE + 22.0;
            panel =
                area.cut_bottom(if is_crowded_out { area.h } else { wanted.min(area.h - least) });
            area.cut_bottom(GAP);
            stage = area.inset(0.0, 6.0);
        }
        // Where the stage has room, a notice hides no control.
        if stage.h > Self::SMALLEST_STAGE {
            ui.notice_area = stage.inset(GAP, GAP);
        }
        let stage = stage.intersect(ui.viewport.swipeable).filter(|stage| stage.h > 0.0);
        Self { bar, stage: stage.filter(|_| ui.scroll.content_height() > 0.0), panel }
    }
}
