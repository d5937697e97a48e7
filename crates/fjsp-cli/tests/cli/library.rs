//! The standard instances, and the catalogue against their files.

use crate::support::{Lab, TINY, shared};
use fjsp_formats::{ReadOptions, read};
use fjsp_library::{Entry, catalogue, recognise};
use std::fs;

#[test]
fn every_file_is_recognised_as_its_own_entry() {
    let Some(folder) = shared("fjsp-instances") else { return };
    for entry in catalogue() {
        let instance =
            read(&fs::read(folder.join(&entry.path)).unwrap(), &ReadOptions::default()).unwrap().instance;
        assert_eq!(recognise(&instance), Some(entry));
        assert_eq!(instance.machines().len(), entry.machines, "{}", entry.name);
        assert!(fjsp_core::lower_bound(&instance) <= entry.best_known, "{}", entry.name);
    }
}

#[test]
fn the_catalogue_has_the_published_figures() {
    let Some(bounds) = shared("bounds.csv") else { return };
    let bounds = fs::read_to_string(bounds).unwrap();
    for row in bounds.lines().skip(1) {
        let Entry { name, family, path, jobs, machines, operations, lower_bound, best_known, .. } =
            Entry::find(row.split(',').next().unwrap()).unwrap();
        let family = family.key;
        assert_eq!(
            format!("{name},{family},{path},{jobs},{machines},{operations},{lower_bound},{best_known}"),
            row
        );
    }
    assert_eq!(bounds.lines().count() - 1, catalogue().len());
}

#[test]
fn a_copy_from_elsewhere_gets_its_best_known_makespan() {
    let Some(sample) = shared("samples/fjs-tabs-crlf.fjs") else { return };
    let summary = Lab::new().pipe(&fs::read_to_string(sample).unwrap(), "solve - --algorithm spt").ok();
    assert!(summary.contains("Best known   40 (gap ") && summary.contains("for mk01"), "{summary}");
}

#[test]
fn a_missing_or_altered_library_is_explained() {
    let lab = Lab::new();
    lab.run("solve mk01 --instances nowhere").refuses("FJSP_INSTANCES");
    lab.write("library/brandimarte/mk01.txt", TINY);
    lab.run("solve MK1 --instances library").refuses("differs from the standard mk01");
}

#[test]
fn the_library_is_listed_without_its_files() {
    let lab = Lab::new();
    let listing = lab.run("examples --library kacem").ok();
    assert_eq!(listing.lines().filter(|line| line.starts_with("kacem")).count(), 4);
    assert!(listing.contains("ScheduleOpt"));
    lab.run("examples --library nothing").refuses("no standard instance");
}
