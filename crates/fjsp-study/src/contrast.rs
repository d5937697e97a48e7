//! The settings of several runs, side by side.

use crate::Setting;
use fjsp_core::Settings;

const UNSET: &str = "none";

/// One setting, with its value in each run whose algorithm has it.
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
        let value = |setting: Setting, run: &Settings| {
            setting.applies_to(run.algorithm).then(|| setting.value(run).unwrap_or_else(|| UNSET.into()))
        };
        let mut rows: Vec<_> =
            Setting::ALL.iter().map(|&it| row(it.title(), &|run| value(it, run))).collect();
        rows.insert(1, row("Seed", &|run| Some(run.seed.to_string())));
        rows.push(row("Workers", &|run| run.algorithm.adapts_to_budget().then(|| run.threads.to_string())));
        rows.push(row("Target makespan", &|run| Some(run.target.map_or(UNSET.into(), |it| it.to_string()))));
        rows.retain(|row| row.values.iter().flatten().any(|value| value != UNSET));
        rows
    }

    /// The one value of all the runs that have this setting, unless they differ in it.
    pub fn common(&self) -> Option<&str> {
        let mut values = self.values.iter().flatten();
        values.next().filter(|&first| values.all(|value| value == first)).map(String::as_str)
    }

    pub fn differs(&self) -> bool {
        self.common().is_none()
    }
}
