//! The editor, driven as the page drives it.

mod arranging;
mod clipboard;
mod explaining;
mod moving;
mod support;
mod typing;
