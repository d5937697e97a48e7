//! `fjsp completions`

use super::{Cli, Exit};
use crate::output::print;
use anyhow::Result;
use clap::{Args, CommandFactory};
use clap_complete::Shell;

#[derive(Args)]
pub struct Completions {
    /// The shell that will read the script
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<Exit> {
        // The generator panics if it cannot write, so it gets no pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "fjsp", &mut script);
        print(&String::from_utf8(script)?)?;
        Ok(Exit::Success)
    }
}
