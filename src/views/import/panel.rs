//! Why a file was not read, or how it was, beside its preview and the choices that change that.
//! It is no dialog: the open shop stays at hand.

use super::{choices::Choices, preview::PreviewTable};
use crate::state::{Importer, use_app};
use crate::views::controls::{Icon, icon};
use crate::views::lazy::lazy;
use crate::views::words::sentence;
use leptos::{html, prelude::*};

#[component]
pub(crate) fn ImportPanel() -> impl IntoView {
    let importer = Importer::of(use_app());
    let shown = Memo::new(move |_| importer.reviewing.get());
    move || shown.get().then(|| untrack(|| lazy!(dialogs::import, panel)))
}

/// Offers the panel for the file whose shop is open.
#[component]
pub(crate) fn ReviewButton() -> impl IntoView {
    let app = use_app();
    let importer = Importer::of(app);
    let offered = Memo::new(move |_| importer.opening.get() == Some(app.openings.get()));
    move || {
        let review = move |_| importer.reviewing.set(true);
        offered.get().then(
            || view! { <button class="link review no-print" on:click=review>"Read differently…"</button> },
        )
    }
}

fn panel() -> AnyView {
    let importer = Importer::of(use_app());
    let section = NodeRef::<html::Section>::new();
    section.on_load(|section| request_animation_frame(move || drop(section.focus())));
    let close = move || {
        importer.reviewing.set(false);
        focus_picker();
    };
    let name = move || importer.upload.read().as_ref().map(|upload| upload.name.clone());
    let unready = move || importer.busy.get() || !matches!(*importer.outcome.read(), Some(Ok(_)));
    let accept = move |_| {
        importer.accept();
        close();
    };
    view! {
        <section
            node_ref=section
            class="panel import no-print"
            tabindex="-1"
            aria-labelledby="import-title"
            data-testid="import"
            on:keydown=move |event| if event.key() == "Escape" { close() }
        >
            <div class="panel-head">
                <h2 id="import-title">"Reading " <bdi>{name}</bdi></h2>
                <button class="quiet icon-only" aria-label="Close the preview" on:click=move |_| close()>
                    <Icon path=icon::CLOSE />
                </button>
            </div>
            {move || verdict(importer)}
            <div class="import-body">
                <div class="stack">
                    <Choices />
                    <div class="row">
                        <button class="primary" disabled=unready on:click=accept>"Open this shop"</button>
                        <p class="help">"Until then, your work stays as it is."</p>
                    </div>
                </div>
                <PreviewTable />
            </div>
        </section>
    }
    .into_any()
}

fn verdict(importer: Importer) -> AnyView {
    match &*importer.outcome.read() {
        Some(Ok(reading)) => {
            let warning = |text: &String| view! { <p class="notice warning">{sentence(text)}</p> };
            view! {
                <div class="import-verdict" role="status">
                    <p class="notice success">{sentence(&reading.understood)}</p>
                    {reading.warnings.iter().map(warning).collect_view()}
                </div>
            }
            .into_any()
        }
        Some(Err(error)) => {
            let next = match error.question {
                Some(_) => "Say below how to read it.",
                None => "Mend the file and open it again, or say below how to read it.",
            };
            view! { <p class="notice error" role="alert">{format!("{} {next}", sentence(&error.message))}</p> }.into_any()
        }
        None => ().into_any(),
    }
}

/// The panel's own controls go away with it.
fn focus_picker() {
    use wasm_bindgen::JsCast;
    if let Ok(Some(picker)) = document().query_selector(".file-picker") {
        let _ = picker.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
