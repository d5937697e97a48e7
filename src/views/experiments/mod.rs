//! Batches of runs.

use leptos::prelude::*;

#[component]
pub fn ExperimentsView() -> impl IntoView {}
