//! The ready-made studies, each with a button that runs it.

use super::{form::Form, memory::Memory, set_up};
use crate::state::{Runner, use_app};
use crate::views::controls::{Icon, icon};
use fjsp_study::Study;
use leptos::prelude::*;

#[component]
pub(super) fn StudyCards(form: Form, memory: Memory, runner: Runner) -> impl IntoView {
    let app = use_app();
    let card = move |study: &'static Study| {
        let run = move |_| {
            memory.offer(&study.setup());
            set_up::run(app, form, runner);
        };
        view! {
            <li class="panel">
                <button type="button" class:primary=study == Study::PAPER on:click=run>
                    <Icon path=icon::PLAY />
                    {study.title}
                </button>
                <p class="help">{study.question}</p>
            </li>
        }
    };
    view! {
        <section>
            <h2 class="sr-only">"Ready-made studies"</h2>
            <ul class="studies">{Study::ALL.iter().map(card).collect_view()}</ul>
        </section>
    }
    .into_any()
}
