//! `fjsp link`

use super::Exit;
use crate::flags::Base;
use crate::input::{INSTANCE_HELP, Reader, SCHEDULE_HELP, Source};
use crate::output::{print_link, warn};
use anyhow::Result;
use clap::{Args, ValueHint};
use fjsp_core::check;
use fjsp_share::link;

#[derive(Args)]
pub struct Link {
    #[arg(help = INSTANCE_HELP, value_hint = ValueHint::FilePath)]
    instance: Source,
    #[arg(help = SCHEDULE_HELP, value_hint = ValueHint::FilePath)]
    schedule: Option<Source>,
    #[command(flatten)]
    base: Base,
    #[command(flatten)]
    reader: Reader,
}

impl Link {
    pub fn run(self) -> Result<Exit> {
        let work = self.reader.work(&self.instance, self.schedule.as_ref())?;
        if let Some(violation) = work.schedule.iter().flat_map(|shared| check(&work.instance, shared)).next()
        {
            warn(format_args!("the schedule is not valid, and the page will show it so: {violation}"));
        }
        print_link(&link::write(&work, self.base.page())?)?;
        Ok(Exit::Success)
    }
}
