//! A folder of instances, as researchers keep one: with a README, a table of bounds and some scripts.

use super::Source;
use anyhow::{Context, Result};
use std::collections::HashSet;
use std::io;

/// Words in the name of a file that is about the instances.
const ABOUT: &str = "readme license licence copying citation changelog notice authors makefile bounds optima bks \
                     bestknown thumbs desktop";
/// What heads a column of the instances' names.
const FILE_HEADINGS: [&str; 5] = ["instance", "instances", "file", "filename", "problem"];
/// Files that may hold an instance, but are something else if they cannot be read as one.
const OTHER_EXTENSIONS: &str = "md rst tex bib cff pdf doc docx html svg png jpg jpeg gif py ipynb r m jl sh bat ps1 \
                                toml yml yaml ini log jsonl zip gz tgz tar 7z";

/// What is in a folder, by name, less what is hidden and the lock and backup files of editors.
pub struct Folder {
    pub files: Vec<Source>,
    pub folders: Vec<Source>,
    stems: HashSet<String>,
}

impl Folder {
    pub fn list(folder: &Source) -> Result<Self> {
        let entries = folder.path().read_dir().and_then(Iterator::collect::<io::Result<Vec<_>>>);
        let mut entries = entries.with_context(|| format!("{folder}: cannot read it"))?;
        entries.retain(|entry| {
            let name = entry.file_name().to_string_lossy().into_owned();
            !name.starts_with(['.', '~']) && !name.starts_with("__") && !name.ends_with('~')
        });
        entries.sort_by_key(|entry| entry.file_name());
        let sources = entries.iter().map(|entry| Source::from(entry.path().into_os_string()));
        let (folders, mut files): (Vec<_>, Vec<_>) = sources.partition(|source| source.path().is_dir());
        // A pipe would block. A link to nothing stays, and is reported.
        files.retain(|file| file.path().is_file() || !file.path().exists());
        let stems = files.iter().map(|file| file.stem().to_lowercase()).collect();
        Ok(Self { files, folders, stems })
    }

    /// Whether a file is about the instances. A table of their bounds can read as a shop, with a job
    /// for each instance, so that is no test.
    pub fn is_described_by(&self, file: &Source) -> bool {
        let stem = file.stem().to_lowercase();
        let words = || stem.split(|letter: char| !letter.is_alphanumeric());
        let is_about = |word: &str| ABOUT.split(' ').any(|about| about == word);
        extension(file) != "fjs"
            && (words().any(is_about) && !stem.contains(char::is_numeric)
                || is_about(&words().collect::<String>())
                || self.is_listed_in(file))
    }

    /// Whether the file's lines start with the names of other files, as no instance's do.
    fn is_listed_in(&self, file: &Source) -> bool {
        const SEARCHED: usize = 1 << 16;
        let Ok(bytes) = file.bytes() else { return false };
        let text = String::from_utf8_lossy(&bytes[..bytes.len().min(SEARCHED)]).to_lowercase();
        let first_cells = text.lines().filter_map(|line| {
            line.split([',', ';', '\t', ' ', '|', '"', '\u{feff}']).find(|cell| !cell.is_empty())
        });
        let is_headed = first_cells.clone().next().is_some_and(|heading| FILE_HEADINGS.contains(&heading));
        let named: HashSet<_> = first_cells
            .filter_map(|cell| {
                let (stem, ending) = cell.split_once('.').unwrap_or((cell, ""));
                // Files may be called 1, J1 or Door, and so may jobs.
                let is_telling =
                    stem.contains(char::is_numeric) && stem.matches(char::is_alphabetic).count() > 1;
                (is_headed || is_telling || ending.starts_with(char::is_alphabetic)).then_some(stem)
            })
            .filter(|stem| self.stems.contains(*stem))
            .collect();
        named.len() >= 2
    }
}

/// Whether a file that is no instance was hardly meant to be one.
pub fn is_of_another_kind(file: &Source) -> bool {
    OTHER_EXTENSIONS.split(' ').any(|other| other == extension(file))
}

fn extension(file: &Source) -> String {
    file.path().extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
