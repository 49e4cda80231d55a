//! A toolbar: icons over small labels.

use glam::{Vec2, vec2};
use macroquad::math::Rect;

use super::{Button, Press, Ui};
use crate::view::motion::ease_out;
use crate::view::{Block, Cut};

const ICON_ROOM: f32 = 30.0;
/// The least space between labels, in ems.
const APART: f32 = 0.6;
/// The light behind the icon of a tool that beckons.
const LAMP: Vec2 = vec2(52.0, ICON_ROOM);
/// After this many ripples only the light stays, so that the screen can rest.
const RIPPLES: f32 = 3.0;
const RIPPLE_SECONDS: f32 = 1.1;

impl Ui {
    /// The height of a toolbar, whatever it says: one line of its text, or two smaller.
    pub fn toolbar_height(&self) -> f32 {
        ICON_ROOM + 14.0 + self.theme.compact().caption().size
    }

    /// Tools side by side in `rect`, with labels of one size. Says which was pressed, and how.
    pub fn tools(&mut self, rect: Rect, tools: &[Button]) -> Option<(usize, Press)> {
        let theme = self.theme.compact();
        let place = |index| rect.column(index, tools.len(), 2.0);
        let room_for = |size: f32| {
            let air = if tools.len() > 1 { APART * size - 2.0 } else { 0.0 };
            place(0).size() - vec2(air, ICON_ROOM + 1.0)
        };
        let fitting = |room: Vec2| {
            let size = |tool: &Button| Block::within(&tool.label, theme.caption(), room).size();
            tools.iter().map(size).fold(theme.caption().size, f32::min)
        };
        // Larger labels need more air between them, which may make them smaller again.
        let largest = fitting(room_for(0.0));
        let room = room_for(largest);
        let size = fitting(room).min(largest);
        let style = theme.caption().sized(size).centred();
        let tallest = |tool: &Button| Block::within(&tool.label, style, room).height();
        let height = ICON_ROOM + tools.iter().map(tallest).fold(0.0, f32::max).min(room.y);

        let mut pressed = None;
        for (index, tool) in tools.iter().enumerate() {
            let press = self.pressable(place(index), tool, None, |ui| {
                let is_lit = tool.is_primary || tool.beckons_since.is_some();
                let accent_or = |plain| if is_lit { theme.accent } else { plain };
                let mut content = place(index).inset(0.0, (rect.h - height) / 2.0);
                let centre = content.cut_top(ICON_ROOM).center();
                let mut ink = accent_or(theme.ink);
                if let Some(since) = tool.beckons_since {
                    ui.beckon(Rect::around(centre - Vec2::Y, LAMP), since);
                    ink = theme.on_accent;
                }
                if let Some(icon) = tool.icon {
                    ui.canvas.icon(icon, centre, 24.0, ink);
                }
                let block =
                    Block::within(&tool.label, style.coloured(accent_or(theme.muted)), room);
                ui.canvas.block(content.cut_top(block.height()), &block);
            });
            pressed = pressed.or(press.map(|press| (index, press)));
        }
        pressed
    }

    fn beckon(&mut self, lamp: Rect, since: f64) {
        let time = (self.animate(since, RIPPLES * RIPPLE_SECONDS) * RIPPLES).fract();
        let spread = 12.0 * ease_out(time);
        let ripple = self.theme.accent.with_alpha(0.5 * (1.0 - time));
        self.canvas.pill(lamp.inset(-spread, -spread), ripple);
        self.canvas.pill(lamp, self.theme.accent);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tool_that_beckons_stays_lit_and_lets_the_screen_rest() {
        let draw = |since, now, is_still| {
            let mut ui = Ui { now, is_still, ..Ui::default() };
            ui.begin_pass();
            ui.tools(Rect::new(0.0, 0.0, 80.0, 60.0), &[Button::new("Undo").beckoning(since)]);
            let is_lit = ui.canvas.shapes.iter().any(|shape| shape.colour == ui.theme.accent);
            (is_lit, ui.wants_frame())
        };
        assert_eq!(draw(None, 10.5, false), (false, false));
        assert_eq!(draw(Some(10.0), 10.5, false), (true, true));
        assert_eq!(draw(Some(10.0), 10.5, true), (true, false));
        assert_eq!(draw(Some(10.0), 14.0, false), (true, false));
    }
}
