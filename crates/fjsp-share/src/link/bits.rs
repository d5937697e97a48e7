//! A stream of bits, the highest first, and the few things that are written to it.

use crate::LinkError;

pub(super) type Result<T> = std::result::Result<T, LinkError>;

/// Bits that state a column's width or order.
const WIDTH_BITS: u32 = 6;

fn width_of(value: u128) -> u32 {
    u128::BITS - value.leading_zeros()
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// 0, −1, 1, −2, … as 0, 1, 2, 3, …
pub(super) fn unsigned(value: i64) -> u64 {
    (value << 1 ^ value >> 63) as u64
}

pub(super) fn signed(value: u64) -> i64 {
    (value >> 1) as i64 ^ -((value & 1) as i64)
}

pub(super) fn out_of_range() -> LinkError {
    LinkError::content("a number is out of range")
}

#[derive(Default)]
pub(super) struct Writer {
    bytes: Vec<u8>,
    length: usize,
}

impl Writer {
    pub(super) fn finish(self) -> Vec<u8> {
        self.bytes
    }

    fn bits(&mut self, value: u128, mut width: u32) {
        while width > 0 {
            let free = 8 - self.length as u32 % 8;
            if free == 8 {
                self.bytes.push(0);
            }
            let taken = free.min(width);
            width -= taken;
            self.bytes[self.length / 8] |= ((value >> width) as u8) << (8 - taken) >> (8 - free);
            self.length += taken as usize;
        }
    }

    /// The exponential Golomb code.
    fn golomb(&mut self, value: u64, order: u32) {
        let value = u128::from(value) + (1 << order);
        self.bits(0, width_of(value) - 1 - order);
        self.bits(value, width_of(value));
    }

    pub(super) fn number(&mut self, value: u64) {
        self.golomb(value, 0);
    }

    pub(super) fn bytes(&mut self, bytes: &[u8]) {
        self.number(bytes.len() as u64);
        bytes.iter().for_each(|&byte| self.bits(byte.into(), 8));
    }

    /// Numbers whose count the reader knows, each as `least + step × x`, in the shortest code for x.
    pub(super) fn column(&mut self, values: &[u64]) {
        let Some(&least) = values.iter().min() else { return };
        let step = values.iter().fold(0, |step, value| gcd(value - least, step));
        self.number(least);
        self.number(step);
        if step == 0 {
            return;
        }
        let values: Vec<u64> = values.iter().map(|value| (value - least) / step).collect();
        let width = width_of(values.iter().fold(0, |all, &value| all | u128::from(value)));
        let golomb_size = |order: u32| -> u64 {
            let size = |&value| 2 * width_of(u128::from(value) + (1 << order)) - 1 - order;
            values.iter().map(size).map(u64::from).sum()
        };
        let (size, order) = (0..width).map(|order| (golomb_size(order), order)).min().unwrap_or_default();
        let fixed = u64::from(width) * values.len() as u64 <= size;
        self.bits(fixed.into(), 1);
        self.bits(if fixed { width - 1 } else { order }.into(), WIDTH_BITS);
        for value in values {
            if fixed { self.bits(value.into(), width) } else { self.golomb(value, order) }
        }
    }
}

pub(super) struct Reader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Reader<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    fn bits(&mut self, width: u32) -> Result<u128> {
        let mut value = 0;
        for _ in 0..width {
            let byte =
                self.bytes.get(self.position / 8).ok_or_else(|| LinkError::content("it ends early"))?;
            value = value << 1 | u128::from(byte >> (7 - self.position % 8) & 1);
            self.position += 1;
        }
        Ok(value)
    }

    fn golomb(&mut self, order: u32) -> Result<u64> {
        let mut width = order;
        while self.bits(1)? == 0 {
            width += 1;
            if width > u64::BITS {
                return Err(out_of_range());
            }
        }
        u64::try_from((1 << width | self.bits(width)?) - (1 << order)).map_err(|_| out_of_range())
    }

    pub(super) fn number(&mut self) -> Result<u64> {
        self.golomb(0)
    }

    pub(super) fn bytes(&mut self) -> Result<Vec<u8>> {
        (0..self.number()?).map(|_| Ok(self.bits(8)? as u8)).collect()
    }

    /// A column of equal numbers takes no room, so the caller must have bounded `count`.
    pub(super) fn column(&mut self, count: usize) -> Result<Vec<u64>> {
        if count == 0 {
            return Ok(Vec::new());
        }
        let (least, step) = (self.number()?, self.number()?);
        if step == 0 {
            return Ok(vec![least; count]);
        }
        let (fixed, width) = (self.bits(1)? == 1, self.bits(WIDTH_BITS)? as u32);
        let mut next = || {
            let x = if fixed { self.bits(width + 1)? as u64 } else { self.golomb(width)? };
            x.checked_mul(step).and_then(|above| above.checked_add(least)).ok_or_else(out_of_range)
        };
        (0..count).map(|_| next()).collect()
    }
}

/// The sum of `counts`, if it is within `limit`.
pub(super) fn bounded(counts: &[u64], limit: usize, what: &str) -> Result<usize> {
    let sum = counts.iter().fold(0, |sum: u64, &count| sum.saturating_add(count));
    (sum <= limit as u64)
        .then_some(sum as usize)
        .ok_or_else(|| LinkError::content(format!("{sum} {what} are past the limit of {limit}")))
}

pub(super) fn text(bytes: Vec<u8>) -> Result<String> {
    String::from_utf8(bytes).map_err(|_| LinkError::content("a text is not UTF-8"))
}
