//! The cells in view. They only show: the field takes the keys, and the table the mouse.

use super::cell_id;
use crate::views::editor::model::Model;
use fjsp_charts::job_colour;
use fjsp_core::JobId;
use fjsp_editor::{Column, Geometry, NAME_COLUMNS, Position, Selection, Sheet, Viewport};
use leptos::prelude::*;
use std::{iter::once, ops::Range};

#[component]
pub fn Cells(geometry: Memo<Geometry>, viewport: RwSignal<Viewport>) -> impl IntoView {
    let model = Model::get();
    let rows = Memo::new(move |_| geometry.get().rows(viewport.get()));
    let columns = Memo::new(move |_| geometry.get().columns(viewport.get()));
    // Working out a row's look is cheap. Only a row whose look has changed is drawn again.
    let row = move |row: usize| {
        let look = Memo::new(move |_| {
            let (sheet, selection, pointed) =
                (&*model.sheet.read(), model.selection.get(), model.pointed.get());
            Table { sheet, selection, pointed, columns: columns.get(), geometry: geometry.get() }.row(row)
        });
        move || look.get().map(RowLook::draw)
    };
    view! {
        <div
            id="sheet-cells"
            role="grid"
            aria-label="Processing times"
            aria-multiselectable="true"
            aria-rowcount=move || model.sheet.read().last().row + 1
            aria-colcount=move || model.sheet.read().last().column + 1
        >
            <For each=move || once(0).chain(rows.get()) key=|row| *row children=row />
        </div>
    }
}

struct Table<'a> {
    sheet: &'a Sheet,
    selection: Selection,
    pointed: Option<Position>,
    columns: Range<usize>,
    geometry: Geometry,
}

#[derive(Clone, PartialEq)]
struct RowLook {
    row: usize,
    class: String,
    style: String,
    cells: Vec<CellLook>,
}

#[derive(Clone, PartialEq)]
struct CellLook {
    cell: Position,
    class: String,
    symbol: Option<(char, String)>,
    text: String,
    mistake: Option<String>,
    selected: bool,
}

impl Table<'_> {
    /// None if the row has just been removed, or a smaller shop opened.
    fn row(&self, row: usize) -> Option<RowLook> {
        let last = self.sheet.last();
        if row > last.row {
            return None;
        }
        let skipped = self.geometry.left(self.columns.start) - self.geometry.left(NAME_COLUMNS);
        let mut style = format!("--skipped:{skipped}px;");
        let mut class = "sheet-head".to_owned();
        if let Some(operation) = row.checked_sub(1) {
            let (job, step) = self.sheet.numbers(operation);
            let colour = job_colour(JobId::from_index(job - 1)).css();
            style += &format!("top:{}px;--colour:{colour}", self.geometry.top(row));
            class = classes([
                ("sheet-row", true),
                ("opens-job", step == 1),
                ("lacks-times", self.sheet.lacks_times(operation)),
            ]);
        }
        let columns = (0..NAME_COLUMNS).chain(self.columns.clone()).filter(|&column| column <= last.column);
        let cells = columns.map(|column| self.cell(Position::new(row, column))).collect();
        Some(RowLook { row, class, style, cells })
    }

    fn cell(&self, cell: Position) -> CellLook {
        let Self { sheet, selection, .. } = *self;
        let (text, active) = (sheet.text(cell), selection.active);
        // An empty row is unfinished, not wrong, and is marked as a whole.
        let mistake = sheet.mistake(cell).filter(|_| !text.is_empty());
        let kind = match cell.kind() {
            Column::Job => "job",
            Column::Operation => "operation",
            Column::Machine(_) if cell.row == 0 => "machine",
            Column::Machine(_) => "time",
        };
        let in_line = if cell.row == 0 { cell.column == active.column } else { cell.row == active.row };
        let class = classes([
            (kind, true),
            ("active", cell == active),
            ("in-line", in_line && !cell.holds_time()),
            ("pointed", Some(cell) == self.pointed),
            ("cannot-run", cell.holds_time() && text.is_empty()),
        ]);
        CellLook {
            cell,
            class,
            symbol: sheet.symbol(cell),
            text,
            mistake,
            selected: selection.contains(cell),
        }
    }
}

impl RowLook {
    fn draw(self) -> AnyView {
        let Self { row, class, style, cells } = self;
        let cells = cells.into_iter().map(CellLook::draw).collect_view();
        view! { <div role="row" aria-rowindex=row + 1 class=class style=style>{cells}</div> }.into_any()
    }
}

impl CellLook {
    fn draw(self) -> AnyView {
        let Self { cell, class, symbol, text, mistake, selected } = self;
        let role = match cell.row {
            0 => "columnheader",
            _ if cell.holds_time() => "gridcell",
            _ => "rowheader",
        };
        let title = mistake.clone().or_else(|| Some(text.clone()).filter(|text| text.len() > 6));
        let content = match symbol {
            Some((letter, index)) => {
                let class = if text.is_empty() { "symbol" } else { "symbol named" };
                view! { <span class=class>{letter}<sub>{index}</sub></span>" "<bdi>{text}</bdi> }.into_any()
            }
            None if role == "rowheader" => view! { <i>"none"</i> }.into_any(),
            None => text.into_any(),
        };
        view! {
            <div
                id=cell_id(cell)
                role=role
                class=class
                title=title
                aria-colindex=cell.column + 1
                aria-selected=if selected { "true" } else { "false" }
                aria-invalid=mistake.map(|_| "true")
            >
                {content}
            </div>
        }
        .into_any()
    }
}

fn classes<const N: usize>(all: [(&str, bool); N]) -> String {
    all.iter().filter(|class| class.1).map(|class| class.0).collect::<Vec<_>>().join(" ")
}
