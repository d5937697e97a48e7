//! Bytes in and out: the user's files, the site's files and downloads.

use super::describe;
use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::{document, set_timeout, window};
use std::time::Duration;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Response, Url};

pub const CSV: &str = "text/csv;charset=utf-8";

/// Safari reads a download's address some time after the click.
const DOWNLOAD_LIFETIME: Duration = Duration::from_secs(60);

pub fn download(name: &str, mime: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(mime);
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options);
    download_blob(name, &blob.expect("bytes make a blob"));
}

pub fn download_blob(name: &str, blob: &Blob) {
    let url = Url::create_object_url_with_blob(blob).expect("a blob has an address");
    let link: HtmlAnchorElement = document().create_element("a").expect("a is an element").unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    set_timeout(move || drop(Url::revoke_object_url(&url)), DOWNLOAD_LIFETIME);
}

pub async fn read_blob(blob: &Blob) -> Result<Vec<u8>, String> {
    bytes(blob.array_buffer()).await
}

pub async fn fetch_bytes(url: &str) -> Result<Vec<u8>, String> {
    let response = JsFuture::from(window().fetch_with_str(url)).await;
    let response: Response = response.map_err(|_| "the server cannot be reached")?.unchecked_into();
    if !response.ok() {
        return Err(format!("the server answered {}", response.status()));
    }
    bytes(response.array_buffer().map_err(|error| describe(&error))?).await
}

async fn bytes(buffer: Promise) -> Result<Vec<u8>, String> {
    let buffer = JsFuture::from(buffer).await.map_err(|error| describe(&error))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
