//! Media queries.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// Whether the query holds, for as long as the calling component lives.
pub fn matches_media(query: &str) -> Signal<bool> {
    let Ok(Some(list)) = window().match_media(query) else { return false.into() };
    let matches = RwSignal::new(list.matches());
    let watched = list.clone();
    let listener = Closure::<dyn Fn()>::new(move || matches.set(watched.matches()));
    list.set_onchange(Some(listener.as_ref().unchecked_ref()));
    let held = StoredValue::new_local((list, listener));
    on_cleanup(move || held.with_value(|(list, _)| list.set_onchange(None)));
    matches.into()
}
