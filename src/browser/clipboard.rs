//! The clipboard.

use leptos::prelude::window;
use wasm_bindgen_futures::JsFuture;

pub async fn copy(text: &str) -> Result<(), String> {
    let clipboard = window().navigator().clipboard();
    // A page served over plain HTTP has no clipboard.
    if clipboard.is_undefined() || JsFuture::from(clipboard.write_text(text)).await.is_err() {
        return Err("The browser did not allow copying. Select the text and copy it yourself.".to_owned());
    }
    Ok(())
}
