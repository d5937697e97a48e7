//! Each machine's ends and tails side by side as 16-bit numbers, so that vector instructions can
//! try eight insertion points at once.

use crate::instance::{Shop, Ticks};
use wide::i16x8;

const LANES: usize = 8;
/// The makespan is kept below this by dropping low bits, so that an end plus a tail fits.
const CEILING: Ticks = 1 << 14;

/// Slot `i` of a machine is the gap before its operation `i`: the end of the operation before the
/// gap, and the tail of the one after it. Slots past the last gap end too late to be chosen.
#[derive(Clone, Debug)]
pub(super) struct Rows {
    starts: Vec<u32>,
    ends: Vec<i16>,
    tails: Vec<i16>,
    shift: u32,
}

impl Rows {
    pub fn new(shop: &Shop) -> Self {
        let mut sizes = vec![2_usize; shop.machines];
        shop.choices.iter().for_each(|choice| sizes[choice.machine as usize] += 1);
        let mut slots = 0;
        let place = |size: usize| {
            let start = slots;
            slots += size.next_multiple_of(LANES);
            start as u32
        };
        let starts = sizes.into_iter().map(place).collect();
        Self { starts, ends: vec![0; slots], tails: vec![0; slots], shift: 0 }
    }

    pub fn clear(&mut self) {
        self.ends.fill(i16::MAX);
        self.tails.fill(0);
        self.starts.iter().for_each(|&start| self.ends[start as usize] = 0);
    }

    #[inline]
    pub fn start(&self, machine: usize) -> usize {
        self.starts[machine] as usize
    }

    /// Records the operation that follows gap `slot`.
    #[inline]
    pub fn set(&mut self, slot: usize, end: Ticks, tail: Ticks) {
        self.ends[slot + 1] = (end >> self.shift) as i16;
        self.tails[slot] = (tail >> self.shift) as i16;
    }

    /// Makes `slot` its machine's last gap. A queue shrinks by one at a time.
    #[inline]
    pub fn close(&mut self, slot: usize) {
        self.tails[slot] = 0;
        self.ends[slot + 1] = i16::MAX;
    }

    pub fn parts(&mut self) -> (&mut [i16], &mut [i16], u32) {
        (&mut self.ends, &mut self.tails, self.shift)
    }

    /// Fits the scale to the makespan. If that changed it, every slot must be written again.
    #[inline]
    pub fn rescale(&mut self, makespan: Ticks) -> bool {
        let scaled = makespan >> self.shift;
        let unfit = scaled >= CEILING || (self.shift > 0 && scaled < CEILING / 4);
        if unfit {
            self.shift = Ticks::BITS - (makespan / CEILING).leading_zeros();
        }
        unfit
    }

    /// The least max(ready, end) + max(rest, tail) over the gaps of a machine with `queued`
    /// operations. It is exact for a makespan below 2^14, and else up to 0.05% of it too small.
    #[inline]
    pub fn tightest(&self, machine: usize, queued: usize, ready: Ticks, rest: Ticks) -> Ticks {
        let slots = self.start(machine)..self.start(machine) + (queued + 1).next_multiple_of(LANES);
        let (ends, tails) = (self.ends[slots.clone()].as_chunks().0, self.tails[slots].as_chunks().0);
        let [ready, rest] = [ready, rest].map(|length| i16x8::splat((length >> self.shift) as i16));
        let mut least = i16x8::splat(i16::MAX);
        for (&ends, &tails) in ends.iter().zip(tails) {
            least = least
                .min(i16x8::from_array(ends).max(ready).saturating_add(i16x8::from_array(tails).max(rest)));
        }
        // In wasm, `reduce_min` takes the lanes out one by one.
        let fold = |lanes: i16x8, apart: usize| {
            let each = lanes.to_array();
            lanes.min(i16x8::from_array(std::array::from_fn(|lane| each[lane ^ apart])))
        };
        (fold(fold(fold(least, 4), 2), 1).to_array()[0] as Ticks) << self.shift
    }
}
