//! Finds the links in a pasted chat, mailbox or spreadsheet, and whose they are.

use crate::envelope::{self, MAGIC};
use fjsp_core::limits::NAME_LENGTH;

/// A link, with whatever follows it up to the next one.
pub(super) struct Pasted<'a> {
    pub(super) name: String,
    pub(super) link: &'a str,
}

/// A name is what stands before a link on its line, or else after it, or else on the line above.
pub(super) fn split(text: &str) -> Vec<Pasted<'_>> {
    let starts = starts(text);
    let ends = starts.iter().skip(1).copied().chain([text.len()]);
    let mut before = &text[..starts.first().copied().unwrap_or_default()];
    let pasted = |(&start, end): (&usize, usize)| {
        let link = &text[start..end];
        let sealed =
            envelope::after(link).or_else(|| envelope::after(&link[link.find(&format!("#{MAGIC}"))? + 1..]));
        // What a redirecting service adds after the link is no name.
        let rest = sealed.filter(|rest| !rest.starts_with(['&', '_']));
        let after =
            rest.unwrap_or_else(|| sealed.unwrap_or(link).trim_start_matches(|c: char| !c.is_whitespace()));
        let (same_line, below) =
            after.split_once('\n').unwrap_or(if end == text.len() { (after, "") } else { ("", after) });
        let mut above = std::mem::replace(&mut before, below).rsplit('\n');
        let names = [above.next().unwrap_or_default(), same_line].into_iter().chain(above);
        Pasted { name: names.map(tidy).find(|name| !name.is_empty()).unwrap_or_default(), link }
    };
    starts.iter().zip(ends).map(pasted).collect()
}

/// Who wrote a chat's line such as `[10:05, 24/12/2026] Gina: here it is`.
fn writer(line: &str) -> Option<&str> {
    let is_stamp = |c: char| c.is_ascii_digit() || c.is_whitespace() || "[]:,./-".contains(c);
    let mut rest = line.trim_start_matches(is_stamp);
    let has_time = line[..line.len() - rest.len()].contains(':');
    for half_of_day in ["AM", "PM", "am", "pm"] {
        let after = rest.strip_prefix(half_of_day).filter(|after| after.starts_with([' ', ',', ']']));
        rest = after.map_or(rest, |after| after.trim_start_matches(is_stamp));
    }
    Some(rest.split_once(':').filter(|_| has_time)?.0)
}

fn tidy(name: &str) -> String {
    let name = writer(name).unwrap_or(name);
    let is_filler = |c: char| c.is_whitespace() || ":;,.<>\"|*-–—".contains(c);
    let name = name.trim_start_matches(|c| is_filler(c) || c == ')' || c == ']');
    let name = name.trim_end_matches(|c| is_filler(c) || c == '(' || c == '[');
    fjsp_formats::printable(&name.chars().take(NAME_LENGTH).collect::<String>())
}

/// Where each address begins, and each fragment that has no address of its own.
fn starts(text: &str) -> Vec<usize> {
    let marker = format!("#{MAGIC}");
    let (mut starts, mut awaits_fragment) = (Vec::new(), false);
    for (at, _) in text.match_indices(['h', '#', 'f']) {
        let rest = &text[at..];
        let is_address = rest.starts_with("http://") || rest.starts_with("https://");
        // A redirecting service puts the address inside its own.
        let is_inner = text[..at].ends_with(['=', '_']) && awaits_fragment;
        // Wrapping may have parted a fragment from its `#`.
        let is_marked =
            || text[..at].trim_end_matches(|c: char| c.is_whitespace() || "=>".contains(c)).ends_with('#');
        let is_bare = envelope::starts_sealed(rest) && !is_marked();
        if is_address && !is_inner || is_bare || rest.starts_with(&marker) && !awaits_fragment {
            starts.push(at);
        }
        awaits_fragment = is_address || awaits_fragment && !is_bare && !rest.starts_with('#');
    }
    starts
}
