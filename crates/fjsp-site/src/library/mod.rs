//! The files of the standard instances, which are not in this repository.

mod clone;
#[cfg(test)]
mod tests;

use crate::folder::Folder;
use anyhow::{Context, Result, ensure};
use clone::Upstream;
use std::{path::PathBuf, time::Duration};

/// The library's folder in the site.
pub const FOLDER: &str = "library";
const LICENCE: &str = "LICENSE";

pub const UPSTREAM: Upstream = Upstream {
    url: "https://github.com/SchedulingLab/fjsp-instances.git",
    commit: "350c28ee848aba766f58e1629235915559ba6bab",
    patience: Duration::from_secs(45),
};

/// The folder that the user chose, else the one beside the checkout, else a clone. The error is one line.
pub fn find(checkout: &Folder, chosen: Option<PathBuf>, upstream: &Upstream) -> Result<Folder> {
    if let Some(folder) = chosen.map(Folder::new) {
        ensure!(has_instances(&folder), "FJSP_INSTANCES is {folder}, which has no files like kacem/k1.txt");
        return Ok(folder);
    }
    let beside = checkout.below("../shared/fjsp-instances");
    if has_instances(&beside) {
        return Ok(beside);
    }
    upstream.fetch(&checkout.below("target")).context("set FJSP_INSTANCES to a copy, as the clone failed")
}

/// Copies the instances with their licence, and counts them.
pub fn copy(from: &Folder, to: &Folder) -> Result<usize> {
    let names = from.files()?;
    for name in names.iter().filter(|name| is_instance(name) || *name == LICENCE) {
        to.write(name, from.read(name)?)?;
    }
    Ok(names.iter().filter(|name| is_instance(name)).count())
}

fn has_instances(folder: &Folder) -> bool {
    folder.files().is_ok_and(|names| names.iter().any(|name| is_instance(name)))
}

fn is_instance(name: &str) -> bool {
    name.contains('/') && name.ends_with(".txt")
}
