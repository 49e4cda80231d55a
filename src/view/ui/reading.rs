//! What a pass holds, for a screen reader.

use std::hash::{DefaultHasher, Hash, Hasher};

use macroquad::math::Rect;

use super::{Button, Press, Ui};
use crate::platform::{Act, Node, Role};
use crate::view::Cut;

/// The nodes of a pass, in dp.
#[derive(Debug, Default)]
pub struct Reading {
    /// `None` while nobody listens.
    nodes: Option<Vec<Node>>,
    /// How many of them are only read.
    texts: usize,
    pub focus: Option<u32>,
}

impl Reading {
    pub fn clear(&mut self) {
        self.nodes.iter_mut().for_each(Vec::clear);
        self.texts = 0;
    }

    pub fn focused(&self) -> Option<Rect> {
        self.node(self.focus?).filter(|node| !node.is_away).map(|node| node.bounds)
    }

    fn node(&self, id: u32) -> Option<&Node> {
        self.nodes.iter().flatten().find(|node| node.id == id)
    }
}

impl Ui {
    /// Says whether passes are to be described.
    pub fn set_screen_reader(&mut self, has_screen_reader: bool) {
        self.reading.nodes =
            has_screen_reader.then(|| self.reading.nodes.take().unwrap_or_default());
    }

    /// Whether this pass is being described.
    pub fn has_screen_reader(&self) -> bool {
        self.reading.nodes.is_some()
    }

    /// The last pass in the order that it was drawn, in window pixels.
    pub fn nodes(&self) -> Vec<Node> {
        let in_pixels =
            |node: &Node| Node { bounds: node.bounds.times(self.viewport.scale), ..node.clone() };
        self.reading.nodes.iter().flatten().map(in_pixels).collect()
    }

    /// Does what a screen reader asks of the node `id`, if it is still there.
    pub fn act(&mut self, id: u32, act: Act) {
        let Some(node) = self.reading.node(id).cloned() else { return };
        let press = match (act, node.role) {
            (Act::Focus, _) => {
                self.reading.focus = Some(id);
                if node.is_away {
                    self.scroll.reveal(node.bounds);
                }
                return;
            }
            (_, Role::Heading | Role::Text | Role::Image) => return,
            (Act::Press, _) => Press::Once,
            (Act::Increase, Role::Slider) => Press::Step(1.0),
            (Act::Decrease, Role::Slider) => Press::Step(-1.0),
            (Act::Increase | Act::Decrease, _) => return,
        };
        self.controls.fired = Some((node.name, press));
    }

    /// Tells a screen reader that `rect` says or shows `text`.
    pub fn mention(&mut self, rect: Rect, role: Role, text: &str) {
        if self.has_screen_reader() && !text.is_empty() {
            self.reading.texts += 1;
            let id = id_of((role, self.reading.texts));
            self.add_node(id, rect, &Button { role, ..Button::new(text) });
        }
    }

    pub(super) fn describe(&mut self, rect: Rect, button: &Button) {
        if self.has_screen_reader() {
            self.add_node(id_of(&button.label), rect, button);
        }
    }

    fn add_node(&mut self, id: u32, bounds: Rect, button: &Button) {
        let Button { role, is_on, share, is_enabled, .. } = *button;
        let (name, detail) = (button.label.clone(), button.detail.clone());
        let is_away = !self.canvas.clip.contains(bounds.center());
        let node = Node { id, role, name, detail, is_on, share, is_enabled, bounds, is_away };
        self.reading.nodes.get_or_insert_default().push(node);
    }
}

/// It is positive as a signed number too, as Android needs.
fn id_of(key: impl Hash) -> u32 {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    (hasher.finish() >> 34) as u32 + 1
}
