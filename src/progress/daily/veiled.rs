//! The days that are one picture, with three glass puzzles.
//!
//! The puzzles were dealt once and are kept in `assets/daily`, a day's three codes to a line. So
//! they cost no search, and tuning the dealer changes no date. Any change to those files or to the
//! draws here does: `tests/data/daily-codes.json` guards that.

use chrono::NaiveDate;

use super::FIRST_VEILED;
use crate::puzzle::{Dice, Grade, Kind, LineRule, Recipe, Variant};

/// The first 40 pictures form so many groups, which take turns. A group is shuffled for each turn,
/// so a picture comes back after 31 to 49 days.
const GROUPS: usize = 4;
const GROUP_SIZE: usize = 10;

/// That puzzle of `date`, unless the date is too early or has no such grade.
pub(crate) fn puzzle(date: NaiveDate, grade: Grade) -> Option<Recipe> {
    let day = usize::try_from((date - FIRST_VEILED).num_days()).ok()?;
    let rank = Grade::PLAIN.iter().position(|&plain| plain == grade)?;
    let (turn, place) = (day / GROUP_SIZE, day % GROUP_SIZE);
    let pictures = pictures_of(turn);

    // Each group has as many pictures for a table as the others, so no line is skipped.
    let table = Table::of(pictures[place]);
    let users = |pictures: &[u8]| pictures.iter().filter(|&&it| Table::of(it) == table).count();
    let used = turn * users(&pictures) + users(&pictures[..place]);
    let line = table.text().lines().nth(used % table.text().lines().count())?;
    with_picture(line.split(' ').nth(rank)?.parse().ok()?, pictures[place])
}

fn pictures_of(turn: usize) -> [u8; GROUP_SIZE] {
    let mut pictures = std::array::from_fn(|member| (member * GROUPS + turn % GROUPS) as u8);
    let mut dice = Dice::new(1 + turn as u64);
    for last in (1..GROUP_SIZE).rev() {
        pictures.swap(last, dice.below(last + 1));
    }
    pictures
}

#[derive(Clone, Copy, PartialEq)]
enum Table {
    Squares,
    Hexagons,
    Triangles,
}

impl Table {
    /// The one with the tiles that `picture` was composed for.
    fn of(picture: u8) -> Self {
        match picture {
            16..20 => Self::Hexagons,
            20..24 => Self::Triangles,
            _ => Self::Squares,
        }
    }

    fn text(self) -> &'static str {
        match self {
            Self::Squares => include_str!("../../../assets/daily/squares.txt"),
            Self::Hexagons => include_str!("../../../assets/daily/hexagons.txt"),
            Self::Triangles => include_str!("../../../assets/daily/triangles.txt"),
        }
    }
}

/// A scramble is the same on every picture, and so is its par.
fn with_picture(code: Recipe, picture: u8) -> Option<Recipe> {
    let board = code.variant();
    let [glass, bolts]: [Vec<_>; 2] =
        [LineRule::Glass, LineRule::Bolted].map(|rule| board.lines_with(rule).collect());
    let plain = Variant::new(Kind::Picture(picture), board.rule(), board.frame()).ok()?;
    let variant = plain.with_glass(&glass, &bolts).ok()?;
    Some(Recipe::graded(variant, code.grade()?, code.depth(), code.seed()))
}
