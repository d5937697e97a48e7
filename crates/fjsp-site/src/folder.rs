//! A folder whose files go by names with `/` on every system, and whose errors name the file.

use anyhow::{Context, Result, ensure};
use std::{
    fmt, fs,
    path::{Path, PathBuf},
};
use walkdir::WalkDir;

#[derive(Debug, PartialEq, Eq)]
pub struct Folder(PathBuf);

impl Folder {
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn below(&self, name: &str) -> Self {
        // Windows takes no `/` or `..` in the verbatim paths that Trunk passes, unless pushed part by part.
        Self(name.split('/').fold(self.0.clone(), |path, part| path.join(part)))
    }

    /// Every file at any depth, sorted. Hidden ones (`.git`, `.DS_Store`) are left out.
    pub fn files(&self) -> Result<Vec<String>> {
        let walk = WalkDir::new(&self.0).min_depth(1).follow_links(true).sort_by_file_name();
        let mut names = Vec::new();
        for entry in
            walk.into_iter().filter_entry(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        {
            let entry = entry?;
            if entry.file_type().is_file() {
                names.push(entry.path().strip_prefix(&self.0)?.to_string_lossy().replace('\\', "/"));
            }
        }
        Ok(names)
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>> {
        fs::read(self.below(name).0).with_context(|| format!("cannot read {name} in {self}"))
    }

    pub fn text(&self, name: &str) -> Result<String> {
        String::from_utf8(self.read(name)?).with_context(|| format!("{name} in {self} is not UTF-8"))
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        let path = self.below(name).0;
        fs::create_dir_all(path.parent().unwrap_or(&self.0))
            .and_then(|()| fs::write(&path, contents))
            .with_context(|| format!("cannot write {name} in {self}"))
    }

    /// Fails if `old` is not there, so that a reworded template cannot go unfilled.
    pub fn replace(&self, name: &str, old: &str, new: &str) -> Result<()> {
        let text = self.text(name)?;
        ensure!(text.contains(old), "{name} should contain {old}");
        self.write(name, text.replace(old, new))
    }
}

impl fmt::Display for Folder {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.display().fmt(f)
    }
}

/// A temporary folder with these files. It lasts as long as the guard.
#[cfg(test)]
pub fn sample(files: &[(&str, &str)]) -> (tempfile::TempDir, Folder) {
    let guard = tempfile::tempdir().unwrap();
    let folder = Folder::new(guard.path());
    for (name, text) in files {
        folder.write(name, text).unwrap();
    }
    (guard, folder)
}
