//! Buttons and a slider that go through a short sequence.

use super::transport::{BACK, FORWARD, StepButton, Toggle};
use leptos::prelude::*;
use std::time::Duration;

const BEAT: Duration = Duration::from_millis(800);

/// `position` goes from 0 to `length`. `next` names the forward button, and `label` the slider.
#[component]
pub(super) fn Stepper(
    label: &'static str,
    next: &'static str,
    position: Signal<usize>,
    length: Signal<usize>,
    on_change: Callback<usize>,
) -> impl IntoView {
    let playing = RwSignal::new(false);
    let has_future = Signal::derive(move || position.get() < length.get());
    let beat = move || {
        let next = (position.get_untracked() + 1).min(length.get_untracked());
        on_change.run(next);
        if next == length.get_untracked() {
            playing.set(false);
        }
    };
    Effect::new(move || {
        if let Some(Ok(timer)) = playing.get().then(|| set_interval_with_handle(beat, BEAT)) {
            on_cleanup(move || timer.clear());
        }
    });
    let go = move |to: usize| {
        playing.set(false);
        on_change.run(to);
    };
    let toggle = move |play: bool| {
        playing.set(play);
        if play && has_future.get() {
            beat();
        } else if play {
            on_change.run(0);
        }
    };
    let words = move || format!("{} of {}", position.get(), length.get());
    view! {
        <div class="stepper" role="group" aria-label=label>
            <StepButton
                label="Back"
                path=BACK
                usable=Signal::derive(move || position.get() > 0)
                on_press=move |()| go(position.get() - 1)
                shortcut="back"
                icon_only=true
            />
            <Toggle label="Play" active=playing on_change=toggle/>
            <StepButton label=next path=FORWARD usable=has_future on_press=move |()| go(position.get() + 1) shortcut="step"/>
            <input
                type="range"
                aria-label=label
                aria-valuetext=words
                max=length
                prop:value=position
                on:input=move |event| go(event_target_value(&event).parse().unwrap_or(0))
            />
            <span aria-hidden="true">{words}</span>
        </div>
    }
}
