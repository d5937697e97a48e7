//! The page's side of the Web Workers.

mod caller;
mod client;
mod islands;
mod pool;

pub use caller::{Caller, Solver};
pub use client::WorkerError;
pub use fjsp_worker::solve::Outcome;
pub(crate) use islands::{Figures, Standing};
pub(crate) use pool::{Event, Pool};

const SOLVER: &str = "solver";
