//! Solutions on their way between islands.

use super::solution::Solution;
use crate::instance::Shop;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

/// What one island sends to the others of its run. Its serialised form is not for storage.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Migrant(ByteBuf);

/// An operation and its machine share a word: the limits keep both below 2^16.
const MACHINE_SHIFT: u32 = 16;

impl Migrant {
    pub(super) fn new(solutions: impl IntoIterator<Item = Solution>) -> Self {
        let words = solutions.into_iter().flat_map(|Solution { sequence, makespan, weight }| {
            let cells = sequence
                .into_iter()
                .map(|(operation, choice)| operation as u32 | choice.machine << MACHINE_SHIFT);
            [makespan, weight.to_bits()].into_iter().chain(cells)
        });
        Self(words.flat_map(u32::to_le_bytes).collect::<Vec<u8>>().into())
    }

    /// Leaves out what is not a solution of this shop.
    pub(super) fn solutions(&self, shop: &Shop) -> impl Iterator<Item = Solution> {
        self.0.as_chunks().0.chunks_exact(shop.operations() + 2).filter_map(|words| {
            let mut words = words.iter().map(|&bytes| u32::from_le_bytes(bytes));
            let (makespan, weight) = (words.next()?, f32::from_bits(words.next()?));
            let cells = words.map(|word| (usize::from(word as u16), word >> MACHINE_SHIFT));
            Some(Solution { sequence: shop.sequence(cells)?, makespan, weight })
        })
    }
}
