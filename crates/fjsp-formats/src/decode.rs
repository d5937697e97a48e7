//! From bytes to text, in the one place that does it.

use crate::{
    FILE_LIMIT, ReadError, Setting,
    error::{Result, quoted, refuse},
};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// A file's text, with `\n` line ends and no byte-order or end-of-file mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub text: String,
    /// The code page's name, if it had to be guessed.
    pub guessed: Option<&'static str>,
}

/// Enough to tell encodings apart; the detector is slow.
const SAMPLE: usize = 1 << 16;

/// Decodes Unicode in any form, or a legacy code page: the one named, or else the likeliest.
pub fn decode(bytes: &[u8], encoding: Option<&str>) -> Result<Decoded> {
    if bytes.len() > FILE_LIMIT {
        return Err(ReadError::file_too_large());
    }
    refuse_other_kinds(bytes)?;
    let mut guessed = None;
    let text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?,
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes)?,
        _ => {
            let encoding = match encoding {
                Some(label) => named(label)?,
                None => unicode_form(bytes).unwrap_or_else(|| {
                    let code_page = likeliest_code_page(bytes);
                    guessed = Some(code_page.name());
                    code_page
                }),
            };
            let (text, encoding, malformed) = encoding.decode(bytes);
            if malformed {
                let line = text.chars().take_while(|&c| c != '\u{fffd}').filter(|&c| c == '\n').count() + 1;
                let message = format!("line {line}: the bytes are not text in {}", encoding.name());
                return Err(ReadError::ask(Setting::Encoding, message));
            }
            text.into_owned()
        }
    };
    let text = text.trim_start_matches('\u{feff}');
    let text = text.trim_end_matches(['\u{1a}', '\0', '\r', '\n', ' ']);
    if text.contains('\0') {
        refuse!("the file is neither text nor a workbook (XLSX, XLS or ODS)");
    }
    Ok(Decoded { text: with_plain_line_ends(unfenced(text)), guessed })
}

/// Without the Markdown fence that a chat program puts around a file. The lines keep their numbers.
fn unfenced(text: &str) -> &str {
    let inner = text.trim_start().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inner.map_or(text, |inner| inner.trim_start_matches(char::is_alphanumeric))
}

fn refuse_other_kinds(bytes: &[u8]) -> Result<()> {
    const KINDS: [(&[u8], &str); 8] = [
        (b"%PDF-", "a PDF; copy its table and paste it, or save the table as CSV"),
        (b"\x89PNG", "a picture; type its table into a spreadsheet"),
        (b"\xff\xd8\xff", "a picture; type its table into a spreadsheet"),
        (b"\x1f\x8b", "a gzip archive; unpack it first"),
        (b"Rar!\x1a", "a RAR archive; unpack it first"),
        (b"7z\xbc\xaf", "a 7z archive; unpack it first"),
        (b"{\\rtf", "rich text (RTF); save it as plain text"),
        (b"MATLAB 5.0", "a MATLAB data file; save its table as CSV"),
    ];
    match KINDS.iter().find(|(start, _)| bytes.starts_with(start)) {
        Some((_, kind)) => refuse!("the file is {kind}"),
        None => Ok(()),
    }
}

fn named(label: &str) -> Result<&'static Encoding> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let unknown =
        || format!("{} is no known encoding; try utf-8, windows-1252, gbk or shift_jis", quoted(label));
    let found = find(label).or_else(|| find(&label.replace('-', "")));
    found.ok_or_else(|| ReadError::ask(Setting::Encoding, unknown()))
}

fn unicode_form(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // Digits and separators leave every other byte of UTF-16 zero.
    let pairs = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>().0;
    let mostly_zero = |side: usize| 2 * pairs.iter().filter(|pair| pair[side] == 0).count() > pairs.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ if str::from_utf8(bytes).is_ok() => Some(UTF_8),
        _ => (is_meant_as_utf8(bytes) || bytes.contains(&0)).then_some(UTF_8),
    }
}

/// A stray byte does not make a code page of UTF-8: all its other accents would be garbled.
fn is_meant_as_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        bad += usize::from(!chunk.invalid().is_empty());
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
    }
    bad == 0 || good >= 2 * bad && bad <= 3 || good >= 10 * bad
}

fn likeliest_code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = chardetng::EncodingDetector::new();
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(SAMPLE).collect();
    detector.feed(&sample, sample.len() < SAMPLE);
    detector.guess(None, false)
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Result<String> {
    let text: Option<String> = bytes.as_chunks().0.iter().map(|&unit| char::from_u32(number(unit))).collect();
    text.ok_or_else(|| ReadError::new("the file starts as UTF-32, but is not"))
}

fn with_plain_line_ends(text: &str) -> String {
    if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into()
    }
}
