//! Lines of numbers, split only when they are looked at, so that memory does not grow with them.

use crate::cells::{is_blank, parse_count};

/// A line that holds something other than a comment.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: usize,
    pub tokens: Tokens<'a>,
}

impl Line<'_> {
    pub fn width(self) -> usize {
        self.tokens.count()
    }

    /// Whether it starts with a number, and so is no title, heading or description.
    pub fn is_data(mut self) -> bool {
        self.tokens.next().is_some_and(is_number)
    }

    /// Whether it holds only numbers.
    pub fn is_numbers(mut self) -> bool {
        self.tokens.all(is_number)
    }

    /// Its tokens as whole numbers, if there are exactly `N`.
    pub fn counts<const N: usize>(mut self) -> Option<[usize; N]> {
        let mut counts = [0; N];
        for count in &mut counts {
            *count = parse_count(self.tokens.next()?)?;
        }
        self.tokens.next().is_none().then_some(counts)
    }
}

pub(super) fn is_number(token: &str) -> bool {
    token.bytes().all(|byte| byte.is_ascii_digit())
        || crate::cells::parse_time(token) != Err(fjsp_core::ParseTimeError::NotANumber)
}

/// What is left of a line.
#[derive(Clone, Copy)]
pub(super) struct Tokens<'a> {
    pub rest: &'a str,
    /// Whether a comma between digits separates them, or is a decimal mark.
    commas: bool,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let separates = |c: char| match c {
            '0'..='9' => false,
            ' ' | ';' | '|' | '"' | '(' | ')' | '[' | ']' => true,
            _ => is_blank(c) || c == ',' && self.commas,
        };
        let start = self.rest.trim_start_matches(|c| separates(c) || c == ',');
        if start.is_empty() || crate::cells::is_comment(start) {
            self.rest = "";
            return None;
        }
        let (token, rest) = start.split_at(start.find(|c| separates(c) || c == '#').unwrap_or(start.len()));
        self.rest = rest;
        Some(token.trim_end_matches(','))
    }
}

/// What is left of a text.
#[derive(Clone, Copy)]
pub(super) struct Lines<'a> {
    pub rest: &'a str,
    number: usize,
    commas: bool,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, commas: bool) -> Self {
        Self { rest: text, number: 0, commas }
    }

    pub fn peek(mut self) -> Option<Line<'a>> {
        self.next()
    }

    /// These lines up to where `later` starts.
    pub fn until(self, later: Self) -> Self {
        Self { rest: &self.rest[..self.rest.len() - later.rest.len()], ..self }
    }

    /// Takes the lines for which `wanted` holds from the front.
    pub fn take_run(&mut self, wanted: impl Fn(Line<'a>) -> bool) -> Self {
        let (start, mut ahead) = (*self, *self);
        while ahead.next().is_some_and(&wanted) {
            *self = ahead;
        }
        start.until(*self)
    }

    pub fn tokens(self) -> impl Iterator<Item = &'a str> + Clone {
        self.flat_map(|line| line.tokens)
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        while !self.rest.is_empty() {
            let end = self.rest.bytes().position(|byte| byte == b'\n').map_or(self.rest.len(), |end| end + 1);
            let (text, rest) = self.rest.split_at(end);
            (self.rest, self.number) = (rest, self.number + 1);
            let tokens = Tokens { rest: text, commas: self.commas };
            if { tokens }.next().is_some() {
                return Some(Line { number: self.number, tokens });
            }
        }
        None
    }
}
