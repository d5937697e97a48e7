//! Presentation mode: full screen, large type, and single keys for the main buttons.
//!
//! A button offers itself to a key with `data-shortcut`, so each view keeps its own behaviour.

use crate::views::controls::{Icon, icon};
use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

/// Each shortcut with its keys. A presenter's remote control sends Page Down and Page Up.
const SHORTCUTS: [(&str, &[&str]); 5] = [
    ("run", &["r"]),
    ("step", &["ArrowRight", "PageDown"]),
    ("back", &["ArrowLeft", "PageUp"]),
    ("stage", &["s"]),
    ("onward", &["n"]),
];
const LEGEND: [(&str, &str); 6] = [
    ("R", "run or pause"),
    ("→", "step"),
    ("←", "back"),
    ("S", "stage"),
    ("N", "next in a lesson"),
    ("Esc", "leave"),
];

#[component]
pub fn PresentButton() -> impl IntoView {
    let presenting = RwSignal::new(false);
    let present = move |on: bool| {
        presenting.set(on);
        let Some(root) = document().document_element() else { return };
        let _ = root.toggle_attribute_with_force("data-presenting", on);
        // Where there is no full screen, as on an iPhone, the type and the keys still work.
        if on && document().fullscreen_enabled() {
            let _ = root.request_fullscreen();
        } else if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    };
    window_event_listener(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            present(false);
        }
    });
    window_event_listener(ev::keydown, move |event| {
        if !presenting.get_untracked() || is_taken(&event) {
            return;
        }
        let key = event.key();
        let shortcut =
            SHORTCUTS.iter().find(|(_, keys)| keys.iter().any(|own| own.eq_ignore_ascii_case(&key)));
        if key == "Escape" {
            present(false);
        } else if let Some(button) = shortcut.and_then(|(name, _)| button_for(name)) {
            event.prevent_default();
            button.click();
        }
    });
    let entry =
        |(key, action): (&'static str, &'static str)| view! { <span><kbd>{key}</kbd> " " {action}</span> };
    view! {
        <button class="quiet present" aria-pressed=move || presenting.get().to_string() on:click=move |_| present(!presenting.get())>
            <Icon path=icon::EXPAND/>
            <span class="wide-only">"Present"</span>
        </button>
        <p class="present-keys" hidden=move || !presenting.get()>{LEGEND.map(entry)}</p>
    }
}

/// Whether the key is meant for the browser, a dialog, or the control that has the focus.
fn is_taken(event: &KeyboardEvent) -> bool {
    let owners = match event.key().as_str() {
        "Escape" => "dialog",
        "ArrowLeft" | "ArrowRight" => "dialog, input, select, textarea",
        _ => "dialog, select, textarea, input:not([type=range], [type=radio], [type=checkbox])",
    };
    let owner = event.target().and_then(|target| target.dyn_into::<Element>().ok()?.closest(owners).ok()?);
    owner.is_some() || event.default_prevented() || event.ctrl_key() || event.alt_key() || event.meta_key()
}

/// The first usable button for a shortcut. Going back takes the last, so that two sequences on one
/// screen act as one.
fn button_for(shortcut: &str) -> Option<HtmlElement> {
    let selector = format!("main [data-shortcut={shortcut}]:not(:disabled, [aria-disabled=true])");
    let found = document().query_selector_all(&selector).ok()?;
    let buttons = (0..found.length()).filter_map(|index| found.item(index)?.dyn_into::<HtmlElement>().ok());
    let mut visible = buttons.filter(|button| button.offset_width() > 0);
    if shortcut == "back" { visible.next_back() } else { visible.next() }
}
