//! Undoes what mail and chat programs do to a link.

use super::MAGIC;
use crate::LinkError;
use percent_encoding::percent_decode_str;

/// Without percent-encoding, which each redirecting service applies once more.
pub(crate) fn unescape(text: &str) -> String {
    let mut text =
        (0..3).fold(text.to_owned(), |text, _| percent_decode_str(&text).decode_utf8_lossy().into_owned());
    // Proofpoint's URL Defense has two spellings of its own for `#`.
    if text.contains("://urldefense.") {
        for spelling in ["*", "-23"] {
            text = text.replace(&format!("{spelling}{MAGIC}"), &format!("#{MAGIC}"));
        }
    }
    text
}

/// What is put into a long line to wrap or quote it.
fn is_wrapping(character: char) -> bool {
    character.is_whitespace() || matches!(character, '>' | '=' | '+' | '\\' | '\u{ad}' | '\u{200b}')
}

/// The letters and digits of a link, across its line breaks.
pub(super) struct Characters<'a> {
    pub(super) rest: &'a str,
    /// The pieces that wrapping has made: the lengths of the last one and of the one before it.
    piece: usize,
    previous_piece: Option<usize>,
}

impl<'a> Characters<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { rest: text.trim_start_matches(is_wrapping), piece: 0, previous_piece: None }
    }

    /// Adds to `taken` until it has `length` characters.
    pub(super) fn fill(&mut self, taken: &mut Vec<u8>, length: usize) -> Result<(), LinkError> {
        while taken.len() < length {
            let next = self.rest.trim_start_matches(is_wrapping);
            let wrapped = next.len() < self.rest.len();
            let Some(byte) = next.bytes().next().filter(u8::is_ascii_alphanumeric) else {
                let goes_on = next.chars().skip(1).take_while(char::is_ascii_alphanumeric).count();
                let replaced = !next.is_empty() && goes_on > 0 && goes_on + 1 >= length - taken.len();
                return Err(if replaced { LinkError::Altered } else { LinkError::Cut });
            };
            if wrapped {
                self.previous_piece = Some(std::mem::take(&mut self.piece));
            }
            taken.push(byte);
            self.piece += 1;
            self.rest = &next[1..];
        }
        Ok(())
    }

    /// `Cut` if the last pieces look like words and not like the lines of a wrapped link.
    pub(super) fn doubt(&self) -> Option<LinkError> {
        const LONGEST_WORD: usize = 20;
        let inside_a_word = self.rest.starts_with(char::is_alphanumeric);
        (inside_a_word && self.previous_piece.is_some() || self.previous_piece? < LONGEST_WORD)
            .then_some(LinkError::Cut)
    }
}
