//! `fjsp solve`

mod settings;

use super::Exit;
use crate::input::{INSTANCE_HELP, Reader, Source};
use crate::output::{print, progress_bar, summary, warn};
use crate::run::interrupt;
use crate::run::islands::{Outcome, Task};
use anyhow::Result;
use clap::{Args, ValueHint};
use fjsp_core::{Progress, Settings, StopReason};
use settings::{PaperFlags, SearchFlags};
use std::time::Instant;

const BAR_STEPS: f64 = 10_000.0;

#[derive(Args)]
pub struct Solve {
    #[arg(help = INSTANCE_HELP, value_hint = ValueHint::FilePath)]
    instance: Source,
    #[command(flatten)]
    search: SearchFlags,
    /// Print the schedule as one JSON object instead of the summary
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    paper: PaperFlags,
    #[command(flatten)]
    reader: Reader,
}

impl Solve {
    pub fn run(self) -> Result<Exit> {
        let started = Instant::now();
        let (instance, understood) = self.reader.instance(&self.instance)?;
        let settings = self.search.settings(self.paper, &instance)?;
        let outcome = search(&Task { instance: &instance, settings: &settings, start: None, started })?;
        warn_if_cut_short(&settings, &outcome);
        if self.json {
            let Outcome { schedule, stop, progress } = &outcome;
            let json = serde_json::json!({"makespan": schedule.makespan(), "operations": schedule, "settings": settings, "stop": stop, "lower_bound": progress.lower_bound, "iterations": progress.now.iterations, "seconds": progress.now.seconds});
            print(&format!("{json}\n"))?;
        } else {
            print(&summary::of_run(&instance, &understood, &settings, &outcome))?;
        }
        Ok(Exit::Success)
    }
}

fn search(task: &Task) -> Result<Outcome> {
    interrupt::listen();
    let bar = progress_bar(BAR_STEPS as u64);
    task.run(|Progress { now, fraction, lower_bound, .. }| {
        let rate = now.iterations as f64 / now.seconds;
        let seed = task.settings.seed;
        bar.set_position((fraction * BAR_STEPS) as u64);
        bar.set_message(format!(
            "best {}, bound {lower_bound}, seed {seed}, {rate:.0} iterations/s",
            now.best
        ));
    })
}

fn warn_if_cut_short(settings: &Settings, outcome: &Outcome) {
    let percent = (100.0 * outcome.progress.fraction).floor();
    match (outcome.stop, &settings.paper) {
        (StopReason::Interrupted, _) => warn(format_args!("stopped at {percent}%; this is the best so far")),
        (stop @ (StopReason::TimeLimit | StopReason::IterationLimit), Some(paper)) => warn(format_args!(
            "{stop}: the annealing was cut short after {} of {} moves, before it had cooled; \
             give fewer --stages, or use --algorithm anneal, which fits its cooling to the limit",
            outcome.progress.now.iterations,
            paper.moves()
        )),
        _ => {}
    }
}
