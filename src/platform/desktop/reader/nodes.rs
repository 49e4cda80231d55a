//! The screen's tree in AccessKit's terms.

use accesskit::{Action, Live, NodeId, Rect, TreeId, TreeInfo, TreeUpdate};

use super::cursor::{is_control, takes_press};
use crate::platform::{Node, Role, Tree};

const WINDOW: NodeId = NodeId(0);
const STATUS: NodeId = NodeId(1);

/// Differs from visit to visit, and lies above the ids of the window and the status.
pub fn id(tree: &Tree, node: &Node) -> NodeId {
    NodeId(((u64::from(tree.visit) + 1) << 32) | u64::from(node.id))
}

/// The whole tree. AccessKit works out what has changed, and announces `news` if that has.
pub fn update(tree: &Tree, focus: Option<&Node>, news: &str) -> TreeUpdate {
    let mut nodes: Vec<_> = tree.nodes.iter().map(|node| (id(tree, node), convert(node))).collect();

    let mut status = accesskit::Node::new(accesskit::Role::Status);
    status.set_label(news);
    status.set_live(if news.is_empty() { Live::Off } else { Live::Polite });
    nodes.push((STATUS, status));

    let mut window = accesskit::Node::new(accesskit::Role::Window);
    window.set_label("Halfstep");
    window.set_children(nodes.iter().map(|&(id, _)| id).collect::<Vec<_>>());
    nodes.push((WINDOW, window));
    let focus = focus.map_or(WINDOW, |node| id(tree, node));
    TreeUpdate { nodes, tree: Some(TreeInfo::new(WINDOW)), tree_id: TreeId::ROOT, focus }
}

fn convert(ours: &Node) -> accesskit::Node {
    let mut node = accesskit::Node::new(match ours.role {
        Role::Heading => accesskit::Role::Heading,
        Role::Text => accesskit::Role::Label,
        Role::Image => accesskit::Role::Image,
        Role::Button => accesskit::Role::Button,
        // A reader names no role after a label.
        Role::Tile => accesskit::Role::Label,
        Role::Switch => accesskit::Role::Switch,
        Role::Choice => accesskit::Role::RadioButton,
        Role::Slider => accesskit::Role::Slider,
    });
    node.set_label(ours.name.as_str());
    node.set_description(ours.detail.as_str());
    match ours.role {
        // AccessKit reads plain text from its value.
        Role::Text | Role::Tile => node.set_value(ours.name.as_str()),
        Role::Switch | Role::Choice => node.set_toggled(ours.is_on.into()),
        Role::Slider => {
            node.set_min_numeric_value(0.0);
            node.set_max_numeric_value(1.0);
            node.set_numeric_value(ours.share.into());
            node.add_action(Action::SetValue);
        }
        Role::Heading | Role::Image | Role::Button => {}
    }

    let area = ours.bounds;
    let [left, top, right, bottom] = [area.x, area.y, area.right(), area.bottom()].map(f64::from);
    node.set_bounds(Rect::new(left, top, right, bottom));
    node.add_action(Action::Focus);
    node.add_action(Action::ScrollIntoView);
    if takes_press(ours) {
        node.add_action(Action::Click);
    }
    if is_control(ours) && !ours.is_enabled {
        node.set_disabled();
    }
    node
}
