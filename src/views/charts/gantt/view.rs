//! How a Gantt chart is being looked at.

use crate::state::App;
use fjsp_charts::{Rows, Viewport};
use fjsp_core::{Instance, JobId, OperationId};
use leptos::prelude::*;

/// Charts that are given the same one zoom, pan and follow a job together.
#[derive(Clone, Copy, Default)]
pub struct GanttView {
    pub rows: RwSignal<Rows>,
    pub critical: RwSignal<bool>,
    pub followed: RwSignal<Option<JobId>>,
    pub viewport: RwSignal<Viewport>,
    /// Whether it may take the window's height.
    pub tall: RwSignal<bool>,
}

impl GanttView {
    pub fn new() -> Self {
        Self::default()
    }

    /// The view of the schedule on show, which outlives the first tab.
    pub fn of_page(app: App) -> Self {
        app.keep(|| {
            let view = Self::new();
            view.reset_with(app.instance, None);
            view
        })
    }

    /// A zoom, a followed job and a selection mean nothing in another shop.
    pub(super) fn reset_with(
        self,
        instance: Memo<Instance>,
        selected: Option<RwSignal<Option<OperationId>>>,
    ) {
        Effect::new(move |seen: Option<()>| {
            instance.with(|_| ());
            if seen.is_some() {
                selected.inspect(|selected| selected.set(None));
                self.followed.set(None);
                self.viewport.set(Viewport::WHOLE);
            }
        });
    }
}
