//! Bytes as letters and digits. Base64's `-` and `_` would save 3%, but chat programs take them
//! for emphasis, and drop them from the end of a link.

const ALPHABET: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/// The digits of a group of 0 to 8 bytes.
const GROUP_DIGITS: [usize; 9] = [0, 2, 3, 5, 6, 7, 9, 10, 11];

pub(super) fn digits(mut value: u64, count: usize) -> Vec<u8> {
    let mut digits = vec![0; count];
    for digit in digits.iter_mut().rev() {
        *digit = ALPHABET[(value % 62) as usize];
        value /= 62;
    }
    digits
}

pub(super) fn value(digits: &[u8]) -> Option<u64> {
    digits.iter().try_fold(0_u64, |value, digit| {
        value.checked_mul(62)?.checked_add(ALPHABET.iter().position(|known| known == digit)? as u64)
    })
}

pub(super) fn encode(bytes: &[u8]) -> Vec<u8> {
    let number = |group: &[u8]| group.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
    bytes.chunks(8).flat_map(|group| digits(number(group), GROUP_DIGITS[group.len()])).collect()
}

pub(super) fn decode(text: &[u8]) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for group in text.chunks(GROUP_DIGITS[8]) {
        let count = GROUP_DIGITS.iter().position(|&digits| digits == group.len())?;
        bytes.extend(&value(group)?.to_be_bytes()[8 - count..]);
    }
    Some(bytes)
}
