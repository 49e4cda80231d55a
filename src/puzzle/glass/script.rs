//! A scramble that was designed, written as one number so that a code can hold it.
//!
//! Each digit is a move's place among the variant's legal moves, counted from 1, and the first
//! move is the lowest digit. Codes depend on that order.

use super::FREE_STEPS_PER_TILE;
use crate::gcs::Engine;
use crate::puzzle::goal::PLAINLY_OUT;
use crate::puzzle::{Kind, Move, Trail, Variant};

/// The number of `scramble`, if each move is legal and they all fit.
pub fn write(variant: Variant, scramble: &[Move]) -> Option<u64> {
    let (legal, frame) = (variant.moves(None, FREE_STEPS_PER_TILE), variant.frame());
    let is_same = |a: Move, b: Move| {
        variant.rule().merge(frame, a, b.inverse()).is_some_and(|rest| rest.is_idle(frame))
    };
    scramble.iter().rev().try_fold(0, |number: u64, &made| {
        let digit = 1 + legal.iter().position(|&it| is_same(it, made))?;
        number.checked_mul(1 + legal.len() as u64)?.checked_add(digit as u64)
    })
}

/// The scramble of `number`, unless two of its moves merge or it leaves the board solved.
pub fn read(variant: Variant, mut number: u64) -> Option<Vec<Move>> {
    let legal = variant.moves(None, FREE_STEPS_PER_TILE);
    let (radix, solved) = (1 + legal.len() as u64, Kind::Numbers.solved_board(variant.frame()));
    let (mut trail, mut board) = (Trail::new(variant, []), solved.clone());
    let mut engine = Engine::new(variant.frame());
    while number > 0 {
        let next = legal[(number % radix).checked_sub(1)? as usize];
        if trail.absorbs(next) {
            return None;
        }
        trail.push(next);
        next.apply(&mut engine, &mut board);
        number /= radix;
    }
    (board.max_difference(&solved) > PLAINLY_OUT).then(|| trail.moves().to_vec())
}
