//! XLSX, cell by cell: a sheet's claimed size is never allocated.

use super::{
    damaged,
    sheets::{Sheet, Sheets},
};
use crate::error::Result;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::io::Cursor;

/// Stands for a formula that no spreadsheet has computed. An empty cell would mean "cannot run".
const NOT_COMPUTED: &str = "=formula without a saved value";

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Sheets::default();
    for sheet in
        workbook.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        sheets.start(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let (row, column) = (cell.pos.0 as usize, cell.pos.1 as usize);
            match cell.value {
                DataRef::SharedString(text) => sheets.add(row, column, text)?,
                DataRef::Float(value) => sheets.add_number(row, column, value)?,
                DataRef::Empty if cell.formula.is_some() => sheets.add(row, column, NOT_COMPUTED)?,
                value => sheets.add_value(row, column, &value.into())?,
            }
        }
    }
    sheets.finish()
}
