//! Screen readers on Linux: AT-SPI, through AccessKit.

mod cursor;
mod nodes;

use std::collections::HashSet;
use std::sync::mpsc::{self, Receiver, Sender};

use accesskit::{
    Action, ActionData, ActionHandler, ActionRequest, ActivationHandler, DeactivationHandler, Rect,
    TreeUpdate,
};
use accesskit_unix::Adapter;
use macroquad::miniquad::window;

use super::x11::Waker;
use crate::platform::{Act, Event, Tree};
use cursor::Cursor;

/// What AccessKit tells from its own thread.
enum Message {
    Listening(bool),
    Request(ActionRequest),
}

#[derive(Clone)]
struct Messenger {
    messages: Sender<Message>,
    waker: Waker,
}

impl Messenger {
    fn send(&self, message: Message) {
        self.messages.send(message).ok();
        self.waker.ask_for_frame();
    }
}

impl ActivationHandler for Messenger {
    fn request_initial_tree(&mut self) -> Option<TreeUpdate> {
        self.send(Message::Listening(true));
        None
    }
}

impl DeactivationHandler for Messenger {
    fn deactivate_accessibility(&mut self) {
        self.send(Message::Listening(false));
    }
}

impl ActionHandler for Messenger {
    fn do_action(&mut self, request: ActionRequest) {
        self.send(Message::Request(request));
    }
}

/// The game's side of AT-SPI. It does nothing until the desktop turns accessibility on.
pub struct Reader {
    adapter: Adapter,
    messages: Receiver<Message>,
    is_listening: bool,
    cursor: Cursor,
    /// Tells the game that the cursor went to the anchor.
    arrival: Option<Event>,
    news: String,
}

impl Reader {
    pub fn start(waker: Waker) -> Self {
        let (sender, messages) = mpsc::channel();
        let messenger = Messenger { messages: sender, waker };
        let mut adapter = Adapter::new(messenger.clone(), messenger.clone(), messenger);
        // A new window is given the focus before the game can hear of it.
        adapter.update_window_focus_state(true);
        Self {
            adapter,
            messages,
            is_listening: false,
            cursor: Cursor::default(),
            arrival: None,
            news: String::new(),
        }
    }

    pub fn is_listening(&self) -> bool {
        self.is_listening
    }

    /// Appends what the reader has asked for, and turns the keys that move it into the same.
    pub fn poll(&mut self, events: &mut Vec<Event>) {
        let place = self.cursor.place();
        for event in self.arrival.take().into_iter().chain(std::mem::take(events)) {
            match event {
                Event::Key(stroke) if self.is_listening && self.cursor.takes(stroke) => {
                    events.extend(self.cursor.key(stroke));
                    continue;
                }
                Event::Away { .. } => self.adapter.update_window_focus_state(false),
                Event::Returned => self.adapter.update_window_focus_state(true),
                _ => {}
            }
            events.push(event);
        }

        let mut has_restarted = false;
        while let Ok(message) = self.messages.try_recv() {
            match message {
                Message::Listening(is_listening) => {
                    (self.is_listening, has_restarted) = (is_listening, true);
                }
                Message::Request(request) => events.extend(self.obey(&request)),
            }
        }
        if has_restarted || place != self.cursor.place() {
            self.publish();
        }
        self.follow_window();
    }

    pub fn describe(&mut self, tree: &Tree) {
        // AccessKit would panic at an id that came twice.
        let (mut tree, mut ids) = (tree.clone(), HashSet::new());
        tree.nodes.retain(|node| ids.insert(node.id));
        let intro = (tree.visit != self.cursor.tree().visit).then(|| tree.intro.clone());
        self.arrival = self.cursor.follow(tree);
        self.publish();
        if let Some(intro) = intro.filter(|intro| !intro.is_empty()) {
            self.announce(&intro);
        }
    }

    pub fn announce(&mut self, text: &str) {
        // Only a change is announced, and the same news may come twice.
        for news in ["", text] {
            self.news = news.into();
            self.publish();
        }
    }

    /// A request for a node that has gone, with its screen or alone, is dropped.
    fn obey(&mut self, request: &ActionRequest) -> Option<Event> {
        let tree = self.cursor.tree();
        let place =
            tree.nodes.iter().position(|node| nodes::id(tree, node) == request.target_node)?;
        let node = &tree.nodes[place];
        let act = match (request.action, &request.data) {
            (Action::Click, _) => Act::Press,
            (Action::Focus, _) => return self.cursor.move_to(place),
            (Action::ScrollIntoView, _) => Act::Focus,
            // AT-SPI has no steps, only values. Each moves the slider one step towards it.
            (Action::SetValue, &Some(ActionData::NumericValue(value))) => {
                match value - f64::from(node.share) {
                    change if change > 0.0 => Act::Increase,
                    change if change < 0.0 => Act::Decrease,
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some(Event::Act(node.id, act))
    }

    fn follow_window(&mut self) {
        // miniquad casts a place that may be negative to unsigned numbers.
        let ((x, y), (width, height)) = (window::get_window_position(), window::screen_size());
        let corner = (f64::from(x.cast_signed()), f64::from(y.cast_signed()));
        let bounds = Rect::from_origin_size(corner, (f64::from(width), f64::from(height)));
        self.adapter.set_root_window_bounds(bounds, bounds);
    }

    fn publish(&mut self) {
        let (cursor, news) = (&self.cursor, &self.news);
        self.adapter.update_if_active(|| nodes::update(cursor.tree(), cursor.node(), news));
    }
}
