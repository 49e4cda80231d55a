//! The open screens.

use std::mem;

use crate::context::{Go, Name, Screen};
use crate::screens::Home;
use crate::view::Scroll;

/// The home screen and those over it.
#[derive(Default)]
pub struct Stack {
    home: Home,
    /// Each with the scroll of the screen that it covers.
    above: Vec<(Box<dyn Screen>, Scroll)>,
}

impl Stack {
    pub fn top(&mut self) -> &mut dyn Screen {
        match self.above.last_mut() {
            Some((screen, _)) => screen.as_mut(),
            None => &mut self.home,
        }
    }

    pub fn top_name(&self) -> Name {
        self.above.last().map_or(Name::Home, |(screen, _)| screen.name())
    }

    pub fn holds(&self, name: Name) -> bool {
        self.above.iter().any(|(screen, _)| screen.name() == name)
    }

    /// `scroll` is that of the top screen, before and after.
    pub fn apply(&mut self, change: Go, scroll: &mut Scroll) {
        match change {
            Go::To(screen) => self.above.push((screen, mem::take(scroll))),
            Go::Back => *scroll = self.above.pop().map(|(_, covered)| covered).unwrap_or_default(),
            Go::BackTo(name) => {
                while ![name, Name::Home].contains(&self.top_name()) {
                    self.apply(Go::Back, scroll);
                }
            }
        }
    }
}
