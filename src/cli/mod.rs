//! The desktop's commands.

/// Runs the command that the program's arguments name.
pub fn main() -> std::process::ExitCode {
    crate::app::launch(crate::app::Options::default());
    std::process::ExitCode::SUCCESS
}
