//! Tells a table's headings and rows from the titles and notes around them.

use crate::{
    ReadOptions,
    cells::{Grid, Origin, Row, cannot_run, is_number, parse_count},
    error::{Result, counted, quoted, refuse},
    shop::{Remarks, numbered},
    words::{Heading, Meaning, lettered},
};
use std::ops::Range;

/// Headings are looked for in this corner of the grid.
const TOP_ROWS: usize = 60;
const LEFT_CELLS: usize = 40;

pub(super) struct Frame<'a> {
    pub grid: &'a Grid,
    /// By column; none if the table has none.
    pub headings: Vec<&'a str>,
    /// Whether the headings hold words that we know.
    pub known: bool,
    pub width: usize,
    heading_row: Option<Row<'a>>,
    titles: Range<usize>,
    body: Range<usize>,
    /// The rows within the body that are no part of it, in order.
    skipped: Vec<usize>,
}

/// The columns at which the rows' cells, and their numbers, begin.
#[derive(Clone, Copy)]
struct Edges {
    cells: usize,
    numbers: usize,
}

impl Edges {
    fn of(top: &[Row]) -> Self {
        let rows = top.iter().rev().take(TOP_ROWS / 2);
        let first_number =
            |row: &Row| row.filled().find(|(_, cell)| is_number(cell)).map(|(column, _)| column);
        Self {
            cells: rows.clone().map(|row| row.first().0).min().unwrap_or(0),
            numbers: rows
                .filter(|row| row.values().len() > 2)
                .filter_map(first_number)
                .min()
                .unwrap_or(usize::MAX),
        }
    }
}

impl<'a> Frame<'a> {
    pub fn find(grid: &'a Grid) -> Self {
        let top: Vec<_> = grid.rows().take(TOP_ROWS).collect();
        let edges = Edges::of(&top);
        let is_data = |row: Row| row.values().any(is_number) && !numbers_machines(row, edges);
        let mut lengths: Vec<_> =
            top.iter().filter(|&&row| is_data(row)).map(|row| row.values().len()).collect();
        lengths.sort_unstable();
        let usual = lengths.get(lengths.len() / 2).copied().unwrap_or(0);

        let mut full_rows =
            (0..top.len()).filter(|&index| is_data(top[index]) && top[index].values().len() >= usual.max(3));
        let candidates = (0..full_rows.nth(1).unwrap_or(top.len())).filter(|&index| !is_data(top[index]));
        let scored = candidates
            .map(|index| (score(top[index]) + usize::from(top[index].values().len() >= usual), index));
        let best = scored.rev().max_by_key(|&(score, _)| score).filter(|&(score, _)| score >= 3);

        let first_data = top.iter().position(|&row| starts_rows(row, edges)).unwrap_or(top.len());
        let unknown = first_data.checked_sub(1).filter(|&above| {
            let length = top[above].values().len();
            length >= 2 && length + 1 >= usual && (grid.origin != Origin::Spaced || length <= usual)
        });
        let heading = best.map(|(_, index)| index).or(unknown);
        let mut frame = Self {
            grid,
            headings: Vec::new(),
            known: best.is_some(),
            width: 0,
            heading_row: heading.map(|index| top[index]),
            titles: 0..heading.unwrap_or(first_data),
            body: heading.map_or(first_data, |index| index + 1)..grid.rows().len(),
            skipped: Vec::new(),
        };
        if let Some(index) = heading {
            frame.gather_headings(&top, index, edges);
        }
        frame
    }

    /// Merged cells spread headings over the rows above and below.
    fn gather_headings(&mut self, top: &[Row<'a>], index: usize, edges: Edges) {
        let main = top[index];
        let is_units = |row: &&Row| row.first().0 > main.first().0 && row.values().all(is_unit);
        let units_from = |start: usize| top[start..].iter().take_while(is_units).count();
        let between = top[..index].iter().rev().take_while(is_units).count();
        let above = top[..index - between].last().filter(|row| {
            let adjacent = row.line + between + 1 == main.line && self.grid.origin != Origin::Spaced;
            adjacent && row.values().len() > 1 && !row.values().any(is_number)
        });
        self.body.start += units_from(self.body.start);
        let below = top.get(self.body.start).filter(|&&row| {
            let words = !row.values().any(|cell| is_number(cell) || cannot_run(cell));
            row.first().0 > main.first().0
                && (words && row.values().len() > 1 || numbers_machines(row, edges))
        });
        if below.is_some() {
            self.body.start += 1 + units_from(self.body.start + 1);
        }
        for (column, cell) in [above, Some(&main), below].into_iter().flatten().flat_map(|row| row.filled()) {
            self.headings.resize(self.headings.len().max(column + 1), "");
            self.headings[column] = cell;
        }
    }

    pub fn is_headed(&self) -> bool {
        let widest = self.rows().take(5).map(Row::width).max();
        let named = self.headings.iter().filter(|heading| !heading.is_empty());
        let counts_only = named.clone().all(|heading| heading.ends_with(['s', 'y']));
        self.known
            && named.count() >= 2
            && widest.is_some_and(|width| width <= self.headings.len() + 2 * usize::from(!counts_only))
    }

    pub fn heading(&self, column: usize) -> &'a str {
        self.headings.get(column).copied().unwrap_or("")
    }

    /// A column with its heading, as messages name it.
    pub fn column(&self, column: usize) -> String {
        match self.heading(column) {
            "" => self.grid.column(column),
            heading => format!("{} ({})", self.grid.column(column), quoted(heading)),
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone {
        let kept = self.body.clone().filter(|index| self.skipped.binary_search(index).is_err());
        kept.map(|index| {
            let mut row = self.grid.row(index);
            // Without separators, a row that leaves out its job starts with its operation.
            let is_operation = || row.first().1.starts_with(['O', 'o']) && numbered(row.first().1).is_some();
            if self.grid.origin == Origin::Spaced && row.typed + 1 == self.width && is_operation() {
                row.shift = 1;
            }
            row
        })
    }

    /// Sets aside the rows that are no operations, and tells of those that hold data.
    pub fn check(&mut self, options: &ReadOptions, remarks: &mut Remarks) -> Result<()> {
        for row in self.titles.clone().map(|index| self.grid.row(index)) {
            if row.values().filter(|cell| is_number(cell)).count() > 1 {
                remarks.warn_again(|| {
                    format!("{} stands above the table, and was left out", self.grid.line(row.line))
                });
            }
        }
        self.skip_other_rows(options, remarks)?;
        while let Some(last) =
            self.body.clone().last().map(|index| self.grid.row(index)).filter(|&row| self.is_note(row))
        {
            let (place, text) = (self.grid.line(last.line), quoted(last.first().1));
            remarks.warn_again(|| format!("{place}: {text} follows the table, and was left out"));
            self.body.end -= 1;
        }
        let Some(widest) = self.rows().map(Row::width).max() else {
            refuse!("found no table of times, and no header that gives the numbers of jobs and machines");
        };
        if self.grid.origin == Origin::Spaced && self.heading_row.is_some() {
            // Headings of machines alone stand over the last columns.
            let missing = self.rows().next().map_or(0, Row::width).saturating_sub(self.headings.len());
            self.headings.splice(0..0, vec![""; missing]);
        }
        self.width = widest.max(self.headings.len());
        self.check_widths(remarks)
    }

    fn skip_other_rows(&mut self, options: &ReadOptions, remarks: &mut Remarks) -> Result<()> {
        let mut previous = "";
        for index in self.body.clone() {
            let row = self.grid.row(index);
            let first = row.first().1;
            if self.heading_row.is_some_and(|heading| heading.values().eq(row.values())) {
                self.skipped.push(index);
                continue;
            }
            if std::mem::replace(&mut previous, first) == first || first.contains(char::is_numeric) {
                continue;
            }
            // Only a row's own title is looked up, which keeps a long table quick.
            let is_title = !row.values().any(is_number);
            if !is_title && index + 5 < self.body.end && !first.to_lowercase().contains("total") {
                continue;
            }
            let (heading, place) = (Heading::of(first), self.grid.line(row.line));
            if heading.is(Meaning::Total) && heading.exact {
                remarks
                    .warn_again(|| format!("{place} ({}) is no operation, and was left out", quoted(first)));
                self.skipped.push(index);
            } else if is_title
                && index + 1 < self.body.end
                && row.values().len() < 3
                && [Meaning::Setup, Meaning::Precedence, Meaning::Unmodelled]
                    .into_iter()
                    .any(|kind| heading.is(kind))
                && heading.exact
            {
                let what = format!(
                    "{place}: the table is followed by {}, which FJSP Lab does not model",
                    quoted(first)
                );
                self.body.end = index;
                return remarks.leave_out(what, options);
            }
        }
        Ok(())
    }

    /// Text under the table. `J3` alone is a job without operations.
    fn is_note(&self, row: Row) -> bool {
        let first = row.first().1;
        let prose = row.values().len() == 1
            || self.grid.origin == Origin::Spaced
                && !row.values().last().is_some_and(|cell| is_number(cell) || cannot_run(cell));
        prose
            && !is_number(first)
            && !cannot_run(first)
            && lettered(first).is_none()
            && !(first.len() < 12 && numbered(first).is_some())
    }

    fn check_widths(&self, remarks: &mut Remarks) -> Result<()> {
        let Some(model) = self.heading_row.into_iter().chain(self.rows()).next() else { return Ok(()) };
        let expected = if self.headings.is_empty() { model.typed } else { self.headings.len() };
        let lone_label = |row: Row| row.values().len() == 1 && !is_number(row.first().1);
        for row in self.rows().filter(|&row| !lone_label(row)) {
            let found = row.typed + row.shift;
            match self.grid.origin {
                Origin::Spaced if found != expected => refuse!(
                    "line {}: expected {} as on line {}, found {found}; write a dash for an empty cell, and no spaces in names",
                    row.line,
                    counted(expected, "cell"),
                    model.line
                ),
                Origin::Delimited(_) if found < expected.min(model.width()) => remarks.warn_again(|| {
                    format!(
                        "line {} has {} of {expected} cells; the others were read as empty",
                        row.line, found
                    )
                }),
                _ => {}
            }
        }
        Ok(())
    }
}

/// `min`, `[h]`, or a dash for none.
fn is_unit(cell: &str) -> bool {
    let heading = Heading::of(cell);
    matches!(cell, "-" | "h" | "s")
        || cell.starts_with(['(', '['])
        || heading.is(Meaning::Time) && cell.len() <= 7 && heading.exact
}

/// How much a row looks like headings.
fn score(row: Row) -> usize {
    let headings: Vec<_> = row.values().take(LEFT_CELLS).map(Heading::of).collect();
    let roles = [Meaning::Job, Meaning::Operation, Meaning::Sequence, Meaning::Machine, Meaning::Time];
    let found = roles.into_iter().filter(|&role| headings.iter().any(|heading| heading.is(role))).count();
    let machines = headings.iter().filter(|heading| heading.numbers(Meaning::Machine)).count();
    2 * found + if machines > 1 { 3 } else { 0 }
}

/// Whether the row is headings that give the machines as 1, 2, 3.
fn numbers_machines(row: Row, edges: Edges) -> bool {
    let is_role = |cell: &str| {
        let heading = Heading::of(cell);
        heading.meaning.is_some() && heading.exact && !heading.numbered
    };
    let words = row.filled().take(LEFT_CELLS).take_while(|&(_, cell)| !is_number(cell));
    let over_numbers = |(column, cell): (usize, &str)| {
        column >= edges.numbers && !cannot_run(cell) && numbered(cell).is_none()
    };
    if !words.clone().all(|(_, cell)| is_role(cell)) && !words.clone().any(over_numbers) {
        return false;
    }
    let mut numbers = row.filled().take(LEFT_CELLS).skip(words.count());
    let Some((column, first)) = numbers.next() else { return false };
    let Some(first @ 0..=1) = parse_count(first).filter(|_| column > edges.cells) else { return false };
    let mut rest = numbers.map(|(_, cell)| cell).take_while(|cell| is_number(cell)).peekable();
    rest.peek().is_some() && rest.zip(first + 1..).all(|(cell, number)| parse_count(cell) == Some(number))
}

/// Whether a table without known headings may start with this row.
fn starts_rows(row: Row, edges: Edges) -> bool {
    let is_value = |cell: &str| is_number(cell) || cannot_run(cell);
    let ends_with_value = row.values().last().is_some_and(is_value);
    let labelled = lettered(row.first().1).is_some_and(|(meaning, _)| meaning != Meaning::Machine);
    let mostly = 4 * row.values().filter(|cell| is_value(cell)).count() >= row.values().len();
    let is_operation = |cell: &str| matches!(lettered(cell), Some((Meaning::Operation, _)));
    let heads_operations = row.values().len() > 1 && row.values().all(is_operation);
    (labelled && !heads_operations || mostly && (ends_with_value || row.values().len() > 2))
        && !numbers_machines(row, edges)
}
