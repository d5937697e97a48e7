//! A job shop as a matrix of times and a matrix of machines, with a row for each job. Taillard's
//! files are of this kind.

use crate::{
    Layout, ReadError, ReadOptions, Setting,
    cells::{Grid, Row, cannot_run, is_number, parse_count, trim},
    error::{Result, counted, quoted, refuse},
    options::{Order, Zero},
    shop::{Parsed, Routing, Sides, numbered, within},
    words::{Heading, Meaning, lettered},
};
use fjsp_core::{Time, limits};

/// Two matrices have at most this many rows, with their titles.
const MOST_ROWS: usize = 2 * limits::JOBS + 100;

const UNTITLED: &str =
    "no titles say so, but the rows were read as a matrix of times and a matrix of machines";

#[derive(Clone)]
struct Matrix<'a> {
    grid: &'a Grid,
    /// Its sheet or key, as messages name it; empty within a text.
    owner: &'a str,
    /// What its title says that it holds.
    holds: Option<Meaning>,
    /// The row of text right above it.
    above: Option<Row<'a>>,
    rows: Vec<Row<'a>>,
    /// The first column of values.
    left: usize,
}

/// What a title such as "Processing times" or "Machine order" announces.
fn announced(title: &str) -> Option<Meaning> {
    let heading = Heading::of(title);
    match heading.meaning.filter(|_| !heading.numbered && !heading.counts)? {
        Meaning::Sequence => Some(Meaning::Machine),
        meaning => (meaning <= Meaning::Machine && meaning != Meaning::Remark).then_some(meaning),
    }
}

/// Whether one line is a title of times and another a title of machines.
pub(crate) fn has_matrix_titles(text: &str) -> bool {
    let words = text.lines().map(trim).filter(|line| line.starts_with(char::is_alphabetic)).take(200);
    let titles: Vec<_> = words.filter(|line| Heading::of(line).exact).filter_map(announced).collect();
    titles.contains(&Meaning::Time) && titles.contains(&Meaning::Machine)
}

fn is_padding(cell: &str) -> bool {
    cannot_run(cell) || cell == "-1"
}

/// Whether a row is values, perhaps after its job's label.
fn is_values(row: Row) -> bool {
    let is_value = |cell| {
        is_number(cell)
            || cannot_run(cell)
            || lettered(cell).is_some_and(|(kind, _)| kind == Meaning::Machine)
    };
    let (first, mut rest) = (row.first().1, row.values().skip(1));
    let is_heading = || Heading::of(first).is(Meaning::Job) || announced(first).is_some();
    (is_value(first) || rest.len() > 0 && !is_heading()) && rest.all(is_value)
}

/// The runs of rows of values in a grid.
fn blocks<'a>(grid: &'a Grid, owner: &'a str) -> Vec<Matrix<'a>> {
    let mut blocks: Vec<Matrix> = Vec::new();
    if grid.rows().len() > MOST_ROWS {
        return blocks;
    }
    let (mut above, mut holds) = (None, announced(owner));
    for (index, row) in grid.rows().enumerate() {
        // Numbered columns under an empty corner are headings.
        let cornered = index + 1 < grid.rows().len() && grid.row(index + 1).first().0 < row.first().0 && {
            let first = numbered(row.first().1).map_or(2, |(_, number)| number);
            first <= 1
                && row.values().len() > 1
                && row.width() == grid.row(index + 1).width()
                && row
                    .values()
                    .zip(first..)
                    .all(|(cell, number)| numbered(cell).is_some_and(|(_, own)| own == number))
        };
        if cornered || !is_values(row) {
            let title = if row.values().len() <= 4 && !row.values().any(|cell| numbered(cell).is_some()) {
                row.values().collect::<Vec<_>>().join(" ")
            } else {
                row.first().1.into()
            };
            (above, holds) = (Some(row), announced(&title).or(holds));
        } else if let Some(block) = blocks.last_mut().filter(|_| above.is_none()) {
            block.rows.push(row);
        } else if blocks.len() == 4 {
            break;
        } else {
            blocks.push(Matrix {
                grid,
                owner,
                holds: holds.take(),
                above: above.take(),
                rows: vec![row],
                left: 0,
            });
        }
    }
    blocks
}

/// Reads a grid that holds both matrices. `None` if it does not look like that, unless the user has `chosen`.
pub(super) fn read(grid: &Grid, chosen: bool, options: &ReadOptions) -> Result<Option<Parsed>> {
    let mut blocks = blocks(grid, "");
    let declared = take_header(&mut blocks);
    let titled = |meaning| blocks.iter().take(2).any(|block| block.holds == Some(meaning));
    let sure = chosen || titled(Meaning::Time) && titled(Meaning::Machine) || declared.is_some();
    let mut parted = blocks.len() > 1;
    if let [block] = &mut blocks[..]
        && block.rows.len().is_multiple_of(2)
    {
        let rows = block.rows.split_off(block.rows.len() / 2);
        let is_gap = |pair: &[Row]| pair[1].line > pair[0].line + 1;
        parted = rows[0].line > block.rows[rows.len() - 1].line + 1 && !rows.windows(2).any(is_gap);
        let second = Matrix { rows, holds: None, above: None, ..block.clone() };
        blocks.push(second);
    }
    let mut blocks = blocks.into_iter();
    let (Some(first), Some(second)) = (blocks.next(), blocks.next()) else {
        if sure {
            refuse!("expected a matrix of times and a matrix of machines, with a row for each job in both");
        }
        return Ok(None);
    };
    let mut pair = Pair::new([first, second], declared);
    if !sure && (blocks.len() > 0 || !pair.looks_like_a_job_shop(parted)) {
        return Ok(None);
    }
    let mut shop = Routing::new(options);
    if let Some(third) = blocks.next() {
        let place = grid.line(third.above.unwrap_or(third.rows[0]).line);
        shop.remarks.leave_out(
            format!("{place}: the two matrices are followed by data that FJSP Lab does not model"),
            options,
        )?;
    }
    if !sure {
        shop.remarks.warn(UNTITLED);
    }
    let taillard = declared.is_some()
        && pair.matrices.each_ref().map(|matrix| matrix.holds)
            == [Some(Meaning::Time), Some(Meaning::Machine)];
    pair.read(&mut shop, options)?;
    shop.finish(if taillard { Layout::Taillard } else { Layout::Matrices }).map(Some)
}

/// Reads two sheets, or two JSON values, each with its name. `None` as for [`read`].
pub(crate) fn read_pair(
    grids: [(&str, &Grid); 2],
    chosen: bool,
    mut shop: Routing,
    options: &ReadOptions,
) -> Result<Option<Parsed>> {
    let [Some([first]), Some([second])] =
        grids.map(|(name, grid)| <[_; 1]>::try_from(blocks(grid, name)).ok())
    else {
        if chosen {
            refuse!(
                "expected {} and {} to each hold one matrix of numbers",
                quoted(grids[0].0),
                quoted(grids[1].0)
            );
        }
        return Ok(None);
    };
    let holds = [first.holds, second.holds];
    let titled = holds.contains(&Some(Meaning::Time)) && holds.contains(&Some(Meaning::Machine));
    let mut pair = Pair::new([first, second], None);
    if !chosen && !(titled && pair.has_one_shape() || pair.looks_like_a_job_shop(true)) {
        return Ok(None);
    }
    if !chosen && !titled {
        shop.remarks.warn(UNTITLED);
    }
    pair.read(&mut shop, options)?;
    shop.finish(Layout::Matrices).map(Some)
}

/// Takes `jobs machines` off the first matrix.
fn take_header(blocks: &mut Vec<Matrix>) -> Option<[usize; 2]> {
    let rows = blocks.iter().map(|block| block.rows.len()).sum::<usize>();
    let first = blocks.first()?;
    let mut counts = first.rows[0].values().map(parse_count);
    let declared = [counts.next()??, counts.next()??];
    let next = first.rows.get(1).or_else(|| blocks.get(1)?.rows.first())?;
    let alone = first.rows.len() == 1 && blocks.len() > 2 && blocks[1].holds.is_some();
    let fits = declared[0].checked_mul(2) == Some(rows - 1) && next.values().len().abs_diff(declared[1]) <= 1;
    if !alone && !(fits && (first.rows[0].values().len() == 2 || first.rows.len() == 1)) {
        return None;
    }
    blocks[0].rows.remove(0);
    (blocks[0].holds, blocks[0].above) = (None, None);
    blocks.retain(|block| !block.rows.is_empty());
    Some(declared)
}

impl<'a> Matrix<'a> {
    fn values(&self, row: Row<'a>) -> impl Iterator<Item = &'a str> + Clone {
        row.filled().filter(|&(column, _)| column >= self.left).map(|(_, cell)| cell)
    }

    fn number(cell: &str) -> Option<usize> {
        numbered(cell).map(|(_, number)| number).filter(|_| !is_number(cell) || parse_count(cell).is_some())
    }

    /// Whether the row holds each of the first so many numbers once.
    fn is_permutation(&self, row: Row<'a>) -> bool {
        let mut numbers: Vec<_> = self.values(row).map(Self::number).collect();
        numbers.sort_unstable();
        (0..=1).any(|first| numbers.iter().zip(first..).all(|(&found, number)| found == Some(number)))
    }

    fn is_permutations(&self) -> bool {
        self.rows.iter().all(|&row| self.is_permutation(row))
    }

    fn width(&self) -> usize {
        self.rows.iter().map(|row| row.width().saturating_sub(self.left)).max().unwrap_or(0)
    }

    fn place(&self, row: Row, column: usize) -> String {
        let cell = self.grid.cell(row.line, self.left + column);
        if self.owner.is_empty() { cell } else { format!("{}, {cell}", quoted(self.owner)) }
    }
}

struct Pair<'a> {
    matrices: [Matrix<'a>; 2],
    declared: Option<[usize; 2]>,
}

impl<'a> Pair<'a> {
    /// Sets a first column of job labels aside.
    fn new(mut matrices: [Matrix<'a>; 2], declared: Option<[usize; 2]>) -> Self {
        for matrix in &mut matrices {
            matrix.left = matrix.rows.iter().map(|row| row.first().0).min().unwrap_or(0);
        }
        let counts_rows = |matrix: &Matrix| {
            let cells = || matrix.rows.iter().map(|row| parse_count(row.get(matrix.left)));
            (0..=1).any(|first| cells().zip(first..).all(|(found, number)| found == Some(number)))
        };
        let numbered_rows = matrices.iter().all(counts_rows)
            && !matrices.iter().any(Matrix::is_permutations)
            && declared.is_none_or(|[_, machines]| matrices[0].width() > machines)
            && (matrices[0].rows.len() > 2 || matrices[0].above.is_some_and(|row| row.values().len() > 1));
        for matrix in &mut matrices {
            let first = matrix.rows[0].get(matrix.left);
            let is_label =
                !is_number(first) && !cannot_run(first) && !Heading::of(first).numbers(Meaning::Machine);
            matrix.left += usize::from(is_label || numbered_rows);
        }
        Self { matrices, declared }
    }

    fn has_one_shape(&self) -> bool {
        let [first, second] = &self.matrices;
        first.rows.len() == second.rows.len() && first.width() == second.width() && first.width() > 0
    }

    /// Without titles, the evidence must be strong: in one matrix every job visits each machine once
    /// or, if the two stand apart, its numbers are few enough for machines.
    fn looks_like_a_job_shop(&self, parted: bool) -> bool {
        let [first, second] = &self.matrices;
        let heads_machines = |matrix: &Matrix| {
            matrix.above.is_some_and(|row| {
                row.values().any(|cell| Heading::of(cell).is(Meaning::Operation) && Heading::of(cell).exact)
            })
        };
        if !self.has_one_shape()
            || first.width() < 2
            || self.matrices.iter().any(|matrix| {
                heads_machines(matrix) && matrix.above.is_some_and(|row| row.values().len() > 2)
            })
        {
            return false;
        }
        let could_be_machines = |matrix: &Matrix| {
            let mut cells = matrix.rows.iter().flat_map(|&row| matrix.values(row));
            cells.all(|cell| {
                is_padding(cell) || Matrix::number(cell).is_some_and(|number| number <= matrix.width())
            })
        };
        let permutes = first.is_permutations() || second.is_permutations();
        permutes
            && (parted
                || first.rows.len() > 1 && first.above.is_none_or(|row| row.values().len() < first.width()))
            || parted && could_be_machines(first) != could_be_machines(second)
    }

    fn order(&self, options: &ReadOptions) -> Result<Order> {
        let by_titles = match self.matrices.each_ref().map(|matrix| matrix.holds) {
            [Some(Meaning::Machine), None | Some(Meaning::Time)] | [None, Some(Meaning::Time)] => {
                Some(Order::MachineTime)
            }
            [None | Some(Meaning::Time), Some(Meaning::Machine)] | [Some(Meaning::Time), None] => {
                Some(Order::TimeMachine)
            }
            _ => None,
        };
        let by_values = || {
            let [first, second] = &self.matrices;
            let mut sides = Sides::new(self.declared.map(|[_, machines]| machines));
            for (&one, &other) in first.rows.iter().zip(&second.rows) {
                sides.job();
                for pair in first.values(one).zip(second.values(other)).map(<[_; 2]>::from) {
                    if !pair.iter().any(|cell| is_padding(cell)) && pair != ["0", "0"] {
                        sides.operation();
                        sides.pair(pair);
                    }
                }
            }
            sides.order()
        };
        let by_permutations = || match self.matrices.each_ref().map(Matrix::is_permutations) {
            [true, false] => Some(Order::MachineTime),
            [false, true] => Some(Order::TimeMachine),
            _ => None,
        };
        let order = options.order.or(by_titles).or_else(by_permutations).or_else(by_values);
        order.ok_or_else(|| {
            ReadError::ask(
                Setting::Order,
                "nothing tells which matrix holds the machines and which the times",
            )
        })
    }

    fn read(&mut self, shop: &mut Routing, options: &ReadOptions) -> Result<()> {
        let order = self.order(options)?;
        if order == Order::TimeMachine {
            self.matrices.swap(0, 1);
        }
        let [machines, times] = &self.matrices;
        let rows = [times.rows.len(), machines.rows.len()];
        if let Some([jobs, declared]) = self.declared {
            within(limits::JOBS, jobs, "jobs")?;
            within(limits::MACHINES, declared, "machines")?;
            shop.declared_machines = Some(declared);
            if rows != [jobs; 2] {
                refuse!(
                    "the header declares {}, but there are {} rows of times and {} of machines",
                    counted(jobs, "job"),
                    rows[0],
                    rows[1]
                );
            }
        } else if rows[0] != rows[1] {
            refuse!("there are {} of times, but {} of machines", counted(rows[0], "row"), rows[1]);
        }
        shop.remarks.note(if order == Order::TimeMachine {
            "times first, then machines"
        } else {
            "machines first, then times"
        });
        let by_machine = times.above.is_some_and(|row| {
            row.values().filter(|cell| Heading::of(cell).numbers(Meaning::Machine)).count() > 1
        });
        if by_machine {
            shop.remarks.warn("the columns of times are headed by machines, so each time was given to that machine, whatever its place in the job");
        }
        let mark = super::mark(times.grid, options);
        let is_zero = |cell: &str| parse_count(cell) == Some(0);
        let uses_machine_zero = machines.rows.iter().zip(&times.rows).any(|(&route, &row)| {
            machines
                .values(route)
                .zip(times.values(row))
                .any(|(machine, time)| is_zero(machine) && !is_zero(time))
        });
        let mut padded = false;
        for (number, (&route, &row)) in (1_usize..).zip(machines.rows.iter().zip(&times.rows)) {
            let job = shop.jobs.add(&number.to_string())?;
            let label = times.left.checked_sub(1).map_or("", |column| row.get(column));
            if !is_number(label) && lettered(label).is_none() {
                shop.jobs.rename(job, label)?;
            }
            let complete = uses_machine_zero && machines.is_permutation(route);
            for column in
                0..route.width().saturating_sub(machines.left).max(row.width().saturating_sub(times.left))
            {
                let machine = route.get(machines.left + column);
                let headed = || {
                    times.above?.filled().find(|&(_, heading)| {
                        Matrix::number(heading).is_some()
                            && Matrix::number(heading) == Matrix::number(machine)
                    })
                };
                let time_column = match (by_machine, headed()) {
                    (false, _) => column,
                    (true, _) if is_padding(machine) => continue,
                    (true, Some((found, _))) => found.saturating_sub(times.left),
                    (true, None) => refuse!(
                        "{}: no column of times is headed {}",
                        machines.place(route, column),
                        quoted(machine)
                    ),
                };
                let cell = row.get(times.left + time_column);
                let zero_pads = match options.zero {
                    Some(zero) => zero == Zero::CannotRun,
                    None => is_zero(machine) && !complete,
                };
                if is_padding(machine) && (is_padding(cell) || is_zero(cell)) || is_zero(cell) && zero_pads {
                    padded |= is_zero(cell);
                    continue;
                }
                if is_padding(machine) || is_number(machine) && parse_count(machine).is_none() {
                    refuse!(
                        "{}: expected a machine for the time {}, found {}",
                        machines.place(route, column),
                        quoted(cell),
                        quoted(machine)
                    );
                }
                let time = mark.time(cell).map_err(|error| error.at(times.place(row, time_column)))?;
                if time == Time::ZERO && options.zero.is_none() {
                    let place = times.place(row, time_column);
                    shop.remarks
                        .warn_again(|| format!("{place}: 0 was read as a real duration, not as padding"));
                }
                let step = shop.step(job, "", "", String::new())?;
                let machine =
                    shop.machines.index(machine).map_err(|error| error.at(machines.place(route, column)))?;
                shop.option(step, machine, time)?;
            }
        }
        if padded {
            shop.remarks.note("0 read as padding");
        }
        Ok(())
    }
}
