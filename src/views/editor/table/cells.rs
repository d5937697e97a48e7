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
    let window =
        Memo::new(move |_| (geometry.get().rows(viewport.get()), geometry.get().columns(viewport.get())));
    let rows = move || {
        let (sheet, (rows, columns), geometry) = (model.sheet.read(), window.get(), geometry.get());
        let (selection, pointed) = (model.selection.get(), model.pointed.get());
        let drawing = Drawing { sheet: &sheet, selection, pointed, columns, geometry };
        once(0).chain(rows).map(|row| drawing.row(row)).collect_view()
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
            {rows}
        </div>
    }
}

struct Drawing<'a> {
    sheet: &'a Sheet,
    selection: Selection,
    pointed: Option<Position>,
    columns: Range<usize>,
    geometry: Geometry,
}

impl Drawing<'_> {
    fn row(&self, row: usize) -> AnyView {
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
        let cells =
            (0..NAME_COLUMNS).chain(self.columns.clone()).map(|column| self.cell(Position::new(row, column)));
        view! { <div role="row" aria-rowindex=row + 1 class=class style=style>{cells.collect_view()}</div> }
            .into_any()
    }

    fn cell(&self, cell: Position) -> AnyView {
        let Self { sheet, selection, .. } = *self;
        let (text, selected) = (sheet.text(cell), selection.contains(cell));
        // An empty row is unfinished, not wrong, and is marked as a whole.
        let mistake = sheet.mistake(cell).filter(|_| !text.is_empty());
        let (role, kind) = match (cell.row, cell.kind()) {
            (row, Column::Job) => (if row == 0 { "columnheader" } else { "rowheader" }, "job"),
            (row, Column::Operation) => (if row == 0 { "columnheader" } else { "rowheader" }, "operation"),
            (0, _) => ("columnheader", "machine"),
            _ => ("gridcell", "time"),
        };
        let in_line = if cell.row == 0 {
            cell.column == selection.active.column
        } else {
            cell.row == selection.active.row
        };
        let class = classes([
            (kind, true),
            ("active", cell == selection.active),
            ("in-line", in_line && !cell.holds_time()),
            ("pointed", Some(cell) == self.pointed),
            ("cannot-run", cell.holds_time() && text.is_empty()),
        ]);
        let title = mistake.clone().or_else(|| Some(text.clone()).filter(|text| text.len() > 6));
        let content = match sheet.symbol(cell) {
            Some((letter, index)) => {
                view! { <span class="symbol">{letter}<sub>{index}</sub></span>" "<bdi>{text}</bdi> }
                    .into_any()
            }
            None if cell.kind() == Column::Operation && cell.row > 0 => view! { <i>"none"</i> }.into_any(),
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
