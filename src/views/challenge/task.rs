//! The student's side of a challenge.

use crate::state::use_app;
use crate::views::share::Dialogs;
use leptos::prelude::*;

/// The task and the way to answer it, if the open shop is a challenge.
#[component]
pub fn ChallengeTask() -> impl IntoView {
    let app = use_app();
    let sharing = Dialogs::of_page(app).sharing;
    move || {
        app.is_challenge().then(|| {
            view! {
                <div class="notice challenge-task no-print">
                    <p>
                        <strong>"Your challenge: "</strong>
                        "move operations so that the last job ends as early as possible."
                    </p>
                    <button type="button" class="primary" aria-haspopup="dialog" on:click=move |_| sharing.set(true)>
                        "Hand in"
                    </button>
                </div>
            }
        })
    }
}
