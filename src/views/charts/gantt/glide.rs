//! The clock by which bars glide from one chart to the next.

use crate::browser::{matches_media, now};
use fjsp_charts::Gantt;
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone)]
pub(super) struct Glide {
    pub from: Arc<Gantt>,
    /// The share of the way, from 0 to 1.
    pub done: f64,
    began: f64,
    seconds: f64,
}

pub(super) fn follow(chart: Memo<Arc<Gantt>>, seconds: Signal<f64>) -> RwSignal<Option<Glide>> {
    let (glide, still) = (RwSignal::new(None), matches_media("(prefers-reduced-motion: reduce)"));
    Effect::new(move |before: Option<Arc<Gantt>>| {
        let (chart, seconds) = (chart.get(), seconds.get_untracked());
        match before {
            Some(from) if seconds > 0.0 && !still.get_untracked() && chart.glides_from(&from) => {
                let began = now();
                glide.set(Some(Glide { from, done: 0.0, began, seconds }));
                advance(glide, began);
            }
            // A change of marks alone leaves a glide to go on.
            Some(from) if chart.placements() == from.placements() => {}
            _ => drop(glide.try_maybe_update(|glide| (glide.take().is_some(), ()))),
        }
        chart
    });
    glide
}

/// Goes on, frame by frame, for as long as the glide that began then is the current one.
fn advance(glide: RwSignal<Option<Glide>>, began: f64) {
    request_animation_frame(move || {
        let Some(current) = glide.try_get_untracked().flatten().filter(|it| it.began == began) else {
            return;
        };
        let time = (now() - began) / current.seconds;
        glide.set((time < 1.0).then_some(Glide { done: time * time * (3.0 - 2.0 * time), ..current }));
        advance(glide, began);
    });
}
