//! A header in words: `2x3`, `2 jobs, 3 machines`, or `Jobs: 2` over `Machines: 3`.

use super::prefixed::is_first_job;
use crate::{
    cells::{parse_count, trim},
    words::{Heading, Meaning},
};

const MOST_LINES: usize = 20;
const MOST_WORDS: usize = 200;

/// The text with `jobs machines` in place of such a header. The other lines keep their numbers.
pub(crate) fn with_plain_header(text: &str) -> Option<String> {
    by_size(text).or_else(|| by_words(text))
}

/// `2x3`, `2 × 3` or `2*3`, alone on one of the first lines.
fn by_size(text: &str) -> Option<String> {
    let mut start = 0;
    for line in text.split_inclusive('\n').take(MOST_LINES) {
        let size = line.split_once(['x', 'X', '×', '*']).map(|(jobs, machines)| [jobs, machines].map(trim));
        if let Some([Some(jobs), Some(machines)]) = size.map(|size| size.map(parse_count)) {
            return Some(format!("{}{jobs} {machines}\n{}", &text[..start], &text[start + line.len()..]));
        }
        if trim(line).starts_with(char::is_numeric) {
            break;
        }
        start += line.len();
    }
    None
}

fn by_words(text: &str) -> Option<String> {
    let is_words =
        |line: &&str| line.contains(char::is_alphabetic) && !is_first_job(line) || line.trim().is_empty();
    let lines = text.split_inclusive('\n').take(MOST_LINES).take_while(is_words);
    let (header, body) = text.split_at(lines.map(str::len).sum());
    let words = header.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(MOST_WORDS);
    let counts: Vec<_> = words.clone().filter_map(parse_count).collect();
    let nouns: Vec<_> = words
        .filter_map(|word| Heading::of(word).meaning)
        .filter(|meaning| matches!(meaning, Meaning::Job | Meaning::Machine))
        .collect();
    match (&counts[..], &nouns[..]) {
        ([jobs, machines], [Meaning::Job, Meaning::Machine])
        | ([machines, jobs], [Meaning::Machine, Meaning::Job]) => {
            Some(format!("{jobs} {machines}{}{body}", "\n".repeat(header.matches('\n').count())))
        }
        _ => None,
    }
}
