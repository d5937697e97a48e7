//! One change to a list, chosen by a student instead of by chance.

use crate::full_name;
use fjsp_core::paper::TaskList;
use fjsp_core::{Instance, MachineId, OperationId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// Swap with the cell before, as NSS-Se does.
    Earlier,
    /// Swap with the cell after.
    Later,
    /// Use this machine, as NSS-As does.
    Machine(MachineId),
}

impl Change {
    /// The neighbour, or a sentence on why there is none.
    pub fn apply(
        self,
        instance: &Instance,
        list: &TaskList,
        operation: OperationId,
    ) -> Result<TaskList, String> {
        let mut cells: Vec<_> = list.cells().iter().map(|cell| (cell.operation(), cell.machine())).collect();
        let name = full_name(instance, operation);
        let index = cells.iter().position(|cell| cell.0 == operation).ok_or("The list is empty.")?;
        let other = match self {
            Self::Earlier => index.checked_sub(1).ok_or_else(|| format!("{name} is already first."))?,
            Self::Later if index + 1 == cells.len() => return Err(format!("{name} is already last.")),
            Self::Later => index + 1,
            Self::Machine(machine) => {
                cells[index].1 = machine;
                let refusal = || format!("{} cannot run {name}.", instance.machine_label(machine));
                return TaskList::new(instance, &cells).ok_or_else(refusal);
            }
        };
        cells.swap(index, other);
        TaskList::new(instance, &cells).ok_or_else(|| {
            let other = full_name(instance, cells[index].0);
            format!("{name} cannot pass {other}: a job's operations keep their order.")
        })
    }
}
