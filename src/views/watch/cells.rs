//! The task sequencing list.

use crate::views::charts::job_style;
use fjsp_classroom::{excerpt, full_name};
use fjsp_core::paper::TaskList;
use fjsp_core::{Instance, OperationId};
use leptos::prelude::*;

/// Of a longer list, the cells around the marked ones are shown: as many as fill a row.
const WHOLE_LIST: usize = 32;
const LETTERS_A_ROW: usize = 105;
/// So few cells get larger type.
const ROOMY_CELLS: usize = 12;

/// What a row of cells shows.
#[derive(Clone, PartialEq)]
pub(super) struct Row {
    pub instance: Instance,
    pub list: TaskList,
    pub marked: Vec<OperationId>,
    /// The list from whose places the marked cells slide.
    pub earlier: Option<TaskList>,
    /// The cells from here on are still to be decoded.
    pub pending_from: usize,
}

/// With `selected`, the cells are buttons.
#[component]
pub(super) fn Cells(
    label: &'static str,
    #[prop(into)] row: Signal<Row>,
    selected: Option<RwSignal<Option<OperationId>>>,
) -> impl IntoView {
    let cells = move || {
        let Row { instance, list, marked, earlier, pending_from } = row.get();
        let place_in =
            |list: &TaskList, operation| list.cells().iter().position(|cell| cell.operation() == operation);
        let places: Vec<_> = marked.iter().filter_map(|&operation| place_in(&list, operation)).collect();
        let length = list.cells().len();
        let room = if length <= WHOLE_LIST { length } else { LETTERS_A_ROW / longest_label(&instance) };
        let shown = excerpt(length, &places, room);
        let cell = |&index: &usize| {
            let (operation, machine) = (list.cells()[index].operation(), list.cells()[index].machine());
            let (job, is_marked) = (instance.job_of(operation), places.contains(&index));
            let origin =
                earlier.as_ref().filter(|_| is_marked).and_then(|earlier| place_in(earlier, operation));
            let shift = origin.map_or(0.0, |origin| origin as f64 - index as f64);
            let face = view! {
                <b>{format!("{},{}", job.number(), instance.number_in_job(operation))}</b>
                " "
                <span>{format!("M{}", machine.number())}</span>
                <span class="sr-only">{is_marked.then_some(", marked")}</span>
            };
            let content = match selected {
                None => view! { <div>{face}</div> }.into_any(),
                Some(selected) => view! {
                    <button
                        aria-pressed=move || (selected.get() == Some(operation)).to_string()
                        on:click=move |_| selected.set(Some(operation))
                    >
                        {face}
                    </button>
                }
                .into_any(),
            };
            view! {
                <li
                    class:marked=is_marked
                    class:pending={index >= pending_from}
                    class:after-gap={index > 0 && !shown.contains(&(index - 1))}
                    class:before-end={shown.last() == Some(&index) && index + 1 < length}
                    style=format!("{}; --shift: {shift}", job_style(job))
                    title=format!("Cell {}: {} on {}", index + 1, full_name(&instance, operation), instance.machine_label(machine))
                >
                    {content}
                </li>
            }
        };
        shown.iter().map(cell).collect_view()
    };
    let length = move || row.read().list.cells().len();
    let sizes = move || format!("--count: {}; --letters: {}", length(), longest_label(&row.read().instance));
    view! {
        <ol class="cells" class:roomy={move || length() <= ROOMY_CELLS} style=sizes aria-label=label>
            {cells}
        </ol>
    }
}

/// The letters of the longest "3,1" or "M2", at most.
fn longest_label(instance: &Instance) -> usize {
    let digits = |number: usize| number.to_string().len();
    let longest_job = instance.jobs().map(|job| instance.operations_of(job).len()).max().unwrap_or(0);
    1 + (digits(instance.jobs().len()) + digits(longest_job)).max(digits(instance.machines().len()))
}
