//! The two simulated players, followed down every way of breaking a tie.

use super::eye::Eye;
use super::pace::Pace;
use crate::puzzle::{Move, Position};

/// A puzzle whose ties lead to more positions than these is passed over.
const MOST_SEEN: usize = 2000;
const MOST_FORESEEN: usize = 200;
const MOST_WANDERED: usize = 100;
/// Below the gain of any move.
const ANY_GAIN: i32 = -1000;

/// How a player fares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    /// It always wins, at best in this many moves.
    Wins(usize),
    /// It can go back and forth for ever.
    CanLose,
    /// Neither was shown.
    Unknown,
}

/// Positions that a player may be in, by the moves made so far.
struct Reached {
    levels: Vec<Vec<Position>>,
    count: usize,
}

impl Reached {
    fn new(start: &Position) -> Self {
        Self { levels: vec![vec![start.clone()]], count: 1 }
    }

    fn add(&mut self, moves: usize, position: Position) {
        self.levels.resize(self.levels.len().max(moves + 1), Vec::new());
        if !self.levels[moves].iter().any(|other| is_same(&position, other)) {
            self.levels[moves].push(position);
            self.count += 1;
        }
    }

    /// A position among those with the fewest moves.
    fn next(&mut self) -> Option<(usize, Position)> {
        self.levels.iter_mut().enumerate().find_map(|(moves, level)| Some((moves, level.pop()?)))
    }
}

fn is_same(a: &Position, b: &Position) -> bool {
    let layers = a.layers().iter().zip(b.layers());
    let mut pairs = layers.flat_map(|(a, b)| a.values().iter().zip(b.values()));
    pairs.all(|(a, b)| (a - b).norm_sqr() < 1e-12)
}

/// The player who makes whichever move brings the most tiles right.
pub async fn sight(eye: &mut Eye, pace: &mut Pace, start: &Position) -> Fate {
    let (mut reached, mut fewest, mut is_sure) = (Reached::new(start), usize::MAX, true);
    while let Some((moves, position)) = reached.next() {
        let rights = eye.rights(&position);
        if let Some(left) = eye.plain_sailing(&position, &rights) {
            fewest = fewest.min(moves + left);
            continue;
        }
        let best = eye.best(&position, ANY_GAIN);
        for &next in &best.moves {
            pace.spend(eye.take_work()).await;
            let after = eye.after(&position, next);
            if best.gain > 0 {
                reached.add(moves + 1, after);
            } else if eye.best(&after, 1 - best.gain).moves.is_empty() {
                // Nothing there beats taking the move back.
                return Fate::CanLose;
            }
            if reached.count > MOST_SEEN {
                return Fate::Unknown;
            }
        }
        is_sure &= best.gain > 0;
    }
    if is_sure { Fate::Wins(fewest) } else { Fate::Unknown }
}

/// Whether that player stays among a few positions, none of them won, however it breaks ties.
pub async fn sight_never_wins(eye: &mut Eye, pace: &mut Pace, start: &Position) -> bool {
    let (mut seen, mut visited) = (vec![start.clone()], 0);
    let values = start.layers().len() * start.frame().cell_count();
    while visited < seen.len() {
        if seen.len() > MOST_WANDERED || !eye.rights(&seen[visited]).contains(&false) {
            return false;
        }
        for next in eye.best(&seen[visited], ANY_GAIN).moves {
            let after = eye.after(&seen[visited], next);
            pace.spend(eye.take_work() + seen.len() * values / 4).await;
            if !seen.iter().any(|other| is_same(&after, other)) {
                seen.push(after);
            }
        }
        visited += 1;
    }
    true
}

/// The player who does that over two moves, and must win within `most_moves`. It may make both,
/// or make one and look again.
pub async fn foresight(
    eye: &mut Eye,
    pace: &mut Pace,
    start: &Position,
    most_moves: usize,
) -> Fate {
    let (mut reached, mut fewest) = (Reached::new(start), usize::MAX);
    while let Some((moves, position)) = reached.next() {
        let rights = eye.rights(&position);
        let wrong = rights.iter().filter(|&&is_right| !is_right).count() as i32;
        let left = eye.plain_sailing(&position, &rights);
        if let Some(left) = left.or_else(|| eye.best(&position, wrong).moves.first().map(|_| 1)) {
            fewest = fewest.min(moves + left);
            continue;
        }
        let plans = best_plans(eye, pace, &position).await;
        if plans.is_empty() || moves + 2 > most_moves {
            return Fate::Unknown;
        }
        for (first, second) in plans {
            pace.spend(eye.take_work()).await;
            let halfway = eye.after(&position, first);
            if let Some(second) = second {
                reached.add(moves + 2, eye.after(&halfway, second));
            }
            reached.add(moves + 1, halfway);
            if reached.count > MOST_FORESEEN {
                return Fate::Unknown;
            }
        }
    }
    Fate::Wins(fewest)
}

/// The single moves and pairs of moves that bring the most tiles right, if any bring one.
async fn best_plans(
    eye: &mut Eye,
    pace: &mut Pace,
    position: &Position,
) -> Vec<(Move, Option<Move>)> {
    let rights = eye.rights(position);
    let most_of_second = eye.most_of_second(&rights);
    let mut firsts: Vec<(i32, Move)> = Vec::new();
    for next in eye.moves().collect::<Vec<Move>>() {
        firsts.push((eye.gain(position, &rights, next), next));
        pace.spend(eye.take_work()).await;
    }
    firsts.sort_by_key(|&(gain, _)| -gain);

    let (mut most, mut plans) = (1, Vec::new());
    for (gain, first) in firsts {
        if gain + most_of_second < most {
            break;
        }
        let halfway = eye.after(position, first);
        let best = eye.best(&halfway, (most - gain).max(0));
        pace.spend(eye.take_work()).await;
        // A second move of the same line only makes another first move.
        let seconds = best.moves.into_iter().filter(|second| second.line() != first.line());
        let pairs = seconds.map(|second| (gain + best.gain, Some(second)));
        for (gain, second) in pairs.chain([(gain, None)]) {
            if gain > most {
                (most, plans) = (gain, Vec::new());
            }
            plans.extend((gain == most).then_some((first, second)));
        }
    }
    plans
}
