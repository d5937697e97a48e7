//! An element's size and focus.

use js_sys::{Object, Reflect};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, ResizeObserver};

/// Calls `changed` soon, and then at each new size for as long as the calling component lives.
pub fn watch_size(element: &Element, changed: impl Fn() + 'static) {
    let callback = Closure::<dyn Fn()>::new(changed);
    let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).expect("it is given a function");
    observer.observe(element);
    let held = StoredValue::new_local((observer, callback));
    on_cleanup(move || held.with_value(|(observer, _)| observer.disconnect()));
}

#[wasm_bindgen]
extern "C" {
    type Focusable;
    #[wasm_bindgen(method)]
    fn focus(this: &Focusable, options: &Object);
}

/// Gives it the focus without scrolling to it.
pub fn focus_in_place(element: &HtmlElement) {
    let options = Object::new();
    Reflect::set(&options, &"preventScroll".into(), &JsValue::TRUE).expect("it is a plain object");
    element.unchecked_ref::<Focusable>().focus(&options);
}
