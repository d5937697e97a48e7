//! Share links, schedule files, project files and the challenge's ranking.
//! The formats are public (`docs/links.md`); this crate's Rust API is internal to FJSP Lab.

pub mod challenge;
pub mod envelope;
mod export;
pub mod link;
mod project;
mod read;

pub use export::{Run, convergence_csv, schedule_csv, schedule_json};
pub use link::LinkError;
pub use project::{Project, project_json, read_project};
pub use read::{FileKind, Imported, ReadError, file_kind, read_schedule};

use fjsp_core::{Instance, Schedule, Settings, limits};
use serde::{Deserialize, Serialize};

/// A faulty schedule may place operations more than once, so it gets room to spare.
const MAX_PLACEMENTS: usize = 2 * limits::OPERATIONS;

/// What a link or a project file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub instance: Instance,
    pub settings: Option<Settings>,
    /// Not known to be valid.
    pub schedule: Option<Schedule>,
}
