//! Keeps the form across reloads, and the user's own set-up while a link's or a study's has its place.

use super::form::Form;
use crate::state::App;
use fjsp_study::Setup;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Memory {
    form: Form,
    /// The form's last valid state.
    latest: RwSignal<String>,
    /// The last state that the user made.
    own: RwSignal<String>,
}

impl Memory {
    pub fn new(app: App, form: Form) -> Self {
        let [latest, own] = ["experiment-form", "experiment-own"].map(|name| app.remembered_by_tab(name));
        form.fill_from_text(&latest.read_untracked());
        let keep = move |text: &Option<String>, _: Option<&_>, _| {
            if let Some(text) = text.as_ref().filter(|text| **text != *latest.read_untracked()) {
                [latest, own].iter().for_each(|stored| stored.set(text.clone()));
            }
        };
        Effect::watch(move || form.to_text(), keep, false);
        Self { form, latest, own }
    }

    /// Fills the form with a set-up that is not the user's.
    pub fn offer(self, setup: &Setup) {
        self.form.fill(setup);
        self.latest.set(untrack(|| self.form.to_text()).unwrap_or_default());
    }

    pub fn is_own_displaced(self) -> bool {
        !self.own.read().is_empty() && *self.own.read() != *self.latest.read()
    }

    pub fn restore_own(self) {
        self.form.fill_from_text(&self.own.get_untracked());
    }
}
