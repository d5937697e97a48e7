//! Lesson 1: the café's table of times beside a chart to drag in.

use super::guide::Sitting;
use crate::views::{hand::HandBoard, watch::TimesTable};
use fjsp_classroom::{full_name, lessons::shop::Kitchen};
use fjsp_core::{MachineId, OperationId, Time};
use leptos::prelude::*;

pub(super) fn lesson() -> AnyView {
    let sitting = Sitting::<Kitchen>::resume();
    sitting.view(|| (), move || stage(sitting.work))
}

fn stage(work: RwSignal<Kitchen>) -> AnyView {
    let instance = Memo::new(move |_| work.read().instance.clone());
    let schedule = Memo::new(move |_| work.read().schedule.clone());
    let selected = RwSignal::new(work.read().selected);
    Effect::new(move || work.write().selected = selected.get());

    let entry = Callback::new(move |(operation, machine): (OperationId, MachineId)| {
        let instance = instance.read();
        let Some(time) = instance.time_on(operation, machine) else {
            return view! { <td class="impossible"><span class="sr-only">"cannot"</span></td> }.into_any();
        };
        let name =
            format!("{} on {}: {time}", full_name(&instance, operation), instance.machine_label(machine));
        let is_there = move || schedule.read().placements()[operation.index()].machine == machine;
        view! {
            <td>
                <button class="small" aria-label=name aria-pressed=move || is_there().to_string() on:click=move |_| work.write().route(operation, machine)>
                    {time.to_string()}
                </button>
            </td>
        }
        .into_any()
    });
    let load = Callback::new(move |machine| {
        let load = move || {
            let schedule = schedule.read();
            schedule
                .placements()
                .iter()
                .filter(|it| it.machine == machine)
                .map(|it| it.end - it.start)
                .sum::<Time>()
        };
        view! { <td>{move || load().to_string()}</td> }.into_any()
    });
    view! {
        <section class="panel" aria-label="The schedule">
            <HandBoard instance schedule selected on_change=Callback::new(move |changed| work.write().schedule = changed)/>
        </section>
        <section class="panel lesson-times" aria-label="The times">
            <TimesTable label="Minutes on each machine" instance current=selected entry footer=("Minutes of work", load)/>
        </section>
    }
    .into_any()
}
