//! Text for people, in which users' names cannot steer the terminal.

use fjsp_formats::steers_display;
use std::fmt::Write;
use unicode_width::UnicodeWidthStr;

/// One line, with each control character spelled out as in JSON.
pub fn harmless(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for letter in text.chars() {
        if steers_display(letter) {
            let _ = write!(shown, "\\u{:04x}", u32::from(letter));
        } else {
            shown.push(letter);
        }
    }
    shown
}

/// As [`harmless`], but line ends and tabs stay.
pub fn harmless_lines(text: &str) -> String {
    text.lines().map(|line| line.split('\t').map(harmless).collect::<Vec<_>>().join("\t") + "\n").collect()
}

/// Rows as lines, in columns that line up.
pub fn columns<const N: usize>(rows: impl IntoIterator<Item = [String; N]>) -> String {
    let rows: Vec<_> = rows.into_iter().map(|row| row.map(|cell| harmless(&cell))).collect();
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let pad = |(cell, width): (&String, usize)| cell.clone() + &" ".repeat(width - cell.width() + 2);
        row.iter().zip(widths).map(pad).collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_control_characters_are_spelled_out() {
        assert_eq!(harmless("\x1b[2J\u{9b}\u{202e}\n"), r"\u001b[2J\u009b\u202e\u000a");
        assert_eq!(harmless("<b>\"مخبز\" 👩‍🍳"), "<b>\"مخبز\" 👩‍🍳");
        assert_eq!(harmless_lines("a\tb\r\nc\rd\n"), "a\tb\nc\\u000dd\n");
    }

    #[test]
    fn columns_line_up_by_the_width_on_screen() {
        let rows = [["機械", "1"], ["abc", "2"]].map(|row| row.map(String::from));
        assert_eq!(columns(rows), "機械  1\nabc   2\n");
    }
}
