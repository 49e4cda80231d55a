//! Which language the game speaks, and fetching what that needs.

use crate::context::Context;
use crate::language::{self, Catalogue, Language, phrase};
use crate::platform::{self, Asset, Platform};
use crate::view;

pub struct LanguageLoader {
    /// The best of the system's list.
    system: Language,
    /// The language that was last taken up, or given up.
    settled: Option<Language>,
}

impl LanguageLoader {
    pub fn new(platform: &dyn Platform) -> Self {
        language::speak(None);
        Self { system: system_language(platform), settled: None }
    }

    /// The player may have changed the system's list while they were away.
    pub fn ask_system(&mut self, platform: &dyn Platform) {
        self.system = system_language(platform);
    }

    /// Changes to the wanted language once its files have come.
    pub fn follow(&mut self, context: &mut Context) {
        let chosen = context.saved.settings().language.as_deref();
        let wanted = chosen.map_or(self.system, |tag| Language::first_of([tag]));
        if self.settled == Some(wanted) {
            return;
        }
        let names = wanted.files(platform::NAME).into_iter().chain(wanted.font.map(String::from));
        let names = names.filter(|_| wanted != Language::ENGLISH);
        // Asking for all at once lets them come side by side.
        let assets: Vec<Asset> = names.map(|name| context.platform.asset(&name)).collect();
        let mut files = Vec::new();
        for asset in assets {
            match asset {
                Asset::Ready(bytes) => files.push(bytes),
                Asset::Coming => return,
                Asset::Failed(cause) => {
                    self.settled = Some(wanted);
                    context.platform.match_language(language::current());
                    return context.notify(phrase!("language-not-loaded", cause = cause));
                }
            }
        }
        view::use_font(wanted.font.and_then(|_| files.pop()));
        let texts = files.iter().map(|bytes| String::from_utf8_lossy(bytes).into_owned());
        language::speak((!files.is_empty()).then(|| Catalogue::new(wanted, texts)));
        context.platform.match_language(wanted);
        self.settled = Some(wanted);
    }
}

fn system_language(platform: &dyn Platform) -> Language {
    Language::first_of(platform.languages().iter().map(String::as_str))
}
