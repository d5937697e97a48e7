//! The solver's worker: its messages, and the loop that runs one island.

mod event_loop;
mod island;
mod packed;

pub use event_loop::serve;

use fjsp_core::{Instance, Migrant, Progress, Sample, Schedule, Settings, Status, StopReason};
use serde::{Deserialize, Serialize};

/// A run, as every one of its islands needs to know it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Task {
    pub instance: Instance,
    pub settings: Settings,
    /// The schedule to go on from.
    #[serde(with = "packed")]
    pub start: Option<Schedule>,
    /// The run is stretched to at least so many seconds. The search's own clock stands still
    /// while it waits, so the result is the same.
    pub pace: f64,
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Takes up one island of a run, in place of any other. Reports carry the number `run`.
    Start {
        run: u32,
        island: u32,
        task: Task,
    },
    Pause,
    Resume,
    /// Every island's emigrant, in the islands' order.
    Exchange(Vec<Migrant>),
    /// Drops the island, with no answer.
    Stop,
    /// Runs one island to its end without a break, and answers once.
    Solve(Task),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Report(Report),
    Solved(Outcome),
    /// The task cannot be run, for this reason.
    Refused(String),
}

/// Where an island stands.
#[derive(Serialize, Deserialize)]
pub struct Report {
    pub run: u32,
    pub status: Status,
    pub progress: Progress,
    /// Seconds since the start, with the waits of the pace but without pauses.
    pub elapsed: f64,
    /// Its best schedule, if that has changed since the last report.
    #[serde(with = "packed")]
    pub best: Option<Schedule>,
    /// From the first island only, when the page should draw.
    pub history: Option<Vec<Sample>>,
    /// When the status is [`Status::Exchanging`].
    pub emigrant: Option<Migrant>,
}

/// The answer to [`Request::Solve`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub schedule: Schedule,
    pub history: Vec<Sample>,
    pub reason: StopReason,
}
