//! Where VoiceOver finds each node of a tree, and what it is told when the tree changes.

use glam::Vec2;
use macroquad::math::Rect;

use crate::platform::{Node, Role, Tree};

/// What VoiceOver must be told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// Another screen is on top.
    Screen,
    /// It must speak the node with this index: the anchor, or its own once that has been switched
    /// or slid, since it spoke before the frame that did so.
    Go(usize),
    /// Nodes came, went or moved.
    Layout,
}

impl Change {
    /// What differs, while VoiceOver is on the node with the id `focus`. New words need no notice.
    pub fn between(old: Option<&Tree>, new: &Tree, focus: Option<u32>) -> Option<Self> {
        let Some(old) = old.filter(|old| old.visit == new.visit) else { return Some(Self::Screen) };
        let focused = |tree: &Tree| {
            let index = tree.nodes.iter().position(|node| Some(node.id) == focus)?;
            let node = &tree.nodes[index];
            Some((index, (node.is_on && node.role != Role::Tile, node.share)))
        };
        let is_led = new.summons != old.summons || (focus.is_some() && focused(new).is_none());
        let anchor = new.nodes.iter().position(|node| Some(node.id) == new.anchor);
        if let Some(anchor) = anchor.filter(|_| is_led && new.anchor != focus) {
            return Some(Self::Go(anchor));
        }
        let place = |node: &Node| (node.id, node.bounds, node.is_away);
        let is_in_place = old.nodes.iter().map(place).eq(new.nodes.iter().map(place));
        match focused(old).zip(focused(new)) {
            Some(((_, before), (index, after))) if before != after => Some(Self::Go(index)),
            _ => (!is_in_place).then_some(Self::Layout),
        }
    }
}

/// The node's frame in a window of this size, in points. One that is scrolled away becomes a sliver
/// inside the window, so that a flick reaches it, but it hides nothing from an exploring finger.
pub fn frame(node: &Node, window: Vec2, density: f32) -> Rect {
    let (mut corner, mut size) = (node.bounds.point() / density, node.bounds.size() / density);
    if node.is_away {
        size.y = 1.0;
        corner = corner.min(window / density - size).max(Vec2::ZERO);
    }
    Rect::new(corner.x, corner.y, size.x, size.y)
}
