//! The shop's editor.

use leptos::prelude::*;

#[component]
pub fn EditView() -> impl IntoView {}
