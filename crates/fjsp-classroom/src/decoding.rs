//! A list's decoding, shown cell by cell. The times are read from the real decoder's schedule.

use crate::full_name;
use fjsp_core::paper::TaskList;
use fjsp_core::{Instance, Schedule};

/// The schedule of the list's first `count` cells.
pub fn decode_first(instance: &Instance, list: &TaskList, count: usize) -> Schedule {
    let whole = list.decode(instance);
    let cells = list.cells().iter().take(count);
    cells.map(|cell| whole.placements()[cell.operation().index()]).collect::<Vec<_>>().into()
}

/// Why the cell at `index` starts when it does.
pub fn explain_cell(instance: &Instance, list: &TaskList, index: usize) -> Option<String> {
    let operation = list.cells().get(index)?.operation();
    let placed = list.decode(instance).placements()[operation.index()];
    let earlier = decode_first(instance, list, index);
    let earlier = earlier.placements().iter();
    let job_free = earlier.clone().filter(|other| other.job == placed.job).map(|other| other.end).max();
    let machine_free = earlier.filter(|other| other.machine == placed.machine).map(|other| other.end).max();
    Some(format!(
        "{}: its job is free at {} and {} at {}, so it runs from {} to {}.",
        full_name(instance, operation),
        job_free.unwrap_or_default(),
        instance.machine_label(placed.machine),
        machine_free.unwrap_or_default(),
        placed.start,
        placed.end
    ))
}
