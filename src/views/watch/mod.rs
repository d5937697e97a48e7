//! The paper's annealer, move by move.

use leptos::prelude::*;

#[component]
pub fn WatchView() -> impl IntoView {}
