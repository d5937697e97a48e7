//! Turns the pages of a long list.

use crate::views::words::grouped;
use leptos::prelude::*;

/// It is hidden while one page holds all.
#[component]
pub fn Pager(
    /// What is listed, as in "Rows".
    items: &'static str,
    size: usize,
    /// The index of the page's first item.
    first: Signal<usize>,
    total: Signal<usize>,
    /// Told the first item of the wanted page.
    #[prop(into)]
    on_turn: Callback<usize>,
) -> impl IntoView {
    let turn = move |way: &str, step: isize| {
        let target = move || first.get().checked_add_signed(step).filter(|&next| next < total.get());
        view! {
            <button
                type="button"
                class="small"
                aria-disabled=move || target().is_none().to_string()
                on:click=move |_| untrack(target).into_iter().for_each(|next| on_turn.run(next))
            >
                {format!("{way} {}", items.to_lowercase())}
            </button>
        }
    };
    let range = move || {
        let (first, total) = (first.get(), total.get());
        let [from, to, total] = [first + 1, total.min(first + size), total].map(|it| grouped(it as u64));
        format!("{items} {from} to {to} of {total}")
    };
    view! {
        <div class="row pager no-print" hidden=move || total.get() <= size>
            {turn("Previous", -size.cast_signed())}
            {turn("Next", size.cast_signed())}
            <span class="help">{range}</span>
        </div>
    }
}
