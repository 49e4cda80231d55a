//! What the player has set up for next time.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Trial;
use crate::gcs::Frame;
use crate::progress::{PictureChoice, Sketch, StudioWork};
use crate::puzzle::{Grade, Recipe};

/// What new games are dealt like.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Choices {
    pub picture: PictureChoice,
    /// The size that each shape of tile had when the player last changed to another.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub frames_left: Vec<Frame>,
    custom: Option<BoardChoice>,
    trials: BTreeMap<Trial, BoardChoice>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoardChoice {
    /// A puzzle with the chosen kind, rule, size and depth.
    pub like: Recipe,
    /// Without one, it is dealt by depth.
    pub grade: Option<Grade>,
    /// Whether it is dealt with glass and bolts.
    pub glass: bool,
}

/// The work in the Studio.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Studio {
    pub sketch: Sketch,
    pub work: StudioWork,
}

impl Choices {
    /// The board that was last chosen for a `trial`, or else for a custom game.
    pub fn board(&self, trial: Option<Trial>) -> Option<BoardChoice> {
        trial.map_or(self.custom, |trial| self.trials.get(&trial).copied())
    }

    pub fn set_board(&mut self, trial: Option<Trial>, board: BoardChoice) {
        match trial {
            Some(trial) => _ = self.trials.insert(trial, board),
            None => self.custom = Some(board),
        }
    }

    /// Takes the choices of `other` where none has been made here.
    pub(super) fn fill_from(&mut self, other: &Self) {
        if self.custom.is_none() && self.picture == PictureChoice::default() {
            (self.custom, self.picture) = (other.custom, other.picture);
        }
        for (&trial, &board) in &other.trials {
            self.trials.entry(trial).or_insert(board);
        }
    }
}

impl Studio {
    /// Takes the work of `other` if there is none here, and else keeps its sketch behind Undo.
    pub(super) fn fill_from(&mut self, other: &Self) {
        if self.sketch.steps.is_empty() && self.work == StudioWork::default() {
            self.clone_from(other);
        } else if other.sketch.steps != self.sketch.steps {
            self.work.keep_behind(Arc::clone(&other.sketch.steps));
        }
    }
}
