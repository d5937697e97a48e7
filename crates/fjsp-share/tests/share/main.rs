//! One test program, since each takes seconds to link.

mod challenge;
mod files;
mod foreign;
mod frozen;
mod kinds;
mod links;
mod mutations;
mod support;
