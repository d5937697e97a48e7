//! The task sequencing list (Fig. 2) and its decoding.

use crate::instance::{Choice, Shop, Ticks};
use crate::{Instance, MachineId, OperationId, Schedule};

/// The paper's (i, j, k), with the processing time at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub(super) operation: u32,
    pub(super) job: u32,
    pub(super) choice: Choice,
}

impl Cell {
    pub fn operation(self) -> OperationId {
        OperationId::from_index(self.operation as usize)
    }

    pub fn machine(self) -> MachineId {
        MachineId::from_index(self.choice.machine as usize)
    }
}

/// Every operation once, each job's in their order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TaskList {
    pub(super) cells: Vec<Cell>,
}

impl TaskList {
    pub(crate) fn from_sequence(shop: &Shop, sequence: impl IntoIterator<Item = (usize, Choice)>) -> Self {
        let cell =
            |(operation, choice)| Cell { operation: operation as u32, job: shop.job_of[operation], choice };
        Self { cells: sequence.into_iter().map(cell).collect() }
    }

    /// The list of these cells, if they are feasible.
    pub fn new(instance: &Instance, cells: &[(OperationId, MachineId)]) -> Option<Self> {
        let cells = cells.iter().map(|(operation, machine)| (operation.index(), machine.index() as u32));
        Some(Self::from_sequence(instance.shop(), instance.shop().sequence(cells)?))
    }

    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// Each operation starts when its job and its machine are free. Earlier gaps are not filled.
    pub fn decode(&self, instance: &Instance) -> Schedule {
        Schedule::from_sequence(
            instance,
            self.cells.iter().map(|cell| (cell.operation as usize, cell.choice)),
        )
    }

    /// Copies without allocating.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.cells.clone_from(&other.cells);
    }
}

/// Decodes for the makespan alone, without allocating.
#[derive(Clone, Debug)]
pub(super) struct Decoder {
    /// When each job, and then each machine, is free.
    free: Vec<Ticks>,
    jobs: usize,
}

impl Decoder {
    pub fn new(shop: &Shop) -> Self {
        Self { free: vec![0; shop.jobs() + shop.machines], jobs: shop.jobs() }
    }

    #[inline]
    pub fn makespan(&mut self, list: &TaskList) -> Ticks {
        self.free.fill(0);
        let (jobs, machines) = self.free.split_at_mut(self.jobs);
        for cell in &list.cells {
            let (job, machine) = (&mut jobs[cell.job as usize], &mut machines[cell.choice.machine as usize]);
            let end = (*job).max(*machine) + cell.choice.time;
            (*job, *machine) = (end, end);
        }
        machines.iter().copied().max().unwrap_or(0)
    }
}
