//! How operations and machines are named beside a list.

use fjsp_core::{Instance, OperationId};

/// `O3,1`, or `Bagels · Mix`: an operation's own name may recur in other jobs.
pub fn full_name(instance: &Instance, operation: OperationId) -> String {
    match instance.operation_name(operation) {
        "" => instance.operation_label(operation),
        name => format!("{} · {name}", instance.job_label(instance.job_of(operation))),
    }
}

/// The same shop with the labels of a list's cells, so that a cell's bar is easy to find in a chart.
/// A machine keeps its name after its number.
pub fn in_list_notation(instance: &Instance) -> Instance {
    let mut draft = instance.to_draft();
    for (name, number) in draft.machines.iter_mut().zip(1..) {
        let label = format!("M{number}");
        if !name.is_empty() && *name != label {
            *name = format!("{label} {name}").chars().take(fjsp_core::limits::NAME_LENGTH).collect();
        }
    }
    for job in &mut draft.jobs {
        job.name.clear();
        job.operations.iter_mut().for_each(|operation| operation.name.clear());
    }
    Instance::new(draft).unwrap_or_else(|_| instance.clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn list_notation_changes_only_the_labels() {
        let mut draft = fjsp_library::Example::find("cafe").unwrap().instance().to_draft();
        draft.machines = vec!["Counter".into(), "M2".into(), String::new()];
        let cafe = Instance::new(draft).unwrap();
        let (numbered, fry) = (in_list_notation(&cafe), OperationId::from_index(1));
        assert!(numbered.same_shop(&cafe));
        assert_eq!([&cafe, &numbered].map(|shop| full_name(shop, fry)), ["Pancakes · Fry", "O1,2"]);
        let machines: Vec<_> = numbered.machines().map(|machine| numbered.machine_label(machine)).collect();
        assert_eq!(machines, ["M1 Counter", "M2", "M3"]);
    }
}
