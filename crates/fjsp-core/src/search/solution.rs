//! A solution apart from its graph, as populations and islands keep it.

use crate::graph::Sequence;
use crate::instance::Ticks;

#[derive(Clone, Debug)]
pub(super) struct Solution {
    pub sequence: Sequence,
    pub makespan: Ticks,
    /// The weight of machine time in the search that found it.
    pub weight: f32,
}
