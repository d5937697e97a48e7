//! The FJSP Lab page.
