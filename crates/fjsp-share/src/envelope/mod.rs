//! What every link has in common, whatever its version and content: letters and digits only, a
//! length and two checksums. They tell a cut link from an altered one and from a newer one.

mod base62;
mod transit;

pub(crate) use transit::unescape;

use crate::LinkError;
use transit::Characters;

pub(crate) const MAGIC: &str = "fjsp";
const VERSION: u8 = b'1';
const LENGTH_DIGITS: usize = 4;
const CHECKSUM_DIGITS: usize = 6;
const HEADER: usize = MAGIC.len() + 2 + LENGTH_DIGITS + CHECKSUM_DIGITS;
/// Chromium opens no address past 2 MiB.
pub(crate) const MAX_LENGTH: usize = 2_000_000;

/// What a link holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kind {
    /// An instance, perhaps with settings and a schedule.
    Work = b's',
    /// The set-up of an experiment.
    Experiment = b'e',
}

/// The text that carries `payload`.
pub fn seal(kind: Kind, payload: &[u8]) -> Result<String, LinkError> {
    seal_as(VERSION, kind as u8, payload)
}

fn seal_as(version: u8, kind: u8, payload: &[u8]) -> Result<String, LinkError> {
    let body = base62::encode(payload);
    let length = HEADER + body.len() + CHECKSUM_DIGITS;
    if length > MAX_LENGTH {
        return Err(LinkError::TooLarge);
    }
    let mut text = [MAGIC.as_bytes(), &[version, kind]].concat();
    text.extend(base62::digits(length as u64, LENGTH_DIGITS));
    text.extend(checksum(&text));
    text.extend(body);
    text.extend(checksum(&text));
    Ok(text.into_iter().map(char::from).collect())
}

/// The payload of sealed text that may have been through mail or chat. What follows it is ignored.
pub fn open(kind: Kind, text: &str) -> Result<Vec<u8>, LinkError> {
    unseal(kind, &mut Characters::new(&unescape(text)))
}

/// Whether `text` starts with sealed text, be it cut or altered, and not with a name such as `fjsp10x5`.
pub fn starts_sealed(text: &str) -> bool {
    let length = text.bytes().take(2 * HEADER).take_while(u8::is_ascii_alphanumeric).count();
    text.strip_prefix(MAGIC).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        && (length == 2 * HEADER || length >= HEADER && verified(&text.as_bytes()[..HEADER]).is_ok())
}

/// What follows an undamaged link to work at the start of `text`.
pub(crate) fn after(text: &str) -> Option<&str> {
    let mut characters = Characters::new(text);
    unseal(Kind::Work, &mut characters).ok().map(|_| characters.rest)
}

fn unseal(kind: Kind, characters: &mut Characters) -> Result<Vec<u8>, LinkError> {
    let mut sealed = Vec::new();
    let complete = characters.fill(&mut sealed, HEADER);
    let magic_faults = sealed.iter().zip(MAGIC.bytes()).filter(|(found, wanted)| *found != wanted).count();
    if sealed.is_empty() || magic_faults > usize::from(complete.is_ok()) {
        return Err(LinkError::NotALink);
    }
    complete?;
    let header = verified(&sealed)?;
    let (version, found_kind) = (header[MAGIC.len()], header[MAGIC.len() + 1]);
    if version != VERSION {
        return Err(LinkError::Newer);
    }
    if found_kind != kind as u8 {
        let known = [Kind::Work, Kind::Experiment].iter().any(|&known| known as u8 == found_kind);
        return Err(if known { LinkError::OtherKind } else { LinkError::Newer });
    }
    let length = base62::value(&header[MAGIC.len() + 2..]).ok_or(LinkError::Altered)? as usize;
    if length > MAX_LENGTH {
        return Err(LinkError::TooLarge);
    }
    characters.fill(&mut sealed, length)?;
    // Words that followed a cut link have been taken for its end.
    let content = verified(&sealed).map_err(|altered| characters.doubt().unwrap_or(altered))?;
    content.get(HEADER..).and_then(base62::decode).ok_or(LinkError::Altered)
}

/// The text less the checksum at its end, if they agree.
fn verified(sealed: &[u8]) -> Result<&[u8], LinkError> {
    let (text, stated) = sealed.split_at(sealed.len() - CHECKSUM_DIGITS);
    if checksum(text) == stated { Ok(text) } else { Err(LinkError::Altered) }
}

/// 32-bit FNV-1a. Each step is a bijection, so a change of one character always shows.
fn checksum(text: &[u8]) -> Vec<u8> {
    let step = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    base62::digits(text.iter().fold(0x811c_9dc5, step).into(), CHECKSUM_DIGITS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_later_version_or_kind_is_newer_and_not_altered() {
        for (version, kind) in [(b'2', b's'), (VERSION, b'x')] {
            let text = seal_as(version, kind, b"later").unwrap();
            assert_eq!(open(Kind::Work, &text), Err(LinkError::Newer));
        }
    }

    #[test]
    fn a_payload_of_any_length_comes_back() {
        for (length, byte) in (0..=25).flat_map(|length| [(length, 0), (length, 255)]) {
            let payload = vec![byte; length];
            let text = seal(Kind::Experiment, &payload).unwrap();
            assert_eq!(open(Kind::Experiment, &text), Ok(payload));
            assert_eq!(open(Kind::Work, &text), Err(LinkError::OtherKind));
        }
        assert_eq!(seal(Kind::Work, &vec![0; MAX_LENGTH]), Err(LinkError::TooLarge));
    }
}
