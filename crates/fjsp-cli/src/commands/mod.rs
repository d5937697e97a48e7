//! One file for each command, with its flags and what it does.

mod completions;
mod convert;
mod examples;
mod generate;
mod solve;

use anyhow::Result;
use clap::{Parser, Subcommand};

const AFTER_HELP: &str = "\
Examples:
  fjsp solve bakery --time 1

Exit codes: 0 success, 2 bad input.";

/// Solve, check, convert and study flexible job shops.
#[derive(Parser)]
#[command(name = "fjsp", version, after_help = AFTER_HELP, max_term_width = 110)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Find a short schedule. Ctrl-C gives the best so far
    Solve(Box<solve::Solve>),
    /// Print an instance in another format
    Convert(convert::Convert),
    /// Print a random instance
    Generate(generate::Generate),
    /// List the instances that can be given by name
    Examples(examples::Examples),
    /// Print the script that completes fjsp's commands and flags in a shell
    Completions(completions::Completions),
}

/// The exit codes.
pub enum Exit {
    Success = 0,
    BadInput = 2,
    Interrupted = 130,
}

impl Cli {
    pub fn run(self) -> Result<Exit> {
        match self.command {
            Command::Solve(command) => command.run(),
            Command::Convert(command) => command.run(),
            Command::Generate(command) => command.run(),
            Command::Examples(command) => command.run(),
            Command::Completions(command) => command.run(),
        }
    }
}
