//! The node that a screen reader is on.
//!
//! On a phone the reader moves by itself. Here it speaks whatever has the focus, and leaves the
//! keys that move the focus to the program.

use crate::platform::{Act, Event, Key, Keystroke, Node, Role, Tree};

#[derive(Default)]
pub struct Cursor {
    tree: Tree,
    place: usize,
}

impl Cursor {
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    pub fn place(&self) -> usize {
        self.place
    }

    pub fn node(&self) -> Option<&Node> {
        self.tree.nodes.get(self.place)
    }

    /// Keeps to its node. If that has gone it goes to the anchor, or keeps its place. A new screen
    /// starts at the top. Returns what tells the game, if it went to the anchor.
    pub fn follow(&mut self, tree: Tree) -> Option<Event> {
        let place_of = |id| tree.nodes.iter().position(|node| Some(node.id) == id);
        let kept = place_of(self.node().map(|node| node.id));
        let is_new = tree.visit != self.tree.visit;
        let is_led = !is_new && (kept.is_none() || tree.summons != self.tree.summons);
        let anchor = place_of(tree.anchor).filter(|_| is_led);
        let last = tree.nodes.len().saturating_sub(1);
        self.place = if is_new { 0 } else { kept.unwrap_or(self.place.min(last)) };
        self.tree = tree;
        self.move_to(anchor?)
    }

    pub fn move_to(&mut self, place: usize) -> Option<Event> {
        self.place = place;
        self.act(Act::Focus)
    }

    /// Whether the key is for the cursor. The board's arrow keys are the game's.
    pub fn takes(&self, stroke: Keystroke) -> bool {
        let is_on_board = self.node().is_some_and(|node| node.role == Role::Tile);
        match stroke.key {
            Key::Tab | Key::Enter | Key::Character(' ') => true,
            Key::Left | Key::Right | Key::Up | Key::Down => !stroke.shift && !is_on_board,
            _ => false,
        }
    }

    /// Answers a key that it [takes](Self::takes).
    pub fn key(&mut self, stroke: Keystroke) -> Option<Event> {
        let is_on_slider = self.node()?.role == Role::Slider;
        match stroke.key {
            Key::Tab => self.walk(!stroke.shift, is_tab_stop),
            Key::Right if is_on_slider => self.act(Act::Increase),
            Key::Left if is_on_slider => self.act(Act::Decrease),
            Key::Down | Key::Right => self.walk(true, |_| true),
            Key::Up | Key::Left => self.walk(false, |_| true),
            _ if stroke.is_repeat || !self.node().is_some_and(takes_press) => None,
            _ => self.act(Act::Press),
        }
    }

    /// Goes to the nearest node that `stops` it, round the end if need be.
    fn walk(&mut self, is_forwards: bool, stops: fn(&Node) -> bool) -> Option<Event> {
        let count = self.tree.nodes.len();
        let steps = (1..=count).map(|step| if is_forwards { step } else { count - step });
        let mut places = steps.map(|step| (self.place + step) % count);
        let place = places.find(|&place| stops(&self.tree.nodes[place]))?;
        self.move_to(place)
    }

    fn act(&self, act: Act) -> Option<Event> {
        self.node().map(|node| Event::Act(node.id, act))
    }
}

/// The whole board is one stop.
fn is_tab_stop(node: &Node) -> bool {
    is_control(node) && (node.role != Role::Tile || node.is_on)
}

pub fn is_control(node: &Node) -> bool {
    !matches!(node.role, Role::Heading | Role::Text | Role::Image)
}

pub fn takes_press(node: &Node) -> bool {
    is_control(node) && node.role != Role::Slider && node.is_enabled
}
