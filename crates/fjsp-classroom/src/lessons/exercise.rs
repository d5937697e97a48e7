//! The built-in shops and lists that lessons begin with.

use fjsp_core::paper::TaskList;
use fjsp_core::{Instance, JobId, MachineId};
use fjsp_library::Example;

pub(super) fn example(key: &str) -> &'static Example {
    Example::find(key).expect("a built-in example")
}

/// An example with a list, given as the paper's (i, j, k).
pub(super) fn open(key: &str, cells: &[(usize, u32, usize)]) -> (Instance, TaskList) {
    let instance = example(key).instance();
    let cell = |&(job, number, machine): &(usize, u32, usize)| {
        Some((instance.operation(JobId::from_index(job - 1), number)?, MachineId::from_index(machine - 1)))
    };
    let cells: Vec<_> = cells.iter().filter_map(cell).collect();
    let list = TaskList::new(&instance, &cells).expect("a feasible list");
    (instance, list)
}
