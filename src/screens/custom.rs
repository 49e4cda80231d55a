//! Choosing a custom game, or going on to a code or a trial.

use super::code_entry::CodeEntry;
use super::setup::Setup;
use super::trials::Trials;
use crate::context::{Context, Name, Screen};
use crate::language::phrase;
use crate::progress::{Save, SavedMode, Unfinished};
use crate::view::{Button, Icon, Ui};

#[derive(Default)]
pub struct Custom(Setup);

impl Custom {
    /// The latest custom game, unless it has no moves and another has been played since.
    pub fn last_game(saved: &Save) -> Option<&Unfinished> {
        let mut games = saved.latest_game().into_iter().chain(saved.games().begun());
        games.find(|game| game.mode == SavedMode::Custom)
    }
}

impl Screen for Custom {
    fn name(&self) -> Name {
        Name::Custom
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        let last_game = Self::last_game(&context.saved).cloned();
        let corner = self.0.show_with(ui, context, last_game, Trials::show_link);
        if ui.tools(corner, &[Button::new(phrase!("code")).icon(Icon::Code)]).is_some() {
            context.open(CodeEntry::default());
        }
    }
}
