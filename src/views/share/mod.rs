//! Links and exports.

use leptos::prelude::*;

#[component]
pub fn ShareButtons() -> impl IntoView {}

#[component]
pub fn ShareHost() -> impl IntoView {}

#[component]
pub fn ScheduleNote() -> impl IntoView {}
