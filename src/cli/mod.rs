//! The desktop's commands.

mod arguments;
mod art;
mod backup;
mod board_file;
mod boards;
mod destination;
mod named;

use std::error::Error;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::puzzle::parse_moves;
use crate::{app, platform};
use arguments::{Arguments, Command, WindowArguments};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Runs the command that the program's arguments name.
pub fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            if let Some(wrong_argument) = cause.downcast_ref::<clap::Error>() {
                wrong_argument.exit();
            }
            writeln!(io::stderr(), "error: {cause}").ok();
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments) -> Outcome<()> {
    let output = match arguments.command {
        None => return open_window(arguments.window),
        Some(Command::Shift { moves, board, frame }) => {
            boards::shift(&parse_moves(&moves)?, board.as_deref(), frame.tiling)?
        }
        Some(Command::Backup { data_dir, output }) => return backup::save(data_dir, &output),
        Some(Command::Restore { file, data_dir }) => backup::restore(&file, data_dir)?,
        Some(Command::New(choices)) => {
            let (recipe, solution) = choices.puzzle()?;
            boards::new(recipe, solution)?
        }
        Some(Command::Solve { board, goal, frame }) => boards::solve(&board, &goal, frame.tiling)?,
        Some(Command::Art { image, tiles, frame, moves, output }) => {
            return art::run(&image, frame.sized(&tiles)?, &parse_moves(&moves)?, &output);
        }
    };
    match writeln!(io::stdout(), "{output}") {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the result: {cause}").into())
        }
        _ => Ok(()),
    }
}

fn open_window(arguments: WindowArguments) -> Outcome<()> {
    let WindowArguments { play, photo, window, data_dir, trace } = arguments;
    if let Some(path) = &photo {
        std::fs::metadata(path)
            .map_err(|cause| format!("cannot read {}: {cause}", path.display()))?;
    }
    platform::check_display()?;
    let (play, challenge) = (play.as_ref().map(|link| link.0), play.and_then(|link| link.1));
    app::launch(app::Options { play, challenge, photo, window, data_dir, trace });
    Ok(())
}
