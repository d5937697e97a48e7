//! FJSP Lab's Web Workers and their messages. Internal: it may change in any release.

mod channel;
pub mod import;
pub mod solve;

pub use channel::{Envelope, decode, encode};
use channel::{post, serve};
