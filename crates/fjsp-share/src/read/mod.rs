//! Reads a schedule: ours, or one that another program wrote.
//!
//! This links the text decoders, so the page calls it in its importer worker only.

mod identify;
mod json;
mod kind;
mod place;
mod table;
mod thousands;

pub use kind::{FileKind, file_kind};

use crate::MAX_PLACEMENTS;
use crate::export::SCHEDULE_FORMAT;
use crate::project::{self, PROJECT_FORMAT};
use fjsp_core::limits::NAME_LENGTH;
use fjsp_core::{Instance, ParseTimeError, Placement, Schedule, Settings, Time, ViolationKind, check};
use fjsp_formats::{ScheduleRole as Role, cells::parse_time, folded};
use kind::Looks;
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
    let text = text(bytes)?;
    let rows = if !is_json(&text) {
        table::rows(&text)?
    } else if states_format(&text, PROJECT_FORMAT) {
        let work = project::parse(&text)?.work;
        let schedule = work.schedule.ok_or_else(|| ReadError("the project file holds no schedule".into()))?;
        return Ok(Imported { schedule, settings: work.settings, warnings: Vec::new() });
    } else if states_format(&text, SCHEDULE_FORMAT) {
        return read_ours(&text);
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

/// Our JSON counts from 1, so nothing is guessed.
fn read_ours(text: &str) -> Result<Imported, ReadError> {
    #[derive(Deserialize)]
    struct Document {
        makespan: Option<Time>,
        settings: Option<Settings>,
        operations: Vec<Placement>,
    }
    project::check_version(text)?;
    let Document { makespan, settings, operations } = serde_json::from_str(text)?;
    check_count(operations.len())?;
    let schedule = Schedule::from(operations);
    let warnings = untrue_claim(makespan, &schedule).into_iter().collect();
    Ok(Imported { schedule, settings: project::usable(settings)?, warnings })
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

/// The order of values that have no heading.
const UNLABELLED: [Role; 5] = [Role::Job, Role::Operation, Role::Machine, Role::Start, Role::End];

/// The role of each heading with its place, the plainest heading first, since a role's first value stays.
fn roles<'a>(headings: impl Iterator<Item = &'a str>) -> Vec<(Role, usize)> {
    let ranked = headings.enumerate().filter_map(|(place, heading)| Some((Role::ranked(heading)?, place)));
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|&((_, rank), _)| rank);
    ranked.into_iter().map(|((role, _), place)| (role, place)).collect()
}

/// What a file says, still as text.
#[derive(Default)]
struct Rows {
    labelled: Vec<Row>,
    /// Used only if there are no others.
    unlabelled: Vec<Row>,
    makespan: Option<String>,
    /// Operations that stand among the rows, but have no start.
    unstarted: usize,
    /// What the columns or keys around the rows suggest.
    outline: Looks,
}

impl Rows {
    fn into_schedule(self, instance: &Instance) -> Result<Imported, ReadError> {
        let assumed = self.labelled.is_empty();
        let rows = if assumed { self.unlabelled } else { self.labelled };
        if rows.is_empty() {
            let problem =
                "the file holds no schedule: each operation needs its job, operation, machine, start and end";
            return Err(ReadError(problem.into()));
        }
        check_count(rows.len())?;
        let mut imported = thousands::place(rows, instance)?;
        let assumption =
            "the values have no headings, and are read as job, operation, machine, start and end";
        imported.warnings.extend(assumed.then(|| assumption.into()));
        let claimed = self.makespan.and_then(|text| time(&text).ok());
        imported.warnings.extend(untrue_claim(claimed, &imported.schedule));
        Ok(imported)
    }
}

/// One scheduled operation, as text.
#[derive(Clone, Default)]
struct Row {
    /// Such as "line 3".
    place: String,
    cells: [Option<Box<str>>; Role::COUNT],
    /// Whether it holds the machines that could run it, or is one of them.
    has_options: bool,
}

impl Row {
    fn new(place: String) -> Self {
        Self { place, ..Self::default() }
    }

    fn get(&self, role: Role) -> Option<&str> {
        self.cells[role as usize].as_deref()
    }

    /// The first value of a role stays. Text too long for a name is cut, since rows inherit it.
    fn set(&mut self, role: Role, text: Option<&str>) {
        let cell = &mut self.cells[role as usize];
        if let Some(text) = text.map(str::trim).filter(|text| !text.is_empty() && cell.is_none()) {
            let first = |text: &str, count| text.chars().take(count).collect::<String>();
            // With its accents apart, a name may be several times as long as the instance's.
            let composed = text.chars().nth(NAME_LENGTH).map(|_| folded(&first(text, 4 * NAME_LENGTH)));
            *cell = Some(first(composed.as_deref().unwrap_or(text), NAME_LENGTH + 1).into());
        }
    }

    fn fault(&self, problem: &str) -> ReadError {
        ReadError(format!("{}: {problem}", self.place))
    }

    fn require(&self, role: Role) -> Result<&str, ReadError> {
        self.get(role).ok_or_else(|| self.fault(&format!("the {} is missing", role.noun())))
    }

    fn time(&self, role: Role) -> Result<Time, ReadError> {
        let text = self.require(role)?;
        time(text)
            .map_err(|why| self.fault(&format!("the {} {:?} is no time: {why}", role.noun(), excerpt(text))))
    }
}

/// Integer programming solvers give 4.9999999 for 5, within their tolerance.
fn time(text: &str) -> Result<Time, ParseTimeError> {
    const TOLERANCE_IN_THOUSANDTHS: f64 = 0.01;
    parse_time(text).or_else(|why| {
        let scaled = text.replace(',', ".").parse::<f64>().map_err(|_| why)? * 1_000.0;
        let close =
            why == ParseTimeError::TooPrecise && (scaled - scaled.round()).abs() <= TOLERANCE_IN_THOUSANDTHS;
        close.then(|| Time::from_thousandths(scaled.round() as i64)).ok_or(why)
    })
}

fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}
