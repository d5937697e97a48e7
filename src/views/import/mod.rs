//! The user's own files.

use leptos::prelude::*;

#[component]
pub fn ImportButtons() -> impl IntoView {}

#[component]
pub fn ImportHost() -> impl IntoView {}
