//! `fjsp generate`

use super::Exit;
use crate::flags::{blame, seed_or_fresh};
use crate::output::{InstanceFlags, note, summary::heading};
use anyhow::Result;
use clap::Args;
use fjsp_core::Generator;

#[derive(Args)]
pub struct Generate {
    /// The number of jobs
    #[arg(long, value_name = "N", default_value_t = Generator::default().jobs)]
    jobs: usize,
    /// The number of machines
    #[arg(long, value_name = "N", default_value_t = Generator::default().machines)]
    machines: usize,
    /// The number of operations in each job
    #[arg(long, value_name = "N", default_value_t = Generator::default().operations)]
    operations: usize,
    /// The mean share of the machines that can run an operation: 0 is a plain job shop, 1 total flexibility
    #[arg(long, value_name = "SHARE", default_value_t = Generator::default().flexibility)]
    flexibility: f64,
    /// The shortest processing time
    #[arg(long, value_name = "TIME", default_value_t = Generator::default().min_time)]
    min_time: u32,
    /// The longest processing time
    #[arg(long, value_name = "TIME", default_value_t = Generator::default().max_time)]
    max_time: u32,
    /// The seed [default: a fresh one, shown on standard error]
    #[arg(long, short, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    output: InstanceFlags,
}

impl Generate {
    pub fn run(self) -> Result<Exit> {
        let mut shape = Generator::default();
        (shape.jobs, shape.machines, shape.operations) = (self.jobs, self.machines, self.operations);
        (shape.flexibility, shape.min_time, shape.max_time) =
            (self.flexibility, self.min_time, self.max_time);
        shape.seed = seed_or_fresh(self.seed)?;
        let instance = shape.generate().map_err(blame)?;
        self.output.write(&instance)?;
        note(heading(&instance, &instance.summary()));
        Ok(Exit::Success)
    }
}
