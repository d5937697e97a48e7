//! Views whose code is fetched when one of them is first shown.
//!
//! `make site` moves whatever only these views can reach into files of their own. Other builds stay whole.

use leptos::{prelude::*, task::spawn_local};
use std::{
    pin::Pin,
    task::{Context, Poll, Waker},
};
use wasm_split_helpers::SplitLoaderError;

pub(super) type Loaded = Result<fn() -> AnyView, SplitLoaderError>;

/// `lazy!(later::edit, EditView)` shows a component that has no props. `later` names the file, and
/// `edit` must be unique.
macro_rules! lazy {
    ($file:ident::$name:ident, $component:path) => {{
        #[cfg(split)]
        #[wasm_split_helpers::wasm_split($file, fallible)]
        fn $name() -> $crate::views::lazy::Loaded {
            Ok(|| $component().into_any())
        }
        #[cfg(not(split))]
        async fn $name() -> $crate::views::lazy::Loaded {
            Ok(|| $component().into_any())
        }
        $crate::views::lazy::show(|| Box::pin($name()))
    }};
}
pub(super) use lazy;

pub(super) fn show(load: fn() -> Pin<Box<dyn Future<Output = Loaded>>>) -> AnyView {
    let mut loading = load();
    if let Poll::Ready(Ok(view)) = loading.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        return view();
    }
    let arrived = RwSignal::new(None);
    let wait = move |loading: Pin<Box<dyn Future<Output = Loaded>>>| {
        spawn_local(async move {
            // The user may have gone elsewhere by now.
            arrived.try_set(Some(loading.await.ok()));
        });
    };
    wait(loading);
    let retry = move |_| {
        arrived.set(None);
        wait(load());
    };
    let content = move || {
        match arrived.get() {
        Some(Some(view)) => view(),
        None => view! { <p class="empty" role="status">"Loading…"</p> }.into_any(),
        Some(None) => view! {
            <div class="empty">
                <p role="alert">
                    "This part of the page could not be loaded. Check the connection and try again, or reload the page."
                </p>
                <button on:click=retry>"Try again"</button>
            </div>
        }
        .into_any(),
    }
    };
    content.into_any()
}
