//! Lesson 2: the list of the paper's Fig. 2, to decode and to change.

use super::{editor::ListEditor, guide::Sitting};
use crate::views::watch::Decoder;
use fjsp_classroom::lessons::list::{Decoding, FIRST_CHANGING_STEP};
use leptos::prelude::*;

pub(super) fn lesson() -> AnyView {
    let sitting = Sitting::<Decoding>::resume();
    sitting.view(|| (), move || stage(sitting))
}

fn stage(sitting: Sitting<Decoding>) -> AnyView {
    let work = sitting.work;
    let instance = Memo::new(move |_| work.read().instance.clone());
    let list = Memo::new(move |_| work.read().list.clone());
    let decoded = Memo::new(move |_| work.read().decoded);
    let selected = RwSignal::new(None);
    let on_change = Callback::new(move |(operation, change)| work.write().change(operation, change));
    view! {
        <section class="panel" aria-label="The list and its schedule">
            <Decoder instance list decoded on_decode=move |count| work.write().decoded = count selected>
                <Show when={move || sitting.step() >= FIRST_CHANGING_STEP}>
                    <ListEditor instance list selected on_change/>
                </Show>
            </Decoder>
        </section>
    }
    .into_any()
}
