//! The layouts that are lines of numbers under a header of counts.

mod arcs;
mod cursor;
mod fjs;
mod or_library;
mod prefixed;
mod scan;
mod worded;

pub(crate) use prefixed::without_job_labels;
pub(crate) use worded::with_plain_header;

use crate::{
    Layout, ReadError, ReadOptions, Setting,
    cells::{Mark, cannot_run, is_number, parse_count},
    error::Result,
    shop::Parsed,
};
use scan::{Line, Lines};

const SAMPLE: usize = 50;
/// A table's rows of names look like titles, and there may be millions. No header is sought below this many.
const MOST_TITLES: usize = 1_000;

/// A text from its header on.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    lines: Lines<'a>,
    after_labelled_row: bool,
    mark: Mark,
    options: &'a ReadOptions,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        let mut lines = Lines::new(text, has_commas_between_numbers(text));
        let is_title = |line: Line| !line.tokens.take(2).all(is_number);
        let mut after_labelled_row = false;
        for _ in 0..MOST_TITLES {
            if !lines.peek().is_some_and(is_title) {
                break;
            }
            after_labelled_row = lines.next().is_some_and(is_labelled);
        }
        if lines.peek().is_some_and(is_title) {
            lines.rest = "";
        }
        // The header's flexibility is often written in another way than the times.
        let mark =
            Mark::find(lines.skip(1).flat_map(|line| line.tokens).take(1 << 20), options.decimal, false);
        Self { lines, after_labelled_row, mark, options }
    }

    pub fn read_fjs(self) -> Result<Parsed> {
        fjs::read(self)
    }

    /// Accepts a reading only if it uses up the whole file, and no other reading does.
    pub fn read(self) -> Result<Parsed> {
        match self.options.layout {
            Some(Layout::Fjs) => return fjs::read(self),
            Some(Layout::OrLibrary) => return or_library::read(self),
            Some(Layout::Arcs) => return arcs::read(self),
            _ => {}
        }
        if arcs::fits(self) {
            return arcs::read(self).or_else(|error| fjs::read(self).map_err(|_| error));
        }
        let flexible = fjs::read(self);
        if !or_library::fits(self) {
            return flexible;
        }
        let clean = flexible.as_ref().is_ok_and(|parsed| parsed.remarks.warnings.is_empty());
        match or_library::read(self) {
            Ok(parsed) if or_library::is_classic(&parsed.instance) && clean => {
                let choices = vec![Layout::Fjs.choice(), Layout::OrLibrary.choice()];
                let message = "the numbers make a whole shop both as .fjs and as an OR-Library job shop";
                Err(ReadError::ask_among(Setting::Layout, choices, message))
            }
            Ok(parsed) if or_library::is_classic(&parsed.instance) => Ok(parsed),
            _ if clean || self.share_of_body(fjs::has_shape_of_job) >= 0.5 => flexible,
            Err(_) if flexible.is_ok() => flexible,
            pairs => pairs,
        }
    }

    /// Whether the first line looks like a header of counts, and not like a table's first row.
    pub fn starts_with_counts(self) -> bool {
        let Some(header) = self.lines.peek() else { return false };
        let mut body = self.lines.skip(1).take(SAMPLE);
        let width = header.width();
        let starts_a_numbering = header.tokens.take(2).all(|token| parse_count(token) <= Some(1));
        let like_its_rows = body.clone().next().is_some() && body.clone().all(|line| line.width() == width);
        if body.clone().chain([header]).any(Line::has_empty_cell)
            || header.tokens.take(SAMPLE).any(cannot_run)
            || self.after_labelled_row
            || body.clone().any(is_labelled)
            || like_its_rows
            || width > 2 && starts_a_numbering && body.nth(1).is_some()
        {
            return false;
        }
        let numbers = header.tokens.take_while(|token| is_number(token)).take(4).count();
        numbers <= 3
            && (self.lines.nth_line(1).is_none() || self.share_of_body(|line| line.is_numbers()) >= 0.3)
            || fjs::likeness(self) >= 0.5
    }

    /// Whether the lines under the header are mostly whole jobs, as .fjs or OR-Library writes them.
    pub fn holds_jobs(self) -> bool {
        let machines = self.lines.peek().and_then(|mut header| parse_count(header.tokens.nth(1)?));
        let is_job = |line: Line| {
            line.is_numbers()
                && (fjs::has_shape_of_job(line)
                    || Some(line.width()) == machines.and_then(|count| count.checked_mul(2)))
        };
        self.lines.nth_line(1).is_some_and(|line| line.width() > 3) && self.share_of_body(is_job) >= 0.5
    }

    /// Whether `jobs machines` is followed by twice as many lines as jobs, each with a number for each machine.
    pub fn has_shape_of_matrices(self) -> bool {
        let mut lines = self.lines.filter(|line| line.is_data());
        let mut header = lines.next().into_iter().flat_map(|line| line.tokens).map(parse_count);
        let (Some(Some(jobs)), Some(Some(machines))) = (header.next(), header.next()) else { return false };
        let mut rows = 0;
        lines.all(|line| {
            rows += 1;
            line.width() == machines
        }) && rows > 0
            && rows == jobs.saturating_mul(2)
    }

    fn share_of_body(self, fits: impl Fn(Line) -> bool) -> f32 {
        let sample = self.lines.skip(1).take(SAMPLE);
        sample.clone().filter(|&line| fits(line)).count() as f32 / sample.count().max(1) as f32
    }
}

/// Whether a line is a word and then numbers, like a table's row.
fn is_labelled(line: Line) -> bool {
    !line.is_data() && line.width() > 2 && line.tokens.skip(1).all(is_number)
}

/// `10,6` starts a header, `(1,3)` is a pair and `2,1,5` is no number: in such a file a comma is no decimal mark.
fn has_commas_between_numbers(text: &str) -> bool {
    let is_list =
        |token: &str| token.contains(',') && token.bytes().all(|byte| b"0123456789,.-".contains(&byte));
    let is_list_or_number = |token| is_list(token) || is_number(token);
    let is_pair = |after: &str| after.split_once(')').is_some_and(|(inner, _)| is_list(inner));
    Lines::new(text, false).take(SAMPLE).any(|line| {
        if line.tokens.rest.split('(').skip(1).take(SAMPLE).any(is_pair)
            && line.tokens.take(SAMPLE).all(is_list_or_number)
        {
            return true;
        }
        let mut tokens = line.tokens.take(SAMPLE).enumerate();
        tokens.any(|(index, token)| is_list(token) && (index == 0 || token.matches(',').count() > 1))
    })
}
