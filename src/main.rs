//! The `halfstep` program.

use std::process::ExitCode;

use halfstep::{app, cli, platform};

fn main() -> ExitCode {
    if platform::HAS_COMMAND_LINE {
        return cli::main();
    }
    app::launch(app::Options::default());
    ExitCode::SUCCESS
}
