//! What each column of a long or wide table holds: as the user says, else as its heading says, else
//! as its cells show.

use super::{
    frame::Frame,
    guess::{Profile, Sample},
    labels::are_labels,
};
use crate::{
    Choice, Layout, ReadError, ReadOptions, Setting,
    cells::{Origin, is_number},
    error::{Result, refuse},
    options::{Order, Role},
    shop::{Remarks, numbered, within},
    words::{Heading, Meaning, lettered},
};
use fjsp_core::limits;

const SAMPLE_ROWS: usize = 2_000;
/// Jobs and operations are looked for in this many columns.
const SEARCHED: usize = 6;

pub(super) struct Columns<'a> {
    frame: &'a Frame<'a>,
    options: &'a ReadOptions,
    headings: Vec<Heading>,
    profiles: Vec<Profile>,
    sample: Sample<'a>,
    roles: Vec<Option<Role>>,
    /// Whether a role rests on the cells alone.
    guessed: bool,
}

impl<'a> Columns<'a> {
    pub fn new(frame: &'a Frame<'a>, options: &'a ReadOptions) -> Self {
        let mut profiles = vec![Profile::default(); frame.width];
        frame.rows().flat_map(|row| row.filled()).for_each(|(column, cell)| profiles[column].add(cell));
        let rows = frame.rows().filter(|row| row.values().len() > 1);
        Self {
            frame,
            options,
            headings: (0..frame.width).map(|column| Heading::of(frame.heading(column))).collect(),
            profiles,
            sample: Sample(rows.take(SAMPLE_ROWS).collect()),
            roles: vec![None; frame.width],
            guessed: false,
        }
    }

    /// The roles so far, with the likeliest for the columns that have none.
    pub fn roles(&self) -> Vec<Role> {
        let rest = if self.find(Role::Time).is_some() { Role::Skip } else { Role::Machine };
        self.roles.iter().map(|role| role.unwrap_or(rest)).collect()
    }

    pub fn settle(&mut self, remarks: &mut Remarks) -> Result<()> {
        let given = self.options.columns.as_deref().unwrap_or_default();
        if given.len() > self.roles.len() {
            return Err(self.ask(format!(
                "{} roles are given, but the table has {} columns",
                given.len(),
                self.roles.len()
            )));
        }
        self.roles.iter_mut().zip(given).for_each(|(role, &given)| *role = Some(given));
        self.skip_what_is_no_shop(remarks)?;
        let long = if given.is_empty() { self.by_headings_and_cells()? } else { given.contains(&Role::Time) };
        for column in self.free() {
            self.roles[column] = Some(if long {
                self.extra(column, remarks)?
            } else {
                self.machine_or_extra(column, remarks)?
            });
        }
        self.check(long)?;
        if self.guessed {
            let why = if self.frame.headings.is_empty() {
                "the table has no headings"
            } else {
                "not all headings are known"
            };
            let roles = self.roles();
            let shown: Vec<_> = roles.iter().take(SEARCHED).map(|role| role.choice().value).collect();
            let more = if roles.len() > SEARCHED { ", …" } else { "" };
            remarks.warn(format!(
                "{why}, so by their cells the columns were read as {}{more}",
                shown.join(", ")
            ));
        }
        Ok(())
    }

    fn find(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&other| other == Some(role))
    }

    fn free(&self) -> Vec<usize> {
        (0..self.roles.len()).filter(|&column| self.roles[column].is_none()).collect()
    }

    fn free_where(&self, wanted: impl Fn(Heading) -> bool) -> Vec<usize> {
        self.free().into_iter().filter(|&column| wanted(self.headings[column])).collect()
    }

    fn guess(&mut self, column: usize, role: Role) {
        self.roles[column] = Some(role);
        self.guessed = true;
    }

    fn ask(&self, message: impl Into<String>) -> ReadError {
        ReadError::ask_among(Setting::Columns, Vec::new(), message)
    }

    /// Empty columns, row numbers, and columns of data that is not modelled.
    fn skip_what_is_no_shop(&mut self, remarks: &mut Remarks) -> Result<()> {
        let headed = !self.frame.headings.is_empty();
        let first =
            (0..self.roles.len()).find(|&column| self.sample.cells(column).any(|cell| !cell.is_empty()));
        for column in self.free() {
            let (heading, profile) = (self.headings[column], self.profiles[column]);
            let unheaded = self.frame.heading(column).is_empty();
            let empty =
                unheaded && !profile.has_data && profile.numbers == 0 && (headed || Some(column) < first);
            let index = headed
                && Some(column) == first
                && (unheaded || heading.meaning == Some(Meaning::Filler) && heading.exact)
                && self.sample.is_index(column);
            let place = self.frame.column(column);
            let unmodelled = format!("{place} holds data that FJSP Lab does not model");
            match heading.meaning {
                _ if empty || index => {}
                Some(Meaning::Setup | Meaning::Precedence) if profile.has_data => {
                    remarks.leave_out(unmodelled, self.options)?
                }
                Some(Meaning::Unmodelled) if profile.has_data => {
                    remarks.warn_again(|| unmodelled + "; left out")
                }
                Some(meaning) if meaning <= Meaning::Remark || heading.counts => {
                    if profile.has_data {
                        remarks.warn_again(|| format!("{place} was left out"));
                    }
                }
                _ => continue,
            }
            self.roles[column] = Some(Role::Skip);
        }
        Ok(())
    }

    /// Finds the job, the operation and, in a long table, the machine and the time. Tells whether it is long.
    fn by_headings_and_cells(&mut self) -> Result<bool> {
        let long = self.options.layout != Some(Layout::Wide) && self.machine_and_time_by_headings()?;
        let long = long || self.options.layout == Some(Layout::Long);
        self.job_and_operation_by_headings(long);
        if self.options.layout != Some(Layout::Wide) && self.find(Role::Machine).is_none() {
            let is_machine =
                |cell: &str| lettered(cell).is_some_and(|(meaning, _)| meaning == Meaning::Machine);
            let mut columns =
                self.free().into_iter().take(SEARCHED).filter(|&column| self.profiles[column].is_text());
            if let Some(column) = columns.find(|&column| self.sample.cells(column).all(is_machine)) {
                if self
                    .free()
                    .iter()
                    .filter(|&&other| {
                        self.headings[other].numbers(Meaning::Job)
                            || self.headings[other].numbers(Meaning::Operation)
                    })
                    .count()
                    > 1
                {
                    refuse!(
                        "the table has a row for each machine; transpose it, so that each operation has a row"
                    );
                }
                self.guess(column, Role::Machine);
            }
        }
        let long = long || self.find(Role::Machine).is_some();
        if self.options.operations_per_job.is_none() {
            self.job_and_operation_by_cells(long);
        }
        if self.options.layout == Some(Layout::Wide) || !long && !self.may_be_long() {
            return Ok(false);
        }
        self.machine_and_time_by_cells(long).map(|()| true)
    }

    fn machine_and_time_by_headings(&mut self) -> Result<bool> {
        let [machines, times] = [Meaning::Machine, Meaning::Time]
            .map(|meaning| self.free_where(|heading| heading.meaning == Some(meaning) && !heading.named));
        let in_pairs = machines.len() > 1
            && machines.len() == times.len()
            && machines.iter().zip(&times).all(|(machine, time)| machine.abs_diff(*time) == 1)
            && times.iter().all(|&column| self.headings[column].exact);
        if in_pairs {
            machines.iter().for_each(|&column| self.roles[column] = Some(Role::Machine));
            times.iter().for_each(|&column| self.roles[column] = Some(Role::Time));
            return Ok(true);
        }
        let [machines, times] = [Meaning::Machine, Meaning::Time].map(|meaning| self.best(meaning));
        let exact = machines.iter().chain(&times).any(|&column| self.headings[column].exact);
        if !exact && (machines.len() != 1 || times.len() != 1) {
            return Ok(false);
        }
        self.assign(&machines, Role::Machine, Role::MachineName);
        if let Some(&time) = times.first() {
            self.roles[time] = Some(Role::Time);
        }
        if let [first, second, ..] = times[..] {
            let [first, second] = [first, second].map(|column| self.frame.column(column));
            return Err(self.ask(format!("both {first} and {second} may hold the processing time")));
        }
        Ok(true)
    }

    /// The free columns with this meaning: those that say it exactly, or else those that mention it.
    fn best(&self, meaning: Meaning) -> Vec<usize> {
        let exact = self.free_where(|heading| heading.is(meaning) && heading.exact);
        if exact.is_empty() { self.free_where(|heading| heading.is(meaning)) } else { exact }
    }

    /// Of several columns for one thing, one tells them apart and another may name them.
    fn assign(&mut self, columns: &[usize], key: Role, name: Role) {
        let is_name = |column: usize| (self.headings[column].named, self.profiles[column].is_text());
        let Some(&chosen) = columns.iter().min_by_key(|&&column| is_name(column)) else { return };
        let named =
            columns.iter().find(|&&column| column != chosen && is_name(column) != (false, false)).copied();
        self.roles[chosen] = Some(key);
        if let Some(column) = named {
            self.roles[column] = Some(name);
        }
    }

    fn job_and_operation_by_headings(&mut self, long: bool) {
        // In a wide table, "Part washer" is a machine.
        let leading = self.free().get(1).copied().unwrap_or(usize::MAX);
        let [mut jobs, sequences, mut operations] = [Meaning::Job, Meaning::Sequence, Meaning::Operation]
            .map(|meaning| {
                let mut columns = self.best(meaning);
                columns.retain(|&column| long || self.headings[column].exact || column <= leading);
                columns
            });
        let is_key = |column: &usize| !self.headings[*column].named;
        // "Job, Order" and "Task, Step" each head a job and an operation.
        if operations.is_empty()
            && sequences.is_empty()
            && jobs.len() == 2
            && self.sample.nests(jobs[0], jobs[1])
        {
            operations.extend(jobs.pop());
        } else if jobs.is_empty() && operations.len() > 1 && operations.iter().all(is_key) {
            jobs.push(operations.remove(0));
        }
        self.assign(&jobs, Role::Job, Role::JobName);
        self.assign(&[sequences, operations].concat(), Role::Operation, Role::OperationName);
        for column in self.free_where(|heading| heading.is(Meaning::Name) && heading.exact) {
            let role = match self.roles[..column].iter().rev().flatten().find(|role| **role != Role::Skip) {
                None if self.find(Role::Job).is_none() => Role::Job,
                Some(Role::Job) if self.find(Role::Operation).is_none() => Role::Operation,
                Some(Role::Job) => Role::JobName,
                Some(Role::Operation) => Role::OperationName,
                Some(Role::Machine) => Role::MachineName,
                _ => continue,
            };
            self.roles[column] = self.find(role).is_none().then_some(role);
        }
    }

    fn job_and_operation_by_cells(&mut self, long: bool) {
        let mut free = self.free_where(|heading| !heading.numbers(Meaning::Machine));
        // Only a long table has its columns in any order.
        let any_order = long || !self.frame.known && free.len() <= 4;
        let last_label = self
            .free()
            .get(2 - usize::from(self.find(Role::Job).or(self.find(Role::Operation)).is_some()))
            .copied();
        free.retain(|&column| any_order || last_label.is_none_or(|first_machine| column < first_machine));
        free.truncate(SEARCHED);
        let is_text = |column: &usize| self.profiles[*column].is_text();
        let labels = |column: usize| are_labels(self.sample.cells(column));
        let found = match (self.find(Role::Job), self.find(Role::Operation)) {
            (Some(_), Some(_)) => return,
            (Some(job), None) => {
                // In a wide table, a column with a heading of its own is a machine unless it holds text.
                let unnamed = |column: usize| {
                    long || self.frame.heading(column).is_empty()
                        || is_text(&column)
                        || self.sample.0.len() > 3
                };
                let counted = free.iter().find(|&&column| self.sample.nests(job, column) && unnamed(column));
                let needed = usize::from(long && self.find(Role::Machine).is_none());
                let named = free
                    .iter()
                    .find(|column| is_text(column))
                    .filter(|_| free.iter().filter(|column| is_text(column)).count() > needed);
                let two_numbers =
                    |cell: &str| numbered(cell).is_some_and(|(prefix, _)| prefix.contains(char::is_numeric));
                if counted.is_none() && self.sample.cells(job).all(two_numbers) && labels(job) {
                    self.roles[job] = Some(Role::Label);
                    return;
                }
                counted.or(named).map(|&column| vec![(column, Role::Operation)])
            }
            (None, Some(operation)) => {
                let groups = |column: usize| {
                    column < operation && is_text(&column)
                        || self.sample.groups_rows(column) && self.sample.nests(column, operation)
                };
                let job = free.iter().find(|&&column| groups(column));
                if job.is_none() && labels(operation) {
                    self.roles[operation] = Some(Role::Label);
                }
                job.map(|&column| vec![(column, Role::Job)])
            }
            (None, None) => {
                let pairs = free.iter().flat_map(|&job| free.iter().map(move |&operation| (job, operation)));
                let mut nested = pairs.filter(|&(job, operation)| {
                    job != operation && self.sample.groups_rows(job) && self.sample.nests(job, operation)
                });
                let both = |(job, operation)| vec![(job, Role::Job), (operation, Role::Operation)];
                match (nested.next(), &free[..]) {
                    (Some(pair), _) => Some(both(pair)),
                    (_, [job, operation, ..])
                        if is_text(operation)
                            && (is_text(job) || self.sample.groups_rows(*job))
                            && !labels(*job) =>
                    {
                        Some(both((*job, *operation)))
                    }
                    (_, [first, ..]) if is_text(first) && labels(*first) => {
                        self.roles[*first] = Some(Role::Label);
                        return;
                    }
                    (_, [first, ..]) if is_text(first) => {
                        let operations = self
                            .sample
                            .cells(*first)
                            .all(|cell| Heading::of(cell).numbers(Meaning::Operation));
                        Some(vec![(*first, if operations { Role::Operation } else { Role::Job })])
                    }
                    _ => None,
                }
            }
        };
        found.into_iter().flatten().for_each(|(column, role)| self.guess(column, role));
    }

    fn keys(&self) -> Vec<usize> {
        [Role::Job, Role::Operation, Role::Label].into_iter().filter_map(|role| self.find(role)).collect()
    }

    fn repeats_operations(&self) -> bool {
        self.find(Role::Operation).or(self.find(Role::Label)).is_some()
            && self.keys().len() > usize::from(self.find(Role::Label).is_none())
            && self.sample.repeats(&self.keys())
    }

    /// Whether two columns that no heading explains may be a machine and a time, not two machines.
    fn may_be_long(&self) -> bool {
        let [left, right] = self.free()[..] else { return false };
        let stems = [left, right].map(|column| numbered(self.frame.heading(column)).map(|(stem, _)| stem));
        if stems[0].is_some() && stems[0] == stems[1] || self.keys().is_empty() {
            return false;
        }
        let full = |column| self.sample.cells(column).all(is_number);
        let has_text = [left, right].iter().any(|&column| self.profiles[column].is_text());
        (full(left) || full(right))
            && (has_text || full(left) && full(right) && (!self.frame.known || self.repeats_operations()))
    }

    fn machine_and_time_by_cells(&mut self, surely_long: bool) -> Result<()> {
        let free = self.free();
        let numeric: Vec<_> =
            free.iter().copied().filter(|&column| !self.profiles[column].is_text()).collect();
        match (self.find(Role::Machine), self.find(Role::Time), &free[..], &numeric[..]) {
            (Some(_), Some(_), ..) => {}
            (Some(_), None, _, &[time]) => self.guess(time, Role::Time),
            (None, Some(_), &[machine], _) => self.guess(machine, Role::Machine),
            (None, None, &[left, right], _) => {
                let order = self.options.order.or_else(|| self.sample.order(&self.keys(), [left, right]));
                let [machine, time] =
                    if order == Some(Order::TimeMachine) { [right, left] } else { [left, right] };
                self.guess(machine, Role::Machine);
                self.guess(time, Role::Time);
                if order.is_none() {
                    return Err(self.ask_about_pair([left, right], surely_long || self.repeats_operations()));
                }
            }
            (Some(_), None, ..) => {
                return Err(self.ask("the table has a column of machines, but no single column of times"));
            }
            (None, ..) => return Err(self.ask("the table has no single column that names the machine")),
        }
        Ok(())
    }

    fn ask_about_pair(&self, columns: [usize; 2], surely_long: bool) -> ReadError {
        let readings = [
            ([Role::Machine, Role::Time], "the machine comes first, then the time"),
            ([Role::Time, Role::Machine], "the time comes first, then the machine"),
            ([Role::Machine, Role::Machine], "they are the times on two machines"),
        ];
        let choice = |(pair, label): ([Role; 2], &str)| {
            let mut roles = self.roles();
            columns.into_iter().zip(pair).for_each(|(column, role)| roles[column] = role);
            Choice::new(roles.iter().map(|role| role.choice().value).collect::<Vec<_>>().join(","), label)
        };
        let choices = readings.into_iter().take(if surely_long { 2 } else { 3 }).map(choice).collect();
        let [left, right] = columns.map(|column| self.frame.column(column));
        ReadError::ask_among(
            Setting::Columns,
            choices,
            format!("nothing tells which of {left} and {right} is the machine and which the time"),
        )
    }

    /// A column that is no part of the shop.
    fn extra(&self, column: usize, remarks: &mut Remarks) -> Result<Role> {
        let place = self.frame.column(column);
        if self.options.columns.is_none()
            && self.frame.heading(column).is_empty()
            && self.profiles[column].numbers > 0
        {
            let line = self.frame.rows().find(|row| !row.get(column).is_empty()).map_or(0, |row| row.line);
            let comma = self.frame.grid.origin == Origin::Delimited(b',');
            let hint = if comma {
                " (a comma within a cell, as in 2,5 or O1,2, needs quotes around the cell)"
            } else {
                ""
            };
            return Err(self.ask(format!(
                "{}: found a number under no heading{hint}",
                self.frame.grid.cell(line, column)
            )));
        }
        if self.profiles[column].has_data {
            remarks.warn_again(|| format!("{place} was left out"));
        }
        Ok(Role::Skip)
    }

    fn machine_or_extra(&self, column: usize, remarks: &mut Remarks) -> Result<Role> {
        let (heading, profile) = (self.headings[column], self.profiles[column]);
        let place = || self.frame.column(column);
        if heading.numbers(Meaning::Machine) || self.frame.headings.is_empty() {
            return Ok(Role::Machine);
        }
        if heading.exact
            && (heading.numbers(Meaning::Operation) || heading.numbers(Meaning::Job))
            && self.options.columns.is_none()
        {
            refuse!(
                "{} is no machine; a table needs a row for each operation and a column for each machine, or a second matrix that gives the machines",
                place()
            );
        }
        if self.frame.heading(column).is_empty() || profile.numbers == 0 && profile.texts > 0 {
            return self.extra(column, remarks);
        }
        if self
            .headings
            .iter()
            .filter(|other| other.exact && other.numbers(Meaning::Machine))
            .nth(1)
            .is_some()
        {
            remarks.warn_again(|| {
                format!("{} was read as a machine, though it is not headed like the others", place())
            });
        }
        Ok(Role::Machine)
    }

    fn check(&self, long: bool) -> Result<()> {
        let count = |role| self.roles.iter().filter(|&&other| other == Some(role)).count();
        within(limits::MACHINES, count(Role::Machine), "machines")?;
        if count(Role::Machine) == 0 {
            return Err(self.ask("the table has no column of machines or of times"));
        }
        if long && count(Role::Machine) != count(Role::Time) {
            return Err(self.ask("a long table needs one column of times for each column of machines"));
        }
        if count(Role::Job) + count(Role::Label) > 1 || count(Role::Operation) + count(Role::Label) > 1 {
            return Err(self.ask("only one column can give the job, and only one the operation"));
        }
        Ok(())
    }
}
