//! The address of the web version, which `HALFSTEP_SITE` gives when the game is built.

/// A bad address stops the build.
pub const SITE: Option<&str> = match option_env!("HALFSTEP_SITE") {
    Some(address) if !address.is_empty() => match fault(address) {
        Some(fault) => panic!("{}", fault),
        None => Some(address),
    },
    _ => None,
};

/// The link to the game, or to a code or a challenge, which as a fragment never reaches the server.
pub fn link(site: &str, puzzle: Option<&str>) -> String {
    let slash = if site.ends_with('/') || site.ends_with(".html") { "" } else { "/" };
    let fragment = puzzle.map(|puzzle| format!("#{puzzle}")).unwrap_or_default();
    format!("{site}{slash}{fragment}")
}

/// Why every messenger would not make a link of all of `address`.
pub const fn fault(address: &str) -> Option<&'static str> {
    let [b'h', b't', b't', b'p', b's', b':', b'/', b'/', rest @ ..] = address.as_bytes() else {
        return Some("HALFSTEP_SITE must start with https://, as in https://example.org/halfstep/");
    };
    let mut rest = rest;
    if !matches!(rest, [first, ..] if first.is_ascii_alphanumeric()) {
        return Some("HALFSTEP_SITE must name a host after https://");
    }
    while let [byte, after @ ..] = rest {
        match byte {
            b'?' | b'#' => return Some("HALFSTEP_SITE must end before any ? or #"),
            b'-' | b'.' | b'_' | b'~' | b'/' | b':' | b'%' => {}
            _ if byte.is_ascii_alphanumeric() => {}
            _ => {
                return Some("HALFSTEP_SITE may hold only ASCII letters, digits and - . _ ~ / : %");
            }
        }
        rest = after;
    }
    None
}
