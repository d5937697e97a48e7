//! Reads instances from the files that people have, and writes them. `docs/formats.md` describes
//! the layouts. This crate is internal to FJSP Lab: its Rust API may change.
//!
//! [`read`] and [`decode`] link the workbook and encoding code, so the page calls them in its
//! importer worker only.

#[allow(dead_code)]
mod builder;
#[allow(dead_code)]
pub mod cells;
mod decode;
mod document;
mod error;
#[allow(dead_code)]
mod numbers;
mod options;
mod read;
mod write;

pub use decode::{Decoded, decode};
pub use document::InstanceDocument;
pub use error::{Choice, Question, ReadError};
pub use options::{Layout, ReadOptions, Setting};
pub use read::{Preview, Reading, read};
pub use write::{Format, template, write};

/// The largest file that is read, in bytes.
pub const FILE_LIMIT: usize = 20 << 20;
