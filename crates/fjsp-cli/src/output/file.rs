//! Files that appear whole or not at all.

use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fmt, fs};
use tempfile::NamedTempFile;

/// A file to write, or `-` for standard output.
#[derive(Clone, Debug, PartialEq)]
pub struct Destination(PathBuf);

impl From<OsString> for Destination {
    fn from(path: OsString) -> Self {
        Self(path.into())
    }
}

impl fmt::Display for Destination {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.is_stdout() { f.write_str("standard output") } else { self.0.display().fmt(f) }
    }
}

impl Destination {
    pub fn stdout() -> Self {
        Self("-".into())
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn is_stdout(&self) -> bool {
        *self == Self::stdout()
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        let place = |it: &Self| {
            let file = std::path::absolute(it.target()).ok()?;
            Some(file.parent()?.canonicalize().ok()?.join(file.file_name()?))
        };
        self == other || place(self).is_some_and(|own| place(other) == Some(own))
    }

    /// Fails if it is the instance's own file, under any name: that may hold more than was read from it.
    pub fn spare(&self, instance: &Path) -> Result<()> {
        let same = instance.is_file() && instance.canonicalize().is_ok_and(|file| file == self.target());
        ensure!(!same, "will not write over the instance, {self}");
        Ok(())
    }

    /// The format that goes with its extension; the first if it has none.
    pub fn format<T: Copy>(&self, formats: &[(&str, T)]) -> Result<T> {
        let fits = |known: &str| self.0.extension().is_none_or(|given| given.eq_ignore_ascii_case(known));
        formats.iter().find(|(known, _)| fits(known)).map(|&(_, format)| format).with_context(|| {
            let known: Vec<_> = formats.iter().map(|(known, _)| format!(".{known}")).collect();
            format!("{}: its name must end in {}", self.failure(), known.join(" or "))
        })
    }

    /// Fails now if writing would, so that no long run ends with nowhere to go.
    pub fn probe(&self) -> Result<()> {
        ensure!(!self.0.is_dir(), "{}: it is a folder", self.failure());
        if self.is_stdout() || self.is_stream() {
            return Ok(());
        }
        self.draft().map(drop).with_context(|| self.failure())
    }

    pub fn write(&self, content: &str) -> Result<()> {
        if self.is_stdout() {
            return super::print(content);
        }
        let written = if self.is_stream() { fs::write(&self.0, content) } else { self.replace(content) };
        written.with_context(|| self.failure())
    }

    fn failure(&self) -> String {
        format!("cannot write {self}")
    }

    /// A device or a named pipe is written to, never replaced.
    pub fn is_stream(&self) -> bool {
        self.0.exists() && !self.0.is_file()
    }

    /// Where a symbolic link leads, so that the link stays.
    fn target(&self) -> PathBuf {
        self.0.canonicalize().unwrap_or_else(|_| self.0.clone())
    }

    /// A new file beside the target, since a rename is atomic only within one file system.
    fn draft(&self) -> io::Result<NamedTempFile> {
        let target = std::path::absolute(self.target())?;
        let existing = fs::metadata(&target).ok().map(|file| file.permissions());
        if existing.as_ref().is_some_and(fs::Permissions::readonly) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
        }
        // Unlike a plain temporary file, this one gets the permissions of any new file.
        let create = |path: &Path| fs::File::create_new(path);
        let draft = tempfile::Builder::new().make_in(target.parent().unwrap_or(&target), create)?;
        if let Some(permissions) = existing {
            draft.as_file().set_permissions(permissions)?;
        }
        Ok(draft)
    }

    fn replace(&self, content: &str) -> io::Result<()> {
        let mut draft = self.draft()?;
        draft.as_file_mut().write_all(content.as_bytes())?;
        draft.as_file().sync_all()?;
        draft.persist(self.target()).map(drop).map_err(|failure| failure.error)
    }
}
