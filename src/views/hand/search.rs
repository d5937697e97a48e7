//! Hands the schedule to a search.

use super::moves::Steps;
use crate::state::use_app;
use crate::views::charts::ShownConvergence;
use crate::views::controls::SelectField;
use fjsp_core::Algorithm;
use leptos::prelude::*;

pub(super) fn panel(steps: Steps) -> AnyView {
    let app = use_app();
    let searches = Algorithm::ALL.iter().copied().filter(|algorithm| !algorithm.is_dispatch_rule());
    let options: Vec<_> = searches.map(|it| (it.name().to_owned(), it.title().to_owned())).collect();
    let chosen = RwSignal::new(Algorithm::Anneal.name().to_owned());
    let is_active = move || app.phase.get().is_active();
    let start_or_stop = move |_| {
        if is_active() {
            return app.stop();
        }
        let algorithm = chosen.read().parse().unwrap_or(Algorithm::Anneal);
        steps.0.write().keep(app.schedule.get());
        app.run_as(algorithm, Some(app.schedule.get()));
    };
    let has_curve = Memo::new(move |_| app.history.read().len() > 1);
    view! {
        <section class="panel hand-search no-print">
            <div class="stack">
                <h2>"Let a search go on"</h2>
                <p class="muted">
                    "It starts from your schedule, with the settings of the Solve tab. Undo brings yours back."
                </p>
                <div class="hand-start">
                    <SelectField label="Search" value=chosen options />
                    <button type="button" class="primary" disabled=move || !app.shown.read().is_valid() on:click=start_or_stop>
                        {move || if is_active() { "Stop the search" } else { "Anneal from here" }}
                    </button>
                </div>
            </div>
            {move || has_curve.get().then(ShownConvergence)}
        </section>
    }
    .into_any()
}
