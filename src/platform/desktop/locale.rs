//! The languages that the user has asked the system for.

/// The most wanted first.
pub fn languages() -> Vec<String> {
    if cfg!(target_os = "linux") {
        of_environment(|name| std::env::var(name).ok())
    } else {
        sys_locale::get_locales().collect()
    }
}

/// As gettext reads them: the first variable that is set hides the later ones, and the list in
/// `LANGUAGE` comes before it unless it asks for no translation.
fn of_environment(variable: impl Fn(&str) -> Option<String>) -> Vec<String> {
    let set = |name: &str| variable(name).filter(|value| !value.is_empty());
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(set);
    if matches!(locale.as_deref(), Some("C" | "POSIX")) {
        return Vec::new();
    }
    let list = set("LANGUAGE");
    list.iter().flat_map(|list| list.split(':')).map(String::from).chain(locale).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn a_variable_hides_those_after_it() {
        for (environment, tag) in [
            ("LANG=de_DE.UTF-8", "de"),
            ("LC_ALL= LANG=de_DE.UTF-8", "de"),
            ("LC_ALL=C LANG=de_DE.UTF-8", "en"),
            ("LC_ALL=C.UTF-8 LANG=de_DE.UTF-8", "en"),
            ("LC_ALL=C LANGUAGE=de", "en"),
            ("LC_MESSAGES=nl_NL LANG=de_DE", "en"),
            ("LANGUAGE=nl:fr LANG=de_DE", "fr"),
            ("LANGUAGE=nl LANG=de_DE", "de"),
            ("LANGUAGE=zh_HK:en LANG=zh_HK.UTF-8", "en"),
        ] {
            let wanted = of_environment(|name| {
                let mut pairs = environment.split(' ').filter_map(|pair| pair.split_once('='));
                pairs.find(|&(key, _)| key == name).map(|(_, value)| value.into())
            });
            let chosen = Language::first_of(wanted.iter().map(String::as_str));
            assert_eq!(chosen.tag, tag, "{environment}");
        }
    }
}
