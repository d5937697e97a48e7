//! Guided lessons.

use leptos::prelude::*;

#[component]
pub fn LessonsView() -> impl IntoView {}
