//! A series of texts to which every tab adds its own, so that none replaces another's.

use super::{Archive, key};
use crate::state::{App, fresh_id};

#[derive(Clone, Copy)]
pub struct Series {
    pub name: &'static str,
    /// Past so many texts, or so many bytes in all, the oldest give way.
    pub most: usize,
    pub bytes: usize,
}

impl Series {
    /// A text under the series' bare name counts as the oldest.
    fn key(self, id: u64) -> String {
        if id == 0 { key::of_text(self.name) } else { format!("{}/{id}", self.key(0)) }
    }

    fn texts(self, archive: &Archive) -> Vec<(u64, String)> {
        let (bare, mut texts) = (self.key(0), Vec::<(u64, String)>::new());
        for key in archive.store.keys() {
            let id =
                if key == bare { Some(0) } else { key.rsplit('/').next().and_then(|id| id.parse().ok()) };
            if let Some(id) = id.filter(|&id| self.key(id) == key) {
                let place = texts.partition_point(|newer| newer.0 > id);
                texts.insert(place, (id, archive.store.get(&key).unwrap_or_default()));
            }
        }
        texts
    }

    /// Each text with its id, newest first.
    pub fn read(self, app: App) -> Vec<(u64, String)> {
        app.with_archive(|archive, _| self.texts(archive)).unwrap_or_default()
    }

    pub fn has(self, app: App, id: u64) -> bool {
        app.with_archive(|archive, _| archive.store.keys().contains(&self.key(id))).unwrap_or_default()
    }

    /// Adds a text in place of an earlier state of it. Returns its id, unless there is no room.
    pub fn write(self, app: App, text: &str, replaced: Option<u64>) -> Option<u64> {
        app.with_archive(|archive, _| {
            let id = fresh_id();
            archive.put(&self.key(id), text).ok()?;
            replaced.inspect(|&old| archive.store.remove(&self.key(old)));
            let mut bytes = 0;
            for (place, (other, text)) in self.texts(archive).into_iter().enumerate() {
                bytes += text.len();
                if other != id && (place >= self.most || bytes > self.bytes) {
                    archive.store.remove(&self.key(other));
                }
            }
            Some(id)
        })?
    }
}
