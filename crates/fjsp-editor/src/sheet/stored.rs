//! A sheet as text for the browser's storage, mistakes and all.

use super::{Row, Sheet};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Stored<R> {
    version: u32,
    name: String,
    machines: Vec<String>,
    rows: Vec<R>,
}

impl Sheet {
    pub fn store(&self) -> String {
        let rows = self.rows.iter().map(Arc::as_ref).collect();
        let stored =
            Stored { version: VERSION, name: self.name.clone(), machines: self.machines.clone(), rows };
        serde_json::to_string(&stored).expect("a sheet holds only text, numbers and lists")
    }

    /// None if the text is damaged, or from a newer version.
    pub fn restore(text: &str) -> Option<Self> {
        let Stored::<Row> { version, name, machines, rows } = serde_json::from_str(text).ok()?;
        let fits = |row: &Row| {
            row.times.is_sorted_by(|a, b| a.0 < b.0)
                && row.times.last().is_none_or(|cell| cell.0 < machines.len())
        };
        let sound = version == VERSION
            && !machines.is_empty()
            && rows.first()?.job.is_some()
            && rows.iter().all(fits);
        sound.then(|| Self { name, machines, rows: rows.into_iter().map(Arc::new).collect() })
    }
}
