//! What the command line accepts.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Args, Parser, Subcommand, ValueEnum};

use super::Outcome;
use super::named::{NameArguments, daily_puzzle};
use crate::gcs::{Frame, Line, Tiling};
use crate::puzzle::{
    Challenge, Dealer, Grade, Kind, Link, Move, Recipe, Rule, Step, Variant, parse_size, quoted,
};

const WINDOW_SIDES: RangeInclusive<u16> = 160..=8192;
/// Fixed, unlike the gallery, so that a seed picks the same picture in every release.
const SEEDED_PICTURES: u64 = 12;

/// A sliding puzzle whose rows and columns can stop between tiles. With no command it opens the game.
#[derive(Parser)]
#[command(name = "halfstep", version, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub window: WindowArguments,
}

#[derive(Args)]
pub struct WindowArguments {
    /// Go straight to this puzzle, continuing it if it is saved; a message or a link will do
    #[arg(long, value_name = "CODE", value_parser = parse_link)]
    pub play: Option<(Recipe, Option<Challenge>)>,
    /// Make a puzzle of this JPEG, PNG or WebP file
    #[arg(long, value_name = "IMAGE", conflicts_with = "play")]
    pub photo: Option<PathBuf>,
    /// The window's size in pixels
    #[arg(long, value_name = "WxH", value_parser = parse_window)]
    pub window: Option<(u16, u16)>,
    /// Keep progress in this folder
    #[arg(long, value_name = "DIR")]
    pub data_dir: Option<PathBuf>,
    /// Print a line of JSON for each event
    #[arg(long)]
    pub trace: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print a board after some moves
    Shift {
        /// Such as "R1+0.5 C3-2", applied left to right
        moves: String,
        /// A file of JSON, CSV, NumPy or MATLAB rows, or the rows themselves; standard input if it is absent or -
        board: Option<PathBuf>,
        #[command(flatten)]
        frame: FrameArgument,
    },
    /// Print a puzzle's code, start, goal and solution as JSON
    New(PuzzleArguments),
    /// Print moves that take one board to another
    Solve {
        /// A file of JSON, CSV, NumPy or MATLAB rows, the rows themselves, or - for standard input
        board: PathBuf,
        /// The board to reach, in the same forms
        goal: PathBuf,
        #[command(flatten)]
        frame: FrameArgument,
    },
    /// Shift the tiles of an image and write a PNG, or a GIF of the moves
    Art {
        /// A JPEG, PNG or WebP file
        image: PathBuf,
        /// The grid, up to 32x32; with --frame, the side
        #[arg(long, value_name = "RxC")]
        tiles: String,
        #[command(flatten)]
        frame: FrameArgument,
        /// Such as "R1+0.5 C3-2", applied left to right
        #[arg(long)]
        moves: String,
        /// The file to write, whose name ends in .png or .gif
        #[arg(short, long, value_name = "OUT")]
        output: PathBuf,
    },
    /// Write all progress, photos included, to one file
    Backup {
        /// The folder that progress is kept in
        #[arg(long, value_name = "DIR")]
        data_dir: Option<PathBuf>,
        /// The file to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Add what a backup holds to the progress here
    Restore {
        /// The backup
        file: PathBuf,
        /// The folder that progress is kept in
        #[arg(long, value_name = "DIR")]
        data_dir: Option<PathBuf>,
    },
}

#[derive(Args)]
pub struct PuzzleArguments {
    #[command(flatten)]
    name: NameArguments,
    /// numbers, shades, tone, wheel or picture
    #[arg(long, value_parser = parse_kind, required_unless_present = "named")]
    kind: Option<Kind>,
    /// Rows by columns; with --frame, the side
    #[arg(long, value_name = "RxC", required_unless_present = "named")]
    size: Option<String>,
    #[command(flatten)]
    frame: FrameArgument,
    /// 1, 1/2, 1/4 or free
    #[arg(long, value_parser = parse_step, required_unless_present_any = ["rule", "named"])]
    step: Option<Step>,
    /// A classic rule instead of wrapping, for numbers and picture
    #[arg(long, ignore_case = true)]
    rule: Option<ClassicRule>,
    /// The only lines that move by the step, such as R2,C1; the others move by whole tiles
    #[arg(long, value_name = "LINES", value_delimiter = ',')]
    glass: Vec<Line>,
    /// Lines that do not move, such as R1,R3; needs --glass
    #[arg(long, value_name = "LINES", value_delimiter = ',')]
    bolts: Vec<Line>,
    /// easy, medium or hard; or a deep sort, focus or odd
    #[arg(long, value_parser = parse_grade, conflicts_with = "depth")]
    grade: Option<Grade>,
    /// How many moves scramble it at random, in place of a grade
    #[arg(long, allow_negative_numbers = true, required_unless_present_any = ["grade", "named"])]
    depth: Option<usize>,
    /// Chooses the moves, and the picture
    #[arg(long, allow_negative_numbers = true, required_unless_present = "named")]
    seed: Option<u64>,
}

#[derive(Args)]
pub struct FrameArgument {
    /// hexagon or triangle, in place of a rectangle
    #[arg(long = "frame", value_name = "FRAME", value_parser = parse_tiling)]
    pub tiling: Option<Tiling>,
}

impl FrameArgument {
    /// The frame of this sort that `size` names.
    pub fn sized(&self, size: &str) -> Outcome<Frame> {
        let Some(tiling) = self.tiling else {
            return Ok(parse_size(size).map_err(wrong_argument)?.into());
        };
        let side = size.trim().parse().map_err(|_| {
            let (size, name) = (quoted(size), tiling.name());
            wrong_argument(format!("{size} is not a size: a {name} takes its side alone, as in 3"))
        })?;
        Ok(tiling.frame(side)?)
    }
}

/// A fault that shows only when two arguments are read together. It ends the program as the
/// parser's own do.
fn wrong_argument(cause: impl Display) -> clap::Error {
    clap::Error::raw(ErrorKind::ValueValidation, format!("{cause}\n"))
}

#[derive(Clone, Copy, ValueEnum)]
enum ClassicRule {
    Hole,
    Swap,
}

impl PuzzleArguments {
    /// The puzzle, and its solution if it comes with its own.
    pub fn puzzle(&self) -> Outcome<(Recipe, Option<&'static [Move]>)> {
        Ok(match (self.name.level, self.name.daily) {
            (Some(level), _) => (level.recipe, Some(&level.solution)),
            (None, Some(date)) => (daily_puzzle(date, self.grade)?, None),
            (None, None) => (self.described()?, None),
        })
    }

    fn described(&self) -> Outcome<Recipe> {
        let (Some(kind), Some(size), Some(seed)) = (self.kind, &self.size, self.seed) else {
            return Err(wrong_argument("a puzzle needs --kind, --size and --seed").into());
        };
        let rule = match (self.rule, self.step.unwrap_or(Step::Whole)) {
            (None, step) => Rule::Shift(step),
            (Some(ClassicRule::Hole), Step::Whole) => Rule::Hole,
            (Some(ClassicRule::Swap), Step::Whole) => Rule::Swap,
            (Some(_), step) => {
                return Err(format!(
                    "a classic rule moves whole tiles, so it cannot have step {}",
                    step.name()
                )
                .into());
            }
        };
        let kind = match kind {
            Kind::Picture(_) => Kind::Picture((seed % SEEDED_PICTURES) as u8),
            other => other,
        };
        let variant = Variant::new(kind, rule, self.frame.sized(size)?)?;
        let variant = variant.with_glass(&self.glass, &self.bolts)?;
        Ok(match self.grade {
            Some(grade) => Dealer::new(variant, grade, seed).finish()?,
            None => Recipe::new(variant, self.depth.unwrap_or(0), seed)?,
        })
    }
}

fn parse_kind(text: &str) -> Result<Kind, String> {
    let kind = Kind::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(text.trim()));
    kind.ok_or_else(|| format!("the kinds are {}", Kind::ALL.map(Kind::name).join(", ")))
}

fn parse_grade(text: &str) -> Result<Grade, String> {
    let names: Vec<&str> = Grade::ALL.iter().map(|grade| grade.name()).collect();
    Grade::named(text).ok_or_else(|| format!("the grades are {}", names.join(", ")))
}

fn parse_tiling(text: &str) -> Result<Tiling, String> {
    let names: Vec<&str> = Tiling::ALL.iter().map(|tiling| tiling.name()).collect();
    Tiling::named(text).ok_or_else(|| format!("the frames are {}", names.join(", ")))
}

fn parse_step(text: &str) -> Result<Step, String> {
    let text = text.trim().replace('½', "1/2").replace('¼', "1/4");
    let is_meant = |step: &Step| {
        step.name().eq_ignore_ascii_case(&text)
            || step.size().is_some_and(|size| text.parse() == Ok(size))
    };
    let step = Step::ALL.into_iter().find(is_meant);
    step.ok_or_else(|| format!("the steps are {}", Step::ALL.map(Step::name).join(", ")))
}

fn parse_link(text: &str) -> Result<(Recipe, Option<Challenge>), String> {
    let Link { recipe, challenge } = Link::find(text).map_err(|cause| cause.to_string())?;
    let offer =
        |cause| format!("{cause}; for the puzzle without the challenge, use --play {recipe}");
    Ok((recipe, challenge.map_err(offer)?))
}

fn parse_window(text: &str) -> Result<(u16, u16), String> {
    let side =
        |pixels: usize| u16::try_from(pixels).ok().filter(|side| WINDOW_SIDES.contains(side));
    let size = parse_size(text).ok().and_then(|size| side(size.rows).zip(side(size.cols)));
    let (least, most) = WINDOW_SIDES.into_inner();
    size.ok_or_else(|| format!("write width by height, as in 390x844, each from {least} to {most}"))
}
