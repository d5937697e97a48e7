//! What to run, and for how long.

use crate::Time;
use crate::paper::Parameters;
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// A way to make a schedule. As text it is its [`name`](Self::name).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Algorithm {
    /// The simulated annealing of Yazdani et al. (2009).
    Paper,
    /// Simulated annealing on the disjunctive graph.
    Anneal,
    /// A population with tabu search inside: the strongest.
    Memetic,
    /// Dispatch rule: shortest processing time.
    Spt,
    /// Dispatch rule: most work remaining.
    Mwkr,
    /// Dispatch rule: earliest completion time.
    Ect,
    /// Dispatch rule: a random job on a random machine.
    Random,
}

impl Algorithm {
    /// Every algorithm.
    pub const ALL: &[Self] =
        &[Self::Paper, Self::Anneal, Self::Memetic, Self::Spt, Self::Mwkr, Self::Ect, Self::Random];

    /// Its name in settings and on the command line.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// A few words for a menu.
    pub fn title(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Paper => ("paper", "The paper's annealing"),
            Self::Anneal => ("anneal", "Critical-path annealing"),
            Self::Memetic => ("memetic", "Memetic search"),
            Self::Spt => ("spt", "Shortest processing time"),
            Self::Mwkr => ("mwkr", "Most work remaining"),
            Self::Ect => ("ect", "Earliest completion time"),
            Self::Random => ("random", "Random dispatching"),
        }
    }

    /// Whether it builds one schedule at once, with no search.
    pub fn is_dispatch_rule(self) -> bool {
        !matches!(self, Self::Paper | Self::Anneal | Self::Memetic)
    }

    /// Whether it fits itself to the time or iteration budget and can use several threads.
    /// The others run on one thread to their own end, and a budget only cuts them short.
    pub fn adapts_to_budget(self) -> bool {
        matches!(self, Self::Anneal | Self::Memetic)
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Algorithm {
    type Err = SettingError;

    fn from_str(text: &str) -> Result<Self, SettingError> {
        Self::ALL.iter().copied().find(|known| known.name().eq_ignore_ascii_case(text)).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|known| known.name()).collect();
            SettingError::new("algorithm", format!("must be one of {}", names.join(", ")))
        })
    }
}

/// Everything that decides a run. Without a time limit, equal settings give equal schedules.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The algorithm.
    pub algorithm: Algorithm,
    /// The seed.
    pub seed: u64,
    /// The threads or workers asked for; see [`islands`](Self::islands).
    pub threads: u32,
    /// Stop after this many seconds; see [`time_limit`](Self::time_limit).
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub time: Option<f64>,
    /// Stop after this many iterations, of all islands together.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub iterations: Option<u64>,
    /// Stop at a makespan that is no longer than this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub target: Option<Time>,
    /// For [`Algorithm::Paper`]; if none are given, [`Parameters::for_instance`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub paper: Option<Parameters>,
}

impl Settings {
    /// The seconds that `anneal` and `memetic` take when they are given no budget.
    pub const DEFAULT_SECONDS: f64 = 10.0;
    /// The most threads.
    pub const MAX_THREADS: u32 = 256;

    /// Seed 1, one thread, and the algorithm's own budget.
    pub fn new(algorithm: Algorithm) -> Self {
        Self { algorithm, seed: 1, threads: 1, time: None, iterations: None, target: None, paper: None }
    }

    /// The number of [`Search`](crate::Search)es that make up the run.
    pub fn islands(&self) -> u32 {
        if self.algorithm.adapts_to_budget() { self.threads } else { 1 }
    }

    /// The time limit in force, in seconds.
    pub fn time_limit(&self) -> Option<f64> {
        let endless = self.algorithm.adapts_to_budget() && self.iterations.is_none();
        self.time.or(endless.then_some(Self::DEFAULT_SECONDS))
    }

    /// Every field that is out of range.
    pub fn errors(&self) -> Vec<SettingError> {
        let own = [
            SettingError::within("threads", self.threads, 1, Self::MAX_THREADS),
            SettingError::within("time", self.time.unwrap_or(1.0), 0.001, 31_536_000.0),
            SettingError::within("iterations", self.iterations.unwrap_or(1), 1, 1_000_000_000_000_000),
            SettingError::within("target", self.target.unwrap_or_default().as_f64(), 0.0, 1e11),
        ];
        let paper = self.paper.iter().filter(|_| self.algorithm == Algorithm::Paper);
        own.into_iter().filter_map(Result::err).chain(paper.flat_map(Parameters::errors)).collect()
    }
}

/// A setting that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field} {problem}")]
#[non_exhaustive]
pub struct SettingError {
    /// The name of the field, such as `moves_per_stage`.
    pub field: &'static str,
    /// What is wrong with it, such as "must be from 1 to 100".
    pub problem: String,
}

impl SettingError {
    pub(crate) fn new(field: &'static str, problem: impl Into<String>) -> Self {
        Self { field, problem: problem.into() }
    }

    pub(crate) fn within<T: PartialOrd + fmt::Display>(
        field: &'static str,
        value: T,
        low: T,
        high: T,
    ) -> Result<(), Self> {
        if value >= low && value <= high {
            return Ok(());
        }
        Err(Self::new(field, format!("must be from {low} to {high}")))
    }
}
