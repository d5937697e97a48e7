//! The student's side of a challenge.

use crate::state::{App, Opening, use_app};
use crate::views::share::Dialogs;
use fjsp_core::Instance;
use leptos::prelude::*;

/// The shop's note marks it as a challenge. A note is stored with its shop, and an edit removes it.
const NOTE: &str = "A challenge: find the shortest schedule.";

pub(crate) fn is_challenge(app: App) -> bool {
    app.shop.read().note == NOTE
}

/// A student who follows the link a second time goes on from where they were.
pub(crate) fn accept(app: App, instance: Instance) {
    if !is_challenge(app) || app.instance.get() != instance {
        app.open(Opening { note: NOTE.to_owned(), ..Opening::new(instance) });
    }
    app.replace_fragment("/hand");
}

/// The task and the way to answer it, if the open shop is a challenge.
#[component]
pub fn ChallengeTask() -> impl IntoView {
    let app = use_app();
    let sharing = Dialogs::of_page(app).sharing;
    move || {
        is_challenge(app).then(|| {
            view! {
                <div class="notice challenge-task no-print">
                    <p>
                        <strong>"Your challenge: "</strong>
                        "move operations until the makespan is as short as you can get it. "
                        "Then send your link to your teacher."
                    </p>
                    <button type="button" class="primary" aria-haspopup="dialog" on:click=move |_| sharing.set(true)>
                        "Hand in"
                    </button>
                </div>
            }
        })
    }
}
