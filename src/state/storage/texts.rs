//! Texts that the views keep across reloads, each under a name.

use super::{Archive, key};
use crate::browser::storage::{Full, Store};
use crate::state::App;
use leptos::prelude::*;

pub(super) struct Text {
    pub key: String,
    signal: RwSignal<String>,
    saved: String,
    /// Whether each tab has its own.
    of_tab: bool,
}

impl Text {
    pub fn save(&mut self, archive: &Archive) -> Result<(), Full> {
        let text = self.signal.read();
        if *text != self.saved {
            if self.of_tab {
                // Without it, a reload gets the newest text of any tab.
                let _ = Store::of_tab().map(|store| store.set(&self.key, &text));
            }
            archive.put(&self.key, &text)?;
            self.saved.clone_from(&text);
        }
        Ok(())
    }

    /// Takes in what another tab has stored.
    pub fn follow(&mut self, text: String) {
        if !self.of_tab {
            self.signal.set(text.clone());
            self.saved = text;
        }
    }
}

impl App {
    /// A text that is the same in every tab.
    pub fn remembered(self, name: &str) -> RwSignal<String> {
        self.text(name, false)
    }

    /// A text of which each tab has its own. A new tab begins with the newest.
    pub fn remembered_by_tab(self, name: &str) -> RwSignal<String> {
        self.text(name, true)
    }

    fn text(self, name: &str, of_tab: bool) -> RwSignal<String> {
        let key = key::of_text(name);
        let mut mirror = self.inner.mirror.write_value();
        if let Some(text) = mirror.texts.iter().find(|text| text.key == key) {
            return text.signal;
        }
        let own = Store::of_tab().filter(|_| of_tab);
        let saved = own.iter().chain(&Store::shared()).find_map(|store| store.get(&key)).unwrap_or_default();
        let _ = own.map(|store| store.set(&key, &saved));
        let signal = self.inner.owner.get_value().with(|| {
            let signal = RwSignal::new(saved.clone());
            Effect::new(move || {
                signal.track();
                self.save_soon();
            });
            signal
        });
        mirror.texts.push(Text { key, signal, saved, of_tab });
        signal
    }
}
