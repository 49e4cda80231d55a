//! The last few texts that were broken into lines. A note stays through every frame of a drag, and
//! breaking it again would be the slowest thing in each.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Range;

use super::Block;
use crate::view::TextStyle;
use crate::view::text::font_edition;

const MOST: usize = 32;

thread_local! {
    static RECENT: RefCell<VecDeque<Broken>> = const { RefCell::new(VecDeque::new()) };
}

struct Broken {
    text: String,
    /// The style and width that were asked for, and the fonts of the time.
    asked: (TextStyle, f32, u32),
    lines: Vec<Range<usize>>,
    fitted: TextStyle,
    is_whole: bool,
}

pub fn find(text: &str, style: TextStyle, width: f32) -> Option<Block<'_>> {
    RECENT.with_borrow(|recent| {
        let is_it = |it: &&Broken| it.text == text && it.asked == (style, width, font_edition());
        let Broken { lines, fitted, is_whole, .. } = recent.iter().find(is_it)?;
        let lines = lines.iter().map(|line| &text[line.clone()]).collect();
        Some(Block { lines, style: *fitted, is_whole: *is_whole })
    })
}

/// The lines of `block` must be parts of `text`.
pub fn keep(text: &str, style: TextStyle, width: f32, block: &Block) {
    let range = |line: &&str| {
        let start = line.as_ptr().addr() - text.as_ptr().addr();
        start..start + line.len()
    };
    let broken = Broken {
        text: text.into(),
        asked: (style, width, font_edition()),
        lines: block.lines.iter().map(range).collect(),
        fitted: block.style,
        is_whole: block.is_whole,
    };
    RECENT.with_borrow_mut(|recent| {
        recent.truncate(MOST - 1);
        recent.push_front(broken);
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view::{Color, use_font};

    #[test]
    fn a_text_is_remembered_only_for_its_own_width_and_fonts() {
        let (text, style) = (" One two three\nfour five", TextStyle::bold(16.0, Color::default()));
        let first = Block::new(text, style, 70.0);
        assert_eq!(find(text, style, 70.0).unwrap().lines, first.lines);
        assert!(find(text, style, 200.0).is_none() && find(text, style.sized(9.0), 70.0).is_none());
        use_font(None);
        assert!(find(text, style, 70.0).is_none());
    }
}
