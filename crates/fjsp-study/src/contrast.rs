//! The settings of several runs, side by side.

use crate::Setting;
use fjsp_core::Settings;

/// One setting, with its value in each run that has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Contrast {
    pub title: &'static str,
    pub values: Vec<Option<String>>,
}

impl Contrast {
    /// Every setting that has an effect on any of the runs.
    pub fn all(runs: &[&Settings]) -> Vec<Self> {
        let row = |title, value: &dyn Fn(&Settings) -> Option<String>| Self {
            title,
            values: runs.iter().map(|settings| value(settings)).collect(),
        };
        let mut rows: Vec<_> = Setting::ALL.iter().map(|it| row(it.title(), &|run| it.value(run))).collect();
        rows.insert(1, row("Seed", &|run| Some(run.seed.to_string())));
        rows.push(row("Workers", &|run| run.algorithm.adapts_to_budget().then(|| run.threads.to_string())));
        rows.push(row("Target makespan", &|run| run.target.map(|target| target.to_string())));
        rows.retain(|row| row.values.iter().any(Option::is_some));
        rows
    }

    pub fn differs(&self) -> bool {
        self.values.iter().any(|value| *value != self.values[0])
    }
}
