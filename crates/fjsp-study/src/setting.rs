//! The settings that a variant can change, by name.

use crate::error::{Result, StudyError, choose};
use fjsp_core::paper::{Cooling, Parameters};
use fjsp_core::{Algorithm, Settings};
use std::str::FromStr;

/// One thing about a run that an experiment can vary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Algorithm,
    Time,
    Iterations,
    Population,
    Rule1Percent,
    InitialTemperature,
    FinalTemperature,
    MovesPerStage,
    Stages,
    Cooling,
    Structures,
}

impl Setting {
    pub const ALL: &[Self] = &[
        Self::Algorithm,
        Self::Time,
        Self::Iterations,
        Self::Population,
        Self::Rule1Percent,
        Self::InitialTemperature,
        Self::FinalTemperature,
        Self::MovesPerStage,
        Self::Stages,
        Self::Cooling,
        Self::Structures,
    ];

    /// Its name in a variant's text.
    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// A few words for a menu, with the paper's symbol.
    pub fn title(self) -> &'static str {
        self.words()[1]
    }

    /// Values that make a sensible sweep, separated by spaces.
    pub fn examples(self) -> &'static str {
        self.words()[2]
    }

    fn words(self) -> [&'static str; 3] {
        match self {
            Self::Algorithm => ["algorithm", "Algorithm", "paper spt mwkr"],
            Self::Time => ["time", "Time limit in seconds", "0.01 0.05 0.2"],
            Self::Iterations => ["iterations", "Iteration limit", "1000 10000 100000"],
            Self::Population => ["population", "Initial population", "1 20 500"],
            Self::Rule1Percent => ["rule_1_percent", "Share of rule 1, in percent", "0 40 100"],
            Self::InitialTemperature => ["initial_temperature", "Initial temperature T0", "1 10 auto 1000"],
            Self::FinalTemperature => ["final_temperature", "Final temperature Tf", "0 0.1 1"],
            Self::MovesPerStage => ["moves_per_stage", "Moves per stage nt", "10 50 200"],
            Self::Stages => ["stages", "Stages N", "10 100 1000"],
            Self::Cooling => ["cooling", "Cooling law", "linear exponential hyperbolic"],
            Self::Structures => ["structures", "Neighbourhood structures", "se1+as1 se2+as1+se8+as2"],
        }
    }

    /// Whether it has any effect on that algorithm.
    pub fn applies_to(self, algorithm: Algorithm) -> bool {
        match self {
            Self::Algorithm => true,
            Self::Time | Self::Iterations => !algorithm.is_dispatch_rule(),
            _ => algorithm == Algorithm::Paper,
        }
    }

    /// Its value in `settings` as a variant would spell it, if it has one there.
    pub fn value(self, settings: &Settings) -> Option<String> {
        let paper = settings.paper.as_ref();
        Some(match self {
            _ if !self.applies_to(settings.algorithm) => return None,
            Self::Algorithm => settings.algorithm.to_string(),
            Self::Time => settings.time_limit()?.to_string(),
            Self::Iterations => settings.iterations?.to_string(),
            Self::Population => paper?.population.to_string(),
            Self::Rule1Percent => paper?.rule_1_percent.to_string(),
            Self::InitialTemperature => paper?.initial_temperature.map_or("auto".into(), |t| t.to_string()),
            Self::FinalTemperature => paper?.final_temperature.to_string(),
            Self::MovesPerStage => paper?.moves_per_stage.to_string(),
            Self::Stages => paper?.stages.to_string(),
            Self::Cooling => paper?.cooling.name().into(),
            Self::Structures => paper?.structures.iter().map(|s| s.to_string()).collect::<Vec<_>>().join("+"),
        })
    }

    /// Reads `text` into its field. Ranges are left to [`Settings::errors`].
    pub(crate) fn apply(self, text: &str, settings: &mut Settings, paper: &mut Parameters) -> Result<()> {
        let not_a = |kind| StudyError(format!("{} must be {kind}, not {text:?}", self.name()));
        let number = || text.parse::<f64>().map_err(|_| not_a("a number such as 2.5"));
        let whole = || text.parse::<u64>().map_err(|_| not_a("a whole number"));
        let count = || whole().map(|count| u32::try_from(count).unwrap_or(u32::MAX));
        match self {
            Self::Algorithm => settings.algorithm = algorithm(text)?,
            Self::Time => settings.time = Some(number()?),
            Self::Iterations => settings.iterations = Some(whole()?),
            Self::Population => paper.population = count()?,
            Self::Rule1Percent => paper.rule_1_percent = count()?,
            Self::InitialTemperature if text.eq_ignore_ascii_case("auto") => paper.initial_temperature = None,
            Self::InitialTemperature => paper.initial_temperature = Some(number()?),
            Self::FinalTemperature => paper.final_temperature = number()?,
            Self::MovesPerStage => paper.moves_per_stage = count()?,
            Self::Stages => paper.stages = count()?,
            Self::Cooling => paper.cooling = *choose("cooling law", Cooling::ALL, |law| law.name(), text)?,
            Self::Structures => {
                let structure = |part: &str| part.parse().map_err(|_| not_a("a list such as se2+as1"));
                paper.structures = text.split('+').map(structure).collect::<Result<_>>()?;
            }
        }
        Ok(())
    }
}

pub(crate) fn algorithm(text: &str) -> Result<Algorithm> {
    choose("algorithm", Algorithm::ALL, |known| known.name(), text).copied()
}

impl FromStr for Setting {
    type Err = StudyError;

    fn from_str(text: &str) -> Result<Self> {
        choose("setting", Self::ALL, |setting| setting.name(), text).copied()
    }
}
