//! From the page to storage.

use super::{Archive, FULL, Key, Kind, Mirror, OPEN, record::Record};
use crate::browser::storage::{Full, Store};
use crate::state::{App, Severity, fresh_id};
use leptos::prelude::*;

impl App {
    pub(super) fn save(self) {
        self.with_archive(|archive, mirror| {
            let desks = self.save_desks(archive, mirror);
            let texts = mirror.texts.iter_mut().try_for_each(|text| text.save(archive));
            let failed = desks.and(texts).and(self.save_runs(archive, mirror)).is_err();
            archive.sweep();
            match (mirror.failing, failed) {
                (false, true) => self.notify(Severity::Lasting, FULL.into()),
                (true, false) => self.dismiss(Severity::Lasting),
                _ => {}
            }
            mirror.failing = failed;
        });
    }

    /// Nothing is removed until all that replaces it is written.
    fn save_desks(self, archive: &mut Archive, mirror: &mut Mirror) -> Result<(), Full> {
        let shelf = self.shelf.read();
        for shelved in shelf.iter() {
            if !mirror.knows(shelved.id) {
                let record = Record::of_desk(&shelved.desk, None);
                mirror.known.push(archive.write(
                    Kind::Shelved,
                    shelved.id,
                    &record,
                    &shelved.desk.shop.instance,
                )?);
            }
        }
        self.save_open(archive, mirror)?;
        mirror
            .remove(archive, |key| key.kind != Kind::Run && shelf.iter().all(|shelved| shelved.id != key.id));
        Ok(())
    }

    fn save_open(self, archive: &mut Archive, mirror: &mut Mirror) -> Result<(), Full> {
        let now = self.snapshot();
        let id = match mirror.open {
            _ if mirror.saved.as_ref() != Some(&now) => fresh_id(),
            Some(taken) if !archive.keys().contains(&taken) => taken.id,
            _ => return Ok(()),
        };
        let (desk, around) = &now;
        let key = archive.write(Kind::Open, id, &Record::of_desk(desk, Some(around)), &desk.shop.instance)?;
        // Without it, a reload opens the newest desk of any tab.
        let _ = Store::of_tab().map(|store| store.set(OPEN, &key.to_string()));
        mirror.open.replace(key).filter(|old| *old != key).inspect(|old| archive.remove(*old));
        mirror.saved = Some(now);
        Ok(())
    }

    fn save_runs(self, archive: &mut Archive, mirror: &mut Mirror) -> Result<(), Full> {
        let runs = self.runs.read();
        mirror.remove(archive, |key| key.kind == Kind::Run && runs.iter().all(|run| run.id != key.id));
        for run in runs.iter().rev() {
            if !mirror.knows(run.id) {
                mirror.known.push(archive.write(Kind::Run, run.id, &Record::of_run(run), &run.instance)?);
            }
        }
        Ok(())
    }
}

impl Mirror {
    pub(super) fn knows(&self, id: u64) -> bool {
        self.known.iter().any(|key| key.id == id)
    }

    fn remove(&mut self, archive: &Archive, is_gone: impl Fn(&Key) -> bool) {
        self.known.extract_if(.., |key| is_gone(key)).for_each(|key| archive.remove(key));
    }
}
