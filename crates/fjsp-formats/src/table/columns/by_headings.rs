//! The roles that headings give away.

use super::Columns;
use crate::{error::Result, options::Role, shop::Remarks, words::Meaning};

impl Columns<'_> {
    /// Empty columns, row numbers, and columns of data that is not modelled.
    pub(super) fn skip_what_is_no_shop(&mut self, remarks: &mut Remarks) -> Result<()> {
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

    pub(super) fn machine_and_time_by_headings(&mut self) -> Result<bool> {
        let [machines, times] = [Meaning::Machine, Meaning::Time]
            .map(|meaning| self.free_where(|heading| heading.meaning == Some(meaning) && !heading.named));
        let is_alternative = |column: usize| self.frame.heading(column).to_lowercase().starts_with("alt");
        let in_pairs = machines.len() > 1
            && machines.len() == times.len()
            && machines.iter().zip(&times).all(|(machine, time)| machine.abs_diff(*time) == 1)
            && machines.iter().zip(&times).all(|(&machine, &time)| {
                self.headings[time].exact || is_alternative(machine) && is_alternative(time)
            });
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

    pub(super) fn job_and_operation_by_headings(&mut self, long: bool) {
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
}
