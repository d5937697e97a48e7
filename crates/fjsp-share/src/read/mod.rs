//! Reads a schedule: ours, or one that another program wrote.
//!
//! This links the text decoders, so the page calls it in its importer worker only.

mod frames;
mod identify;
mod json;
mod kind;
mod ours;
mod place;
mod rows;
mod table;
mod thousands;

pub use kind::{FileKind, file_kind};

use crate::MAX_PLACEMENTS;
use crate::export::SCHEDULE_FORMAT;
use crate::project::{self, PROJECT_FORMAT};
use fjsp_core::{Instance, Schedule, Settings, Time, ViolationKind, check};
use fjsp_formats::ScheduleRole as Role;
use kind::Looks;
use rows::{Row, Rows, UNLABELLED, roles, time};
use serde::{Deserialize, Serialize};

/// Why a schedule or project file was not read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(pub(crate) String);

impl From<fjsp_formats::ReadError> for ReadError {
    fn from(error: fjsp_formats::ReadError) -> Self {
        Self(error.message)
    }
}

impl From<serde_json::Error> for ReadError {
    fn from(error: serde_json::Error) -> Self {
        fjsp_formats::ReadError::from(error).into()
    }
}

/// A schedule that was read, and is not yet checked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Imported {
    pub schedule: Schedule,
    /// Those of the run that made it, if the file is ours.
    pub settings: Option<Settings>,
    /// What was assumed, or found to be untrue.
    pub warnings: Vec<String>,
}

/// JSON has no comments, but people put one on top. Its line stays, for the lines in messages.
pub(crate) fn text(bytes: &[u8]) -> Result<String, ReadError> {
    let text = fjsp_formats::decode(bytes, None)?.text;
    let comments = || text.split_inclusive('\n').take_while(|line| line.starts_with(['#', '/']));
    let rest = &text[comments().map(str::len).sum()..];
    Ok(if is_json(rest) { "\n".repeat(comments().count()) + rest } else { text })
}

fn is_json(text: &str) -> bool {
    text.trim_start().starts_with(['{', '['])
}

/// Also true of a file that is cut short, which should be refused as what it is.
fn states_format(text: &str, format: &str) -> bool {
    let mut values = text.split("\"format\"").skip(1).map(|rest| rest.split('"').nth(1));
    values.any(|value| value == Some(format))
}

/// Reads CSV or JSON as a schedule of `instance`. Whether it is a valid one is for
/// [`check`](fjsp_core::check) to say.
pub fn read_schedule(bytes: &[u8], instance: &Instance) -> Result<Imported, ReadError> {
    if fjsp_formats::is_workbook(bytes) {
        return Err(ReadError("a schedule is read from CSV or JSON; save the sheet as CSV".into()));
    }
    let text = text(bytes)?;
    let rows = if !is_json(&text) {
        table::rows(&text)?
    } else if states_format(&text, PROJECT_FORMAT) {
        let work = project::parse(&text)?.work;
        let schedule = work.schedule.ok_or_else(|| ReadError("the project file holds no schedule".into()))?;
        return Ok(Imported { schedule, settings: work.settings, warnings: Vec::new() });
    } else if states_format(&text, SCHEDULE_FORMAT) {
        return ours::read(&text);
    } else {
        json::rows(&text)?
    };
    if rows.labelled.is_empty() || rows.looks() == Looks::Schedule {
        return rows.into_schedule(instance);
    }
    let doubt = "the file may be an instance, but is read as a schedule, since it has start times; \
                 to open it as an instance, remove them";
    let mut imported =
        rows.into_schedule(instance).map_err(|error| ReadError(format!("{error} ({doubt})")))?;
    let is_of_timing = |kind| matches!(kind, ViolationKind::Order | ViolationKind::Overlap);
    if !check(instance, &imported.schedule).iter().all(|violation| is_of_timing(violation.kind)) {
        imported.warnings.push(doubt.into());
    }
    Ok(imported)
}

pub(crate) fn check_count(count: usize) -> Result<(), ReadError> {
    if count > MAX_PLACEMENTS {
        return Err(ReadError(format!(
            "{count} scheduled operations are past the limit of {MAX_PLACEMENTS}"
        )));
    }
    Ok(())
}

fn untrue_claim(claimed: Option<Time>, schedule: &Schedule) -> Option<String> {
    let makespan = schedule.makespan();
    let claimed = claimed.filter(|&claimed| claimed != makespan)?;
    Some(format!("the file claims a makespan of {claimed}, but its last operation ends at {makespan}"))
}
