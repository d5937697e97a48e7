//! Choices that are all in sight.

use super::unique_id;
use leptos::prelude::*;

/// Radio buttons in a row.
#[component]
pub fn Segmented(
    /// For screen readers.
    #[prop(into)]
    label: String,
    value: RwSignal<String>,
    /// Each one's value and text.
    options: &'static [(&'static str, &'static str)],
) -> impl IntoView {
    let name = unique_id();
    let option = |&(key, text): &(&'static str, &'static str)| {
        view! {
            <label>
                <input
                    type="radio"
                    name=name.clone()
                    prop:checked=move || *value.read() == key
                    on:change=move |_| value.set(key.to_owned())
                />
                <span>{text}</span>
            </label>
        }
    };
    view! { <div class="segmented" role="radiogroup" aria-label=label>{options.iter().map(option).collect_view()}</div> }
}

#[component]
pub fn Check(#[prop(into)] label: String, checked: RwSignal<bool>) -> impl IntoView {
    view! {
        <label class="check">
            <input
                type="checkbox"
                prop:checked=checked
                on:change:target=move |event| checked.set(event.target().checked())
            />
            {label}
        </label>
    }
}
