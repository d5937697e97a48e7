//! A modal dialog. The browser traps the focus in it, and gives the focus back.

use super::{Icon, icon, unique_id};
use leptos::{html, prelude::*};

#[component]
pub fn Dialog(
    #[prop(into)] title: Signal<String>,
    open: RwSignal<bool>,
    #[prop(optional)] wide: bool,
    /// Built only while it is open.
    children: ChildrenFn,
) -> impl IntoView {
    let (dialog, id) = (NodeRef::<html::Dialog>::new(), StoredValue::new(unique_id()));
    let is_open = Memo::new(move |_| open.get());
    Effect::new(move || match dialog.get() {
        Some(dialog) if is_open.get() => drop(dialog.show_modal()),
        Some(dialog) => dialog.close(),
        None => {}
    });
    let content = move || {
        view! {
            <div class="dialog-head">
                <h2 id=id.get_value()>{title}</h2>
                <button class="quiet icon-only" aria-label="Close" on:click=move |_| open.set(false)>
                    <Icon path=icon::CLOSE />
                </button>
            </div>
            <div class="dialog-body">{untrack(|| children())}</div>
        }
    };
    view! {
        <dialog
            node_ref=dialog
            class:wide=wide
            aria-labelledby=move || is_open.get().then(|| id.get_value())
            // The event comes late, by when the dialog may be open again.
            on:close=move |_| open.set(dialog.try_get_untracked().flatten().is_some_and(|dialog| dialog.open()))
        >
            {move || is_open.get().then(&content)}
        </dialog>
    }
}
