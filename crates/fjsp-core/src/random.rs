//! Random draws that are the same on every platform: a named generator, and never a `usize`.

use rand::{Rng, SeedableRng, rngs::Xoshiro256PlusPlus};

#[derive(Clone, Debug)]
pub(crate) struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// One of a seed's many streams. Stream 0 is the seed's own.
    pub fn stream(seed: u64, stream: u32) -> Self {
        Self::new(seed ^ u64::from(stream).wrapping_mul(0xD1B5_4A32_D192_ED03))
    }

    /// Uniform in `0..bound`, by one multiplication: the bias is below `bound / 2^32`.
    /// Written out so that a new version of `rand` cannot change what a seed gives.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * bound as u64) >> 32) as usize
    }

    #[inline]
    pub fn bits(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// Uniform in the open interval (0, 1).
    #[inline]
    pub fn unit(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / 4_294_967_296.0
    }

    /// True once in `count` draws. Asked of the first, second, ... tie, it picks one tie uniformly.
    #[inline]
    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
