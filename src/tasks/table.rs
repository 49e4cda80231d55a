//! Every record as a table for a spreadsheet.
//!
//! A restored backup may hold any text, so none is copied: each cell is written afresh from a
//! checked value, and starts with a letter or a digit. None can be taken for a formula.

use std::sync::Arc;

use chrono::NaiveDate;
use serde::Serialize;

use super::Wait;
use crate::context::Context;
use crate::language::phrase;
use crate::platform::Job;
use crate::progress::{Finished, Record, Results, Rush, SavedMode, Trial};
use crate::puzzle::{Grade, Recipe, format_moves, parse_moves};
use crate::words;

#[derive(Default, Serialize)]
struct Row {
    date: String,
    mode: &'static str,
    kind: Option<&'static str>,
    board: Option<String>,
    rule: Option<&'static str>,
    grade: Option<Grade>,
    depth: Option<usize>,
    code: Option<Recipe>,
    solved: usize,
    moves: Option<usize>,
    solver_moves: Option<usize>,
    seconds: f64,
    hinted: bool,
    replay: String,
}

impl Row {
    fn on(date: NaiveDate, mode: &'static str) -> Self {
        // A year outside four digits would start with a sign.
        Self {
            date: date.to_string().trim_start_matches(['+', '-']).into(),
            mode,
            ..Self::default()
        }
    }

    fn of(record: &Record, mode: &'static str) -> Self {
        let (code, variant) = (record.code, record.code.variant());
        Self {
            kind: Some(variant.kind().name()),
            board: Some(variant.frame().to_string().replace('×', "x")),
            rule: Some(words::rule_key(variant.rule())),
            grade: code.grade(),
            depth: Some(code.depth()),
            code: Some(code),
            solved: 1,
            moves: Some(record.score.moves),
            seconds: (record.score.seconds.abs() * 100.0).round() / 100.0,
            hinted: record.score.hinted,
            replay: format_moves(&parse_moves(&record.replay).unwrap_or_default()),
            ..Self::on(record.date, mode)
        }
    }
}

/// Makes the table, and hands it to the system.
pub fn share(context: &mut Context) {
    let results = Arc::clone(context.saved.results());
    let job = Job::start(move || write(&results));
    Wait::for_job(context, phrase!("making-table"), job, |context, table| {
        let name = format!("halfstep-records-{}.csv", context.platform.today());
        context.platform.share_file(&name, table);
    });
}

fn write(results: &Results) -> Vec<u8> {
    let row = |result: &Finished| Some(Row::of(&result.record()?, result.mode.name()));
    let mut rows: Vec<Row> = results.wins().filter_map(row).collect();
    for attempt in [Trial::Fewest, Trial::Blind].into_iter().flat_map(|it| results.attempts(it)) {
        let (solved, solver_moves) = ((!attempt.is_missed).into(), Some(attempt.par));
        rows.extend(row(attempt).map(|row| Row { solved, solver_moves, ..row }));
    }
    rows.extend(results.rushes().map(|(date, rush)| Row {
        solved: rush.solved(),
        seconds: Rush::SECONDS,
        ..Row::on(date, SavedMode::Rush(rush).name())
    }));
    rows.sort_by(|a, b| a.date.cmp(&b.date));

    let mut table = csv::Writer::from_writer(Vec::new());
    rows.iter().try_for_each(|row| table.serialize(row)).expect("a row is plain data");
    table.into_inner().expect("memory takes any write")
}
