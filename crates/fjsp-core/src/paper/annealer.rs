//! The algorithm of Fig. 4, one step at a time.

use super::initial::{self, Builder};
use super::neighbourhood::Neighbourhood;
use super::task_list::Decoder;
use super::{Decision, Parameters, Rule, Structure, TaskList};
use crate::instance::Ticks;
use crate::random::Random;
use crate::{Instance, MachineId, OperationId, Schedule, Time};

/// The length of the random walk from which Eq. 2 takes its mean.
const WALK: u32 = 1_000;

/// One neighbour, tried.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    pub structure: Structure,
    /// The paper's l, counted from 0 in [`Annealer::structures`].
    pub structure_index: usize,
    pub before: Time,
    pub after: Time,
    pub temperature: f64,
    pub decision: Decision,
}

/// The hand-over from one temperature to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StageEnd {
    /// The stage that ended, counted from 0.
    pub stage: u32,
    /// The makespan that starts the next stage.
    pub handed_on: Time,
}

/// What the annealer does, for those who watch it.
pub enum Event<'a> {
    /// A member of the initial population, with its assignments in the order in which they were made.
    Member {
        rule: Rule,
        assigned: &'a mut dyn Iterator<Item = (OperationId, MachineId)>,
        list: &'a TaskList,
        makespan: Time,
    },
    /// A move, with the neighbour as it is before a rejection undoes it.
    Moved {
        tried: Move,
        neighbour: &'a TaskList,
    },
    StageEnded(StageEnd),
}

pub trait Observer: FnMut(Event) {}
impl<F: FnMut(Event)> Observer for F {}

#[derive(Clone, Debug)]
enum Phase {
    Population { builder: Builder, built: u32 },
    Estimate { walked: u32, rises: u32, total_rise: u64 },
    Anneal,
    Done,
}

#[derive(Clone, Debug, Default)]
struct Solution {
    list: TaskList,
    makespan: Ticks,
}

impl Solution {
    fn copy_from(&mut self, other: &Self) {
        self.list.copy_from(&other.list);
        self.makespan = other.makespan;
    }
}

/// A clone goes on exactly as the original does.
#[derive(Clone, Debug)]
pub struct Annealer {
    instance: Instance,
    parameters: Parameters,
    structures: Vec<Structure>,
    random: Random,
    decoder: Decoder,
    neighbourhood: Neighbourhood,
    phase: Phase,
    current: Solution,
    /// The best accepted in this stage; its makespan is `Ticks::MAX` until one is.
    stage_best: Solution,
    best: Solution,
    initial_temperature: f64,
    temperature: f64,
    /// The length of a tick in the user's unit, in which temperatures are given.
    tick: f64,
    structure: usize,
    stage: u32,
    moves_in_stage: u32,
}

impl Annealer {
    /// `parameters` must have no errors. A `start`, which must be valid, replaces the population.
    pub fn new(instance: &Instance, parameters: &Parameters, seed: u64, start: Option<&Schedule>) -> Self {
        let shop = instance.shop();
        let neighbourhood = Neighbourhood::new(shop, &parameters.structures);
        let mut structures = parameters.structures.clone();
        if structures.iter().any(|&structure| neighbourhood.applies(structure)) {
            structures.retain(|&structure| neighbourhood.applies(structure));
        }
        let none = Solution { list: TaskList::default(), makespan: Ticks::MAX };
        let mut annealer = Self {
            instance: instance.clone(),
            parameters: parameters.clone(),
            structures,
            random: Random::new(seed),
            decoder: Decoder::new(shop),
            neighbourhood,
            phase: Phase::Population { builder: Builder::new(shop), built: 0 },
            current: none.clone(),
            stage_best: none.clone(),
            best: none,
            initial_temperature: 0.0,
            temperature: 0.0,
            tick: instance.tick().as_f64(),
            structure: 0,
            stage: 0,
            moves_in_stage: 0,
        };
        if let Some(schedule) = start {
            let list = TaskList::from_sequence(shop, schedule.to_sequence(instance));
            annealer.best = Solution { makespan: annealer.decoder.makespan(&list), list };
            annealer.leave_population();
        }
        annealer
    }

    /// Builds one member of the population, walks one step for Eq. 2, or tries one neighbour.
    #[inline]
    pub fn step(&mut self, observer: &mut impl Observer) {
        match self.phase {
            Phase::Anneal => self.anneal(observer),
            Phase::Population { .. } => self.build_member(observer),
            Phase::Estimate { .. } => self.walk(),
            Phase::Done => {}
        }
    }

    fn build_member(&mut self, observer: &mut impl Observer) {
        let Phase::Population { builder, built } = &mut self.phase else { return };
        let (shop, parameters) = (self.instance.shop(), &self.parameters);
        let by_rule_1 = (parameters.population * parameters.rule_1_percent + 50) / 100;
        let rule = if *built < by_rule_1 { Rule::GlobalMinimum } else { Rule::RandomPermutation };
        let assignment = builder.assign(rule, shop, &mut self.random);
        let list = initial::sequence(shop, &assignment, &mut self.random);
        let makespan = self.decoder.makespan(&list);
        let assigned = &mut assignment.iter().map(|&(operation, choice)| {
            (OperationId::from_index(operation), MachineId::from_index(choice.machine as usize))
        });
        observer(Event::Member { rule, assigned, list: &list, makespan: self.instance.time(makespan) });
        if makespan < self.best.makespan {
            self.best = Solution { list, makespan };
            self.current.copy_from(&self.best);
        }
        *built += 1;
        if *built == parameters.population {
            self.leave_population();
        }
    }

    fn leave_population(&mut self) {
        self.restart_from_best();
        self.phase = Phase::Estimate { walked: 0, rises: 0, total_rise: 0 };
        if let Some(given) = self.parameters.initial_temperature {
            self.begin_annealing(given);
        }
    }

    /// Eq. 2: the integer part of the mean rise of the makespan along a random walk.
    fn walk(&mut self) {
        let before = self.current.makespan;
        self.current.makespan = self.make_neighbour();
        self.next_structure();
        let Phase::Estimate { walked, rises, total_rise } = &mut self.phase else { return };
        *walked += 1;
        *rises += u32::from(self.current.makespan > before);
        *total_rise += u64::from(self.current.makespan.saturating_sub(before));
        if *walked == WALK {
            let mean = total_rise.checked_div(u64::from(*rises)).unwrap_or(0).max(1);
            let estimate = self.instance.time(mean as Ticks).as_f64();
            self.restart_from_best();
            self.begin_annealing(estimate.max(self.parameters.final_temperature));
        }
    }

    fn restart_from_best(&mut self) {
        self.current.copy_from(&self.best);
        self.neighbourhood.follow(&self.current.list);
    }

    fn begin_annealing(&mut self, temperature: f64) {
        self.stage_best.list.copy_from(&self.best.list);
        (self.initial_temperature, self.temperature) = (temperature, temperature);
        self.structure = 0;
        self.phase = Phase::Anneal;
    }

    #[inline]
    fn anneal(&mut self, observer: &mut impl Observer) {
        let (before, after) = (self.current.makespan, self.make_neighbour());
        let delta = (f64::from(after) - f64::from(before)) * self.tick;
        let decision = Decision::new(delta, self.temperature, &mut self.random);
        let tried = Move {
            structure: self.structures[self.structure],
            structure_index: self.structure,
            before: self.instance.time(before),
            after: self.instance.time(after),
            temperature: self.temperature,
            decision,
        };
        observer(Event::Moved { tried, neighbour: &self.current.list });
        if decision.accepted {
            self.current.makespan = after;
            if after < self.stage_best.makespan {
                self.stage_best.copy_from(&self.current);
            }
            // The paper does this as the stage ends. Doing it now lets a stopped run keep its best.
            if after < self.best.makespan {
                self.best.copy_from(&self.current);
            }
        } else {
            self.neighbourhood.undo(&mut self.current.list);
        }
        if !decision.keeps_structure() {
            self.next_structure();
        }
        self.moves_in_stage += 1;
        if self.moves_in_stage == self.parameters.moves_per_stage {
            self.end_stage(observer);
        }
    }

    #[inline]
    fn make_neighbour(&mut self) -> Ticks {
        let (structure, list) = (self.structures[self.structure], &mut self.current.list);
        self.neighbourhood.apply(structure, list, self.instance.shop(), &mut self.random);
        self.decoder.makespan(list)
    }

    #[inline]
    fn next_structure(&mut self) {
        self.structure = if self.structure + 1 == self.structures.len() { 0 } else { self.structure + 1 };
    }

    fn end_stage(&mut self, observer: &mut impl Observer) {
        if self.stage_best.makespan != Ticks::MAX {
            self.current.copy_from(&self.stage_best);
            self.neighbourhood.follow(&self.current.list);
            self.stage_best.makespan = Ticks::MAX;
        }
        observer(Event::StageEnded(StageEnd { stage: self.stage, handed_on: self.current_makespan() }));
        let Parameters { cooling, final_temperature, stages, .. } = self.parameters;
        (self.stage, self.moves_in_stage) = (self.stage + 1, 0);
        self.temperature =
            cooling.temperature(self.initial_temperature, final_temperature, self.stage, stages);
        if self.stage == stages {
            self.phase = Phase::Done;
        }
    }

    /// Whether the population is built and T0 is known.
    pub fn has_started(&self) -> bool {
        matches!(self.phase, Phase::Anneal | Phase::Done)
    }

    pub fn is_done(&self) -> bool {
        matches!(self.phase, Phase::Done)
    }

    /// The neighbours tried so far.
    pub fn moves(&self) -> u64 {
        u64::from(self.stage) * u64::from(self.parameters.moves_per_stage) + u64::from(self.moves_in_stage)
    }

    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The parameters' structures, less those that the instance gives nothing to change.
    pub fn structures(&self) -> &[Structure] {
        &self.structures
    }

    /// T0, once the annealing has started.
    pub fn initial_temperature(&self) -> f64 {
        self.initial_temperature
    }

    pub fn temperature(&self) -> f64 {
        self.temperature
    }

    /// Empty before the first step, as is the best.
    pub fn current(&self) -> &TaskList {
        &self.current.list
    }

    pub fn current_makespan(&self) -> Time {
        self.instance.time(self.current.makespan)
    }

    pub fn best(&self) -> &TaskList {
        &self.best.list
    }

    pub fn best_makespan(&self) -> Time {
        self.instance.time(self.best.makespan)
    }
}
