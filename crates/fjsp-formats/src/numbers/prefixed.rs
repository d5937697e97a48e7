//! A label before each job's numbers: `Job 1: 2 1 1 3 …`.

use crate::{
    cells::{is_blank, is_comment, is_number, trim},
    error::{Result, quoted, refuse},
    shop::numbered,
    words::{Heading, Meaning},
};

const LONGEST: usize = 24;
const MOST_TITLES: usize = 50;

/// A text whose jobs have lost their labels. The lines keep their numbers.
pub(crate) struct Unlabelled {
    pub text: String,
    /// Whether the labels end with colons, as those of a table's rows do not.
    pub certain: bool,
}

/// `None` unless a header of counts is followed by the label of job 0 or 1.
pub(crate) fn without_job_labels(text: &str) -> Result<Option<Unlabelled>> {
    let mut lines = text.lines().map(trim).filter(|line| !line.is_empty() && !is_comment(line));
    let is_header = |line: &str| {
        let mut words = line.split(|c| is_blank(c) || c == ',' || c == ';').filter(|word| !word.is_empty());
        words.clone().take(2).filter(|word| is_number(word)).count() == 2 && words.nth(5).is_none()
    };
    let header = lines.by_ref().take(MOST_TITLES).find(|line| is_header(line));
    let Some((stem, first @ 0..=1, rest)) = header.and_then(|_| label(lines.next()?)) else {
        return Ok(None);
    };
    let certain = rest.starts_with(':');
    if !(stem.is_empty() && certain || is_job(stem)) {
        return Ok(None);
    }
    let (mut plain, mut next) = (String::with_capacity(text.len()), first);
    for (number, line) in (1..).zip(text.lines()) {
        match label(trim(line)).filter(|&(own, _, rest)| own == stem && (!certain || rest.starts_with(':'))) {
            Some((_, job, rest)) if job == next => {
                plain.push_str(rest.trim_start_matches([':', '=']));
                next += 1;
            }
            Some((_, _, rest)) if certain => {
                let found = trim(line).strip_suffix(rest).unwrap_or(line);
                refuse!("line {number}: expected job {next}, found {}", quoted(found))
            }
            Some(_) => return Ok(None),
            None => plain.push_str(line),
        }
        plain.push('\n');
    }
    Ok(Some(Unlabelled { text: plain, certain }))
}

fn is_job(stem: &str) -> bool {
    let heading = Heading::of(&format!("{stem}1"));
    heading.numbers(Meaning::Job) && heading.exact
}

/// The word and the number with which a line starts, and the rest of it.
fn label(line: &str) -> Option<(&str, usize, &str)> {
    let start = line.bytes().take(LONGEST).position(|byte| byte.is_ascii_digit())?;
    let (label, rest) = line.split_at(start + line[start..].bytes().take_while(u8::is_ascii_digit).count());
    let (stem, number) = numbered(label)?;
    Some((stem.trim_end(), number, rest.trim_start()))
}

pub(super) fn is_first_job(line: &str) -> bool {
    label(trim(line)).is_some_and(|(stem, number, rest)| {
        number <= 1 && is_job(stem) && !rest.contains(char::is_alphabetic) && rest.starts_with(':')
    })
}
