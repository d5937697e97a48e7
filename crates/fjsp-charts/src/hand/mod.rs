//! Changing a schedule by hand: carrying an operation, the reasons in words, and undo.

mod carry;
mod history;
mod reasons;

pub use carry::{Carry, Direction};
pub use history::History;
pub use reasons::{Explanation, Remark, Tone};

use crate::gantt::title;
use crate::text;
use fjsp_core::{Analysis, Instance, MachineId, OperationId, Placement, Schedule, check};

/// A valid schedule, ready to be questioned and changed.
#[derive(Debug)]
pub struct Board {
    instance: Instance,
    schedule: Schedule,
    analysis: Analysis,
}

impl PartialEq for Board {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance && self.schedule == other.schedule
    }
}

impl Board {
    /// None if the schedule is not valid.
    pub fn new(instance: &Instance, schedule: &Schedule) -> Option<Self> {
        check(instance, schedule).is_empty().then(|| Self {
            instance: instance.clone(),
            schedule: schedule.clone(),
            analysis: Analysis::new(instance, schedule),
        })
    }

    fn has(&self, operation: OperationId) -> bool {
        operation.index() < self.schedule.placements().len()
    }

    fn placement(&self, operation: OperationId) -> Placement {
        self.schedule.placements()[operation.index()]
    }

    fn title(&self, operation: OperationId) -> String {
        title(&self.instance, operation)
    }

    fn machine(&self, machine: MachineId) -> String {
        text::quoted(&self.instance.machine_label(machine))
    }
}
