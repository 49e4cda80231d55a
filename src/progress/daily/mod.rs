//! The daily puzzles, which the date alone decides. A date keeps its puzzles in every release.

mod veiled;

use chrono::{Datelike, NaiveDate};

use crate::gcs::{Frame, Shape, Tiling};
use crate::puzzle::{Dealer, Dice, Grade, Kind, Motif, Recipe, Rule, Step, Variant};
pub(crate) use veiled::puzzle as veiled_puzzle;

/// Fixed, unlike the gallery, so that a date's puzzle is the same in every release.
const PICTURES: usize = 12;

/// From this date on, a day has an easy, a medium and a hard puzzle in place of its [`recipe`].
pub const FIRST_GRADED: NaiveDate = NaiveDate::from_ymd_opt(2026, 12, 21).unwrap();

/// From this date on, those three have glass, and share one picture that is a surprise.
pub const FIRST_VEILED: NaiveDate = NaiveDate::from_ymd_opt(2026, 12, 23).unwrap();

/// Whether a puzzle of `date` that is solved `today` counts for the streak. The day after is
/// allowed, for a game that runs past midnight and for a flight that skips a date.
pub fn counts_for_streak(date: NaiveDate, today: NaiveDate) -> bool {
    (today - date).num_days() <= 1
}

/// The days in a row on which a puzzle `is_solved`. Today does not break it yet.
pub(super) fn streak(today: NaiveDate, is_solved: impl Fn(NaiveDate) -> bool) -> usize {
    let days_back = std::iter::successors(Some(today), NaiveDate::pred_opt);
    days_back.skip(usize::from(!is_solved(today))).take_while(|&date| is_solved(date)).count()
}

/// What deals that puzzle of `date`, if it has one of `grade`.
pub fn dealer(date: NaiveDate, grade: Grade) -> Option<Dealer> {
    let searching = || graded(date, grade).map(|(variant, seed)| Dealer::new(variant, grade, seed));
    veiled_puzzle(date, grade).map(Dealer::holding).or_else(searching)
}

/// The board of that puzzle of `date`, or else that of its [`recipe`].
pub fn variant(date: NaiveDate, grade: Option<Grade>) -> Variant {
    if let Some(code) = grade.and_then(|grade| veiled_puzzle(date, grade)) {
        return code.variant();
    }
    let graded = grade.and_then(|grade| graded(date, grade));
    graded.map_or_else(|| recipe(date).variant(), |(variant, _)| variant)
}

/// A search for the date whose puzzle `code` is, if solving it `today` would count for the streak.
/// Each call does a slice of a [`Dealer`]'s work, and gives the outcome once there is one.
pub fn date_search(code: Recipe, today: NaiveDate) -> impl FnMut() -> Option<Option<NaiveDate>> {
    // A friend across the date line may be a day ahead.
    let dates = [Some(today), today.pred_opt(), today.succ_opt()].into_iter().flatten();
    let ungraded = dates.clone().find(|&date| date < FIRST_GRADED && recipe(date) == code);
    let alike = dates.filter(|&date| variant(date, code.grade()) == code.variant());
    let mut dealers: Vec<(NaiveDate, Dealer)> =
        alike.filter_map(|date| Some((date, dealer(date, code.grade()?)?))).collect();
    move || loop {
        let Some((date, dealer)) = dealers.last_mut() else { return Some(ungraded) };
        if dealer.advance()? == Ok(code) {
            return Some(Some(*date));
        }
        dealers.pop();
    }
}

/// The board and the dealer's seed, on the two days between [`FIRST_GRADED`] and [`FIRST_VEILED`].
pub(crate) fn graded(date: NaiveDate, grade: Grade) -> Option<(Variant, u64)> {
    use {Kind::*, Step::*};
    let day = usize::try_from((date - FIRST_GRADED).num_days()).ok()?;
    let rank = Grade::PLAIN.iter().position(|&plain| plain == grade)?;
    let seed = u64::from(date.num_days_from_ce().unsigned_abs()) * 3 + rank as u64;
    let drawn = Dice::new(seed).below(16) as u8;
    // The pictures from 16 on were composed for hexagons.
    let [picture, honeycomb] = [drawn, 16 + drawn % 4].map(Picture);
    let square = |side| Frame::from(Shape::new(side, side));
    let hexagon = Tiling::HEXAGON.frame(3).ok()?;
    let (kind, step, frame) = [
        [(picture, Half, square(3)), (Numbers, Half, square(5)), (picture, Half, square(4))],
        [(Tone, Quarter, square(4)), (honeycomb, Half, hexagon), (Numbers, Half, square(3))],
    ]
    .get(day)?[rank];
    Some((Variant::new(kind, Rule::Shift(step), frame).ok()?, seed))
}

/// The only puzzle of a `date` before [`FIRST_GRADED`]. Each weekday has its own sort.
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
