//! A long list, shown a part at a time.

use crate::language::phrase;
use crate::view::{Button, Rect, Ui};

/// A list grows by this many rows at a time, so that a long one costs no more to draw.
const ROWS_AT_A_TIME: usize = 25;

/// How much of a long list shows.
#[derive(Default)]
pub struct Listing {
    more: usize,
}

impl Listing {
    /// Calls `show` with as many of `items` as have been asked for, over a button for more.
    pub fn show<T>(
        &mut self,
        ui: &mut Ui,
        column: &mut Rect,
        mut items: impl Iterator<Item = T>,
        mut show: impl FnMut(&mut Ui, &mut Rect, T),
    ) {
        items.by_ref().take(ROWS_AT_A_TIME + self.more).for_each(|item| show(ui, column, item));
        if items.next().is_some() && ui.button(column, Button::new(phrase!("show-more"))) {
            self.more += ROWS_AT_A_TIME;
        }
    }
}
