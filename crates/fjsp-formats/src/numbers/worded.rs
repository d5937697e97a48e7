//! A header in words: `2 jobs, 3 machines`, or `Jobs: 2` over `Machines: 3`.

use crate::{
    cells::parse_count,
    words::{Heading, Meaning},
};

const MOST_LINES: usize = 20;
const MOST_WORDS: usize = 200;

/// The text with `jobs machines` in place of such a header. The other lines keep their numbers.
pub(crate) fn with_plain_header(text: &str) -> Option<String> {
    let is_words = |line: &&str| line.contains(char::is_alphabetic) || line.trim().is_empty();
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
