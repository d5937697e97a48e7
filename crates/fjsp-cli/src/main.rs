//! The `fjsp` command. Its flags and output are public (`docs/command-line.md`); its code is internal.

mod commands;
mod flags;
mod input;
mod output;
mod run;

use clap::Parser;
use commands::{Cli, Exit};
use std::process::ExitCode;

fn main() -> ExitCode {
    let result = match Cli::try_parse() {
        Ok(cli) => cli.run(),
        Err(usage) if usage.use_stderr() => {
            usage.to_string().lines().for_each(output::note);
            Ok(Exit::BadInput)
        }
        Err(help) => output::print(&help.to_string()).map(|()| Exit::Success),
    };
    let exit = result.unwrap_or_else(|error| {
        output::note(format_args!("error: {error:#}"));
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}
