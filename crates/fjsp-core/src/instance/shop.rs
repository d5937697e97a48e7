//! The numbers of an instance in flat arrays, as the searches read them.

use crate::random::Random;
use std::ops::Range;

/// A time counted in the smallest decimal place that the instance uses.
pub(crate) type Ticks = u32;

/// An option, with its machine counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Choice {
    pub machine: u32,
    pub time: Ticks,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Shop {
    pub machines: usize,
    /// Each job's first operation, and then the number of operations.
    pub job_starts: Vec<u32>,
    pub job_of: Vec<u32>,
    /// Each operation's first choice, and then the number of choices.
    pub choice_starts: Vec<u32>,
    /// Sorted by machine within each operation.
    pub choices: Vec<Choice>,
}

impl Shop {
    pub fn jobs(&self) -> usize {
        self.job_starts.len() - 1
    }

    pub fn operations(&self) -> usize {
        self.job_of.len()
    }

    #[inline]
    pub fn job(&self, job: usize) -> Range<usize> {
        self.job_starts[job] as usize..self.job_starts[job + 1] as usize
    }

    #[inline]
    pub fn choice_range(&self, operation: usize) -> Range<usize> {
        self.choice_starts[operation] as usize..self.choice_starts[operation + 1] as usize
    }

    #[inline]
    pub fn choices(&self, operation: usize) -> &[Choice] {
        &self.choices[self.choice_range(operation)]
    }

    pub fn choice_on(&self, operation: usize, machine: u32) -> Option<Choice> {
        let choices = self.choices(operation);
        let found = choices.binary_search_by_key(&machine, |choice| choice.machine);
        found.ok().map(|index| choices[index])
    }

    /// A random choice other than `present`. There must be one.
    #[inline]
    pub fn other_choice(&self, operation: usize, present: Choice, random: &mut Random) -> Choice {
        let choices = self.choices(operation);
        let drawn = random.below(choices.len() - 1);
        // Choices are sorted by machine, so this steps over the present one.
        choices[drawn + usize::from(choices[drawn].machine >= present.machine)]
    }

    /// Pairs of an operation and a machine with their times, if they are every operation once,
    /// each job's in order, on machines that can run them.
    pub fn sequence(&self, cells: impl Iterator<Item = (usize, u32)>) -> Option<Vec<(usize, Choice)>> {
        let mut next = self.job_starts.clone();
        let checked = cells.map(|(operation, machine)| {
            let due = &mut next[*self.job_of.get(operation)? as usize];
            (*due as usize == operation).then(|| *due += 1)?;
            Some((operation, self.choice_on(operation, machine)?))
        });
        checked.collect::<Option<Vec<_>>>().filter(|sequence| sequence.len() == self.operations())
    }

    pub fn shortest(&self, operation: usize) -> Ticks {
        self.choices(operation).iter().map(|choice| choice.time).min().unwrap_or(0)
    }
}
