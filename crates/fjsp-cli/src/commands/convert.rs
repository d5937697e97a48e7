//! `fjsp convert`

use super::Exit;
use crate::input::{INSTANCE_HELP, Reader, Source};
use crate::output::{InstanceFlags, note, summary::heading};
use anyhow::Result;
use clap::{Args, ValueHint};

#[derive(Args)]
pub struct Convert {
    #[arg(help = INSTANCE_HELP, value_hint = ValueHint::FilePath)]
    instance: Source,
    #[command(flatten)]
    result: InstanceFlags,
    #[command(flatten)]
    reader: Reader,
}

impl Convert {
    pub fn run(self) -> Result<Exit> {
        self.result.output.spare(self.instance.path())?;
        let (work, understood) = self.reader.instance(&self.instance)?;
        self.result.write(&work.instance)?;
        note(heading(&work.instance, &understood));
        Ok(Exit::Success)
    }
}
