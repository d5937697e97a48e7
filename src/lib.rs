//! The FJSP Lab page. Internal: it may change in any release.
//!
//! `views` show `state`, and `state` drives `worker`. All three reach the platform through `browser`.

pub mod browser;
pub mod state;
pub mod views;
pub mod worker;
