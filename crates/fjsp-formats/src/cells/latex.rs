//! A table as it stands in a paper's LaTeX source.

/// The same lines with tabs between their cells, if the text is such a table.
pub(crate) fn to_tabs(text: &str) -> Option<String> {
    let ends_row = |after: &str| after.trim().is_empty() || after.trim().starts_with(['\\', '%', '[']);
    let is_row = |line: &&str| {
        line.rsplit_once("\\\\").is_some_and(|(row, after)| row.contains('&') && ends_row(after))
    };
    text.lines().take(100).filter(is_row).nth(1)?;
    let row = |line: &str| match line.contains('&') && !line.trim_start().starts_with('%') {
        true => line.split("\\\\").next().unwrap_or("").split('&').map(cell).collect::<Vec<_>>().join("\t"),
        false => String::new(),
    };
    let mut tabs = String::new();
    text.lines().for_each(|line| tabs.extend([&row(line), "\n"]));
    Some(tabs)
}

fn cell(source: &str) -> String {
    let spanned = source.split_once("\\multicolumn{").and_then(|(_, rest)| rest.split_once('}'));
    let columns = spanned.and_then(|(count, _)| count.parse::<usize>().ok()).unwrap_or(1).clamp(1, 32);
    // The last argument of \multirow and \multicolumn is the text.
    let source = source.rsplit_once("}{").map_or(source, |(_, text)| text).replace("\\infty", "∞");
    let mut pieces = source.split('\\');
    let plain = pieces.next().into_iter();
    let after_commands = pieces.map(|piece| piece.trim_start_matches(|c: char| c.is_ascii_alphabetic()));
    let text: String =
        plain.chain(after_commands).flat_map(str::chars).filter(|c| !"${}_\t".contains(*c)).collect();
    text + &"\t".repeat(columns - 1)
}
