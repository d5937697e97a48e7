//! Presentation mode.

use leptos::prelude::*;

#[component]
pub fn PresentButton() -> impl IntoView {}
