//! The kinds of board, and the values that each one holds when it is solved.

use std::ops::RangeInclusive;

use crate::gcs::{Board, Complex64, Frame, Tiling};

/// How many pictures ship with the game. A code names one by its index.
pub const PICTURE_COUNT: u8 = 40;
/// The pictures below this number are on offer from the start. The others have to be found.
pub(crate) const FAMILIAR_PICTURES: u8 = 24;

/// The most tiles that the GPU mixes at once.
const MOST_PICTURE_TILES: usize = 37;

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

    /// Whether its solved values count up from 1, so that those of a line are evenly spaced.
    pub(crate) fn counts_up(self) -> bool {
        matches!(self, Self::Numbers | Self::Shades(Motif::Ramp))
    }

    /// The lengths that a side of a rectangular board may have.
    pub fn sides(self) -> RangeInclusive<usize> {
        match self {
            Self::Tone => 3..=10,
            Self::Picture(_) => 2..=6,
            _ => 2..=10,
        }
    }

    /// The lengths that a side of a frame of `tiling` may have.
    pub fn sides_on(self, tiling: Tiling) -> RangeInclusive<usize> {
        let most = if let Self::Picture(_) = self { MOST_PICTURE_TILES } else { usize::MAX };
        let largest = tiling.frames().take_while(|frame| frame.cell_count() <= most).last();
        *tiling.sides().start()..=largest.map_or(0, Frame::side)
    }

    /// The solved board. For a picture it holds the numbers of the tiles.
    pub fn solved_board(self, frame: impl Into<Frame>) -> Board {
        let frame = frame.into();
        Board::new(frame, (0..frame.cell_count()).map(|cell| self.solved_value(frame, cell)))
    }

    fn solved_value(self, frame: Frame, cell: usize) -> Complex64 {
        // Subtracting keeps a zero positive, and so the phase of a tile on the left +π.
        let (right, up) = (frame.offset(cell).x, 0.0 - frame.offset(cell).y);
        match self {
            Self::Numbers | Self::Shades(Motif::Ramp) | Self::Picture(_) => {
                Complex64::from((cell + 1) as f64)
            }
            Self::Shades(Motif::Plus) => f64::from(right == 0.0 || up == 0.0).into(),
            Self::Shades(Motif::Cross) => f64::from(right.abs() == up.abs()).into(),
            Self::Tone => {
                let (row, place) = frame.locate(cell, 0);
                let marked = row.index.abs_diff(place).is_multiple_of(frame.side());
                Complex64::from(if marked { -1.0 } else { 1.0 })
            }
            Self::Wheel => Complex64::cis(up.atan2(right)),
        }
    }
}
