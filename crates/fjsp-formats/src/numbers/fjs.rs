//! The classic .fjs text. Wrong counts can still parse as a stream of numbers, into another shop,
//! so the lines are used as a check wherever the file has a line structure.

use super::{
    Source,
    cursor::Cursor,
    scan::{Line, Tokens},
};
use crate::{
    Layout, ReadError,
    cells::{is_number, parse_count},
    error::{Result, counted, quoted, refuse},
    shop::{Parsed, within},
};
use fjsp_core::limits;

/// The most numbers that a header line is seen to have: jobs, machines, flexibility and two bounds.
const LONGEST_HEADER: usize = 5;

pub(super) fn read(source: Source) -> Result<Parsed> {
    let by_lines = by_lines(source);
    let has_header = source.lines.peek().is_some_and(|mut line| line.tokens.nth(1).is_some());
    if by_lines.is_ok() || has_header && likeness(source) >= 0.5 {
        return by_lines;
    }
    let mut streams = [false, true].into_iter().filter_map(|third| as_stream(source, third).ok());
    match (streams.next(), streams.next()) {
        (Some(parsed), None) => Ok(parsed),
        _ => by_lines,
    }
}

/// The share of the first lines that are each a whole job.
pub(super) fn likeness(source: Source) -> f32 {
    source.share_of_body(is_job)
}

/// Whether a line is a count and whole operations, even if the count is wrong.
pub(super) fn has_shape_of_job(mut line: Line) -> bool {
    line.tokens.next().and_then(parse_count) > Some(0) && whole_operations(line.tokens) > Some(0)
}

fn is_job(mut line: Line) -> bool {
    let declared = line.tokens.next().and_then(parse_count);
    declared.is_some() && whole_operations(line.tokens) == declared
}

/// How many operations the tokens are, if they are nothing else.
fn whole_operations(mut tokens: Tokens) -> Option<usize> {
    let mut operations = 0;
    while let Some(token) = tokens.next() {
        tokens.nth(parse_count(token)?.checked_mul(2)?.checked_sub(1)?)?;
        operations += 1;
    }
    Some(operations)
}

/// Every job starts on a new line.
fn by_lines(source: Source) -> Result<Parsed> {
    let mut cursor = Cursor::new(source)?;
    let width = cursor.line.tokens.take_while(|token| is_number(token)).take(LONGEST_HEADER + 1).count();
    let jobs = cursor.header()?;
    if width > LONGEST_HEADER {
        refuse!(
            "line {}: expected a header of two or three numbers (jobs, machines, flexibility), found more",
            cursor.line.number
        );
    }
    // With no line to spare, a job that runs over its line's end is miscounted, not wrapped.
    let mut spare = cursor.lines.filter(|line| line.is_data()).take(2 * jobs).count() > jobs;
    spare = spare && !cursor.lines.take(jobs).all(has_shape_of_job);
    cursor.wraps = spare;
    let mut strays = 0;
    for job in 1..=jobs {
        cursor.start_job(job - 1, jobs)?;
        let declared = read_job(&mut cursor)?;
        let rest = cursor.line.tokens;
        let (line, text) = (cursor.line.number, quoted(rest.rest.trim()));
        match (rest.take(2).count(), whole_operations(rest)) {
            (0, _) => {}
            (1, _) => {
                strays += 1;
                let warning = || {
                    format!(
                        "line {line}: a stray {text} follows the last operation of job {job}, and was left out"
                    )
                };
                cursor.shop.remarks.warn_again(warning);
            }
            (_, Some(more)) => return Err(miscount(line, job, declared, declared + more)),
            _ => refuse!(
                "line {line}, job {job}: expected the end of the line after {}, found {text}",
                counted(declared, "operation")
            ),
        }
        cursor.line.tokens.rest = "";
    }
    if strays == jobs && jobs > 1 {
        let what =
            "every job's line ends with one more number, such as a due date, which FJSP Lab does not model";
        cursor.shop.remarks.leave_out(what.into(), source.options)?;
    }
    let mut rest = cursor.lines;
    if let Some(next) = rest.peek().filter(|line| line.width() > 1 && rest.all(is_job)) {
        let found = jobs + cursor.lines.count();
        refuse!(
            "line {}: the header declares {}, but the file holds {found}",
            next.number,
            counted(jobs, "job")
        );
    }
    cursor.finish(Layout::Fjs)
}

/// The line ends mean nothing, so the numbers must come out even.
fn as_stream(source: Source, header_of_three: bool) -> Result<Parsed> {
    let mut cursor = Cursor::new(source)?;
    let header_width = cursor.line.width();
    cursor.wraps = true;
    let jobs = cursor.header()?;
    if header_of_three {
        cursor.token("the flexibility")?;
    }
    if header_width <= 3 && cursor.line.width() > 0 || header_width == 2 && header_of_three {
        refuse!("the header's line says otherwise");
    }
    for _ in 0..jobs {
        if read_job(&mut cursor)? == 0 {
            refuse!("an empty job is more likely a misreading");
        }
    }
    if cursor.token("nothing").is_ok() {
        refuse!("numbers are left over");
    }
    cursor.shop.remarks.warn(
        "the jobs do not start on lines of their own, so their counts could not be checked against the lines",
    );
    cursor.finish(Layout::Fjs)
}

/// Returns the job's number of operations.
fn read_job(cursor: &mut Cursor) -> Result<usize> {
    cursor.shop.job("")?;
    let declared = cursor.placed(|cursor| {
        let declared = cursor.count("the number of operations")?;
        within(limits::OPERATIONS, declared, "operations").map(|()| declared)
    })?;
    for read in 0..declared {
        if !cursor.wraps && { cursor.line.tokens }.next().is_none() {
            return Err(miscount(cursor.line.number, cursor.shop.job_count(), declared, read));
        }
        cursor.placed(Cursor::operation)?;
    }
    Ok(declared)
}

fn miscount(line: usize, job: usize, declared: usize, found: usize) -> ReadError {
    ReadError::new(format!(
        "line {line}: job {job} declares {}, but its line holds {found}",
        counted(declared, "operation")
    ))
}
