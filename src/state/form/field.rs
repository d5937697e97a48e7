//! The text fields of the settings form.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Seed,
    Time,
    Iterations,
    Target,
    Workers,
    Population,
    RuleOne,
    InitialTemperature,
    FinalTemperature,
    MovesPerStage,
    Stages,
    Structures,
}

impl Field {
    pub(super) const ALL: [Self; 12] = [
        Self::Seed,
        Self::Time,
        Self::Iterations,
        Self::Target,
        Self::Workers,
        Self::Population,
        Self::RuleOne,
        Self::InitialTemperature,
        Self::FinalTemperature,
        Self::MovesPerStage,
        Self::Stages,
        Self::Structures,
    ];

    pub const OF_PAPER: &[Self] = Self::ALL.split_at(Self::Population as usize).1;

    /// Its name in a [`SettingError`](fjsp_core::SettingError) and in storage, and its label.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Seed => ("seed", "Seed"),
            Self::Time => ("time", "Time limit"),
            Self::Iterations => ("iterations", "Iteration limit"),
            Self::Target => ("target", "Target makespan"),
            Self::Workers => ("threads", "Workers"),
            Self::Population => ("population", "Initial population"),
            Self::RuleOne => ("rule_1_percent", "Percent by rule 1"),
            Self::InitialTemperature => ("initial_temperature", "Initial temperature"),
            Self::FinalTemperature => ("final_temperature", "Final temperature"),
            Self::MovesPerStage => ("moves_per_stage", "Moves per stage"),
            Self::Stages => ("stages", "Stages"),
            Self::Structures => ("structures", "Neighbourhoods"),
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|field| field.name() == name)
    }

    pub(super) fn name(self) -> &'static str {
        self.words().0
    }

    pub fn label(self) -> &'static str {
        self.words().1
    }
}
