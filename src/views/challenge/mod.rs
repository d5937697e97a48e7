//! Challenges for a class.

use leptos::prelude::*;

#[component]
pub fn ChallengeView() -> impl IntoView {}
