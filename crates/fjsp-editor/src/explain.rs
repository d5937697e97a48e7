//! What each number of an .fjs file means.

use crate::Position;
use fjsp_core::{Alternative, Instance, JobId, OperationId};
use fjsp_formats::{Format, counted, write};
use std::iter::once;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Jobs,
    Machines,
    Flexibility,
    /// The number of a job's operations, which opens its line.
    Operations(JobId),
    /// The number of machines that can run an operation.
    Options(OperationId),
    Machine(OperationId, Alternative),
    Time(OperationId, Alternative),
}

/// An instance with its .fjs text, whose numbers count from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    instance: Instance,
    text: String,
}

impl Text {
    pub fn new(instance: Instance) -> Self {
        Self { text: write(&instance, Format::Fjs), instance }
    }

    /// How many numbers it has.
    pub fn count(&self) -> usize {
        3 + self.instance.jobs().len() + self.instance.operations().len() + 2 * self.instance.option_count()
    }

    /// Each number as the file has it, with its meaning.
    pub fn numbers(&self) -> impl Iterator<Item = (&str, Meaning)> {
        self.text.split_ascii_whitespace().zip(self.meanings())
    }

    fn meanings(&self) -> impl Iterator<Item = Meaning> {
        let instance = &self.instance;
        let operation = move |id| {
            let pair = move |option| [Meaning::Machine(id, option), Meaning::Time(id, option)];
            once(Meaning::Options(id)).chain(instance.options(id).flat_map(pair))
        };
        let job =
            move |id| once(Meaning::Operations(id)).chain(instance.operations_of(id).flat_map(operation));
        [Meaning::Jobs, Meaning::Machines, Meaning::Flexibility]
            .into_iter()
            .chain(instance.jobs().flat_map(job))
    }

    /// Where a key, by its name in the DOM, leads from a number. Up and down go by lines.
    pub fn step(&self, from: usize, key: &str) -> Option<usize> {
        let opens_line = |(index, meaning)| matches!(meaning, Meaning::Operations(_)).then_some(index);
        let mut lines = self.meanings().enumerate().filter_map(opens_line);
        Some(match key {
            "ArrowLeft" => from.saturating_sub(1),
            "ArrowRight" => (from + 1).min(self.count() - 1),
            "ArrowUp" => lines.take_while(|&start| start < from).last().unwrap_or(0),
            "ArrowDown" => lines.find(|&start| start > from).unwrap_or(from),
            "Home" => 0,
            "End" => self.count() - 1,
            _ => return None,
        })
    }

    /// The number that holds a cell of the instance's table, or else the one that opens its operation.
    pub fn number_of(&self, cell: Position) -> Option<usize> {
        let operation = self.rows().nth(cell.operation()?)??;
        let own =
            self.meanings().enumerate().skip_while(|(_, meaning)| meaning.operation() != Some(operation));
        let mut own = own.take_while(|(_, meaning)| meaning.operation() == Some(operation));
        let opening = own.next()?;
        let is_cell = |meaning| matches!(meaning, Meaning::Time(_, it) if Position::of_time(0, it.machine.index()).column == cell.column);
        Some(own.find(|&(_, meaning)| is_cell(meaning)).unwrap_or(opening).0)
    }

    /// The cell of the instance's table that a number tells of.
    pub fn cell_of(&self, meaning: Meaning) -> Option<Position> {
        let row_of = |id| self.rows().position(|row| row == Some(id));
        match meaning {
            Meaning::Machine(id, option) | Meaning::Time(id, option) => {
                Some(Position::of_time(row_of(id)?, option.machine.index()))
            }
            Meaning::Options(id) => Some(Position::new(row_of(id)? + 1, 1)),
            Meaning::Operations(job) => {
                Some(Position::new(row_of(self.instance.operations_of(job).next()?)? + 1, 0))
            }
            _ => None,
        }
    }

    /// The table's rows. A job without operations has one too.
    fn rows(&self) -> impl Iterator<Item = Option<OperationId>> {
        self.instance.jobs().flat_map(|job| {
            let operations = self.instance.operations_of(job);
            let vacant = (operations.len() == 0).then_some(None);
            operations.map(Some).chain(vacant)
        })
    }

    /// A number's meaning in one sentence.
    pub fn explain(&self, meaning: Meaning) -> String {
        let instance = &self.instance;
        let job = |id: JobId| named("Job", id.number(), instance.job_name(id));
        let operation = |id| {
            let own = named("operation", instance.number_in_job(id), instance.operation_name(id));
            format!("{}, {own}", job(instance.job_of(id)))
        };
        let machine =
            |it: Alternative| named("machine", it.machine.number(), instance.machine_name(it.machine));
        match meaning {
            Meaning::Jobs => {
                format!("The shop has {}. Each has a line below.", counted(instance.jobs().len(), "job"))
            }
            Meaning::Machines => format!("The shop has {}.", counted(instance.machines().len(), "machine")),
            Meaning::Flexibility => {
                "The mean number of machines that can run an operation. Files may leave it out.".into()
            }
            Meaning::Operations(id) => {
                format!("{} has {}.", job(id), counted(instance.operations_of(id).len(), "operation"))
            }
            Meaning::Options(id) => format!(
                "{}: {} can run it. A machine and a time follow for each.",
                operation(id),
                counted(instance.options(id).len(), "machine")
            ),
            Meaning::Machine(id, option) => {
                format!(
                    "{}: {} can run it. The next number is its time there.",
                    operation(id),
                    machine(option)
                )
            }
            Meaning::Time(id, option) => {
                format!("{}: on {} it takes {}.", operation(id), machine(option), option.time)
            }
        }
    }
}

impl Meaning {
    pub fn operation(self) -> Option<OperationId> {
        match self {
            Self::Options(id) | Self::Machine(id, _) | Self::Time(id, _) => Some(id),
            _ => None,
        }
    }
}

/// The marks around a name keep right-to-left script from reordering the sentence.
fn named(noun: &str, number: u32, name: &str) -> String {
    match name {
        "" => format!("{noun} {number}"),
        _ if name.is_ascii() => format!("{noun} {number} ({name})"),
        _ => format!("{noun} {number} (\u{2068}{name}\u{2069})"),
    }
}
