//! Which job and which operation a row belongs to.

use super::Reader;
use crate::{
    cells::Row,
    error::{Result, quoted, refuse},
    options::Role,
    shop::{folded, numbered},
};

impl<'a> Reader<'a, '_, '_> {
    /// The operation that a row belongs to; `None` if the row only names a job.
    pub(super) fn step_of(&mut self, row: Row<'a>) -> Result<Option<usize>> {
        let (job_cell, label) = (self.cell(row, Role::Job), self.cell(row, Role::Label));
        let operation = if label.is_empty() { self.cell(row, Role::Operation) } else { label };
        let long = !self.pairs.is_empty();
        let same_job = job_cell.is_empty() || self.job.is_some_and(|(_, cell)| cell == job_cell);
        if let Some((step, cell)) = self.step.filter(|_| long && same_job && self.names_operations())
            && (operation.is_empty() || operation == cell)
        {
            return Ok(Some(step));
        }
        let mut own_label = operation.to_owned();
        if self.column(Role::Label).is_some() {
            let Some((job, number)) = self.labels.split(label) else {
                refuse!("expected a job and an operation, as in O1,2, found {}", quoted(label));
            };
            self.job = Some((self.shop.jobs.index(&job)?, ""));
            own_label = number.to_string();
        } else if !same_job {
            self.job = Some((self.shop.jobs.index(job_cell)?, job_cell));
        }
        let Some((job, _)) = self.job else { refuse!("expected a job, found an empty cell") };
        self.shop.jobs.rename(job, self.cell(row, Role::JobName))?;
        let is_data = |(column, _): (usize, &str)| matches!(self.roles[column], Role::Machine | Role::Time);
        if operation.is_empty() && !row.filled().any(is_data) {
            self.step = None;
            return Ok(None);
        }
        let step = self.find_step(row, job, &own_label)?;
        self.step = Some((step, operation));
        Ok(Some(step))
    }

    fn find_step(&mut self, row: Row<'a>, job: usize, label: &str) -> Result<usize> {
        let number = numbered(label);
        let key = (
            job,
            number.map_or_else(
                || folded(label),
                |(prefix, number)| format!("{}{number}", prefix.to_lowercase()),
            ),
        );
        let long = !self.pairs.is_empty();
        if let Some(&step) = self.steps.get(&key).filter(|_| !label.is_empty()) {
            let (earlier, last) = (&self.shop.steps[step], self.step.map(|(last, _)| last));
            let jobless = self.column(Role::Job).or(self.column(Role::Label)).is_none();
            // A name that comes back after another in the same job is a second visit, as for a second coat.
            let again =
                number.is_none() && last.is_some_and(|last| last != step && self.shop.steps[last].job == job);
            let (label, job, place) =
                (quoted(label), quoted(self.shop.jobs.label(job)), earlier.place.clone());
            match (long, again) {
                (true, false) => return Ok(step),
                (true, true) => self.shop.remarks.warn_again(|| {
                    format!("job {job} has {label} on {place} and again later, which was read as another operation; number the operations to be sure")
                }),
                (false, _) if number.is_some() && !jobless => refuse!("job {job} has operation {label} already, on {place}"),
                (false, _) => {}
            }
        }
        let step = self.shop.step(
            job,
            label,
            self.cell(row, Role::OperationName),
            self.frame.grid.line(row.line),
        )?;
        self.steps.insert(key, step);
        Ok(step)
    }
}
