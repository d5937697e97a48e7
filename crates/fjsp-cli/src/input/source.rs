//! An argument that stands for an input.

use anyhow::{Context, Result, ensure};
use fjsp_formats::{FILE_LIMIT, ReadError};
use fjsp_share::link::is_link;
use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// A file, `-` for standard input, a link or a name. A file that exists goes before the last two.
#[derive(Clone, Debug)]
pub struct Source(PathBuf);

impl From<OsString> for Source {
    fn from(argument: OsString) -> Self {
        Self(argument.into())
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.link() {
            Some(_) => f.write_str("link"),
            None if self.is_stdin() => f.write_str("standard input"),
            None => self.0.display().fmt(f),
        }
    }
}

impl Source {
    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn is_stdin(&self) -> bool {
        self.0 == Path::new("-")
    }

    pub fn ensure_one_stdin<'a>(sources: impl IntoIterator<Item = &'a Self>) -> Result<()> {
        ensure!(
            sources.into_iter().filter(|source| source.is_stdin()).count() < 2,
            "only one input can be -"
        );
        Ok(())
    }

    /// The argument itself, unless there is something to read by that name.
    pub fn word(&self) -> Option<&str> {
        self.0.to_str().filter(|_| !self.is_stdin() && (!self.0.exists() || self.0.is_dir()))
    }

    pub fn link(&self) -> Option<&str> {
        self.word().filter(|word| is_link(word))
    }

    /// The file's name without its extension; empty if it is no file.
    pub fn stem(&self) -> String {
        self.0
            .file_stem()
            .filter(|_| !self.is_stdin() && self.word().is_none())
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned()
    }

    pub fn open(&self) -> Result<Box<dyn Read>> {
        if self.is_stdin() {
            return Ok(Box::new(io::stdin()));
        }
        ensure!(!self.0.is_dir(), "it is a folder, not a file");
        Ok(Box::new(File::open(&self.0).context("cannot read it")?))
    }

    /// The file's content, or the link itself. A stream without an end is refused too.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        if let Some(link) = self.link() {
            return Ok(link.into());
        }
        let mut bytes = Vec::new();
        self.open()?.take(FILE_LIMIT as u64 + 1).read_to_end(&mut bytes).context("cannot read it")?;
        ensure!(bytes.len() <= FILE_LIMIT, ReadError::file_too_large());
        Ok(bytes)
    }
}
