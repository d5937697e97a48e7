//! The layouts that are lines of numbers.

mod cursor;
mod fjs;
mod scan;

use crate::{ReadOptions, builder::Parsed, cells::Mark, error::Result};
use scan::{Line, Lines};

#[derive(Clone, Copy)]
struct Source<'a> {
    lines: Lines<'a>,
    mark: Mark,
    options: &'a ReadOptions,
}

impl Source<'_> {
    fn share_of_body(self, fits: impl Fn(Line) -> bool) -> f32 {
        let sample = self.lines.skip(1).take(50);
        sample.clone().filter(|&line| fits(line)).count() as f32 / sample.count().max(1) as f32
    }
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<Parsed> {
    let lines = Lines::new(text, false);
    fjs::read(Source { lines, mark: Mark::find(lines.tokens(), options.decimal, false), options })
}
