//! The charts of the schedule on show, and of its run.

use super::{GanttChart, GanttView, PlotChart, steady_horizon};
use crate::state::{App, use_app};
use fjsp_charts::LineChart;
use fjsp_core::Time;
use leptos::prelude::*;

const GLIDE_SECONDS: f64 = 0.3;

#[component]
pub fn ShownGantt() -> impl IntoView {
    let app = use_app();
    let horizon = Memo::new(move |held: Option<&Time>| {
        let makespan = app.shown.read().schedule.makespan();
        steady_horizon(held.filter(|_| app.phase.get().is_active()), makespan, 0.0)
    });
    view! {
        <GanttChart
            instance=app.instance
            schedule=app.schedule
            violations=Signal::derive(move || app.shown.read().violations.clone())
            horizon
            glide=Signal::derive(move || if app.phase.get().is_active() { 0.0 } else { GLIDE_SECONDS })
            view=GanttView::of_page(app)
        />
    }
}

pub fn convergence(app: App) -> LineChart {
    LineChart::convergence(&app.history.read(), Some(app.lower_bound.get()), app.best_known.get())
}

#[component]
pub fn ShownConvergence() -> impl IntoView {
    let app = use_app();
    view! { <PlotChart plot=Signal::derive(move || convergence(app).into()) /> }
}
