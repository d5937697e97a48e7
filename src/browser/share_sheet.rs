//! The system's share sheet, which phones and some desktop browsers have.

use js_sys::{Object, Promise, Reflect};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::DomException;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = navigator)]
    fn share(data: &Object) -> Promise;
}

pub fn exists() -> bool {
    Reflect::get(&window().navigator(), &"share".into()).is_ok_and(|share| share.is_function())
}

pub async fn send(url: &str) -> Result<(), String> {
    let data = Object::new();
    Reflect::set(&data, &"url".into(), &url.into()).expect("a new object takes a property");
    let was_closed =
        |error: &JsValue| error.dyn_ref::<DomException>().is_some_and(|it| it.name() == "AbortError");
    match JsFuture::from(share(&data)).await {
        Err(error) if !was_closed(&error) => Err("The browser could not send it. Copy the link.".to_owned()),
        _ => Ok(()),
    }
}
