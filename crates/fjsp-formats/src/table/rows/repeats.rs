//! What it means when a job has an operation's label again: another option, or another visit.

use super::Reader;
use crate::{
    cells::Row,
    error::{Result, quoted, refuse},
    options::Role,
    shop::{gives_place, numbered},
};
use std::collections::HashSet;

const SAMPLE_ROWS: usize = 20_000;
const ADJACENT: &str = "neighbouring rows with one operation's name read as its options";

/// What the table as a whole shows of its labels and of the order of its rows.
#[derive(Default)]
pub(super) struct Habits {
    /// What stands before the numbers that start at 0 or 1, as `Coat` may and `Drill` does not.
    counted: HashSet<String>,
    /// Whether each machine's rows stand together, and the jobs' do not.
    by_machine: bool,
}

impl<'a> Reader<'a, '_, '_> {
    pub(super) fn find_habits(&self) -> Habits {
        let cells = |column: Option<usize>| {
            let rows = self.frame.rows().take(if column.is_some() { SAMPLE_ROWS } else { 0 });
            let mut cells: Vec<_> = rows.map(|row| row.get(column.unwrap_or(0))).collect();
            cells.retain(|cell| !cell.is_empty());
            cells.dedup();
            cells
        };
        let together = |cells: Vec<&str>| cells.iter().collect::<HashSet<_>>().len() == cells.len();
        let firsts = cells(self.column(Role::Operation)).into_iter().filter_map(numbered);
        Habits {
            counted: firsts.filter(|&(_, number)| number <= 1).map(|(stem, _)| stem.to_lowercase()).collect(),
            by_machine: together(cells(self.pairs.first().map(|pair| pair.0)))
                && !together(cells(self.column(Role::Job))),
        }
    }

    /// Whether a row with the label of an earlier operation of its job gives more options for that one.
    pub(super) fn continues(&mut self, row: Row<'a>, step: usize, label: &str) -> Result<bool> {
        let stem = numbered(label).map(|(stem, _)| stem);
        let is_place = stem.is_some_and(gives_place);
        let is_counted =
            is_place || stem.is_some_and(|stem| self.habits.counted.contains(&stem.to_lowercase()));
        let (shop, line) = (&mut *self.shop, self.frame.grid.line(row.line));
        let earlier = &shop.steps[step];
        let (label, job) = (quoted(label), quoted(shop.jobs.label(earlier.job)));
        let Some(&(machine, _)) = self.pairs.first() else {
            let has_jobs = [Role::Job, Role::Label].iter().any(|role| self.roles.contains(role));
            if is_counted && has_jobs {
                refuse!("job {job} has operation {label} already, on {}", earlier.place);
            }
            return Ok(false);
        };
        let same_machine = shop.machines.find(row.get(machine)).is_some_and(|machine| earlier.has(machine));
        let adjacent = self.latest.get(&earlier.job) == Some(&step);
        let continues = is_counted || !same_machine && (adjacent || self.habits.by_machine);
        if continues && adjacent && !is_counted && !shop.remarks.notes.iter().any(|note| note == ADJACENT) {
            shop.remarks.note(ADJACENT);
        } else if !(is_place || continues && adjacent) {
            let reading = if continues { "another option for it" } else { "another operation" };
            shop.remarks.warn_again(|| {
                format!(
                    "job {job} has {label} on {} and again on {line}, which was read as {reading}; number the operations to be sure",
                    earlier.place
                )
            });
        }
        Ok(continues)
    }
}
