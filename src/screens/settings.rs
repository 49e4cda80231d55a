//! The player's preferences.

use super::languages::Languages;
use crate::components::page::{self, Bar, explained};
use crate::context::{Context, Name, Screen};
use crate::language::{self, Phrase, phrase};
use crate::progress::{Preferences, ThemeChoice};
use crate::tasks::backups::save_backup;
use crate::tasks::table;
use crate::view::{Button, Icon, Rect, Ui};

const TEXT_PERCENTS: [u16; 3] = [100, 150, 200];

/// What any player may want to change.
pub struct Settings;

impl Screen for Settings {
    fn name(&self) -> Name {
        Name::Settings
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        show_page(ui, context, phrase!("settings"), |ui, context, column| {
            let languages = Button::new(phrase!("language")).icon(Icon::Globe);
            if ui.row(column, languages.detail(language::current().name)) {
                context.open(Languages);
            }
            show_choices(ui, column, context.saved.settings_mut());
            if ui.row(column, Button::new(phrase!("more-settings")).icon(Icon::Settings)) {
                context.open(MoreSettings);
            }
            ui.heading(column, phrase!("settings-progress"));
            if ui.row(column, explained("save-backup").icon(Icon::Share)) {
                save_backup(context);
            }
            if ui.row(column, explained("restore-backup").icon(Icon::Receive)) {
                context.platform.pick_backup();
            }
        });
    }
}

/// What only a player who knows the game well looks for.
struct MoreSettings;

impl Screen for MoreSettings {
    fn name(&self) -> Name {
        Name::Settings
    }

    fn show(&mut self, ui: &mut Ui, context: &mut Context) {
        show_page(ui, context, phrase!("more-settings"), |ui, context, column| {
            let settings = context.saved.settings_mut();
            ui.toggle(column, explained("timer"), &mut settings.timer);
            ui.toggle(column, explained("marks"), &mut settings.marks);
            ui.toggle(column, explained("click"), &mut settings.click);
            ui.toggle(column, explained("grey-tiles"), &mut settings.grey);
            ui.toggle(column, explained("signs"), &mut settings.signs);
            let has_records = !context.saved.results().all().is_empty();
            if has_records && ui.row(column, explained("export").icon(Icon::Share)) {
                table::share(context);
            }
        });
    }
}

/// Saves the settings if `content` changes them.
fn show_page(
    ui: &mut Ui,
    context: &mut Context,
    title: Phrase,
    content: impl FnOnce(&mut Ui, &mut Context, &mut Rect),
) {
    let (_, area) = page::column(ui, context, Bar::new(title));
    let before = context.saved.settings().clone();
    ui.scrolling(area, |ui, column| content(ui, context, column));
    if *context.saved.settings() != before {
        context.save();
    }
}

fn show_choices(ui: &mut Ui, column: &mut Rect, settings: &mut Preferences) {
    ui.heading(column, phrase!("settings-text-size"));
    let sizes =
        TEXT_PERCENTS.map(|size| (phrase!("percent", number = usize::from(size)), Some(size)));
    let sizes = [&[(phrase!("text-size-system"), None)], &sizes[..]].concat();
    ui.choices(column, &sizes, &mut settings.text_percent);

    ui.heading(column, phrase!("settings-look"));
    let themes = [
        (phrase!("theme-system"), ThemeChoice::System),
        (phrase!("theme-light"), ThemeChoice::Light),
        (phrase!("theme-dark"), ThemeChoice::Dark),
    ];
    ui.choices(column, &themes, &mut settings.theme);
    ui.toggle(column, Button::new(phrase!("sound")), &mut settings.sound);
    ui.toggle(column, Button::new(phrase!("haptics")), &mut settings.haptics);
    ui.toggle(column, explained("reduce-motion"), &mut settings.reduced_motion);
    ui.toggle(column, explained("arrows"), &mut settings.arrows);
    ui.toggle(column, explained("pitch"), &mut settings.pitch);
}
