//! Tabu search over the moves of one critical path.

mod memory;
mod pick;

use super::prices::Prices;
use super::solution::Solution;
use crate::graph::{Graph, Sequence};
use crate::instance::{Choice, Shop, Ticks};
use crate::random::Random;
use memory::Memory;
use pick::{Candidate, Pick};

/// Of a longer path, only a random stretch is offered other machines. Each offer scans a queue, so
/// offering all would make an iteration's cost grow with the square of the shop's size.
const MOST_OFFERED: usize = 100;

pub(super) struct Tabu {
    pub graph: Graph,
    /// The best since the last restart, with the weight that this search uses.
    pub best: Solution,
    /// The iterations since that was found.
    pub stalled: u32,
    memory: Memory,
    path: Vec<u32>,
}

impl Tabu {
    pub fn new(shop: &Shop, start: Sequence, weight: f32) -> Self {
        let graph = Graph::new(shop, &start);
        let best = Solution { sequence: start, makespan: graph.makespan(), weight };
        Self { graph, best, stalled: 0, memory: Memory::new(shop.operations()), path: Vec::new() }
    }

    pub fn restart(&mut self, start: &[(usize, Choice)], weight: f32) {
        self.graph.load(start);
        self.memory.forget();
        self.best.weight = weight;
        self.keep();
    }

    /// Makes the best move that is not banned. A move that promises a new best is never banned.
    pub fn step(&mut self, shop: &Shop, prices: &Prices, random: &mut Random) {
        self.stalled += 1;
        self.graph.critical_path(&mut self.path, random);
        let mut pick = Pick::new();
        self.offer_shifts(&mut pick, random);
        self.offer_insertions(&mut pick, shop, prices, random);
        let chosen = match pick.candidate {
            Some(Candidate::Shift(shift)) => self.graph.shift(shift),
            Some(Candidate::Insert(operation, choice)) => self.graph.insertion(operation, choice, random),
            None => return,
        };
        self.memory.record(&self.graph, chosen, self.path.len(), random);
        self.graph.apply(chosen);
        if self.graph.makespan() < self.best.makespan {
            self.keep();
        }
    }

    fn keep(&mut self) {
        self.graph.save(&mut self.best.sequence);
        (self.best.makespan, self.stalled) = (self.graph.makespan(), 0);
    }

    #[inline]
    fn offer_shifts(&self, pick: &mut Pick, random: &mut Random) {
        for block in self.graph.blocks(&self.path) {
            self.graph.shifts(block, &mut |shift, estimate| {
                if estimate as f32 <= pick.score {
                    let allowed = estimate < self.best.makespan || self.memory.allows(&self.graph, shift);
                    pick.offer(Candidate::Shift(shift), estimate as f32, allowed, random);
                }
            });
        }
    }

    /// The score is the estimated path through the operation, plus the weighted change of its price.
    #[inline]
    fn offer_insertions(&self, pick: &mut Pick, shop: &Shop, prices: &Prices, random: &mut Random) {
        let graph = &self.graph;
        let spare = self.path.len().saturating_sub(MOST_OFFERED);
        let skipped = if spare > 0 { random.below(spare + 1) } else { 0 };
        for operation in self.path[skipped..].iter().take(MOST_OFFERED).map(|&operation| operation as usize) {
            let choices = shop.choices(operation);
            if choices.len() == 1 {
                continue;
            }
            let (present, span) = (graph.choice(operation), graph.job_span(operation));
            let (paid, free) = (prices.of(present), self.memory.allows_reassigning(operation));
            // An estimate sees one path only, so it is trusted to gain at most half the operation's
            // time. This counts in integer halves, since `f32::max` is a library call in wasm.
            let floor = 2 * i64::from(graph.makespan()) - i64::from(present.time);
            let trusted = |length: Ticks| 0.5 * (2 * i64::from(length)).max(floor) as f32;
            for &choice in choices {
                let extra = self.best.weight * (prices.of(choice) - paid);
                let at_best = trusted(span.length() + choice.time) + extra;
                if choice.machine == present.machine || at_best > pick.score {
                    continue;
                }
                let estimate = graph.insertion_estimate(span, choice);
                let score = trusted(estimate) + extra;
                if score <= pick.score {
                    let allowed = free || estimate < self.best.makespan;
                    pick.offer(Candidate::Insert(operation, choice), score, allowed, random);
                }
            }
        }
    }
}
