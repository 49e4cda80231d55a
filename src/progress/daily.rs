//! The daily puzzle, which the date alone decides.

use chrono::{Datelike, NaiveDate};

use crate::gcs::Shape;
use crate::puzzle::{Dice, Kind, Motif, Recipe, Rule, Step, Variant};

/// Fixed, unlike the gallery, so that a date's puzzle is the same in every release.
const PICTURES: usize = 12;

/// The puzzle of `date`. Each weekday has its own sort, and the weekend's are the hardest.
pub fn recipe(date: NaiveDate) -> Recipe {
    let mut dice = Dice::new(date.num_days_from_ce().unsigned_abs().into());
    let picture = Kind::Picture(dice.below(PICTURES) as u8);
    let (kind, step, side, depth) = [
        (picture, Step::Half, 3, 2),
        (Kind::Tone, Step::Quarter, 3, 4),
        (Kind::Numbers, Step::Half, 3, 3),
        (picture, Step::Half, 4, 3),
        (Kind::Shades(Motif::Plus), Step::Half, 5, 3),
        (Kind::Wheel, Step::Half, 4, 4),
        (picture, Step::Quarter, 4, 4),
    ][date.weekday().num_days_from_monday() as usize];
    let seed = dice.below(Recipe::SHORT_SEEDS as usize) as u64;
    Variant::new(kind, Rule::Shift(step), Shape::new(side, side))
        .and_then(|variant| Recipe::new(variant, depth, seed))
        .expect("each weekday's puzzle is within the limits")
}
