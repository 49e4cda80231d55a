//! A save as versioned JSON: writing it, checking it, and salvaging what a damaged file holds.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

#[allow(deprecated)]
use super::released::Version2;
use super::{Save, decode_text};

/// The version that this release writes, and the newest that it reads.
pub const VERSION: u64 = 3;
/// How far down the tree salvage goes: far enough to drop one game, record or attempt.
const SALVAGE_DEPTH: usize = 4;

/// Why a file cannot be used.
#[derive(Debug)]
pub enum Fault {
    Newer,
    Damaged,
}

/// What a file holds, in the shape of its own version.
#[allow(deprecated)]
#[derive(Debug)]
pub enum Contents {
    Current(Box<Save>),
    Released(Box<Version2>),
}

#[derive(Serialize)]
struct Versioned<'a> {
    version: u64,
    #[serde(flatten)]
    save: &'a Save,
}

#[derive(Deserialize)]
struct Header {
    version: u64,
}

impl Contents {
    #[allow(deprecated)]
    pub fn migrate(self) -> Save {
        match self {
            Self::Current(save) => *save,
            Self::Released(old) => old.migrate(),
        }
    }
}

#[allow(deprecated)]
impl Default for Contents {
    fn default() -> Self {
        Self::Released(Box::default())
    }
}

pub fn encode(save: &Save) -> Vec<u8> {
    serde_json::to_vec(&Versioned { version: VERSION, save }).expect("a save is plain data")
}

pub fn decode(bytes: &[u8]) -> Result<Contents, Fault> {
    let text = decode_text(bytes).map_err(|_| Fault::Damaged)?;
    match serde_json::from_str(&text) {
        Ok(Header { version: version @ 1..=VERSION }) if text.trim_start().starts_with('{') => {
            read(&text, version == VERSION).ok_or(Fault::Damaged)
        }
        Ok(Header { version }) if version > VERSION => Err(Fault::Newer),
        _ => Err(Fault::Damaged),
    }
}

/// The sound parts of a file that is JSON but fails as a whole, if there are any.
pub fn salvage(bytes: &[u8]) -> Option<Contents> {
    let tree: Value = serde_json::from_str(&decode_text(bytes).ok()?).ok()?;
    // The version itself may be what is damaged.
    let is_current = tree.get("results").is_some() || tree["version"] == VERSION;
    let read = |tree: Value| read(&tree.to_string(), is_current);
    let sound = prune(tree, SALVAGE_DEPTH, &|tree| tree.is_object() && read(tree).is_some())?;
    let migrated = |tree| read(tree).map(Contents::migrate);
    (migrated(sound.clone()) != migrated(Map::new().into())).then(|| read(sound))?
}

/// The contents, if play could have led to them.
#[allow(deprecated)]
fn read(json: &str, is_current: bool) -> Option<Contents> {
    if is_current {
        let save: Box<Save> = serde_json::from_str(json).ok()?;
        save.is_possible().then_some(Contents::Current(save))
    } else {
        Some(Contents::Released(Box::new(Version2::read(json)?)))
    }
}

/// `tree` without the branches that make `is_sound` false, down to `depth` levels.
fn prune(tree: Value, depth: usize, is_sound: &dyn Fn(Value) -> bool) -> Option<Value> {
    if is_sound(tree.clone()) {
        return Some(tree);
    }
    let depth = depth.checked_sub(1)?;
    let pruned: Value = match tree {
        Value::Array(items) => {
            items.into_iter().filter(|item| is_sound(vec![item.clone()].into())).collect()
        }
        Value::Object(members) => {
            let prune_member = |(key, member): (String, Value)| {
                let alone = |member| is_sound(Map::from_iter([(key.clone(), member)]).into());
                prune(member, depth, &alone).map(|member| (key, member))
            };
            members.into_iter().filter_map(prune_member).collect()
        }
        _ => return None,
    };
    is_sound(pruned.clone()).then_some(pruned)
}
