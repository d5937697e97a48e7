//! Dropping and pasting anywhere on the page.

use crate::state::{App, open_file, open_text};
use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, DragEvent, Element, Event};

/// Returns whether something that could be opened is being dragged over the page.
pub(super) fn listen(app: App) -> Memo<bool> {
    // Each element that a drag crosses is entered before the last one is left.
    let depth = RwSignal::new(0_u32);
    let from_page = StoredValue::new(false);
    let wanted = move |event: &DragEvent| {
        let has_files = event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
        !from_page.get_value() && (has_files || !is_for_a_field(event))
    };
    window_event_listener(ev::dragstart, move |_| from_page.set_value(true));
    window_event_listener(ev::dragend, move |_| from_page.set_value(false));
    window_event_listener(ev::dragenter, move |event| *depth.write() += u32::from(wanted(&event)));
    window_event_listener(ev::dragleave, move |_| depth.update(|depth| *depth = depth.saturating_sub(1)));
    window_event_listener(ev::dragover, move |event| {
        if wanted(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        depth.set(0);
        if wanted(&event) {
            take(app, &event, event.data_transfer(), true);
        }
    });
    window_event_listener(ev::paste, move |event| {
        if !is_for_a_field(&event) {
            take(app, &event, event.clipboard_data(), false);
        }
    });
    Memo::new(move |_| depth.get() > 0)
}

fn is_for_a_field(event: &Event) -> bool {
    const FIELDS: &str =
        "input:not([type=file], [type=radio], [type=checkbox], [type=range]), textarea, dialog";
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(FIELDS), Ok(Some(_))))
}

fn take(app: App, event: &Event, data: Option<DataTransfer>, dropped: bool) {
    let Some(data) = data.filter(|_| !event.default_prevented()) else { return };
    event.prevent_default();
    let text = data.get_data("text/plain").unwrap_or_default();
    let has_text = !text.trim().is_empty();
    let files = data.files();
    match files.as_ref().and_then(|files| files.get(0)) {
        Some(_) if files.is_some_and(|files| files.length() > 1) => app.fail("Open one file at a time."),
        // A spreadsheet copies a picture of its cells beside their text.
        Some(file) if dropped || !has_text || !file.type_().starts_with("image/") => open_file(app, file),
        _ if has_text => open_text(app, text),
        _ => {}
    }
}
