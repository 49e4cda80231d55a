//! Making a challenge of a win.

use super::Wait;
use crate::context::Context;
use crate::language::{phrase, say};
use crate::progress::Record;
use crate::puzzle::{Challenge, ChallengeError, Game, Move, Puzzle, Recipe, parse_moves};
use crate::solver::HintSearch;
use crate::words::{self, Cause};

/// About half a second of search.
const MOST_SLICES: usize = 4000;

/// Hands a link with the win of `record` to the system, or says why there is none.
pub fn share(context: &mut Context, record: &Record) {
    let (code, mut moves) = (record.code, parse_moves(&record.replay).unwrap_or_default());
    let made = Challenge::new(code, &moves);
    if record.photo.is_none() || made != Err(ChallengeError::Unsolved) {
        return send(context, "share-challenge", made);
    }
    // Tiles of a photo that look alike may stand in for each other. The friend plays on a built-in
    // picture, where they may not, so the moves that sort them are added.
    let (mut search, mut slices) = (HintSearch::new(&after(code, &moves)), 0);
    let advance = move || {
        slices += 1;
        (search.advance() || slices >= MOST_SLICES).then(|| search.best().to_vec())
    };
    Wait::for_search(context, phrase!("making-challenge"), advance, move |context, rest| {
        moves.extend(rest);
        send(context, "share-challenge-completed", Challenge::new(code, &moves));
    });
}

fn after(code: Recipe, moves: &[Move]) -> Game {
    let mut game = Game::new(Puzzle::deal(code));
    for &next in moves {
        game.play(next).expect("a challenge that is only unsolved has legal moves");
    }
    game
}

fn send(context: &mut Context, message: &'static str, made: Result<Challenge, ChallengeError>) {
    match made {
        Ok(challenge) => {
            let board = words::board_name(challenge.recipe().variant());
            let text = say!(message, board = board, moves = words::moves(challenge.moves().len()));
            context.platform.share_linked(&text, Some(&challenge.to_string()));
        }
        Err(cause) => context.notify(phrase!("no-challenge-made", cause = cause.clause())),
    }
}
