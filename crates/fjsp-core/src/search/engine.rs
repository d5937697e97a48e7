//! What [`Search`](super::Search) needs of an algorithm.

use super::Migrant;
use crate::paper::{Annealer, Event};
use crate::{Instance, Schedule, Time};

/// An engine has a schedule from the start, and its course must not depend on how its iterations
/// are divided among the calls of `advance`.
pub(super) trait Engine: Send {
    /// Does at most `iterations`, and stops early at a makespan of `goal` or less.
    /// `spent` is the share of the budget that is used.
    fn advance(&mut self, iterations: u64, goal: Time, spent: f64);

    fn iterations(&self) -> u64;

    /// The current and the best makespan.
    fn makespans(&self) -> (Time, Time);

    fn best(&self, instance: &Instance) -> Schedule;

    fn temperature(&self) -> Option<f64> {
        None
    }

    /// The share that is done of a course of its own, if it has one.
    fn fraction(&self) -> f64 {
        0.0
    }

    fn emigrant(&mut self) -> Migrant {
        Migrant::default()
    }

    /// Takes in what the other islands sent.
    fn immigrate(&mut self, _others: &[&Migrant]) {}
}

impl Engine for Annealer {
    fn advance(&mut self, iterations: u64, goal: Time, _: f64) {
        // A step before the annealing may build a whole list, so it is a call's worth of work.
        for _ in 0..if self.has_started() { iterations } else { 1 } {
            self.step(&mut |_: Event| {});
            if self.best_makespan() <= goal {
                break;
            }
        }
    }

    fn iterations(&self) -> u64 {
        self.moves()
    }

    fn makespans(&self) -> (Time, Time) {
        let best = self.best_makespan();
        (if self.has_started() { self.current_makespan() } else { best }, best)
    }

    fn best(&self, instance: &Instance) -> Schedule {
        self.best().decode(instance)
    }

    fn temperature(&self) -> Option<f64> {
        self.has_started().then(|| self.temperature())
    }

    fn fraction(&self) -> f64 {
        self.moves() as f64 / self.parameters().moves() as f64
    }
}

/// A dispatch rule's schedule: there is nothing left to do.
impl Engine for Schedule {
    fn advance(&mut self, _: u64, _: Time, _: f64) {}

    fn iterations(&self) -> u64 {
        0
    }

    fn makespans(&self) -> (Time, Time) {
        (self.makespan(), self.makespan())
    }

    fn best(&self, _: &Instance) -> Schedule {
        self.clone()
    }

    fn fraction(&self) -> f64 {
        1.0
    }
}
