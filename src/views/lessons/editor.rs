//! The annealer's two kinds of change, as buttons for the selected cell.

use fjsp_classroom::{Change, full_name};
use fjsp_core::paper::TaskList;
use fjsp_core::{Alternative, Instance, OperationId};
use leptos::prelude::*;

/// `on_change` may refuse with a sentence. `note` says more of the selected operation.
#[component]
pub(super) fn ListEditor(
    #[prop(into)] instance: Signal<Instance>,
    #[prop(into)] list: Signal<TaskList>,
    selected: RwSignal<Option<OperationId>>,
    on_change: Callback<(OperationId, Change), Result<(), String>>,
    #[prop(optional)] note: Option<Callback<OperationId, String>>,
) -> impl IntoView {
    let refusal = RwSignal::new(None);
    let tools = move |operation: OperationId| {
        let button = move |change: Change, text: String| {
            let is_in_use = move |machine| {
                list.read().cells().iter().any(|it| (it.operation(), it.machine()) == (operation, machine))
            };
            let pressed = move || {
                if let Change::Machine(machine) = change {
                    Some(is_in_use(machine).to_string())
                } else {
                    None
                }
            };
            let press =
                move |_| refusal.set(on_change.run((operation, change)).err().map(|why| (operation, why)));
            view! { <button aria-pressed=pressed on:click=press>{text}</button> }
        };
        let instance = instance.get_untracked();
        let machine = |Alternative { machine, time }| {
            button(Change::Machine(machine), format!("{} takes {time}", instance.machine_label(machine)))
        };
        view! {
            <strong>{full_name(&instance, operation)}</strong>
            {note.map(|note| view! { <span class="muted" data-testid="editor-note">{untrack(|| note.run(operation))}</span> })}
            {button(Change::Earlier, "Swap left".to_owned())}
            {button(Change::Later, "Swap right".to_owned())}
            {instance.options(operation).map(machine).collect_view()}
        }
    };
    let chosen = Memo::new(move |_| selected.get());
    view! {
        <div class="list-editor row" role="group" aria-label="Change the list">
            {move || match chosen.get() {
                Some(operation) => tools(operation).into_any(),
                None => view! { <span class="muted">"Select a cell or a bar to change it."</span> }.into_any(),
            }}
            <span class="error-text" role="status">
                {move || refusal.get().filter(|(operation, _)| chosen.get() == Some(*operation)).map(|(_, why)| why)}
            </span>
        </div>
    }
}
