//! The schedule on show, and where it came from.

use super::{App, Phase};
use fjsp_core::{Instance, Schedule, Settings, Violation, check};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// A dispatch rule's, drawn until there is another.
    #[default]
    Start,
    Run,
    Link,
    /// A file of this name.
    File(String),
    Hand,
}

/// A schedule that has been through the checker.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shown {
    pub schedule: Schedule,
    pub violations: Vec<Violation>,
    pub source: Source,
    /// The settings that made it, if they are known.
    pub settings: Option<Settings>,
}

impl Shown {
    pub(super) fn new(
        instance: &Instance,
        schedule: Schedule,
        source: Source,
        settings: Option<Settings>,
    ) -> Self {
        Self { violations: check(instance, &schedule), schedule, source, settings }
    }

    /// Random dispatching is the quickest rule, and leaves a search something to show.
    pub(super) fn start(instance: &Instance) -> Self {
        Self::new(instance, Schedule::random(instance), Source::Start, None)
    }

    pub fn is_valid(&self) -> bool {
        self.violations.is_empty()
    }
}

impl App {
    /// Checks a schedule of the current instance and shows it, valid or not. A run is stopped.
    pub fn show(self, schedule: Schedule, source: Source, settings: Option<Settings>) {
        self.stop();
        if source != Source::Hand {
            self.shelve_hand_work();
        }
        self.present(Shown::new(&self.instance.get_untracked(), schedule, source, settings));
    }

    /// Shows a schedule with no run around it.
    pub(super) fn present(self, shown: Shown) {
        self.inner.shown.set(Arc::new(shown));
        self.inner.history.set(Vec::new());
        self.inner.figures.set(None);
        self.inner.last_run.set(None);
        self.inner.phase.set(Phase::Idle);
    }
}
