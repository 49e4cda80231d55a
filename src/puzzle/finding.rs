//! Finding a puzzle's code in a message or a link.

use super::code::{GROUP, SHORTEST};
use super::unwrapping::readings;
use super::{CodeError, Recipe};

/// Only this many characters are searched.
const MOST_SEARCHED: usize = 20_000;
const MOST_GROUPS: usize = 6;
/// The most characters that a code takes, with a gap after each.
const WIDEST: usize = 2 * (GROUP + 1) * MOST_GROUPS;

/// Letters and digits, and what came just before them.
struct Word {
    text: String,
    after: char,
}

impl Recipe {
    /// The first code in `text`, whatever mail and chat have done to it. If it has none, the error
    /// is that of anything in it that looks like one.
    pub fn find(text: &str) -> Result<Self, CodeError> {
        first_code(&readings(text))
    }
}

/// The first code in the first of some [`readings`] that has one.
pub(super) fn first_code(readings: &[String]) -> Result<Recipe, CodeError> {
    let mut fault = None;
    for reading in readings {
        let text: String = reading.chars().take(MOST_SEARCHED).collect();
        for candidate in candidates(&text) {
            match candidate.parse() {
                Ok(recipe) => return Ok(recipe),
                // A letter that no code holds, or one too many, is a slip like any other.
                Err(CodeError::Character(_) | CodeError::Length(_) | CodeError::Mistyped) => {
                    fault.get_or_insert(CodeError::Mistyped);
                }
                Err(cause) => fault = Some(cause),
            }
        }
        if let Ok(recipe) = text.parse() {
            return Ok(recipe);
        }
    }
    Err(fault.unwrap_or(CodeError::Absent))
}

/// The code with which a reading's last letters and digits end.
pub(super) fn last_code(text: &str) -> Option<Recipe> {
    let tail = &text[text.floor_char_boundary(text.len().saturating_sub(WIDEST))..];
    let letters: String = tail.chars().filter(char::is_ascii_alphanumeric).collect();
    candidates(tail).iter().filter(|code| letters.ends_with(*code)).find_map(|it| it.parse().ok())
}

/// The letters and digits of whatever is shaped like a code, the likeliest first. A wrapped code
/// goes before its own first line, which may pass for a shorter one.
fn candidates(text: &str) -> Vec<String> {
    // Mail may end a line with `=`, and a field of one line makes a space of each break.
    let mut candidates =
        [broken(text, b"\n="), whole(&words(text)), broken(text, b"\n= ")].concat();
    candidates.retain(|code| {
        (SHORTEST - 1..GROUP * MOST_GROUPS).contains(&code.len())
            && code.contains(|c: char| c.is_ascii_digit())
    });
    candidates
}

fn words(text: &str) -> Vec<Word> {
    let mut words = vec![Word { text: String::new(), after: ' ' }];
    for character in text.chars() {
        match words.last_mut() {
            Some(word) if character.is_ascii_alphanumeric() => word.text.push(character),
            _ => words.push(Word { text: String::new(), after: character }),
        }
    }
    words
}

/// Runs of words that are grouped like a code, give or take a character. From each word on, the
/// longest comes first.
fn whole(words: &[Word]) -> Vec<String> {
    let runs = (0..words.len()).flat_map(move |start| {
        (start + 1..=words.len().min(start + MOST_GROUPS)).rev().map(move |end| &words[start..end])
    });
    let is_grouped = |run: &&[Word]| {
        let (joint, leading) = (run[run.len() - 1].after, &run[..run.len() - 1]);
        let slack = usize::from(joint == '-');
        leading.is_empty()
            || (matches!(joint, '-' | ' ')
                && run[1..].iter().all(|word| word.after == joint && !word.text.is_empty())
                && leading.iter().all(|word| word.text.len().abs_diff(GROUP) <= slack)
                && run[run.len() - 1].text.len() <= GROUP + slack)
    };
    runs.filter(is_grouped).map(|run| run.iter().map(|word| word.text.as_str()).collect()).collect()
}

/// Runs that are grouped exactly as a code prints, and in one case, but for some `gaps` in them.
fn broken(text: &str, gaps: &[u8]) -> Vec<String> {
    let bytes = text.as_bytes();
    let is_letter = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
    let mut found = Vec::new();
    for start in (0..bytes.len()).filter(|&at| is_letter(at) && (at == 0 || !is_letter(at - 1))) {
        let (mut code, first) = (String::new(), found.len());
        let kept = (start..bytes.len()).take(WIDEST).filter(|&at| !gaps.contains(&bytes[at]));
        for (place, at) in kept.enumerate() {
            match (place % (GROUP + 1) == GROUP, bytes[at]) {
                (true, b'-') => continue,
                (false, letter) if is_letter(at) => code.push(letter.into()),
                _ => break,
            }
            let ends_broken_run = at > start + place && !is_letter(at + 1);
            if ends_broken_run && code.len() >= SHORTEST && is_in_one_case(&code) {
                found.insert(first, code.clone());
            }
        }
    }
    found
}

fn is_in_one_case(text: &str) -> bool {
    !(text.contains(char::is_uppercase) && text.contains(char::is_lowercase))
}
