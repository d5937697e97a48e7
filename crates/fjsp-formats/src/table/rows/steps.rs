//! Which job and which operation a row belongs to.

use super::Reader;
use crate::{
    cells::Row,
    error::{Result, quoted, refuse},
    options::Role,
    shop::{folded, gives_place, numbered},
};

impl<'a> Reader<'a, '_, '_> {
    /// The operation that a row belongs to; `None` if the row only names a job.
    pub(super) fn step_of(&mut self, row: Row<'a>) -> Result<Option<usize>> {
        let (job_cell, label) = (self.job_cell(row), self.cell(row, Role::Label));
        let operation = if label.is_empty() { self.cell(row, Role::Operation) } else { label };
        let long = !self.pairs.is_empty();
        let same_job = job_cell.is_empty() || self.job.is_some_and(|(_, cell)| cell == job_cell);
        if let Some((step, cell)) = self.step.filter(|_| long && same_job && self.names_operations())
            && (operation.is_empty() || operation == cell && (self.is_place || self.adds_option(row, step)))
        {
            self.check_name(row, step);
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
        let Some((job, _)) = self.job else {
            refuse!("expected a job, found an empty cell; put each job's label on its first row")
        };
        self.shop.jobs.rename(job, self.cell(row, Role::JobName))?;
        let is_data = |(column, _): (usize, &str)| matches!(self.roles[column], Role::Machine | Role::Time);
        if operation.is_empty() && !row.filled().any(is_data) {
            self.step = None;
            return Ok(None);
        }
        let step = self.find_step(row, job, &own_label)?;
        self.step = Some((step, operation));
        self.is_place = numbered(&own_label).is_some_and(|(stem, _)| gives_place(stem));
        self.latest.insert(job, step);
        self.check_name(row, step);
        Ok(Some(step))
    }

    fn job_cell(&self, row: Row<'a>) -> &'a str {
        let Some(starts) = &self.centred else { return self.cell(row, Role::Job) };
        starts[starts.partition_point(|&(line, _)| line <= row.line).saturating_sub(1)].1
    }

    /// Two names under one number may be two operations.
    fn check_name(&mut self, row: Row<'a>, step: usize) {
        let (name, step) = (self.cell(row, Role::OperationName), &self.shop.steps[step]);
        if let Some(own) = step.name.as_deref().filter(|&own| !name.is_empty() && own != name)
            && folded(own) != folded(name)
        {
            self.shop.remarks.warn_again(|| {
                let (line, name, own) = (self.frame.grid.line(row.line), quoted(name), quoted(own));
                format!(
                    "{line}: {name} has the number of {own} on {}, and was read as an option for it",
                    step.place
                )
            });
        }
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
        if let Some(&step) = self.steps.get(&key).filter(|_| !label.is_empty())
            && self.continues(row, step, label)?
        {
            return Ok(step);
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
