//! Simulated annealing on the moves of a critical path.

use super::engine::Engine;
use super::migrant::Migrant;
use super::prices::Prices;
use super::solution::Solution;
use crate::graph::{Graph, Move, Sequence, Shift};
use crate::instance::Ticks;
use crate::random::Random;
use crate::{Instance, Schedule, Time};

/// The share of the uphill proposals that is accepted, at the start and at the end of the budget.
const FIRST_UPHILL_RATE: f64 = 0.2;
const LAST_UPHILL_RATE: f64 = 0.02;
/// How far one uphill proposal moves the temperature, as a share of it.
const GAIN: f64 = 0.02;

pub(super) struct Anneal {
    instance: Instance,
    random: Random,
    prices: Prices,
    graph: Graph,
    best: Sequence,
    best_makespan: Ticks,
    path: Vec<u32>,
    /// The path's operations that have another machine.
    flexible: Vec<u32>,
    shifts: Vec<(Shift, Ticks)>,
    /// In ticks.
    temperature: f64,
    iterations: u64,
}

impl Anneal {
    pub fn new(instance: &Instance, start: Sequence, random: Random) -> Self {
        let graph = Graph::new(instance.shop(), &start);
        let total: f64 = start.iter().map(|(_, choice)| f64::from(choice.time)).sum();
        let mut anneal = Self {
            instance: instance.clone(),
            random,
            prices: Prices::new(instance.shop()),
            best_makespan: graph.makespan(),
            temperature: 0.1 * total / start.len() as f64,
            graph,
            best: start,
            path: Vec::new(),
            flexible: Vec::new(),
            shifts: Vec::new(),
            iterations: 0,
        };
        anneal.arrive();
        anneal
    }

    /// Keeps a new best, and finds the moves of the solution that the graph now holds.
    fn arrive(&mut self) {
        if self.graph.makespan() < self.best_makespan {
            self.best_makespan = self.graph.makespan();
            self.graph.save(&mut self.best);
        }
        self.graph.critical_path(&mut self.path, &mut self.random);
        self.shifts.clear();
        for block in self.graph.blocks(&self.path) {
            self.graph.shifts(block, &mut |shift, estimate| self.shifts.push((shift, estimate)));
        }
        let shop = self.instance.shop();
        self.flexible.clear();
        self.flexible
            .extend(self.path.iter().filter(|&&operation| shop.choices(operation as usize).len() > 1));
    }

    /// Proposes one random move, and returns it if it is accepted.
    fn propose(&mut self, uphill_rate: f64) -> Option<Move> {
        let drawn = self.random.below(self.shifts.len() + self.flexible.len());
        let Some(flexible) = drawn.checked_sub(self.shifts.len()) else {
            let (shift, estimate) = self.shifts[drawn];
            return self.accepts(estimate, 0.0, uphill_rate).then(|| self.graph.shift(shift));
        };
        let operation = *self.flexible.get(flexible)? as usize;
        let present = self.graph.choice(operation);
        let choice = self.instance.shop().other_choice(operation, present, &mut self.random);
        let estimate = self.graph.insertion_estimate(self.graph.job_span(operation), choice);
        let extra =
            self.prices.weight_at(self.best_makespan) * (self.prices.of(choice) - self.prices.of(present));
        self.accepts(estimate, extra, uphill_rate)
            .then(|| self.graph.insertion(operation, choice, &mut self.random))
    }

    /// The Metropolis rule. Each uphill proposal also steers the temperature, so that the share
    /// of them that is accepted follows `uphill_rate` whatever the instance's times are.
    fn accepts(&mut self, estimate: Ticks, extra: f32, uphill_rate: f64) -> bool {
        // A shorter path through the moved operation leaves the other paths as they are.
        let delta = f64::from(estimate.saturating_sub(self.graph.makespan())) + f64::from(extra);
        if delta <= 0.0 {
            return true;
        }
        let accepted = self.random.unit() < libm::exp(-delta / self.temperature);
        self.temperature = (self.temperature * (1.0 + GAIN * (uphill_rate - f64::from(accepted)))).max(1e-3);
        accepted
    }
}

impl Engine for Anneal {
    fn advance(&mut self, iterations: u64, goal: Time, spent: f64) {
        let uphill_rate = FIRST_UPHILL_RATE * libm::pow(LAST_UPHILL_RATE / FIRST_UPHILL_RATE, spent);
        for _ in 0..iterations {
            self.iterations += 1;
            if let Some(accepted) = self.propose(uphill_rate) {
                self.graph.apply(accepted);
                self.arrive();
                if self.instance.time(self.best_makespan) <= goal {
                    break;
                }
            }
        }
    }

    fn iterations(&self) -> u64 {
        self.iterations
    }

    fn makespans(&self) -> (Time, Time) {
        (self.instance.time(self.graph.makespan()), self.instance.time(self.best_makespan))
    }

    fn best(&self, instance: &Instance) -> Schedule {
        Schedule::from_sequence(instance, self.best.iter().copied())
    }

    fn temperature(&self) -> Option<f64> {
        Some(self.temperature * self.instance.tick().as_f64())
    }

    fn emigrant(&mut self) -> Migrant {
        let mut current = Sequence::new();
        self.graph.save(&mut current);
        Migrant::new([Solution { sequence: current, makespan: self.graph.makespan(), weight: 0.0 }])
    }

    /// An island that has fallen behind goes on from the leader's place.
    fn immigrate(&mut self, others: &[&Migrant]) {
        let solutions = others.iter().flat_map(|migrant| migrant.solutions(self.instance.shop()));
        let leader = solutions.min_by_key(|solution| solution.makespan);
        if let Some(leader) = leader.filter(|leader| leader.makespan < self.graph.makespan()) {
            self.graph.load(&leader.sequence);
            self.arrive();
        }
    }
}
