//! The FJSP Lab page. Internal: it may change in any release.
//!
//! `views` show `state`, and `state` drives `worker`. All three reach the platform through `browser`.

mod browser;
mod state;
mod views;
mod worker;

pub use views::mount;
