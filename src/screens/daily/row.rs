//! A day's result as one short row, which shows neither the picture nor a move.

use chrono::NaiveDate;

use crate::language::phrase;
use crate::progress::{Finished, Results, daily};
use crate::puzzle::Grade;

/// "Halfstep 2026-12-23 ⭐3 ✅7 ⬜ · 2-day streak": a mark and the moves for each first win.
pub fn result_row(results: &Results, date: NaiveDate, today: NaiveDate) -> String {
    let grades = if date < daily::FIRST_GRADED { &[None][..] } else { &Grade::PLAIN.map(Some) };
    let marks: Vec<String> = grades.iter().map(|&grade| mark(results.daily(date, grade))).collect();
    let row = format!("Halfstep {date} {}", marks.join(" "));
    match results.streak(today) {
        0 => row,
        days => phrase!("both", first = row, next = phrase!("streak", count = days)).to_string(),
    }
}

fn mark(win: Option<&Finished>) -> String {
    let Some(win) = win else { return "⬜".into() };
    match win.code.zip(win.score) {
        Some((_, score)) if score.hinted => format!("💡{}", score.moves),
        Some((code, score)) if score.moves <= code.depth() => format!("⭐{}", score.moves),
        Some((_, score)) => format!("✅{}", score.moves),
        // Its score has been deleted.
        None => "✅".into(),
    }
}
