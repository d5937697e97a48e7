//! A link, with the ways to pass it on.

use super::qr::QrCode;
use crate::browser::{self, share_sheet};
use crate::views::controls::{Icon, icon};
use crate::views::words::{grouped, sentence};
use fjsp_share::{LinkError, link};
use leptos::{html, prelude::*, task::spawn_local};

#[component]
pub fn LinkBox(
    /// The link, or why there is none.
    #[prop(into)]
    url: Signal<Result<String, LinkError>>,
    label: &'static str,
    /// Also the input's id.
    testid: &'static str,
    /// Saves the same content as a project file, which is offered where the link is too long.
    #[prop(optional)]
    save: Option<Callback<()>>,
) -> impl IntoView {
    let text = Memo::new(move |_| url.get().unwrap_or_default());
    let trouble = move || {
        let (role, problem) = match &*url.read() {
            Ok(url) => ("status", link::length_warning(url)?),
            Err(error) => ("alert", error.to_string()),
        };
        let offer = save.map(|save| {
            view! { <button type="button" on:click=move |_| save.run(())>"Save the project file"</button> }
        });
        Some(
            view! { <div class="notice warning link-trouble"><p role=role>{sentence(&problem)}</p> {offer}</div> },
        )
    };
    view! {
        <div class="link-box" hidden=move || text.read().is_empty()>
            <Address url=text label testid />
            <QrCode text />
        </div>
        {trouble}
    }
    .into_any()
}

#[component]
fn Address(url: Memo<String>, label: &'static str, testid: &'static str) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let select = move || input.get_untracked().inspect(|input| input.select());
    let outcome = RwSignal::new(String::new());
    Effect::new(move || {
        url.with(|_| ());
        outcome.set(String::new());
    });
    let copy = move |_| {
        let url = url.get_untracked();
        // Where copying is refused, the link is then ready for the keyboard's own.
        select();
        spawn_local(async move {
            outcome.try_set(browser::copy(&url).await.err().unwrap_or_else(|| "Copied.".to_owned()));
        });
    };
    let send = move |_| {
        let url = url.get_untracked();
        spawn_local(async move {
            outcome.try_set(share_sheet::send(&url).await.err().unwrap_or_default());
        });
    };
    view! {
        <div class="link-address">
            <label class="field-label" for=testid>{label}</label>
            <input
                id=testid
                data-testid=testid
                type="text"
                readonly
                spellcheck="false"
                node_ref=input
                prop:value=url
                on:focus=move |_| drop(select())
            />
            <div class="row no-print">
                <button type="button" class="primary" on:click=copy>
                    <Icon path=icon::COPY />
                    "Copy link"
                </button>
                <button type="button" hidden=!share_sheet::exists() on:click=send>
                    <Icon path=icon::SHARE />
                    "Send…"
                </button>
                <span class="help">{move || format!("{} characters", grouped(url.read().len() as u64))}</span>
            </div>
            <p class="help link-outcome" role="status">{outcome}</p>
        </div>
    }
}
