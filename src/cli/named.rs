//! The puzzles that `new` finds by name: a level, or one of a day's.

use chrono::NaiveDate;
use clap::Args;

use super::Outcome;
use crate::progress::daily;
use crate::progress::journey::{self, Level};
use crate::puzzle::{Grade, Recipe};

/// The options that describe a puzzle, which a named one has no use for.
const DESCRIBING: [&str; 9] =
    ["kind", "size", "tiling", "step", "rule", "glass", "bolts", "depth", "seed"];

#[derive(Args)]
#[group(id = "named", multiple = false)]
pub struct NameArguments {
    /// A level of the journey, by its id, such as balloons
    #[arg(long, value_name = "ID", value_parser = parse_level)]
    #[arg(conflicts_with_all = DESCRIBING, conflicts_with = "grade")]
    pub level: Option<&'static Level>,
    /// A daily puzzle; the easy one, unless --grade names another
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = parse_date)]
    #[arg(conflicts_with_all = DESCRIBING)]
    pub daily: Option<NaiveDate>,
}

pub fn daily_puzzle(date: NaiveDate, grade: Option<Grade>) -> Outcome<Recipe> {
    match (daily::dealer(date, grade.unwrap_or(Grade::Easy)), grade) {
        (Some(dealer), _) => Ok(dealer.finish()?),
        (None, None) => Ok(daily::recipe(date)),
        (None, Some(_)) if date < daily::FIRST_GRADED => Err(format!(
            "{date} has one puzzle and no grades, which begin on {}: leave out --grade",
            daily::FIRST_GRADED
        )
        .into()),
        (None, Some(grade)) => {
            Err(format!("a day has no {grade} puzzle: choose easy, medium or hard").into())
        }
    }
}

fn parse_level(text: &str) -> Result<&'static Level, String> {
    journey::find(&text.trim().to_ascii_lowercase()).ok_or_else(|| {
        let ids: Vec<&str> = journey::levels().map(|level| level.id.as_str()).collect();
        format!("no level has this id; the ids are {}", ids.join(", "))
    })
}

fn parse_date(text: &str) -> Result<NaiveDate, String> {
    let parts: Vec<&str> = text.trim().split('-').collect();
    let is_digits = |part: &&str| !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit());
    // A shorter year would be read as one in antiquity.
    if parts.len() != 3 || parts[0].len() != 4 || !parts.iter().all(is_digits) {
        return Err("write a date as year, month and day, as in 2026-12-23".into());
    }
    text.trim().parse().map_err(|_| "the calendar has no such date".into())
}
