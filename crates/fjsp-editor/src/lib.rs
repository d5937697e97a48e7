//! The page's table editor, without the DOM. This crate is internal to FJSP Lab: its API may change.
//!
//! A [`Sheet`] is an instance as a table that may hold mistakes. An [`Editor`] carries out
//! [`Command`]s on one, and remembers how to undo them.

mod block;
mod command;
mod editor;
mod explain;
mod geometry;
mod history;
mod selection;
mod sheet;

pub use block::is_foreign_table;
pub use command::{Command, Keystroke, Part, Step};
pub use editor::Editor;
pub use explain::{Meaning, Text};
pub use geometry::{Geometry, Viewport};
pub use selection::{Column, NAME_COLUMNS, Position, Selection};
pub use sheet::{Problem, Sheet};
