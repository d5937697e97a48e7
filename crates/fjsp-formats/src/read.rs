//! The one door: bytes in, an instance or a reason out.

use crate::{Layout, ReadOptions, decode, error::Result, numbers};
use fjsp_core::Instance;
use serde::{Deserialize, Serialize};

/// An instance, and how its file was understood.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    pub instance: Instance,
    pub layout: Layout,
    /// Such as "wide table, 10 jobs, 6 machines, 55 operations; 0 read as 'cannot run'".
    pub understood: String,
    pub warnings: Vec<String>,
    pub preview: Preview,
}

/// The top left corner of a file, for a user who must say how to read it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Preview {
    /// Each row's line, and its cells.
    pub rows: Vec<(usize, Vec<String>)>,
    /// A workbook's sheets.
    pub sheets: Vec<String>,
}

/// Reads an instance in any layout, which it finds from the content.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading> {
    let parsed = numbers::read(&decode(bytes, options.encoding.as_deref())?.text, options)?;
    let mut draft = parsed.instance.to_draft();
    draft.name = options.name.chars().take(fjsp_core::limits::NAME_LENGTH).collect();
    let instance = Instance::new(draft)?;
    let understood = format!("{}, {}", parsed.layout.choice().label, instance.summary());
    Ok(Reading {
        instance,
        layout: parsed.layout,
        understood,
        warnings: parsed.remarks.warnings,
        preview: Preview::default(),
    })
}
