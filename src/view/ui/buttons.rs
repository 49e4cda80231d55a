//! Things to press.

use glam::vec2;
use macroquad::math::Rect;

use super::controls::Feel;
use super::{Press, RADIUS, Ui};
use crate::view::colour::blend;
use crate::view::{Color, Cut, Icon};

const ICON: f32 = 24.0;
const DISABLED_OPACITY: f32 = 0.32;

/// What a button says and how it behaves.
#[derive(Clone, Copy, Debug)]
pub struct Button<'a> {
    label: &'a str,
    icon: Option<Icon>,
    is_primary: bool,
    is_enabled: bool,
    feel: Feel,
}

impl<'a> Button<'a> {
    /// A plain button.
    pub fn new(label: &'a str) -> Self {
        Self { label, icon: None, is_primary: false, is_enabled: true, feel: Feel::Button }
    }

    /// With an icon.
    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// In the accent colour, as the likeliest thing to do.
    pub fn primary(self) -> Self {
        Self { is_primary: true, ..self }
    }

    /// Faint and dead unless `is_enabled`.
    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    /// Firing again and again while it is held.
    pub fn repeating(self) -> Self {
        Self { feel: Feel::Repeating, ..self }
    }
}

impl Ui {
    /// A filled button with its icon beside its label.
    pub fn button(&mut self, rect: Rect, button: Button) -> bool {
        let theme = self.theme;
        let ink = if button.is_primary { theme.on_accent } else { theme.ink };
        let fill = if button.is_primary { theme.accent } else { theme.surface };
        let press = self.pressable(rect, button, Some(fill), |ui| {
            let style = theme.label().coloured(ink).centred();
            let text_width = style.width(button.label) + 1.0;
            let mut content = rect.inset(8.0, 0.0);
            // In a tight spot the word matters more than the icon.
            if let Some(icon) = button.icon.filter(|_| text_width + 28.0 <= content.w) {
                content = content.at_most_wide(text_width + 28.0);
                ui.canvas.icon(icon, content.cut_left(28.0).center() - vec2(4.0, 0.0), 20.0, ink);
            }
            ui.canvas.text(content, button.label, style);
        });
        press.is_some()
    }

    /// A bare icon. Its label names it in the trace.
    pub fn icon_button(&mut self, rect: Rect, button: Button) -> bool {
        let press = self.pressable(rect, button, None, |ui| {
            button.icon.inspect(|&icon| ui.canvas.icon(icon, rect.center(), ICON, ui.theme.ink));
        });
        press.is_some()
    }

    /// An icon above a small label, for a toolbar.
    pub fn tool(&mut self, rect: Rect, button: Button) -> Option<Press> {
        self.pressable(rect, button, None, |ui| {
            let theme = ui.theme;
            let accent_or = |plain| if button.is_primary { theme.accent } else { plain };
            let mut content = Rect::around(rect.center(), vec2(rect.w, 46.0));
            let centre = content.cut_top(28.0).center();
            button.icon.inspect(|&icon| ui.canvas.icon(icon, centre, ICON, accent_or(theme.ink)));
            let style = theme.caption().centred().coloured(accent_or(theme.muted));
            ui.canvas.text(content, button.label, style);
        })
    }

    /// A card with an icon, a label and a line of `detail`, which may be empty.
    pub fn row(&mut self, rect: Rect, button: Button, detail: &str) -> bool {
        let theme = self.theme;
        let press = self.pressable(rect, button, Some(theme.surface), |ui| {
            let mut content = rect.inset(12.0, 0.0);
            if let Some(icon) = button.icon {
                ui.canvas.icon(icon, content.cut_left(ICON + 4.0).center(), ICON, theme.accent);
            }
            content.cut_left(8.0);
            ui.labelled(content, button.label, detail);
        });
        press.is_some()
    }

    /// A label with a line of `detail` under it, if there is any.
    pub fn labelled(&mut self, rect: Rect, label: &str, detail: &str) {
        let mut lines = Rect::around(rect.center(), vec2(rect.w, 40.0));
        if !detail.is_empty() {
            self.canvas.text(lines.cut_bottom(18.0), detail, self.theme.caption());
        }
        self.canvas.text(lines, label, self.theme.label());
    }

    fn pressable(
        &mut self,
        rect: Rect,
        button: Button,
        fill: Option<Color>,
        face: impl FnOnce(&mut Self),
    ) -> Option<Press> {
        let opacity = self.canvas.opacity;
        if !button.is_enabled {
            self.canvas.opacity *= DISABLED_OPACITY;
        }
        let held = blend(fill.unwrap_or(self.theme.background), self.theme.ink, 0.12);
        if let Some(fill) = self.controls.is_held(button.label).then_some(held).or(fill) {
            self.canvas.fill(rect, RADIUS, fill);
        }
        face(self);
        self.canvas.opacity = opacity;
        if button.is_enabled { self.target(button.label, rect, button.feel) } else { None }
    }
}
