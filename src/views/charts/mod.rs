//! The charts, on canvas.

use leptos::prelude::*;

#[component]
pub fn ShownGantt() -> impl IntoView {}

#[component]
pub fn ShownConvergence() -> impl IntoView {}
