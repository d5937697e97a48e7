//! Cells on the clipboard, as spreadsheets exchange them: tabs between cells, a line for each row.

use crate::Sheet;
use crate::selection::{Column, Position, Selection};
use fjsp_core::limits;
use fjsp_formats::FILE_LIMIT;
use fjsp_formats::cells::{Grid, cannot_run, parse_time};

type Block = Vec<Vec<String>>;

/// Names follow their symbols, as in the CSV that we write, so two jobs of one name stay two.
pub(crate) fn copy(sheet: &Sheet, selection: Selection) -> String {
    let labelled = selection.active != selection.far;
    let cell = |cell| match (sheet.symbol(cell), sheet.text(cell)) {
        (Some((letter, index)), name) if name.is_empty() => format!("{letter}{index}"),
        (Some((letter, index)), name) if labelled || is_formula(&name) => {
            quoted(format!("{letter}{index}: {name}"))
        }
        (_, text) if is_formula(&text) => quoted(format!("'{text}")),
        (_, text) => quoted(text),
    };
    let line = |row| selection.columns().map(|column| cell(Position::new(row, column))).collect::<Vec<_>>();
    selection.rows().map(|row| line(row).join("\t") + "\n").collect()
}

fn is_formula(cell: &str) -> bool {
    cell.starts_with(['=', '+', '-', '@'])
}

fn quoted(cell: String) -> String {
    if cell.contains(['\t', '\n', '\r', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}

/// Pastes at the selection's top left, and returns what was covered. The table grows to fit.
/// One cell fills the selection, and a table with its headings replaces the sheet.
pub(crate) fn paste(sheet: &mut Sheet, selection: Selection, text: &str) -> Result<Selection, String> {
    if text.len() > FILE_LIMIT {
        return Err(format!("The pasted text is past the limit of {} MB.", FILE_LIMIT >> 20));
    }
    let mut start = selection.top_left();
    let block = split(text.trim_start_matches('\u{feff}'), start)?;
    let width = block.iter().map(Vec::len).max().unwrap_or(1);
    if block.len() == 1 && width == 1 {
        return fill(sheet, selection, &block[0][0]).map(|()| selection);
    }
    if is_whole_table(&block) {
        let name = std::mem::take(&mut sheet.name);
        (*sheet, start) = (Sheet::blank(1, 1, 1), Position::new(0, 0));
        sheet.name = name;
    }
    let end = Position::new(start.row + block.len() - 1, start.column + width - 1);
    Sheet::ensure_room(end)?;
    sheet.grow(end);
    let mut job = None;
    for (row, cells) in (start.row..).zip(&block) {
        // A short line ends in empty cells.
        for (column, text) in
            (start.column..=end.column).zip(cells.iter().map(String::as_str).chain(std::iter::repeat("")))
        {
            let cell = Position::new(row, column);
            if let (Some(operation), Column::Job) = (cell.operation(), cell.kind()) {
                // A job's later rows repeat its cell, or leave it empty.
                let opens = !text.is_empty() && job != Some(text);
                if opens || job.is_some() {
                    sheet.set_opening(operation, opens);
                }
                if !opens {
                    continue;
                }
                job = Some(text);
            }
            put(sheet, cell, text);
        }
    }
    Ok(Selection { active: start, far: end })
}

pub(crate) fn fill(sheet: &mut Sheet, selection: Selection, text: &str) -> Result<(), String> {
    if !text.is_empty() && selection.operations().len() * selection.machines().len() > limits::OPTIONS {
        return Err(format!("A shop can have at most {} times.", limits::OPTIONS));
    }
    for row in selection.rows() {
        selection.columns().for_each(|column| put(sheet, Position::new(row, column), text));
    }
    Ok(())
}

fn put(sheet: &mut Sheet, cell: Position, text: &str) {
    sheet.set(cell, if cell.holds_time() { text } else { without_symbol(text, cell) });
}

/// `Oven` of `M2: Oven`. A bare `M2`, or an operation's number, is no name.
fn without_symbol(text: &str, cell: Position) -> &str {
    let (symbol, name) = text.split_once(": ").unwrap_or((text, ""));
    let index = match cell.kind() {
        Column::Job => symbol.strip_prefix('J'),
        Column::Operation => symbol.strip_prefix('O').or(Some(text).filter(|text| text.len() < 3)),
        Column::Machine(_) => symbol.strip_prefix('M'),
    };
    let is_index = |index: &str| index.split(',').all(|number| number.parse::<u16>().is_ok());
    if index.is_some_and(is_index) { name } else { text }
}

fn is_whole_table(block: &[Vec<String>]) -> bool {
    let heads = |cell: &str, word: &str| cell.trim_end_matches(['s', 'S']).eq_ignore_ascii_case(word);
    matches!(block, [first, _, ..] if first.len() > 2 && heads(&first[0], "job") && heads(&first[1], "operation"))
}

/// Text without tabs is a column, unless it has rows of numbers, as from a PDF, or is a table in CSV.
fn split(text: &str, start: Position) -> Result<Block, String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let is_one_time =
        |line: &str| !line.trim().contains(' ') && (cannot_run(line) || parse_time(line).is_ok());
    if !text.contains('\t')
        && !text.lines().all(is_one_time)
        && let Ok(grid) = Grid::split(&text)
    {
        let block: Block = grid.rows().map(|row| row.cells().map(String::from).collect()).collect();
        let has_times = |row: &Vec<String>| row.len() > 1 && row.iter().all(|cell| is_one_time(cell));
        if is_whole_table(&block) || start.holds_time() && block.iter().any(has_times) {
            return Ok(block);
        }
    }
    split_at_tabs(text.strip_suffix('\n').unwrap_or(&text))
}

/// CSV readers skip empty lines, but here an empty line is a cell that means "cannot run".
fn split_at_tabs(mut text: &str) -> Result<Block, String> {
    let (mut block, mut row) = (Vec::new(), Vec::new());
    loop {
        let (cell, rest) = in_quotes(text).unwrap_or_else(|| {
            let (cell, rest) = text.split_at(text.find(['\t', '\n']).unwrap_or(text.len()));
            (cell.into(), rest)
        });
        row.push(cell.trim().to_owned());
        // Stops a huge block early. The caller checks the exact limits.
        Sheet::ensure_room(Position::new(block.len(), row.len() - 1))?;
        if !rest.starts_with('\t') {
            block.push(std::mem::take(&mut row));
        }
        match rest.get(1..) {
            Some(rest) => text = rest,
            None => return Ok(block),
        }
    }
}

/// A cell in quotes at the start of the text, and what follows it.
fn in_quotes(text: &str) -> Option<(String, &str)> {
    let inner = text.strip_prefix('"')?;
    let mut end = inner.find('"')?;
    while inner[end..].starts_with("\"\"") {
        end += 2 + inner[end + 2..].find('"')?;
    }
    let rest = &inner[end + 1..];
    (rest.is_empty() || rest.starts_with(['\t', '\n'])).then(|| (inner[..end].replace("\"\"", "\""), rest))
}
