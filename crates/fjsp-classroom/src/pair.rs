//! Two lists that are shown one above the other.

use crate::{Replay, full_name};
use fjsp_core::paper::TaskList;
use fjsp_core::{Instance, OperationId};

/// So many changes of machine are spelt out.
const NAMED_CHANGES: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Pair {
    pub instance: Instance,
    pub before: TaskList,
    pub after: TaskList,
    pub titles: [&'static str; 2],
    /// The operations whose cell has another place or another machine in the neighbour.
    pub changed: Vec<OperationId>,
    /// The change in words.
    pub caption: String,
    /// Whether `after` only stands in for a neighbour that is still to come.
    pub is_waiting: bool,
}

impl Pair {
    /// The last move or, once the run has ended, its start and its best.
    pub fn of(replay: &Replay) -> Self {
        let (instance, best) = (replay.instance(), replay.annealer().best());
        match (replay.last_step(), replay.stop_reason()) {
            (Some(step), None) => Self::neighbours(instance, &step.before, &step.neighbour),
            (None, None) => Self::waiting(instance, best),
            (_, Some(_)) => {
                let start = replay.population().best().map_or(best, |member| &member.list);
                Self::plain(instance, start, best, ["The start", "The best of all"])
            }
        }
    }

    pub fn waiting(instance: &Instance, list: &TaskList) -> Self {
        Self {
            caption: "None is being tried yet.".to_owned(),
            is_waiting: true,
            ..Self::neighbours(instance, list, list)
        }
    }

    pub fn neighbours(instance: &Instance, before: &TaskList, after: &TaskList) -> Self {
        let differing = before.cells().iter().zip(after.cells()).filter(|(old, new)| old != new);
        let (rerouted, shifted): (Vec<_>, Vec<_>) =
            differing.clone().partition(|(old, new)| old.operation() == new.operation());
        let caption = match (rerouted.len(), shifted.len()) {
            (0, 0) => "The changes left the list as it was.".to_owned(),
            (count @ 1..=NAMED_CHANGES, 0) => {
                let mut parts = Vec::with_capacity(count);
                for (_, cell) in rerouted {
                    let machine = instance.machine_label(cell.machine());
                    parts.push(format!("{} → {machine}", full_name(instance, cell.operation())));
                }
                parts.join("; ")
            }
            (count, 0) => format!("{count} operations changed machine."),
            (_, count) if before.decode(instance) == after.decode(instance) => {
                format!("{count} cells changed place, but the schedule is the same.")
            }
            (_, count) => format!("{count} cells changed place."),
        };
        let changed = differing.map(|(_, new)| new.operation()).collect();
        Self { changed, caption, ..Self::plain(instance, before, after, ["Current s", "Neighbour s′"]) }
    }

    fn plain(instance: &Instance, before: &TaskList, after: &TaskList, titles: [&'static str; 2]) -> Self {
        let (instance, before, after) = (instance.clone(), before.clone(), after.clone());
        Self {
            instance,
            before,
            after,
            titles,
            changed: Vec::new(),
            caption: String::new(),
            is_waiting: false,
        }
    }
}
