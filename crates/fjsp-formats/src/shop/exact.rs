//! Names that a cell cannot hold as they are. Our CSV writes those as JSON strings: `J1: "Shaft "`.

use crate::cells::trim;
use std::borrow::Cow;

/// Cells are trimmed, and line ends made plain. A name that looks quoted for such a reason must be quoted too.
fn needs_quotes(name: &str) -> bool {
    trim(name) != name || name.contains(['\r', '\0']) || within_quotes(name).is_some()
}

fn within_quotes(text: &str) -> Option<String> {
    let name = text.starts_with('"').then(|| serde_json::from_str::<String>(text).ok())??;
    needs_quotes(&name).then_some(name)
}

pub(crate) fn written(name: &str) -> Cow<'_, str> {
    if needs_quotes(name) { serde_json::Value::from(name).to_string().into() } else { name.into() }
}

/// Undoes [`written`]. Other quotes are part of the name.
pub(super) fn read(text: &str) -> Cow<'_, str> {
    within_quotes(text).map_or(text.into(), Cow::from)
}
