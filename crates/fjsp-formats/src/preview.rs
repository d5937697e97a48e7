//! What the page shows of a file, so that its user can say how to read it.

use crate::cells::Grid;
use serde::{Deserialize, Serialize};

const ROWS: usize = 12;
const COLUMNS: usize = 24;
const CELL_LENGTH: usize = 30;
const LINE_LENGTH: usize = 160;

/// The top left corner of a file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Preview {
    /// Each row's line, and its cells. A line of a file that is no table is one cell.
    pub rows: Vec<(usize, Vec<String>)>,
    /// For a long or wide table, what each column was taken for, as [`Setting::Columns`](crate::Setting) names it.
    pub roles: Vec<String>,
    /// A workbook's sheets.
    pub sheets: Vec<String>,
}

impl Preview {
    pub(crate) fn show_grid(&mut self, grid: &Grid) {
        let cells =
            |row: crate::cells::Row| row.cells().take(COLUMNS).map(|cell| cut(cell, CELL_LENGTH)).collect();
        self.rows = grid.rows().take(ROWS).map(|row| (row.line, cells(row))).collect();
        self.roles.clear();
    }

    pub(crate) fn show_text(&mut self, text: &str) {
        let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
        self.rows = lines.take(ROWS).map(|(number, line)| (number, vec![cut(line, LINE_LENGTH)])).collect();
        self.roles.clear();
    }
}

fn cut(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
