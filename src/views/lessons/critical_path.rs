//! Lesson 3: one list, and the neighbours that the student tries.

use super::{editor::ListEditor, guide::Sitting};
use crate::views::watch::ListPair;
use fjsp_classroom::{Speed, lessons::critical_path::Neighbours};
use fjsp_core::Time;
use leptos::prelude::*;

pub(super) fn lesson() -> AnyView {
    let sitting = Sitting::<Neighbours>::resume();
    sitting.view(|| (), move || stage(sitting.work))
}

fn stage(work: RwSignal<Neighbours>) -> AnyView {
    let pair = Memo::new(move |_| work.read().pair());
    let selected = RwSignal::new(work.read().selected);
    Effect::new(move || work.write().selected = selected.get());
    let on_change = Callback::new(move |(operation, change)| work.write().try_change(operation, change));
    let note = Callback::new(move |operation| match work.read().slack(operation) {
        Time::ZERO => "is critical".to_owned(),
        slack => format!("has slack {slack}"),
    });
    view! {
        <section class="panel lesson-pair" aria-label="The list and a neighbour">
            <ListEditor
                instance=Memo::new(move |_| pair.read().instance.clone())
                list=Memo::new(move |_| pair.read().after.clone())
                selected
                on_change
                note
            />
            <ListPair pair=pair.into() glide=Speed::default().glide() selected critical=true/>
        </section>
    }
    .into_any()
}
