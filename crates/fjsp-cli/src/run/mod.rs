//! The threads and the clock that the searches do without.

pub mod interrupt;
pub mod islands;
