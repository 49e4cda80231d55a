//! Reading a puzzle and its challenge from a link, in whatever state it arrives.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};

use super::challenge::MARK;
use super::finding::{first_code, last_code};
use super::unwrapping::readings;
use super::{Challenge, ChallengeError, CodeError, Move, Recipe, parse_moves};

/// Markup gives a link twice, and a thread of mail quotes it again.
const MOST_COPIES: usize = 6;
/// Every character of moves as they print.
const NOTATION: &[u8] = b"RC0123456789+-.:to ";
/// This many characters of the words after a link may happen to decode as notation.
const MOST_STRAYS: usize = 6;
/// This many do not.
const TELLING_LENGTH: usize = 8;

/// What a message or a link names.
pub(crate) struct Link {
    pub recipe: Recipe,
    /// An error means that there was one, which is past saving.
    pub challenge: Result<Option<Challenge>, ChallengeError>,
}

/// A place where moves should follow.
struct Mark<'a> {
    code: Option<Recipe>,
    after: &'a str,
}

impl Link {
    pub fn find(text: &str) -> Result<Self, CodeError> {
        let readings = readings(text);
        let mut marks: Vec<Mark> =
            readings.iter().flat_map(|reading| marks(reading).take(MOST_COPIES)).collect();
        marks.extend(readings.iter().filter_map(|reading| unmarked(reading)));
        let recipe = match marks.iter().find_map(|mark| mark.code) {
            Some(recipe) => recipe,
            None => first_code(&readings)?,
        };
        let (mut tried, mut fault) = (Vec::new(), None);
        for packed in marks.iter().flat_map(|mark| packings(mark.after)) {
            if tried.contains(&packed) {
                continue;
            }
            match unpacked(&packed).and_then(|moves| Challenge::new(recipe, &moves)) {
                Ok(challenge) => return Ok(Self { recipe, challenge: Ok(Some(challenge)) }),
                Err(cause) => fault = fault.or(Some(cause)),
            }
            tried.push(packed);
        }
        Ok(Self { recipe, challenge: fault.map_or(Ok(None), Err) })
    }
}

fn marks(text: &str) -> impl Iterator<Item = Mark<'_>> {
    text.match_indices(['?', '&']).filter_map(|(at, _)| {
        let (before, rest) = (&text[..at], &text[at + 1..]);
        if let Some(after) = past_mark(rest) {
            return Some(Mark { code: last_code(before), after });
        }
        // A link that was cut short in its mark had a challenge too.
        let (stub, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_lowercase).count());
        let goes_on = after.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '=');
        if !(stub == "beat" || matches!(stub, "b" | "be" | "bea") && !goes_on) {
            return None;
        }
        last_code(before).map(|code| Mark { code: Some(code), after })
    })
}

/// Moves whose mark is gone still show by their start: `R` packs to `U`, and `C` to `Q`.
fn unmarked(text: &str) -> Option<Mark<'_>> {
    let mut rests = text.match_indices(['U', 'Q']).map(|(at, _)| &text[at..]);
    let is_notation = |start: &str| notation_length(start) == start.len();
    let after = rests.find(|rest| rest.get(..TELLING_LENGTH).is_some_and(is_notation))?;
    Some(Mark { code: None, after })
}

/// What follows the mark, if `text` starts with all of it but the first character.
fn past_mark(text: &str) -> Option<&str> {
    MARK[1..].chars().try_fold(text, |rest, wanted| {
        let rest = rest.trim_start_matches([' ', '\n']);
        rest.strip_prefix(|found: char| found.eq_ignore_ascii_case(&wanted))
    })
}

/// What the packed moves at the start of `text` may be, the likeliest first.
///
/// Packed notation is all letters and digits, so anything else was put there on the way. The moves
/// end about where those stop decoding as notation, and most likely with a word.
fn packings(text: &str) -> Vec<String> {
    let (mut letters, mut word_ends) = (String::new(), Vec::new());
    for word in text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()) {
        letters += word;
        word_ends.push(letters.len());
        if letters.len() > Challenge::LONGEST + MOST_STRAYS {
            break;
        }
    }
    let last = letters.len().min(notation_length(&letters) + 3);
    let mut ends: Vec<usize> = (last.saturating_sub(MOST_STRAYS + 3).max(1)..=last).rev().collect();
    ends.sort_by_key(|end| !word_ends.contains(end));
    let mended = ends
        .into_iter()
        .map(|end| &letters[..end])
        .filter(|it| unpacked(it) != Err(ChallengeError::Garbled));

    // As it stands it gives the truest error, and it may hold moves that were written by hand.
    let is_packed = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
    let unmended = &text[..text.bytes().take(Challenge::LONGEST + 1).take_while(is_packed).count()];
    let mut packings: Vec<String> = mended.map(String::from).collect();
    let is_cut = packings.iter().any(|longer| longer.len() > unmended.len());
    packings.insert(if is_cut { packings.len() } else { 0 }, unmended.into());
    packings
}

/// How many of `letters` decode as notation, in whole groups of four.
fn notation_length(letters: &str) -> usize {
    let is_notation = |group: &&[u8]| {
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(group);
        bytes.is_ok_and(|bytes| bytes.iter().all(|byte| NOTATION.contains(byte)))
    };
    4 * letters.as_bytes().chunks_exact(4).take_while(is_notation).count()
}

fn unpacked(packed: &str) -> Result<Vec<Move>, ChallengeError> {
    if packed.len() > Challenge::LONGEST {
        return Err(ChallengeError::TooLong);
    }
    let notation = BASE64_URL_SAFE_NO_PAD.decode(packed).ok();
    let moves = notation.and_then(|bytes| parse_moves(str::from_utf8(&bytes).ok()?).ok());
    moves.filter(|moves| !moves.is_empty()).ok_or(ChallengeError::Garbled)
}
