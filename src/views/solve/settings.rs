//! The settings of a run. Those that the algorithm does not use are left out.

use super::paper_form::PaperForm;
use crate::browser::{cores, default_workers};
use crate::state::{form::Field, use_app};
use crate::views::controls::{Icon, SelectField, TextField, icon};
use crate::views::words::counted;
use fjsp_core::{Algorithm, Settings};
use leptos::{ev::KeyboardEvent, html, prelude::*};

const PACES: [(&str, &str); 3] =
    [("10", "Slow, about 10 s"), ("3", "Watchable, about 3 s"), ("0", "Full speed")];

#[component]
pub(super) fn SettingsForm() -> impl IntoView {
    let app = use_app();
    let form = app.form;
    let algorithm = Memo::new(move |_| form.algorithm());
    let algorithms = options(Algorithm::ALL.iter().map(|algorithm| (algorithm.name(), algorithm.title())));
    let run_on_enter = move |event: KeyboardEvent| {
        if event.key() == "Enter" && event_target::<web_sys::Element>(&event).tag_name() == "INPUT" {
            app.run();
        }
    };
    let of_algorithm = move || {
        match algorithm.get() {
        Algorithm::Paper => view! {
            <SelectField
                label="Pace"
                value=form.pace
                options=options(PACES.into_iter())
                help="Slows a quick search down. The result is the same."
            />
            <Folded title="The paper's parameters" fields=Field::OF_PAPER><PaperForm /></Folded>
            <Folded title="When to stop" fields=&[Field::Time, Field::Iterations, Field::Target]>
                <TimeLimit />
                <OtherLimits />
            </Folded>
            <ContinueButton />
        }
        .into_any(),
        algorithm if algorithm.adapts_to_budget() => view! {
            <TimeLimit />
            <Folded title="Workers and other limits" fields=&[Field::Workers, Field::Iterations, Field::Target]>
                <Workers />
                <OtherLimits />
            </Folded>
            <ContinueButton />
        }
        .into_any(),
        _ => ().into_any(),
    }
    };
    view! {
        <section class="panel stack solve-settings no-print" on:keydown=run_on_enter>
            <h2 class="sr-only">"Settings"</h2>
            <SelectField
                label="Algorithm"
                value=form.algorithm
                options=algorithms
                help=Signal::derive(move || explain(algorithm.get()).to_owned())
            />
            <TextField
                label=Field::Seed.label()
                value=form.text(Field::Seed)
                error=Signal::derive(move || form.problem(Field::Seed))
                inputmode="numeric"
                help="The same seed makes the same random choices."
            >
                <button class="icon-only" on:click=move |_| form.draw_seed()>
                    <Icon path=icon::DICE />
                    <span class="sr-only">"Draw a new seed"</span>
                </button>
            </TextField>
            {of_algorithm}
        </section>
    }
}

fn explain(algorithm: Algorithm) -> &'static str {
    match algorithm {
        Algorithm::Paper => "Tries random changes, and takes fewer bad ones as it cools. Made for learning.",
        Algorithm::Anneal => "Anneals too, but moves only the operations that decide the makespan.",
        Algorithm::Memetic => "Breeds a population of schedules and improves each. The strongest.",
        Algorithm::Spt => "A rule of thumb, with no search: the quickest operation goes first.",
        Algorithm::Mwkr => "A rule of thumb, with no search: the job with most work left goes first.",
        Algorithm::Ect => "A rule of thumb, with no search: the operation that can end soonest goes first.",
        _ => "No search and no plan: a baseline for the others.",
    }
}

pub(super) fn options<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<(String, String)> {
    pairs.map(|(value, text)| (value.to_owned(), text.to_owned())).collect()
}

/// A field of the form, with its error beside it.
#[component]
pub(super) fn Setting(
    field: Field,
    #[prop(into)] help: String,
    #[prop(optional)] symbol: &'static str,
    #[prop(into, optional)] placeholder: Signal<String>,
    #[prop(default = "decimal")] inputmode: &'static str,
) -> impl IntoView {
    let form = use_app().form;
    let error = Signal::derive(move || form.problem(field));
    view! { <TextField label=field.label() value=form.text(field) help symbol placeholder error inputmode /> }
}

/// Rarely used settings. They unfold when one of them is wrong.
#[component]
fn Folded(title: &'static str, fields: &'static [Field], children: Children) -> impl IntoView {
    let (form, details) = (use_app().form, NodeRef::<html::Details>::new());
    Effect::new(move || {
        if fields.iter().any(|&field| form.problem(field).is_some()) {
            details.get().inspect(|details| details.set_open(true));
        }
    });
    // A choice that is out of sight must not come as a surprise.
    let badge = move || {
        fields.iter().any(|&field| form.is_set(field)).then(|| view! { <span class="badge">"set"</span> })
    };
    view! {
        <details node_ref=details>
            <summary>{title}{badge}</summary>
            <div class="stack">{children()}</div>
        </details>
    }
}

#[component]
fn TimeLimit() -> impl IntoView {
    let form = use_app().form;
    let placeholder = Signal::derive(move || {
        let is_endless =
            form.algorithm().adapts_to_budget() && form.text(Field::Iterations).read().is_empty();
        if is_endless { Settings::DEFAULT_SECONDS.to_string() } else { "none".to_owned() }
    });
    view! { <Setting field=Field::Time placeholder help="In seconds. How far it gets depends on the device." /> }
}

#[component]
fn OtherLimits() -> impl IntoView {
    view! {
        <Setting
            field=Field::Iterations
            placeholder="none"
            help="With this and no time limit, a seed gives the same schedule on every device."
        />
        <Setting field=Field::Target placeholder="none" help="Stop at a schedule that is this short." />
    }
}

#[component]
fn Workers() -> impl IntoView {
    let help = format!(
        "Searches that work side by side and swap schedules. This device has {}.",
        counted(cores() as usize, "core")
    );
    view! { <Setting field=Field::Workers placeholder=default_workers().to_string() help /> }
}

#[component]
fn ContinueButton() -> impl IntoView {
    let app = use_app();
    let go_on = move |_| app.run_form(Some(app.schedule.get_untracked()));
    view! {
        <button disabled=move || !app.shown.read().is_valid() on:click=go_on>
            <Icon path=icon::STEP />"Continue from this schedule"
        </button>
    }
}
