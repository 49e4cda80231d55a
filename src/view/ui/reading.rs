//! What a pass holds, for a screen reader.

use std::hash::{DefaultHasher, Hash, Hasher};

use macroquad::math::Rect;

use super::{Button, Press, Ui};
use crate::platform::{Act, Node, Role, Tree};
use crate::view::Cut;

/// The nodes of a pass, in dp.
#[derive(Debug, Default)]
pub struct Reading {
    /// `None` while nobody listens.
    nodes: Option<Vec<Node>>,
    /// How many of them are only read.
    texts: usize,
    group: usize,
    /// Whether words that are drawn go unread.
    is_quiet: bool,
    intro: String,
    anchor: Option<u32>,
    summons: u32,
    pub focus: Option<u32>,
    /// What the next pass is to do with a tile.
    pub asked: Option<(u32, Act)>,
}

impl Reading {
    pub fn clear(&mut self) {
        self.nodes.iter_mut().for_each(Vec::clear);
        (self.texts, self.group, self.anchor) = (0, 0, None);
        self.intro.clear();
    }

    /// Where to draw the reader's focus. On a tile, the cursor shows it.
    pub fn focused(&self) -> Option<Rect> {
        let node = self.node(self.focus?)?;
        (!node.is_away && node.role != Role::Tile).then_some(node.bounds)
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
    pub fn tree(&self, visit: u32) -> Tree {
        let in_pixels =
            |node: &Node| Node { bounds: node.bounds.times(self.viewport.scale), ..node.clone() };
        let Reading { ref nodes, ref intro, anchor, summons, .. } = self.reading;
        let nodes = nodes.iter().flatten().map(in_pixels).collect();
        Tree { visit, intro: intro.clone(), anchor, summons, nodes }
    }

    /// Does what a screen reader asks of the node `id`, if it is still there.
    pub fn act(&mut self, id: u32, act: Act) {
        let Some(node) = self.reading.node(id).cloned() else { return };
        let press = match (act, node.role) {
            (_, Role::Tile) => {
                (self.reading.focus, self.reading.asked) = (Some(id), Some((id, act)));
                return;
            }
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
            (Act::Increase | Act::Decrease | Act::Action(_), _) => return,
        };
        self.controls.fired = Some((node.name, press));
    }

    /// Tells a screen reader that `rect` says or shows `text`.
    pub fn mention(&mut self, rect: Rect, role: Role, text: &str) {
        if self.has_screen_reader() && !self.reading.is_quiet && !text.is_empty() {
            self.reading.texts += 1;
            let id = id_of((role, self.reading.texts));
            self.add_node(id, rect, &Button { role, ..Button::new(text) });
        }
    }

    /// Runs `draw`, whose buttons a screen reader is told of, but not its words.
    pub(crate) fn quietly(&mut self, draw: impl FnOnce(&mut Self)) {
        self.reading.is_quiet = true;
        draw(self);
        self.reading.is_quiet = false;
    }

    /// Mentions the one `text` of a screen that may be its [anchor](Tree::anchor).
    pub(crate) fn mention_news(&mut self, rect: Rect, text: &str, is_anchor: bool) {
        let id = id_of(Role::Text);
        self.add_node(id, rect, &Button { role: Role::Text, ..Button::new(text) });
        if is_anchor {
            self.reading.anchor = Some(id);
        }
    }

    /// Offers a screen reader a tile, and says what it asks of it. A finger drags the board itself.
    pub(crate) fn tile(&mut self, rect: Rect, tile: &Button, actions: &[String]) -> Option<Act> {
        let id = id_of(&tile.label);
        self.add_node(id, rect, tile).actions = actions.to_vec();
        if tile.is_on {
            self.reading.anchor = Some(id);
        }
        self.reading.asked.filter(|&(asked, _)| asked == id).map(|(_, act)| act)
    }

    /// Parts the choices or tiles that follow from those before.
    pub(crate) fn next_group(&mut self) {
        self.reading.group += 1;
    }

    /// Sets the screen's [intro](Tree::intro).
    pub(crate) fn introduce(&mut self, text: &str) {
        text.clone_into(&mut self.reading.intro);
    }

    /// Brings a screen reader to the anchor.
    pub(crate) fn summon_reader(&mut self) {
        self.reading.summons = self.reading.summons.wrapping_add(1);
    }

    /// Whether a screen reader is on something that this pass has yet to draw, or no longer will.
    pub(crate) fn is_reader_further_on(&self) -> bool {
        self.reading.focus.is_some_and(|id| self.reading.node(id).is_none())
    }

    pub(super) fn describe(&mut self, rect: Rect, button: &Button) {
        if self.has_screen_reader() {
            self.add_node(id_of(&button.label), rect, button);
        }
    }

    fn add_node(&mut self, id: u32, bounds: Rect, button: &Button) -> &mut Node {
        let Button { role, is_on, share, is_enabled, .. } = *button;
        let (name, detail) = (button.label.clone(), button.detail.clone());
        let is_away = !self.canvas.clip.contains(bounds.center());
        let (group, actions) = (self.reading.group, Vec::new());
        let nodes = self.reading.nodes.get_or_insert_default();
        let index = nodes.len();
        nodes.push(Node {
            id,
            role,
            name,
            detail,
            is_on,
            group,
            actions,
            share,
            is_enabled,
            bounds,
            is_away,
        });
        &mut nodes[index]
    }
}

/// It is positive as a signed number too, as Android needs.
fn id_of(key: impl Hash) -> u32 {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    (hasher.finish() >> 34) as u32 + 1
}
