//! Undoing what mail, chat and redirects do to a text.
//!
//! A line break may fall inside a link or end it, so breaks are kept, each as one `\n`, for the
//! reader of the link to judge.

/// Only this many characters are read.
const MOST_READ: usize = 100_000;
/// A link that is forwarded through redirects is escaped once by each.
const MOST_LAYERS: usize = 8;
/// No escape is longer than `&ZeroWidthSpace;`.
const LONGEST_ESCAPE: usize = 16;

const ENTITIES: [(&str, char); 15] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("num", '#'),
    ("quest", '?'),
    ("equals", '='),
    ("percnt", '%'),
    ("ndash", '-'),
    ("nbsp", ' '),
    ("shy", '\u{ad}'),
    ("zwj", '\u{200d}'),
    ("zwnj", '\u{200c}'),
    ("ZeroWidthSpace", '\u{200b}'),
];

/// What `text` may have been, the least altered first. There are several, since `=20` may be an
/// escape or the start of a code, and angle brackets may hold a tag or the link itself.
pub(super) fn readings(text: &str) -> Vec<String> {
    let text: String = text.chars().take(MOST_READ).collect();
    let mut readings = Vec::new();
    for source in [text.clone(), without_quoted_printable(&text)] {
        for keeps_tags in [true, false] {
            let reading = peeled(&source, keeps_tags);
            if !readings.contains(&reading) {
                readings.push(reading);
            }
        }
    }
    readings
}

fn peeled(text: &str, keeps_tags: bool) -> String {
    let mut text = tidied(text);
    for _ in 0..MOST_LAYERS {
        let outer = if keeps_tags { text.clone() } else { without_tags(&text) };
        let inner = tidied(&unescaped(&without_proofpoint(&outer)));
        if inner == text {
            break;
        }
        text = inner;
    }
    text
}

/// Drops what cannot be seen and the quoting at the start of each line, and makes look-alikes plain.
fn tidied(text: &str) -> String {
    let mut tidy = String::new();
    for character in text.chars().filter_map(plain) {
        if !(tidy.ends_with('\n') && matches!(character, '\n' | ' ' | '>' | '|' | '+')) {
            tidy.push(character);
        }
    }
    tidy
}

fn plain(character: char) -> Option<char> {
    match character {
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\0' | '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{feff}' => None,
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' => None,
        '\u{fe00}'..='\u{fe0f}' | '\u{e0000}'..='\u{e007f}' => None,
        // What is left of one of those when a break splits its escaped bytes.
        char::REPLACEMENT_CHARACTER => None,
        // The full-width forms of Chinese and Japanese keyboards.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(character) - 0xfee0),
        _ if character.is_whitespace() => Some(' '),
        _ if super::notation::is_dash(character) => Some('-'),
        _ => Some(character),
    }
}

/// A soft break stays a break, since the space that may follow it goes with the quoting.
fn without_quoted_printable(text: &str) -> String {
    replacing(&tidied(text), b"=", |rest| match rest {
        [_, b'\n', ..] | [_, b' ', b'\n', ..] => Some((Vec::new(), 1)),
        _ => Some((vec![number(rest.get(1..3)?, 16)? as u8], 3)),
    })
}

/// A tag may stand for a line break, as `<br>` and `<wbr>` do.
fn without_tags(text: &str) -> String {
    replacing(text, b"<", |rest| {
        let end = 1 + rest[1..].iter().position(|byte| b"<>".contains(byte))?;
        (rest[end] == b'>').then(|| (vec![b'\n'], end + 1))
    })
}

/// Proofpoint's redirect spells `%` as `-` and `/` as `_`.
fn without_proofpoint(text: &str) -> String {
    let Some((before, rest)) = text.split_once("-3A__") else {
        return text.into();
    };
    let (address, after) = rest.split_at(rest.find(['&', ' ']).unwrap_or(rest.len()));
    format!("{before}://{}{after}", address.replace('-', "%").replace('_', "/"))
}

/// Takes off one layer of the escapes of addresses, HTML, JSON and Markdown.
fn unescaped(text: &str) -> String {
    replacing(text, b"%&\\", |rest| {
        // The text may have been wrapped after it was escaped.
        let unbroken = rest.iter().enumerate().filter(|&(_, &byte)| byte != b'\n');
        let (places, bytes): (Vec<usize>, Vec<u8>) = unbroken.take(LONGEST_ESCAPE).unzip();
        let (meant, length) = escape(&bytes)?;
        Some((meant, places[length - 1] + 1))
    })
}

/// What the escape at the start of `bytes` stands for, and its length.
fn escape(bytes: &[u8]) -> Option<(Vec<u8>, usize)> {
    let (character, length) = match bytes {
        [b'%', ..] => return Some((vec![number(bytes.get(1..3)?, 16)? as u8], 3)),
        [b'\\', b'n' | b'r', ..] => ('\n', 2),
        [b'\\', b'u', ..] => (char::from_u32(number(bytes.get(2..6)?, 16)?)?, 6),
        [b'\\', mark, ..] if mark.is_ascii_punctuation() => (char::from(*mark), 2),
        [b'&', rest @ ..] => {
            let name = &rest[..rest.iter().position(|&byte| byte == b';')?];
            (entity(name)?, name.len() + 2)
        }
        _ => return None,
    };
    Some((character.to_string().into(), length))
}

fn entity(name: &[u8]) -> Option<char> {
    match name {
        [b'#', b'x' | b'X', digits @ ..] => char::from_u32(number(digits, 16)?),
        [b'#', digits @ ..] => char::from_u32(number(digits, 10)?),
        _ => ENTITIES.iter().find(|(known, _)| known.as_bytes() == name).map(|&(_, meant)| meant),
    }
}

fn number(digits: &[u8], radix: u32) -> Option<u32> {
    let digits = str::from_utf8(digits).ok().filter(|digits| !digits.starts_with('+'))?;
    u32::from_str_radix(digits, radix).ok()
}

/// At each of the bytes `starts`, `read` may say what to put in place of how many bytes.
fn replacing(
    text: &str,
    starts: &[u8],
    read: impl Fn(&[u8]) -> Option<(Vec<u8>, usize)>,
) -> String {
    let (mut done, mut rest) = (Vec::new(), text.as_bytes());
    while let Some(&first) = rest.first() {
        if starts.contains(&first)
            && let Some((meant, length)) = read(rest)
        {
            done.extend(meant);
            rest = &rest[length..];
        } else {
            done.push(first);
            rest = &rest[1..];
        }
    }
    String::from_utf8_lossy(&done).into()
}
