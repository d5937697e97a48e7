//! The results of the latest experiments, and their copies in the browser's storage.

use crate::state::{App, storage::Series};
use fjsp_study::Results;
use leptos::prelude::*;

/// The bytes are a fifth of what browsers let a site store. The paper's 200 runs take far less.
const STORED: Series = Series { name: "experiments", most: 6, bytes: 1 << 20 };
/// The id of the results that this tab shows.
const SHOWN: &str = "experiment-shown";

struct Entry {
    results: Results,
    /// Its id in storage, and the number of records there.
    stored: Option<(u64, usize)>,
}

/// The first is on show.
pub struct Kept(Vec<Entry>);

impl Kept {
    pub fn load(app: App) -> Self {
        let mut kept = Self(Vec::new());
        for (id, text) in STORED.read(app) {
            match Results::from_stored(&text) {
                Ok(results) => kept.0.push(Entry { stored: Some((id, results.records.len())), results }),
                Err(_) if text.is_empty() => {}
                Err(_) => app.warn("The stored results of an experiment were damaged, and are left out."),
            }
        }
        let shown = app.remembered_by_tab(SHOWN).get_untracked().parse().ok();
        if let Some(index) = kept.0.iter().position(|entry| entry.stored.map(|(id, _)| id) == shown) {
            kept.show(index);
        }
        kept
    }

    pub fn all(&self) -> impl Iterator<Item = &Results> {
        self.0.iter().map(|entry| &entry.results)
    }

    pub fn shown(&self) -> Option<&Results> {
        self.all().next()
    }

    pub fn shown_mut(&mut self) -> Option<&mut Results> {
        self.0.first_mut().map(|entry| &mut entry.results)
    }

    pub fn show(&mut self, index: usize) {
        self.0[..=index].rotate_right(1);
    }

    pub fn begin(&mut self, results: Results) {
        self.0.retain(|entry| !entry.results.records.is_empty());
        self.0.insert(0, Entry { results, stored: None });
        self.0.truncate(STORED.most);
    }

    /// Stores those on show. Says whether they will be there after a reload.
    pub fn store(&mut self, app: App) -> bool {
        let Some(Entry { results, stored }) = self.0.first_mut() else { return true };
        let count = results.records.len();
        // Newer results, of any tab, may have pushed these out.
        stored.take_if(|(id, _)| !STORED.has(app, *id));
        if count > stored.map_or(0, |(_, count)| count) {
            let replaced = stored.map(|(id, _)| id);
            let written = results.to_stored(STORED.bytes).and_then(|text| STORED.write(app, &text, replaced));
            let Some(id) = written else { return false };
            *stored = Some((id, count));
        }
        stored.inspect(|(id, _)| app.remembered_by_tab(SHOWN).set(id.to_string()));
        true
    }
}
