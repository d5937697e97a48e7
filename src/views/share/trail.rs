//! Links in the address bar, and the way back from them.
//!
//! A link stays in the address for as long as the page shows just what it holds, so a reload never
//! puts it in place of later work. Opening one begins a visit. Each entry of the browser's history is
//! marked with its visit, so Back and Forward bring back the work of that time, while a change of
//! tab keeps what is there.

use crate::browser::address;
use crate::state::{App, Desk, Run, Severity, open, use_app};
use fjsp_core::Settings;
use leptos::{prelude::*, task::spawn_local};
use std::sync::Arc;

/// Older work is still on the shelf of shops.
const VISITS_KEPT: usize = 20;

#[component]
pub fn ShareHost() -> impl IntoView {
    let app = use_app();
    let trail = Trail {
        app,
        visit: StoredValue::new(address::mark().unwrap_or_else(js_sys::Date::now)),
        left: StoredValue::default(),
        opened: RwSignal::default(),
        refused: StoredValue::default(),
        arrivals: StoredValue::default(),
    };
    Effect::new(move || {
        let fragment = app.fragment.get();
        untrack(|| trail.arrive(fragment));
    });
    Effect::new(move || {
        if trail.is_outdated() {
            app.navigate("/");
        }
    });
}

/// The work on the page at one moment.
#[derive(Clone, PartialEq)]
struct Scene {
    desk: Desk,
    settings: Settings,
    run: Option<Arc<Run>>,
}

impl Scene {
    fn of(app: App) -> Self {
        Self { desk: app.desk(), settings: app.settings.get(), run: app.last_run.get() }
    }

    fn restore(self, app: App) {
        app.take_up(self.desk);
        self.run.inspect(|run| app.recall(run));
        app.set_settings(&self.settings);
    }
}

#[derive(Clone, Copy)]
struct Trail {
    app: App,
    /// Named by the time at which it began, which no visit before a reload shares.
    visit: StoredValue<f64>,
    left: StoredValue<Vec<(f64, Scene)>>,
    /// The link in the address, and what it put on the page.
    opened: RwSignal<Option<(String, Scene)>>,
    refused: StoredValue<bool>,
    /// Counts the addresses, so that a link that is slow to open gives way to any later one.
    arrivals: StoredValue<u32>,
}

impl Trail {
    fn arrive(self, fragment: String) {
        if std::mem::take(&mut *self.refused.write_value()) {
            self.app.dismiss(Severity::Error);
        }
        self.opened.set(None);
        *self.arrivals.write_value() += 1;
        if fragment.is_empty() || fragment.starts_with('/') {
            self.revisit();
        } else {
            spawn_local(self.follow(fragment, self.arrivals.get_value()));
        }
    }

    fn revisit(self) {
        let marked = address::mark();
        let found = self.left.read_value().iter().position(|(visit, _)| Some(*visit) == marked);
        if let Some((visit, scene)) = found.map(|index| self.left.write_value().remove(index)) {
            self.switch_to(visit);
            scene.restore(self.app);
        }
        if address::mark() != Some(self.visit.get_value()) {
            address::set_mark(self.visit.get_value());
        }
    }

    async fn follow(self, fragment: String, arrival: u32) {
        let unpacked = open::unpack(self.app, &fragment).await;
        untrack(|| match unpacked {
            _ if self.arrivals.get_value() != arrival => {}
            Ok(None) => self.app.replace_fragment("/"),
            Ok(Some((work, note))) => {
                self.switch_to(js_sys::Date::now());
                open::receive(self.app, work, &note);
                self.opened.set(Some((fragment, Scene::of(self.app))));
            }
            Err(problem) => {
                self.refused.set_value(true);
                open::refuse(self.app, &problem);
            }
        });
    }

    fn switch_to(self, visit: f64) {
        self.app.stop();
        let mut left = self.left.write_value();
        left.insert(0, (self.visit.get_value(), Scene::of(self.app)));
        left.truncate(VISITS_KEPT);
        self.visit.set_value(visit);
    }

    /// Whether the address is a link that the page has moved on from.
    fn is_outdated(self) -> bool {
        let opened = self.opened.read();
        let in_address = opened.as_ref().filter(|(link, _)| *link == *self.app.fragment.read_untracked());
        in_address.is_some_and(|(_, scene)| *scene != Scene::of(self.app))
    }
}
