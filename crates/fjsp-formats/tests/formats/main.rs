//! The readers and writers, through their public API.

mod cases;
mod docs;
mod encodings;
mod frozen;
mod layouts;
mod limits;
mod mutation;
mod real_files;
mod round_trip;
mod support;
mod workbooks;
