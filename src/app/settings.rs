//! Putting the player's settings, or else the system's, into effect.

use super::App;
use crate::progress::ThemeChoice;
use crate::view::Theme;
use crate::view::board::TileStyle;

impl App {
    pub(super) fn apply_settings(&mut self) {
        self.languages.follow(&mut self.context);
        let (settings, display) = (self.context.saved.settings(), self.context.platform.display());
        let is_dark = match settings.theme {
            ThemeChoice::System => display.prefers_dark,
            choice => choice == ThemeChoice::Dark,
        };
        let chosen_scale = settings.text_percent.map(|size| f32::from(size) / 100.0);
        let text_scale = chosen_scale.unwrap_or(display.text_scale).clamp(1.0, 2.0);
        self.ui.theme = Theme { text_scale, ..if is_dark { Theme::DARK } else { Theme::LIGHT } };
        self.ui.tile_style = TileStyle { is_grey: settings.grey, has_signs: settings.signs };
        self.ui.is_still = settings.reduced_motion || display.prefers_still;
        if self.is_dark.replace(is_dark) != Some(is_dark) {
            self.context.platform.match_theme(is_dark);
        }
    }
}
