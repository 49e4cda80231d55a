//! Which letter a key stands for, whatever the keyboard's layout.

use super::Key;

/// What the Russian layout has on the keys of A to Z.
const CYRILLIC: &str = "фисвуапршолдьтщзйкыегмцчня";
/// The first character after the Latin alphabets and their accents.
const BEYOND_LATIN: char = '\u{370}';

/// The key that typed `character`, or that the system calls the letter `named`.
///
/// A Latin layout is taken at its word, so Z is where AZERTY and Dvorak print it. Any other has
/// the Latin letters beside its own, where QWERTY does.
pub fn key(character: Option<char>, named: Option<char>, command: bool) -> Option<Key> {
    let typed = character.filter(|it| !it.is_control()).and_then(|it| it.to_lowercase().next());
    let letter = match typed {
        Some(other) if other >= BEYOND_LATIN && other.is_alphabetic() => {
            let mut pairs = CYRILLIC.chars().zip('a'..='z');
            named.or(pairs.find(|&(own, _)| own == other).map(|(_, latin)| latin))?
        }
        Some(latin) => latin,
        // Not every system sends a character for a shortcut.
        None => named.filter(|_| command)?,
    };
    (!command || "cvyz".contains(letter)).then_some(Key::Character(letter))
}
