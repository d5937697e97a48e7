//! The variants of a set-up, each of which unfolds into its settings.

use super::form::Form;
use crate::state::number;
use crate::views::controls::{Icon, SelectField, TextField, icon};
use fjsp_core::{Algorithm, paper::Cooling};
use fjsp_study::{Setting, Variant};
use leptos::prelude::*;

#[component]
pub(super) fn Variants(form: Form) -> impl IntoView {
    view! {
        <fieldset class="stack">
            <legend>"Variants"</legend>
            <div class="variants">
                <For each=move || form.variants.get() key=|(number, _)| *number let((number, variant))>
                    <VariantEditor form number variant />
                </For>
            </div>
            <button type="button" class="small" on:click=move |_| form.add_variant()>
                <Icon path=icon::PLUS />
                "Add a variant"
            </button>
        </fieldset>
    }
    .into_any()
}

#[component]
fn VariantEditor(form: Form, number: u32, variant: Variant) -> impl IntoView {
    let label = RwSignal::new(variant.label.clone());
    let algorithm_name = RwSignal::new(variant.algorithm.name().to_owned());
    let algorithm = Memo::new(move |_| algorithm_name.read().parse().unwrap_or(Algorithm::Paper));
    let text =
        |setting| variant.changes.iter().find(|change| change.0 == setting).map(|change| change.1.clone());
    let settings = Setting::ALL.iter().filter(|&&setting| setting != Setting::Algorithm);
    let texts = settings.map(|&setting| (setting, RwSignal::new(text(setting).unwrap_or_default())));
    let texts = StoredValue::new(texts.collect::<Vec<_>>());
    let fields =
        move || texts.get_value().into_iter().filter(move |field| field.0.applies_to(algorithm.get()));
    let edited = Memo::new(move |_| {
        let changes = fields().map(|(setting, text)| (setting, plain(setting, text.read().trim())));
        let changes = changes.filter(|change| !change.1.is_empty()).collect();
        Variant { label: label.read().trim().to_owned(), algorithm: algorithm.get(), changes }
    });
    let store = move |edited: &Variant, _: Option<&_>, _| {
        form.variants.write().iter_mut().filter(|it| it.0 == number).for_each(|it| it.1 = edited.clone());
    };
    Effect::watch(move || edited.get(), store, false);

    let algorithms: Vec<_> =
        Algorithm::ALL.iter().map(|it| (it.name().to_owned(), it.title().to_owned())).collect();
    let heading = move || {
        edited.with(|it| if it.label.is_empty() { it.algorithm.to_string() } else { it.label.clone() })
    };
    view! {
        <details>
            <summary>
                <span>
                    <bdi>{heading}</bdi>
                    " "
                    <span class="help">{move || edited.read().changes_in_words()}</span>
                </span>
            </summary>
            <div class="stack">
                <TextField label="Name" value=label />
                <SelectField label="Algorithm" value=algorithm_name options=algorithms />
                <div class="variant-settings">
                    <For each=fields key=|field| field.0.name() children=|(setting, text)| field(setting, text) />
                </div>
                <button type="button" class="small danger" on:click=move |_| form.variants.write().retain(|it| it.0 != number)>
                    <Icon path=icon::TRASH />
                    "Remove this variant"
                </button>
            </div>
        </details>
    }
    .into_any()
}

fn field(setting: Setting, value: RwSignal<String>) -> AnyView {
    let label = setting.title();
    match setting {
        Setting::Cooling => {
            let laws = Cooling::ALL.iter().map(|law| (law.name().to_owned(), law.name().to_owned()));
            let options: Vec<_> = [(String::new(), "default".to_owned())].into_iter().chain(laws).collect();
            view! { <SelectField label value options /> }.into_any()
        }
        Setting::Structures => view! { <TextField label value placeholder="e.g. se2+as1" /> }.into_any(),
        _ => view! { <TextField label value placeholder="default" /> }.into_any(),
    }
}

/// A number as people type it, spelt as a variant needs it. Any other text stays, for the check to name.
fn plain(setting: Setting, text: &str) -> String {
    let number = match setting {
        Setting::Time | Setting::InitialTemperature | Setting::FinalTemperature => {
            number::decimal(text).map(|_| text.replace(',', "."))
        }
        _ => number::whole::<u64>(text).map(|number| number.to_string()),
    };
    number.unwrap_or_else(|_| text.to_owned())
}
