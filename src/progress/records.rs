//! Finished games, and the figures drawn from them.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::PhotoId;
use crate::puzzle::{Kind, Recipe, Variant};

/// How well a game went.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// The counted moves.
    pub moves: usize,
    /// The time spent.
    pub seconds: f64,
    /// Whether a hint was taken.
    pub hinted: bool,
}

/// A finished game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    /// The puzzle.
    pub code: Recipe,
    /// The photo that stood in for the code's picture.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub photo: Option<PhotoId>,
    /// When it was won.
    pub date: NaiveDate,
    /// How well it went.
    pub score: Score,
    /// The moves that won it. They stay text until they are replayed, which keeps loading quick.
    pub replay: String,
}

/// Puzzles whose results can be compared: they differ only in seed, picture and layout of glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Category {
    /// The kind, rule and size.
    pub variant: Variant,
    /// The depth of the scramble.
    pub depth: usize,
}

impl Category {
    /// The category of the puzzle that `recipe` names.
    pub fn of(recipe: Recipe) -> Self {
        let (variant, depth) = (recipe.variant(), recipe.depth());
        let kind =
            if let Kind::Picture(_) = variant.kind() { Kind::Picture(0) } else { variant.kind() };
        let plain = Variant::new(kind, variant.rule(), variant.frame()).unwrap_or(variant);
        if !variant.has_glass() {
            return Self { variant: plain, depth };
        }
        // One layout stands for them all, and a grade's least par for both of its two.
        let variant = plain.with_layout(None, 0).unwrap_or(variant);
        Self {
            variant,
            depth: recipe.grade().and_then(|it| it.depth(variant).ok()).unwrap_or(depth),
        }
    }
}

/// The figures of one category. Hinted games count as played and for nothing else.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    /// How many games were finished.
    pub played: usize,
    /// The fewest moves.
    pub fewest_moves: Option<usize>,
    /// The seconds that each game took, oldest first.
    pub times: Vec<f64>,
}

impl Summary {
    pub(super) fn add(&mut self, score: Score) {
        self.played += 1;
        if !score.hinted {
            self.fewest_moves = Some(score.moves.min(self.fewest_moves.unwrap_or(usize::MAX)));
            self.times.push(score.seconds);
        }
    }

    /// The shortest time.
    pub fn best_time(&self) -> Option<f64> {
        self.times.iter().copied().min_by(f64::total_cmp)
    }

    /// The mean time of the last `count` games without their best and worst twentieth, as cubers
    /// reckon it.
    pub fn trimmed_average_of(&self, count: usize) -> Option<f64> {
        self.mean_without(count, count.div_ceil(20))
    }

    pub(super) fn mean_without(&self, count: usize, at_each_end: usize) -> Option<f64> {
        let mut last = self.times[self.times.len().checked_sub(count)?..].to_vec();
        last.sort_by(f64::total_cmp);
        let middle = last.get(at_each_end..count.checked_sub(at_each_end)?)?;
        (!middle.is_empty()).then(|| middle.iter().sum::<f64>() / middle.len() as f64)
    }
}

/// Whether a game could have taken so long, and is short enough to add up and print.
pub(super) fn is_timely(seconds: f64) -> bool {
    (0.0..1e9).contains(&seconds)
}
