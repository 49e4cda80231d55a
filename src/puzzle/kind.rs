//! The kinds of board, and the values that each one holds when it is solved.

use std::ops::RangeInclusive;

use crate::gcs::{Board, Complex64, Shape};

/// How many pictures ship with the game. A code names one by its index.
pub const PICTURE_COUNT: u8 = 12;

/// What the tiles show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    /// The numbers from 1, in reading order.
    Numbers,
    /// A pattern of greys.
    Shades(Motif),
    /// Magnitudes as greys, solved when they are all alike.
    Tone,
    /// Phases as hues, solved when each points away from the centre.
    Wheel,
    /// The built-in picture with this index.
    Picture(u8),
}

/// The pattern on a [`Kind::Shades`] board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Motif {
    /// From 1 upwards, in reading order.
    Ramp,
    /// 1 on the middle row and column, else 0.
    Plus,
    /// 1 on the diagonals, else 0.
    Cross,
}

impl Kind {
    /// Each kind once, in its plainest form.
    pub const ALL: [Self; 5] =
        [Self::Numbers, Self::Shades(Motif::Ramp), Self::Tone, Self::Wheel, Self::Picture(0)];

    /// The kind's name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Numbers => "numbers",
            Self::Shades(_) => "shades",
            Self::Tone => "tone",
            Self::Wheel => "wheel",
            Self::Picture(_) => "picture",
        }
    }

    /// The lengths that a side of the board may have.
    pub fn sides(self) -> RangeInclusive<usize> {
        match self {
            Self::Tone => 3..=10,
            Self::Picture(_) => 2..=6,
            _ => 2..=10,
        }
    }

    /// The solved board. For a picture it holds the numbers of the tiles.
    pub fn solved_board(self, shape: Shape) -> Board {
        Board::new(shape, (0..shape.cell_count()).map(|cell| self.solved_value(shape, cell)))
    }

    fn solved_value(self, shape: Shape, cell: usize) -> Complex64 {
        let (row, column) = shape.row_and_column(cell);
        let right = column as f64 - (shape.cols - 1) as f64 / 2.0;
        let up = (shape.rows - 1) as f64 / 2.0 - row as f64;
        match self {
            Self::Numbers | Self::Shades(Motif::Ramp) | Self::Picture(_) => {
                Complex64::from((cell + 1) as f64)
            }
            Self::Shades(Motif::Plus) => f64::from(right == 0.0 || up == 0.0).into(),
            Self::Shades(Motif::Cross) => f64::from(right.abs() == up.abs()).into(),
            Self::Tone => {
                let marked = row.abs_diff(column).is_multiple_of(shape.rows.min(shape.cols));
                Complex64::from(if marked { -1.0 } else { 1.0 })
            }
            Self::Wheel => Complex64::cis(up.atan2(right)),
        }
    }
}
