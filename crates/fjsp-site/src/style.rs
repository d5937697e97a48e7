//! The one style sheet of the page.

use crate::folder::Folder;
use anyhow::Result;

/// Every sheet in the folder: base.css first, so that the views' own rules win, then the rest by name.
pub fn join(folder: &Folder) -> Result<String> {
    let mut names = folder.files()?;
    names.retain(|name| name.ends_with(".css"));
    names.sort_by_key(|name| name != "base.css");
    names.iter().map(|name| Ok(folder.text(name)?.trim_start_matches('\u{feff}').to_owned() + "\n")).collect()
}

#[test]
fn the_base_comes_first_and_only_sheets_count() {
    let files =
        [("z.css", "z"), ("a.css", "\u{feff}a"), ("base.css", "b"), ("a.css~", "old"), (".#a.css", "lock")];
    let (_guard, folder) = crate::folder::sample(&files);
    assert_eq!(join(&folder).unwrap(), "b\na\nz\n");
}
