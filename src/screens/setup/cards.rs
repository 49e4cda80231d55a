//! Choices side by side, each a small picture over its name.

use crate::language::Phrase;
use crate::platform::Role;
use crate::view::{Button, Cut, Rect, Ui};

const PICTURE: f32 = 39.0;

/// `draw` gives each choice its picture. Says which was pressed.
pub fn show<T: Copy + PartialEq>(
    ui: &mut Ui,
    column: &mut Rect,
    choices: &[(Phrase, T)],
    chosen: T,
    mut draw: impl FnMut(&mut Ui, Rect, T),
) -> Option<T> {
    let theme = ui.theme;
    let style = theme.label().sized(theme.grown(12.0)).centred();
    let names: Vec<String> = choices.iter().map(|(name, _)| name.to_string()).collect();
    let widest = names.iter().map(|name| style.width(name)).fold(0.0, f32::max);
    let height = PICTURE + style.size + 27.0;
    let edge = style.size / 4.0;
    let least_width = (widest * 0.88 + 2.0 * edge).max(48.0);
    let cells = Ui::places(column, choices.len(), least_width, 5.0, height);

    let mut pressed = None;
    for ((&(_, choice), name), cell) in choices.iter().zip(&names).zip(cells) {
        let is_chosen = choice == chosen;
        let button = Button::new(name).acting_as(Role::Choice, is_chosen);
        let press = ui.pressable(cell, &button, Some(theme.surface), |ui| {
            if is_chosen {
                ui.canvas.outline(cell, 16.0, 2.5, theme.accent);
            }
            let mut content = cell.inset(edge, 9.0);
            let colour = if is_chosen { theme.ink } else { theme.muted };
            ui.canvas.text(content.cut_bottom(style.size + 4.0), name, style.coloured(colour));
            draw(ui, content.cut_top(PICTURE), choice);
        });
        pressed = pressed.or(press.and(Some(choice)));
    }
    pressed
}
