//! Links as they leave the game, and as they arrive after mail and chat.

#[path = "../src/platform/site.rs"]
#[allow(dead_code)]
mod site;

use halfstep::gcs::Shape;
use halfstep::puzzle::{
    Challenge, ChallengeError, CodeError, Dice, Game, Kind, Puzzle, Recipe, Rule, Step, Variant,
    parse_moves,
};

const SITE: &str = "https://example.org/half_step/";
const BREAKS: [&str; 16] = [
    "\n",
    "\r\n",
    " ",
    " \r\n",
    "\n\n",
    "\n    ",
    "\r\n> ",
    "\n> > ",
    "\n>>",
    "=\r\n",
    "=20\r\n",
    "<br>",
    "<wbr/>",
    "<br>\n&gt;&nbsp;",
    "%0D%0A%3E%20",
    "\u{ad}\u{200b}\u{202c}",
];

fn challenge(rule: Rule, depth: usize, seed: u64) -> Challenge {
    let variant = Variant::new(Kind::Numbers, rule, Shape::new(3, 3)).unwrap();
    let recipe = Recipe::new(variant, depth, seed).unwrap();
    Challenge::new(recipe, &Game::new(Puzzle::deal(recipe)).way_home()).unwrap()
}

/// Codes of three lengths, and each kind of move. A cut in a free move's digits may still win.
fn challenges() -> [Challenge; 3] {
    [
        challenge(Rule::Shift(Step::Half), 4, 7),
        challenge(Rule::Shift(Step::Free), 2, 1 << 29),
        challenge(Rule::Hole, 5, u64::MAX),
    ]
}

/// Each puzzle alone and with its challenge, as it prints.
fn puzzles() -> Vec<(String, (Recipe, Option<Challenge>))> {
    let both = |it: Challenge| {
        [(it.recipe().to_string(), (it.recipe(), None)), (it.to_string(), (it.recipe(), Some(it)))]
    };
    challenges().into_iter().flat_map(both).collect()
}

fn escaped(text: &str, escape: fn(u8) -> String) -> String {
    let spelt = |byte: u8| match byte.is_ascii_alphanumeric() {
        true => char::from(byte).into(),
        false => escape(byte),
    };
    text.bytes().map(spelt).collect()
}

fn percent(text: &str) -> String {
    escaped(text, |byte| format!("%{byte:02X}"))
}

fn wrapped(text: &str, width: usize, joint: &str) -> String {
    text.as_bytes().chunks(width).map(String::from_utf8_lossy).collect::<Vec<_>>().join(joint)
}

/// A link as the web, the app and the first release of the site spell it.
fn links(puzzle: &str) -> [String; 3] {
    let query = format!("{SITE}?play={}", puzzle.replace('?', "&"));
    [site::link(SITE, Some(puzzle)), format!("halfstep://{puzzle}"), query]
}

fn disguises(link: &str) -> Vec<String> {
    let (start, rest) = link.split_at(link.len() - 9);
    let proofpoint = escaped(link, |byte| match byte {
        b'/' => "_".into(),
        _ => format!("-{byte:02X}"),
    });
    let wide = |c: char| char::from_u32(u32::from(c) + 0xfee0).unwrap();
    vec![
        format!("Can you beat that? {link}. Good luck"),
        format!("{link}\nHi\n- Anna"),
        format!("{link} - have fun"),
        format!("{link}\r\n-- \r\nUj QzE MQ"),
        format!("({link}), <{link}>!"),
        format!("_{link}_"),
        format!("**{link}**"),
        format!("试试{link}吧。"),
        format!("\u{2066}{link}\u{2069}"),
        format!("{link}&fbclid=IwAR0x"),
        format!("[{start}…]({link})"),
        format!("<{link}|{start}>"),
        format!("<a href=\"{}\">{start}...</a>", link.replace('&', "&amp;amp;")),
        format!("<p><a href=\"{start}\">{start}</a></p><div dir=\"ltr\">{rest}</div>"),
        format!("{start}<https://example.com/?url={}&data=05>\n{rest}", percent(start)),
        format!("https://example.com/url?q={}&sa=D", percent(link)),
        format!("https://example.com/?u={}&h=AT0", percent(&percent(&percent(link)))),
        format!("https://example.com/v2/url?u={proofpoint}&d=DwMFaQ"),
        format!("https://example.com/v3/__{}__;Iw!!Ab$", link.replace('#', "*")),
        link.replace('?', "/?"),
        link.replace('-', "\u{2011}"),
        link.replace('=', "=3D"),
        link.chars().map(wide).collect(),
        link.chars().flat_map(|c| [c, '\u{200b}']).collect(),
        escaped(link, |byte| format!("%{byte:02x}")),
        escaped(link, |byte| format!("&#{byte};")),
        escaped(link, |byte| format!("&#x{byte:x};")),
        escaped(link, |byte| format!("\\{}", char::from(byte))),
        escaped(link, |byte| format!("\\u{byte:04x}")),
        escaped(&format!("{start}\u{200b}{rest}"), |byte| format!("={byte:02X}")),
    ]
}

#[test]
fn a_link_survives_a_break_at_every_position() {
    for (puzzle, meant) in puzzles() {
        for link in links(&puzzle) {
            for (at, gap) in (0..=link.len()).flat_map(|at| BREAKS.map(|gap| (at, gap))) {
                // Mail that escapes a space escapes every `=` too.
                let equals = if gap.starts_with("=20") { "=3D" } else { "=" };
                let [start, end] = [&link[..at], &link[at..]].map(|part| part.replace('=', equals));
                let text = format!("Can you beat that?\n{start}{gap}{end}\nBye");
                assert_eq!(Challenge::find(&text).as_ref(), Ok(&meant), "{text:?}");
            }
        }
    }
}

#[test]
fn a_link_survives_wrapping_at_every_column() {
    for (puzzle, meant) in puzzles() {
        let link = site::link(SITE, Some(&puzzle));
        let redirect = format!("https://example.com/?url={}&data=05", percent(&percent(&link)));
        for text in [format!("Try this: {link} and tell me"), redirect] {
            for width in 1..text.len() {
                let quoted = format!("> {}", wrapped(&text, width, "\r\n> "));
                let soft = wrapped(&text, width, "\0").replace('=', "=3D").replace('\0', "=\r\n");
                for text in [wrapped(&text, width, "\n"), percent(&quoted), quoted, soft] {
                    assert_eq!(Challenge::find(&text).as_ref(), Ok(&meant), "{text:?}");
                }
            }
        }
    }
}

#[test]
fn a_link_survives_markup_escapes_and_redirects() {
    for (puzzle, meant) in puzzles() {
        for text in links(&puzzle).iter().flat_map(|link| disguises(link)) {
            assert_eq!(Challenge::find(&text).as_ref(), Ok(&meant), "{text:?}");
            assert_eq!(Recipe::find(&text), Ok(meant.0), "{text:?}");
        }
    }
}

#[test]
fn the_longest_challenge_survives_wrapping_and_a_longer_one_is_refused() {
    let [short, ..] = challenges();
    let detour = parse_moves(&"R1+1 R2+1 R3+1 C1+1 C2+1 C3+1 ".repeat(72)).unwrap();
    let long = Challenge::new(short.recipe(), &[&detour, short.moves()].concat()).unwrap();
    let link = site::link(SITE, Some(&long.to_string()));
    assert!(link.len() > 2900);
    assert_eq!(Challenge::find(&wrapped(&link, 72, "\r\n> ")), Ok((long.recipe(), Some(long))));
    let longer = link.replace("beat=", &format!("beat={}", "UjErMSAg".repeat(30)));
    for text in [wrapped(&longer, 72, "\n"), longer] {
        assert_eq!(Challenge::find(&text), Err(ChallengeError::TooLong));
    }
}

#[test]
fn the_moves_find_their_own_code() {
    let [ours, other, _] = challenges();
    let (code, text) = (ours.recipe(), ours.to_string());
    let packed = text.split_once('=').unwrap().1;
    for text in [
        format!("Not {} but halfstep://{ours}", other.recipe()),
        format!("{ours}\n{other}"),
        format!("{ours}Thanks"),
        format!("{ours}=="),
        format!("{code} {packed}"),
        format!("{code}?b*at: {packed}"),
        format!("{SITE}?beat={packed}#{code}"),
        format!("{SITE}?play={code}&from=mail&beat={packed}"),
        format!("HALFSTEP://{}/?BEAT={packed}", code.to_string().to_lowercase()),
    ] {
        assert_eq!(Challenge::find(&text), Ok((code, Some(ours.clone()))), "{text}");
    }
}

#[test]
fn talk_of_beating_is_no_challenge() {
    let code = challenges()[0].recipe();
    for words in ["?", "? Beat that!", "? beat me", "?\nbe quick", "&b2=1", " has 4 to beat = hard"]
    {
        assert_eq!(Challenge::find(&format!("{code}{words}")), Ok((code, None)), "{words}");
    }
}

#[test]
fn a_challenge_that_is_cut_short_is_never_lost_silently() {
    for whole in challenges() {
        let link = site::link(SITE, Some(&whole.to_string()));
        for end in link.find('?').unwrap() + 2..link.len() {
            let text = format!("{}\nSent from my phone", &link[..end]);
            match Challenge::find(&text) {
                Ok((_, found)) => assert_eq!(found.unwrap().moves().len(), whole.moves().len()),
                Err(cause) => assert!(!matches!(cause, ChallengeError::Code(_)), "{text}"),
            }
            assert_eq!(Recipe::find(&text), Ok(whole.recipe()));
        }
    }
}

#[test]
fn damage_gives_an_error_or_a_real_win() {
    const SCRAPS: [&str; 14] =
        ["%", "%E2", "=", "=C3", "&", "&#", ";", "\\u", "<", ">", "é", "\n", "?beat=", "-3A__"];
    let (mut dice, mut saved) = (Dice::new(1), 0);
    let texts = disguises(&site::link(SITE, Some(&challenges()[0].to_string())));
    for text in texts.iter().cycle().take(3000) {
        let mut pieces: Vec<String> = text.chars().map(String::from).collect();
        for _ in 0..=dice.below(4) {
            let at = dice.below(pieces.len());
            pieces[at] = SCRAPS[dice.below(SCRAPS.len())].into();
        }
        if let Ok((recipe, Some(found))) = Challenge::find(&pieces.concat()) {
            assert_eq!(Challenge::new(recipe, found.moves()), Ok(found));
            saved += 1;
        }
    }
    assert!(saved > 100, "{saved}");
    assert_eq!(Challenge::find("?beat=UjErMQ"), Err(CodeError::Absent.into()));
}

#[test]
fn the_sites_address_is_checked_and_completed() {
    for (address, link) in [
        ("https://example.org", "https://example.org/#AB"),
        ("https://example.org:8443/a/", "https://example.org:8443/a/#AB"),
        ("https://example.org/a/index.html", "https://example.org/a/index.html#AB"),
    ] {
        assert_eq!((site::fault(address), site::link(address, Some("AB")).as_str()), (None, link));
    }
    assert_eq!(site::link("https://example.org/a", None), "https://example.org/a/");
    for (address, fault) in [
        ("example.org", "start with https://"),
        ("http://example.org", "start with https://"),
        ("https://", "name a host"),
        ("https:///play", "name a host"),
        ("https://example.org/?a=1", "before any ? or #"),
        ("https://example.org/#", "before any ? or #"),
        ("https://example.org/my game", "only ASCII"),
        ("https://me@example.org", "only ASCII"),
        ("https://example.org/é", "only ASCII"),
    ] {
        assert!(site::fault(address).unwrap().contains(fault), "{address}");
    }
}
