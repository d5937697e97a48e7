//! Reads instances from the files that people have, and writes them. `docs/formats.md` describes
//! the layouts. This crate is internal to FJSP Lab: its Rust API may change.
//!
//! [`read`] and [`decode`] link the workbook and encoding code, so the page calls them in its
//! importer worker only.

pub mod cells;
mod decode;
mod document;
mod error;
mod json;
mod numbers;
mod options;
mod preview;
mod read;
mod schedule_role;
mod shop;
mod table;
mod text;
mod wording;
mod words;
#[cfg(feature = "workbooks")]
mod workbook;
mod write;

pub use decode::{Decoded, decode};
pub use document::InstanceDocument;
pub use error::{Choice, Question, ReadError};
pub use json::to_strict_json;
pub use options::{Layout, ReadOptions, Setting};
pub use preview::Preview;
pub use read::{Reading, is_workbook, read, read_fjs};
pub use schedule_role::ScheduleRole;
pub use shop::folded;
pub use table::lists_machines;
pub use wording::{counted, grouped, printable, steers_display};
pub use words::lists_options;
pub use write::{Format, template, write};

/// The largest file that is read, in bytes.
pub const FILE_LIMIT: usize = 20 << 20;
