//! The shops that the user had open, and the way to delete all that is stored.

use crate::state::{Desk, Shelved, Source, use_app};
use crate::views::controls::{Icon, icon};
use crate::views::words::title;
use leptos::prelude::*;

#[component]
pub(super) fn OwnShops(open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let list = move || {
        let shelf = app.shelf.get();
        if shelf.is_empty() {
            let text = "When you move on from a shop that you opened or edited, it is kept here.";
            return view! { <p class="empty">{text}</p> }.into_any();
        }
        let item = |shelved| view! { <Item shelved open /> };
        view! { <ul class="own-shops">{shelf.into_iter().map(item).collect_view()}</ul> }.into_any()
    };
    let asked = RwSignal::new(false);
    let delete = move |_| if asked.get() { app.delete_everything() } else { asked.set(true) };
    view! {
        {list}
        <div class="row">
            <p class="help spacer" aria-live="polite">
                {move || match asked.get() {
                    false => "Your shops, settings and runs are stored in this browser, and nowhere else.",
                    true => "This deletes your shops, the open one too, and all settings and runs, for good.",
                }}
            </p>
            <button class="danger" on:click=delete on:blur=move |_| asked.set(false)>
                {move || if asked.get() { "Yes, delete everything" } else { "Delete all stored data…" }}
            </button>
        </div>
    }
}

#[component]
fn Item(shelved: Shelved, open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let Shelved { id, desk } = shelved;
    let (name, details, is_precious) = (title(&desk.shop.instance), details(&desk), desk.has_own_work());
    let choose = move |_| {
        app.take_up(desk.clone());
        open.set(false);
    };
    let asked = RwSignal::new(false);
    let delete = move |_| if asked.get() || !is_precious { app.discard(id) } else { asked.set(true) };
    view! {
        <li class="row">
            <button class="card spacer" on:click=choose>
                <strong><bdi>{name.clone()}</bdi></strong>
                <span class="help">{details}</span>
            </button>
            <button class="quiet" class:danger=asked on:click=delete on:blur=move |_| asked.set(false)>
                <Icon path=icon::TRASH />
                {move || if asked.get() { "Really delete" } else { "Delete" }}
                <span class="sr-only">{format!(" {name}")}</span>
            </button>
        </li>
    }
}

fn details(desk: &Desk) -> String {
    let marks = [
        (desk.shop.edited, " · edited"),
        (desk.draft.is_some(), " · with unfinished edits"),
        (desk.shown.source == Source::Hand, " · scheduled by hand"),
    ];
    let marks: String = marks.into_iter().filter_map(|(holds, mark)| holds.then_some(mark)).collect();
    format!("{} · makespan {}{marks}", desk.shop.instance.summary(), desk.shown.schedule.makespan())
}
