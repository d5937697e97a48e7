//! The one style sheet of the page.

use crate::folder::Folder;
use anyhow::Result;

/// Every sheet in the folder by name, with `base-*.css` first so that the views' own rules win.
pub fn join(folder: &Folder) -> Result<String> {
    let mut names = folder.files()?;
    names.retain(|name| name.ends_with(".css"));
    names.sort_by_key(|name| !name.starts_with("base-"));
    names.iter().map(|name| Ok(folder.text(name)?.trim_start_matches('\u{feff}').to_owned() + "\n")).collect()
}

#[test]
fn the_base_comes_first_and_only_sheets_count() {
    let files = [
        ("z.css", "z"),
        ("a.css", "\u{feff}a"),
        ("base-2.css", "c"),
        ("base-1.css", "b"),
        ("a.css~", "old"),
        (".#a.css", "lock"),
    ];
    let (_guard, folder) = crate::folder::sample(&files);
    assert_eq!(join(&folder).unwrap(), "b\nc\na\nz\n");
}
