//! Things to press.

use glam::vec2;
use macroquad::math::Rect;

use super::controls::Feel;
use super::flow::Cells;
use super::{BUTTON, GAP, Press, RADIUS, ROW, Ui};
use crate::platform::Role;
use crate::view::colour::blend;
use crate::view::{Block, Color, Cut, Icon, height_of};

const ICON: f32 = 24.0;
const DISABLED_OPACITY: f32 = 0.32;
/// What a row's icon and edges take from its words.
const ROW_TRIM: f32 = ICON + 34.0;

/// What a button says and how it behaves.
#[derive(Clone, Debug)]
pub struct Button {
    pub(super) label: String,
    pub(super) detail: String,
    pub(super) role: Role,
    pub(super) is_on: bool,
    pub(super) share: f32,
    pub(super) is_enabled: bool,
    pub(super) feel: Feel,
    pub(super) icon: Option<Icon>,
    pub(super) is_primary: bool,
    pub(super) beckons_since: Option<f64>,
}

impl Button {
    /// A plain button.
    pub fn new(label: impl ToString) -> Self {
        Self {
            label: label.to_string(),
            detail: String::new(),
            role: Role::Button,
            is_on: false,
            share: 0.0,
            is_enabled: true,
            feel: Feel::Button,
            icon: None,
            is_primary: false,
            beckons_since: None,
        }
    }

    /// With more to say, which a row shows under its label.
    pub fn detail(self, detail: impl ToString) -> Self {
        Self { detail: detail.to_string(), ..self }
    }

    /// With an icon.
    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// In the accent colour, as the likeliest thing to do.
    pub fn primary(self) -> Self {
        Self { is_primary: true, ..self }
    }

    /// As a tool that draws the eye, if there is a time `since` which it should. It is lit for as
    /// long as that lasts, and ripples at first.
    pub fn beckoning(self, since: Option<f64>) -> Self {
        Self { beckons_since: since, ..self }
    }

    /// Faint and dead unless `is_enabled`.
    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    /// Firing again and again while it is held.
    pub fn repeating(self) -> Self {
        Self { feel: Feel::Repeating, ..self }
    }

    /// As a switch, a choice or a tile, which may be on.
    pub fn acting_as(self, role: Role, is_on: bool) -> Self {
        Self { role, is_on, ..self }
    }
}

impl Ui {
    /// A filled button.
    pub fn button(&mut self, column: &mut Rect, button: Button) -> bool {
        self.buttons(column, &[button]).is_some()
    }

    /// Filled buttons, side by side if they fit. Says which was pressed.
    pub fn buttons(&mut self, column: &mut Rect, buttons: &[Button]) -> Option<usize> {
        let (cells, height) = self.fit_buttons(column.w, buttons);
        let places = cells.cut(column, height).0.into_iter().zip(buttons).enumerate();
        places.filter(|(_, (rect, button))| self.button_in(*rect, button)).last().map(|it| it.0)
    }

    /// The height of [`Ui::buttons`] in a column of `width`.
    pub fn buttons_height(&self, width: f32, buttons: &[Button]) -> f32 {
        let (cells, height) = self.fit_buttons(width, buttons);
        cells.height(height)
    }

    /// Cuts room for [`Ui::buttons`] from the bottom of `area`.
    pub fn footer(&self, area: &mut Rect, buttons: &[Button]) -> Rect {
        let footer = area.cut_bottom(self.buttons_height(area.w, buttons));
        area.cut_bottom(GAP);
        footer
    }

    /// A filled button in a place of fixed size, with its icon beside its label.
    pub fn button_in(&mut self, rect: Rect, button: &Button) -> bool {
        let theme = self.theme;
        let ink = if button.is_primary { theme.on_accent } else { theme.ink };
        let fill = if button.is_primary { theme.accent } else { theme.surface };
        let press = self.pressable(rect, button, Some(fill), |ui| {
            let style = theme.label().coloured(ink).centred();
            let text_width = style.width(&button.label) + 1.0;
            let mut content = rect.inset(8.0, 4.0);
            // In a tight spot the word matters more than the icon.
            if let Some(icon) = button.icon.filter(|_| text_width + 28.0 <= content.w) {
                content = content.at_most_wide(text_width + 28.0);
                ui.canvas.icon(icon, content.cut_left(28.0).center() - vec2(4.0, 0.0), 20.0, ink);
            }
            ui.canvas.text(content, &button.label, style);
        });
        press.is_some()
    }

    /// A bare icon. Its label is for a screen reader.
    pub fn icon_button(&mut self, rect: Rect, button: Button) -> bool {
        let press = self.pressable(rect, &button, None, |ui| {
            if let Some(icon) = button.icon {
                ui.canvas.icon(icon, rect.center(), ICON, ui.theme.ink);
            }
        });
        press.is_some()
    }

    /// A card with an icon, a label and its detail. A choice that is on has a rim.
    pub fn row(&mut self, column: &mut Rect, button: Button) -> bool {
        self.rows(column, 1, &[button]).is_some()
    }

    /// Such cards, `per_row` side by side if each word fits. Says which was pressed.
    pub fn rows(&mut self, column: &mut Rect, per_row: usize, buttons: &[Button]) -> Option<usize> {
        let theme = self.theme;
        let least = |it: &Button| {
            theme.label().least_width(&it.label).max(theme.caption().least_width(&it.detail))
        };
        let least = buttons.iter().map(least).fold(0.0, f32::max) * 0.85;
        let least = (least + ROW_TRIM).max(column.w / (per_row + 1) as f32);
        let cells = Cells::new(column.w, buttons.len(), least, GAP);
        let has_icons = buttons.iter().any(|button| button.icon.is_some());
        let width = cells.width - if has_icons { ROW_TRIM } else { 32.0 };
        let words: Vec<_> = buttons.iter().map(|it| self.label_and_detail(it, width)).collect();
        let height = words.iter().map(|blocks| height_of(blocks) + 18.0).fold(ROW, f32::max);

        let mut pressed = None;
        for (index, rect) in cells.cut(column, height).0.into_iter().enumerate() {
            let press = self.pressable(rect, &buttons[index], Some(theme.surface), |ui| {
                if buttons[index].is_on {
                    ui.canvas.outline(rect, RADIUS, 2.5, theme.accent);
                }
                let mut content = rect.inset(if has_icons { 10.0 } else { 16.0 }, 0.0);
                let text = content.cut_right(width);
                if let Some(icon) = buttons[index].icon {
                    ui.canvas.icon(icon, content.center() - vec2(3.0, 0.0), ICON, theme.accent);
                }
                ui.canvas.blocks(text, &words[index]);
            });
            pressed = pressed.or(press.map(|_| index));
        }
        pressed
    }

    pub(super) fn label_and_detail<'a>(&self, button: &'a Button, width: f32) -> [Block<'a>; 2] {
        [(&button.label, self.theme.label()), (&button.detail, self.theme.caption())]
            .map(|(text, style)| Block::new(text, style, width))
    }

    /// Makes `rect` a button that darkens under a finger, with whatever `face` draws on it.
    pub fn pressable(
        &mut self,
        rect: Rect,
        button: &Button,
        fill: Option<Color>,
        face: impl FnOnce(&mut Self),
    ) -> Option<Press> {
        let opacity = self.canvas.opacity;
        if !button.is_enabled {
            self.canvas.opacity *= DISABLED_OPACITY;
        }
        let held = blend(fill.unwrap_or(self.theme.background), self.theme.ink, 0.12);
        if let Some(fill) = self.controls.is_held(&button.label).then_some(held).or(fill) {
            self.canvas.fill(rect, RADIUS, fill);
        }
        face(self);
        self.canvas.opacity = opacity;
        self.target(rect, button)
    }

    fn fit_buttons(&self, across: f32, buttons: &[Button]) -> (Cells, f32) {
        let style = self.theme.label();
        let widest = buttons.iter().map(|it| style.width(&it.label)).fold(0.0, f32::max);
        let cells = Cells::new(across, buttons.len(), widest * 0.87 + 16.0, GAP);
        let height = |it: &Button| Block::new(&it.label, style, cells.width - 16.0).height() + 14.0;
        (cells, buttons.iter().map(height).fold(BUTTON, f32::max))
    }
}
