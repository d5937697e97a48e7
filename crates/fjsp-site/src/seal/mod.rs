//! Names a build after its contents.
//!
//! A page finds its workers beside its own script. As no two builds share that folder, no cache or
//! deploy can pair a page with the worker of another build.

#[cfg(test)]
mod tests;

use crate::{BUILD, PAGE, SERVICE_WORKER, folder::Folder, library};
use anyhow::Result;
use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
};

pub fn seal(site: &Folder) -> Result<()> {
    let build = format!("{BUILD}-{:016x}", fingerprint(site)?);
    fs::rename(site.below(BUILD).path(), site.below(&build).path())?;
    site.replace(PAGE, &format!("\"{BUILD}/"), &format!("\"{build}/"))?;
    site.replace(SERVICE_WORKER, "@BUILD@", &build)?;
    site.replace(SERVICE_WORKER, "@FILES@", &offline_files(site)?.join("|"))
}

/// What the service worker stores at once. It stores a library instance when that is opened.
pub fn offline_files(site: &Folder) -> Result<Vec<String>> {
    let mut names = site.files()?;
    names.retain(|name| {
        name.split('/').next() != Some(library::FOLDER) && name != SERVICE_WORKER && name != "preview.png"
    });
    Ok(names)
}

fn fingerprint(site: &Folder) -> Result<u64> {
    let mut hasher = DefaultHasher::new();
    site.read(SERVICE_WORKER)?.hash(&mut hasher);
    for name in offline_files(site)? {
        (site.read(&name)?, name).hash(&mut hasher);
    }
    Ok(hasher.finish())
}
