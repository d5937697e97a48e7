//! The rows of a schedule in CSV or any other delimited text.

use super::{ReadError, Role, Row, Rows, UNLABELLED, check_count, roles};
use fjsp_formats::cells::{self, Grid};

/// Titles and notes may stand above the header, but not this many.
const HEADER_SEARCH: usize = 30;

/// The columns that have a role, if this row heads a schedule.
fn header(row: cells::Row) -> Option<Vec<(Role, usize)>> {
    let roles = roles(row.cells());
    (roles.iter().any(|&(role, _)| role == Role::Start) && roles.len() >= 3).then_some(roles)
}

/// An instance may have a column for starts that are yet to be filled in, or a machine named ST.
pub(super) fn has_header(text: &str) -> bool {
    let top: String = text.split_inclusive('\n').take(2 * HEADER_SEARCH).collect();
    let Ok(grid) = Grid::split(&top) else { return false };
    let Some(roles) = grid.rows().take(HEADER_SEARCH).find_map(header) else { return false };
    let places = |role: &Role| matches!(role, Role::Machine | Role::MachineName | Role::End | Role::Duration);
    let is_filled = |column| grid.rows().filter(|row| !row.get(column).is_empty()).nth(1).is_some();
    roles.iter().any(|(role, _)| places(role))
        && roles.iter().any(|&(role, column)| role == Role::Start && is_filled(column))
}

/// The value in a line such as `Makespan: 40` or `makespan,40`.
fn claim(row: cells::Row) -> Option<String> {
    let mut words = row.cells().flat_map(|cell| cell.split([':', '=', ' '])).filter(|word| !word.is_empty());
    let (word, value) = (words.next()?, words.next()?);
    (Role::of(word) == Some(Role::Makespan) && words.next().is_none()).then(|| value.into())
}

pub(super) fn rows(text: &str) -> Result<Rows, ReadError> {
    let grid = Grid::split(text)?;
    check_count(grid.rows().len())?;
    let mut rows = Rows { makespan: grid.rows().find_map(claim), ..Rows::default() };
    let lines = grid.rows().filter(|&line| claim(line).is_none());
    let read = |line: cells::Row, roles: &[(Role, usize)]| {
        let mut row = Row::new(format!("line {}", line.line));
        roles.iter().for_each(|&(role, column)| row.set(role, Some(line.get(column))));
        row
    };
    let found =
        lines.clone().take(HEADER_SEARCH).enumerate().find_map(|(at, line)| Some((at, header(line)?)));
    if let Some((at, roles)) = found {
        // A lone cell is a note, unless it is what a cut has left of a row.
        let is_note = |line: &cells::Row| line.width() == 1 && line.get(0).contains(' ');
        let body = lines.skip(at + 1).filter(|line| !is_note(line) && header(*line).is_none());
        rows.labelled = body.map(|line| read(line, &roles)).collect();
        rows.makespan = rows.makespan.or_else(|| Some(rows.labelled.first()?.get(Role::Makespan)?.into()));
    } else if lines
        .clone()
        .all(|line| line.width() == UNLABELLED.len() && cells::parse_time(line.get(3)).is_ok())
    {
        let roles: Vec<_> = UNLABELLED.into_iter().zip(0..).collect();
        rows.unlabelled = lines.map(|line| read(line, &roles)).collect();
    } else {
        return Err(ReadError(
            "the file has no header with the columns job, operation, machine, start and end".into(),
        ));
    }
    Ok(rows)
}
