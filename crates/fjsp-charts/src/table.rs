//! A chart's content as a table.

/// One page of it, since a chart may hold far more marks than a document can hold rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    pub head: Vec<String>,
    /// Each begins with its own heading.
    pub rows: Vec<Vec<String>>,
    /// The number of rows on all pages.
    pub total: usize,
}

impl Table {
    pub const PAGE: usize = 100;
}
