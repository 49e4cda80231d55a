//! The commands that print boards and moves: `shift`, `new` and `solve`.

use std::path::Path;

use serde::Serialize;
use serde_json::Value;

use super::{Outcome, board_file};
use crate::gcs::{Board, Engine, Tiling};
use crate::puzzle::{Kind, LineRule, Move, Position, Puzzle, Recipe, Variant, format_moves};
use crate::solver;

/// The share of a line's largest value that may be rounding error.
const NOISE: f64 = 4e-15;

#[derive(Serialize)]
struct Dealt {
    code: Recipe,
    start: Value,
    goal: Value,
    solution: String,
    #[serde(flatten)]
    lines: Option<Lines>,
}

#[derive(Serialize)]
struct Lines {
    glass: Vec<String>,
    bolts: Vec<String>,
}

pub fn shift(moves: &[Move], board: Option<&Path>, tiling: Option<Tiling>) -> Outcome<String> {
    Ok(board_file::to_json(&moved(board_file::read(board, tiling)?, moves)?).to_string())
}

pub fn new(recipe: Recipe, solution: Option<&[Move]>) -> Outcome<String> {
    let puzzle = Puzzle::deal(recipe);
    let variant = recipe.variant();
    // A picture is printed as the numbers of its tiles, so that `shift` can follow it.
    let printed = match variant.kind() {
        Kind::Picture(_) => Variant::new(Kind::Numbers, variant.rule(), variant.frame())?,
        _ => variant,
    };
    let mut goal = Position::solved(printed).layers()[0].clone();
    tidy(&mut goal, 0..variant.frame().cell_count());
    let names = |rule| variant.lines_with(rule).map(|line| line.to_string()).collect();
    let lines = || Lines { glass: names(LineRule::Glass), bolts: names(LineRule::Bolted) };
    Ok(serde_json::to_string(&Dealt {
        code: recipe,
        goal: board_file::to_json(&goal),
        start: board_file::to_json(&moved(goal, puzzle.scramble())?),
        solution: format_moves(solution.unwrap_or(&puzzle.solution())),
        lines: variant.has_glass().then(lines),
    })?)
}

pub fn solve(board: &Path, goal: &Path, tiling: Option<Tiling>) -> Outcome<String> {
    let (board, goal) =
        (board_file::read(Some(board), tiling)?, board_file::read(Some(goal), tiling)?);
    Ok(format_moves(&solver::solve(&board, &goal)?))
}

fn moved(mut board: Board, moves: &[Move]) -> Outcome<Board> {
    let frame = board.frame();
    moves.iter().try_for_each(|next| next.check_fits(frame))?;
    let mut engine = Engine::new(frame);
    for &next in moves {
        next.apply(&mut engine, &mut board);
        if frame.cells(next.line()).any(|cell| !board.values()[cell].is_finite()) {
            return Err(format!("{next}: the board's values are too large to shift").into());
        }
        if matches!(next, Move::Shift { amount, .. } if amount.fract() != 0.0) {
            tidy(&mut board, frame.cells(next.line()));
        }
    }
    Ok(board)
}

/// Makes 7.999999999999999 into 8, and an imaginary part of 1e-16 into none.
fn tidy(board: &mut Board, cells: impl Iterator<Item = usize> + Clone) {
    let noise =
        NOISE * cells.clone().map(|cell| board.values()[cell].l1_norm()).fold(0.0, f64::max);
    for cell in cells {
        let value = &mut board.values_mut()[cell];
        for part in [&mut value.re, &mut value.im] {
            let short = [0.0, (*part * 1e6).round() / 1e6]
                .into_iter()
                .find(|short| (*part - short).abs() <= noise);
            *part = short.unwrap_or(*part);
        }
    }
}
