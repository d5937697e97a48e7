//! An assignment rule's way through the table of processing times.

use crate::Member;
use fjsp_core::paper::Rule;
use fjsp_core::{Instance, MachineId, OperationId, Time};

/// What one entry of the table shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    /// The machine cannot run the operation.
    Impossible,
    /// Still to choose from: the processing time plus the machine's load.
    Open(Time),
    /// Chosen just now, at this time plus load.
    Choice(Time),
    /// Chosen earlier: the processing time.
    Taken(Time),
    /// The operation went to another machine.
    Passed,
}

/// The table as the rule saw it when it made one of its choices.
#[derive(Clone, Debug, PartialEq)]
pub struct Filling {
    instance: Instance,
    rule: Rule,
    machines: Vec<Option<MachineId>>,
    loads: Vec<Time>,
    choice: Option<(OperationId, MachineId)>,
}

impl Filling {
    /// At the member's choice `number`, counted from 1. At 0 the table is untouched.
    pub fn new(instance: &Instance, member: &Member, number: usize) -> Self {
        let mut machines = vec![None; instance.operations().len()];
        let mut loads = vec![Time::ZERO; instance.machines().len()];
        for &(operation, machine) in member.assignments.iter().take(number.saturating_sub(1)) {
            machines[operation.index()] = Some(machine);
            let load = &mut loads[machine.index()];
            *load = *load + instance.time_on(operation, machine).unwrap_or_default();
        }
        let choice = number.checked_sub(1).and_then(|index| member.assignments.get(index)).copied();
        Self { instance: instance.clone(), rule: member.rule, machines, loads, choice }
    }

    pub fn operation(&self) -> Option<OperationId> {
        self.choice.map(|choice| choice.0)
    }

    /// The work that the machine had before this choice.
    pub fn load(&self, machine: MachineId) -> Time {
        self.loads[machine.index()]
    }

    pub fn entry(&self, operation: OperationId, machine: MachineId) -> Entry {
        let Some(time) = self.instance.time_on(operation, machine) else { return Entry::Impossible };
        match self.machines[operation.index()] {
            Some(taken) if taken == machine => Entry::Taken(time),
            Some(_) => Entry::Passed,
            None if self.choice == Some((operation, machine)) => Entry::Choice(time + self.load(machine)),
            None => Entry::Open(time + self.load(machine)),
        }
    }

    pub fn explanation(&self) -> String {
        let Some((operation, machine)) = self.choice else {
            return match self.rule {
                Rule::GlobalMinimum => "Rule 1 keeps taking the smallest time + load of the whole table.",
                Rule::RandomPermutation => {
                    "Rule 2 takes the jobs in random order, and each row's smallest time + load."
                }
            }
            .to_owned();
        };
        let (time, load) =
            (self.instance.time_on(operation, machine).unwrap_or_default(), self.load(machine));
        format!(
            "{} goes to {}: time {time} + load {load} = {} is the smallest of {}.",
            crate::full_name(&self.instance, operation),
            self.instance.machine_label(machine),
            time + load,
            if self.rule == Rule::GlobalMinimum { "the whole table" } else { "its row" }
        )
    }
}
