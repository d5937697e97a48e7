//! Delimited text as rows of cells, held in one buffer.

use super::{is_blank, is_comment, trim};
use crate::error::{Result, refuse};
use csv_core::{ReadFieldResult, ReaderBuilder};
use fjsp_core::limits;

/// A long table at the limit of options, with room for titles.
const MOST_ROWS: usize = limits::OPTIONS + 1_000;
/// As in a spreadsheet.
const MOST_COLUMNS: usize = 16_384;

/// The rows of a table that hold something, with their cells trimmed.
#[derive(Debug, Default)]
pub struct Grid {
    text: String,
    /// Cell `n` is `text[bounds[n]..bounds[n + 1]]`.
    bounds: Vec<u32>,
    /// Each row's line, and the cell after its last.
    rows: Vec<(u32, u32)>,
    /// `None` for text in columns.
    pub(crate) separator: Option<u8>,
}

/// A row of a [`Grid`], without its trailing empty cells.
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    /// The line on which it starts, from 1.
    pub line: usize,
    text: &'a str,
    bounds: &'a [u32],
}

impl<'a> Row<'a> {
    pub fn width(self) -> usize {
        self.bounds.len() - 1
    }

    /// A cell; empty past the row's end.
    pub fn get(self, column: usize) -> &'a str {
        match self.bounds.get(column..column.saturating_add(2)) {
            Some(&[start, end]) => &self.text[start as usize..end as usize],
            _ => "",
        }
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.get(column))
    }
}

impl Grid {
    /// Splits at tabs, semicolons, commas, bars or runs of spaces, whichever the text uses.
    pub fn split(text: &str) -> Result<Self> {
        let separator = separator(text);
        let mut grid = Self { bounds: vec![0], separator, ..Self::default() };
        match separator {
            Some(separator) => grid.split_at(separator, text)?,
            None => grid.split_columns(text)?,
        }
        Ok(grid)
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        (0..self.rows.len()).map(|index| self.row(index))
    }

    pub(crate) fn row(&self, index: usize) -> Row<'_> {
        let start = index.checked_sub(1).map_or(0, |previous| self.rows[previous].1);
        let (line, end) = self.rows[index];
        Row { line: line as usize, text: &self.text, bounds: &self.bounds[start as usize..=end as usize] }
    }

    fn split_at(&mut self, separator: u8, text: &str) -> Result<()> {
        let mut reader = ReaderBuilder::new().delimiter(separator).build();
        let mut buffer = vec![0; text.len() + 1];
        let (mut rest, mut line) = (text, 1);
        while !rest.is_empty() {
            let first = rest.split_inclusive('\n').next().unwrap_or(rest);
            if is_filler(first, separator) {
                (rest, line) = (&rest[first.len()..], line + 1);
                continue;
            }
            let (start, mut ended, mut columns) = (rest, false, 0);
            while !ended {
                // A space before a quote would make the quote part of the cell.
                rest = rest.trim_start_matches(' ');
                let (mut result, read, written) = reader.read_field(rest.as_bytes(), &mut buffer);
                if rest.starts_with('"') && rest[..read].matches('"').count() % 2 == 1 {
                    refuse!("line {line}: a cell opens a quote (\") and never closes it");
                }
                if result == ReadFieldResult::InputEmpty {
                    result = reader.read_field(&[], &mut buffer[written..]).0;
                }
                rest = &rest[read..];
                ended = result != ReadFieldResult::Field { record_end: false };
                let cell = String::from_utf8_lossy(&buffer[..written]);
                self.push(trim(&cell));
                columns += 1;
                check_width(columns, line)?;
            }
            self.end_row(line)?;
            line += start[..start.len() - rest.len()].matches('\n').count();
        }
        Ok(())
    }

    fn split_columns(&mut self, text: &str) -> Result<()> {
        for (line, content) in (1..).zip(text.lines()).filter(|(_, content)| !is_filler(content, b' ')) {
            let mut rest = trim(content);
            let mut columns = 0;
            while !rest.is_empty() && (columns == 0 || !is_comment(rest)) {
                let in_quotes = rest.strip_prefix('"').and_then(|inner| inner.split_once('"'));
                let (cell, after) = in_quotes.or_else(|| rest.split_once(is_blank)).unwrap_or((rest, ""));
                self.push(trim(cell));
                rest = after.trim_start_matches(is_blank);
                columns += 1;
                check_width(columns, line)?;
            }
            self.end_row(line)?;
        }
        Ok(())
    }

    fn push(&mut self, cell: &str) {
        // Undoes `="12"`, which keeps a cell as text in Excel, and the guard of `csv_line`.
        let guarded = || cell.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
        let forced = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        self.text.push_str(forced.or_else(guarded).unwrap_or(cell));
        self.bounds.push(self.text.len() as u32);
    }

    fn end_row(&mut self, line: usize) -> Result<()> {
        let start = self.rows.last().map_or(0, |row| row.1) as usize;
        while matches!(self.bounds[start..], [.., before, last] if before == last) {
            self.bounds.pop();
        }
        if self.bounds.len() > start + 1 {
            self.rows.push((line as u32, self.bounds.len() as u32 - 1));
        }
        if self.rows.len() > MOST_ROWS {
            refuse!("line {line}: the table is past the limit of {} options", limits::OPTIONS);
        }
        Ok(())
    }
}

fn check_width(columns: usize, line: usize) -> Result<()> {
    if columns > MOST_COLUMNS {
        refuse!("line {line}: the row is past the limit of {MOST_COLUMNS} columns");
    }
    Ok(())
}

/// An empty line, a comment, a rule under a heading, or Excel's `sep=;`.
fn is_filler(line: &str, separator: u8) -> bool {
    let line = trim(line);
    let separator = char::from(separator);
    // "#" may head a column, and "#12" may name an order.
    let is_row = || {
        let mut cells = line.split(separator).filter(|cell| !trim(cell).is_empty());
        let first = cells.next().unwrap_or("");
        let numbered =
            first.strip_prefix('#').is_some_and(|rest| !rest.is_empty() && !rest.contains(is_blank));
        separator != ' '
            && (first == "#" || numbered && first.ends_with(|c: char| c.is_ascii_digit()))
            && cells.nth(1).is_some()
    };
    let is_rule =
        || line.chars().all(|c| "-=+|: ".contains(c)) && (line.contains("---") || line.contains("==="));
    line.is_empty()
        || is_comment(line) && !is_row()
        || is_rule()
        || line.len() <= 5 && line.starts_with("sep=")
}

/// The separator that most of the first lines have. A comma wins only by a margin, as it is also a
/// decimal mark and a part of labels such as `O1,2`.
fn separator(text: &str) -> Option<u8> {
    let mut lines_with = [0; 5];
    let lines = text.lines().filter(|line| !is_filler(line, b',')).take(200);
    let mut total = 0;
    for line in lines {
        let bare: String = line.split('"').step_by(2).flat_map(str::chars).take(4_096).collect();
        for (count, separator) in lines_with.iter_mut().zip(['\t', ';', '|', ',']) {
            *count += usize::from(bare.contains(separator));
        }
        let words = bare.split(is_blank).filter(|word| !word.is_empty());
        let is_value = |word: &&str| {
            word.bytes().all(|byte| byte.is_ascii_digit() || b"-.,".contains(&byte))
                && !word.ends_with(',')
                && !word.starts_with(',')
                && word.matches(',').count() < 2
        };
        let spaced =
            words.clone().count() > 2 && words.skip(1).filter(is_value).count() > 1 && !bare.contains(", ");
        lines_with[4] += usize::from(spaced);
        total += 1;
    }
    let [tabs, semicolons, bars, commas, spaced] = lines_with;
    let commas = if 2 * spaced > total { 0 } else { commas };
    let scores = [(3 * commas, b','), (4 * bars, b'|'), (4 * semicolons, b';'), (4 * tabs, b'\t')];
    let best = scores.into_iter().max_by_key(|&(score, _)| score);
    best.filter(|&(score, _)| score > total).map(|(_, separator)| separator)
}
