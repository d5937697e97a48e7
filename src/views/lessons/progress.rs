//! Which lessons' tasks were done in this browser.

use crate::state::App;
use fjsp_classroom::lessons::{Lesson, passed};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Progress(RwSignal<String>);

impl Progress {
    pub fn of(app: App) -> Self {
        Self(app.remembered("lessons"))
    }

    pub fn has_passed(self, lesson: &Lesson) -> bool {
        passed::contains(&self.0.read(), lesson)
    }

    pub fn pass(self, lesson: &Lesson) {
        if let Some(longer) = self.0.with_untracked(|stored| passed::with(stored, lesson)) {
            self.0.set(longer);
        }
    }
}
