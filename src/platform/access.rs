//! A screen as a screen reader meets it.

use macroquad::math::Rect;
use serde::{Deserialize, Serialize};

/// All that the top screen holds.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Tree {
    /// Goes up when another screen comes to the top. A reader then names it by its heading.
    pub visit: u32,
    /// What a reader says after that, such as a lesson. It may be empty.
    pub intro: String,
    /// The id of the node that a reader goes to when its own has gone.
    pub anchor: Option<u32>,
    /// Goes up when a reader must go to the anchor from wherever it is.
    pub summons: u32,
    /// In reading order.
    pub nodes: Vec<Node>,
}

/// One thing to read or to work.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Node {
    /// Tells it from the others of its visit. It stays while its name or value changes.
    pub id: u32,
    /// What it is.
    pub role: Role,
    /// What it is called, or what it says.
    pub name: String,
    /// Read after the name: a row's second line, a tile's value, a slider's place. It may be empty.
    pub detail: String,
    /// Whether a switch is on, a choice is the chosen one, or a tile has the cursor.
    pub is_on: bool,
    /// The same for the choices of one set, and for the tiles of one row.
    pub group: usize,
    /// The names of what [`Act::Action`] can do: a tile's moves.
    pub actions: Vec<String>,
    /// How far along a slider is, from 0 to 1.
    pub share: f32,
    /// Whether it takes a press now.
    pub is_enabled: bool,
    /// Where it is, in window pixels.
    #[serde(serialize_with = "write_rect")]
    pub bounds: Rect,
    /// Whether it is scrolled out of view. [`Act::Focus`] brings it in.
    pub is_away: bool,
}

/// What a [`Node`] is. The first three are only read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Role {
    Heading,
    Text,
    Image,
    Button,
    Switch,
    /// One of several, like a radio button.
    Choice,
    Slider,
    /// A tile of the board. The game's cursor follows a reader onto it.
    Tile,
}

/// What a screen reader asks of a [`Node`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Act {
    /// As a tap would.
    Press,
    /// A slider, by a step.
    Increase,
    /// A slider, by a step.
    Decrease,
    /// The reader has come to it.
    Focus,
    /// The one of its actions that has this index.
    Action(usize),
}

fn write_rect<S: serde::Serializer>(rect: &Rect, serializer: S) -> Result<S::Ok, S::Error> {
    [rect.x, rect.y, rect.w, rect.h].serialize(serializer)
}
