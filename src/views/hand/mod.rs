//! Scheduling by hand.

use leptos::prelude::*;

#[component]
pub fn HandView() -> impl IntoView {}
