//! From storage to the page.

use super::{Archive, DAMAGED, Key, Kind, Mirror, OPEN};
use crate::browser::storage::Store;
use crate::state::{App, Severity, Shelved};
use leptos::prelude::*;
use std::sync::Arc;

/// So many tabs' desks are kept although they hold nothing but an example or a standard instance.
const PLAIN_DESKS: usize = 8;

impl App {
    /// Opens the desk that this tab had, or else the newest.
    pub(super) fn restore(self, archive: &mut Archive, mirror: &mut Mirror) {
        let own = Store::of_tab().and_then(|store| Key::parse(&store.get(OPEN)?));
        let open: Vec<_> = archive.keys().into_iter().filter(|key| key.kind == Kind::Open).collect();
        let mut candidates = open.iter().filter(|key| Some(**key) == own).chain(&open);
        let found = candidates.find_map(|&key| {
            let (record, instance) = archive.read(key)?;
            let (desk, around) = record.into_desk(instance)?;
            Some((key, desk, around?))
        });
        let mut shown_run = None;
        if let Some((key, desk, around)) = found {
            self.lay_out(desk);
            self.set_settings(&around.form);
            self.form.retype(&around.typed);
            self.form.pace.set(around.pace);
            (mirror.open, shown_run) = (Some(key), around.run);
        }
        self.take_in(archive, mirror);
        if let Some(run) = self.runs.get().iter().find(|run| Some(run.id) == shown_run) {
            self.recall(run);
        }
        mirror.saved = Some(self.snapshot());
    }

    /// Takes in what other tabs have added and removed.
    pub(super) fn catch_up(self) {
        self.with_archive(|archive, mirror| self.take_in(archive, mirror));
        self.save_soon();
    }

    fn take_in(self, archive: &mut Archive, mirror: &mut Mirror) {
        let keys = archive.keys();
        for gone in mirror.known.extract_if(.., |key| !keys.contains(key)) {
            self.forget_run(gone.id);
            self.inner.shelf.write().retain(|shelved| shelved.id != gone.id);
        }
        let mut plain_desks = 0;
        for key in keys {
            if mirror.knows(key.id) || mirror.open == Some(key) {
                continue;
            }
            match self.adopt(archive, key) {
                Some(true) => mirror.known.push(key),
                Some(false) if plain_desks < PLAIN_DESKS => plain_desks += 1,
                Some(false) => archive.remove(key),
                None => {
                    archive.remove(key);
                    self.notify(Severity::Lasting, DAMAGED.into());
                }
            }
        }
    }

    /// Puts a record among the runs or on the shelf. Says whether it was worth it, unless it is damaged.
    fn adopt(self, archive: &mut Archive, key: Key) -> Option<bool> {
        let (record, instance) = archive.read(key)?;
        if key.kind == Kind::Run {
            self.remember(Arc::new(record.into_run(key.id, instance)?));
            return Some(true);
        }
        let (desk, _) = record.into_desk(instance)?;
        let mut shelf = self.inner.shelf.write();
        let is_copy = self.desk().covers(&desk) || shelf.iter().any(|shelved| shelved.desk.covers(&desk));
        if key.kind == Kind::Open && (is_copy || !desk.is_worth_shelving()) {
            return Some(false);
        }
        let place = shelf.partition_point(|newer| newer.id > key.id);
        shelf.insert(place, Shelved { id: key.id, desk });
        Some(true)
    }
}
