//! From flags to [`Settings`].

use crate::flags::{blame, cores, one_of, seed_or_fresh};
use crate::output::warn;
use anyhow::Result;
use clap::{Args, builder::PossibleValue};
use fjsp_core::paper::{Cooling, Parameters, Structure};
use fjsp_core::{Algorithm, Instance, Settings, Time};

#[derive(Args)]
#[command(next_help_heading = "Search")]
pub struct SearchFlags {
    /// How to search [default: memetic, or paper if one of its settings is given]
    #[arg(long, short, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = one_of(Algorithm::ALL, |it| PossibleValue::new(it.name()).help(it.title())))]
    algorithm: Option<Algorithm>,
    /// The seed [default: a fresh one, shown with the result]
    #[arg(long, short, value_name = "N")]
    seed: Option<u64>,
    /// Seconds to take. anneal and memetic fit themselves to it; paper is cut short [default: 10
    /// for anneal and memetic, unless --iterations is given]
    #[arg(long, short, value_name = "S")]
    time: Option<f64>,
    /// Iterations of all threads together. Without --time, the same seed and threads then give the
    /// same schedule
    #[arg(long, short, value_name = "N")]
    iterations: Option<u64>,
    /// Stop at a makespan of this or less
    #[arg(long, value_name = "MAKESPAN")]
    target: Option<Time>,
    /// Threads for anneal and memetic; the others use one [default: all cores]
    #[arg(long, short = 'j', value_name = "N")]
    threads: Option<u32>,
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "The paper's annealing (defaults follow from the instance's size)")]
pub struct PaperFlags {
    /// A row of the paper's Table 2, sfjs1 to mfjs10. The flags below change it
    #[arg(long, value_name = "ROW", value_parser = preset)]
    preset: Option<Parameters>,
    /// The size of the initial population
    #[arg(long, value_name = "N")]
    population: Option<u32>,
    /// The share of it that assignment rule 1 builds; rule 2 builds the rest [default: 40]
    #[arg(long, value_name = "PERCENT")]
    rule_1_percent: Option<u32>,
    /// T0, or auto to estimate it by Eq. 2
    #[arg(long, value_name = "T0", value_parser = temperature)]
    initial_temperature: Option<Temperature>,
    /// Tf, the temperature at the end
    #[arg(long, value_name = "TF")]
    final_temperature: Option<f64>,
    /// nt, the neighbours tried at each temperature
    #[arg(long, value_name = "NT")]
    moves_per_stage: Option<u32>,
    /// N, the number of temperatures
    #[arg(long, value_name = "N")]
    stages: Option<u32>,
    /// How the temperature falls [default: linear, or exponential past 48 operations]
    #[arg(long, value_name = "LAW", ignore_case = true)]
    #[arg(value_parser = one_of(Cooling::ALL, |law| law.name().into()))]
    cooling: Option<Cooling>,
    /// The cycle of structures: seK is NSS-Se with k_max K, asA is NSS-As with A_max A [default:
    /// se2,as1,se8,as2]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    structures: Option<Vec<Structure>>,
}

/// A given temperature, or none for an estimate.
#[derive(Clone, Copy, PartialEq)]
struct Temperature(Option<f64>);

fn temperature(text: &str) -> Result<Temperature, &'static str> {
    let given = (!text.eq_ignore_ascii_case("auto")).then(|| text.parse()).transpose();
    given.map(Temperature).map_err(|_| "expected a number or auto")
}

fn preset(name: &str) -> Result<Parameters, String> {
    let known = || Parameters::preset_names().collect::<Vec<_>>().join(", ");
    Parameters::preset(name).ok_or_else(|| format!("expected one of {}", known()))
}

impl SearchFlags {
    pub fn settings(self, paper: PaperFlags, instance: &Instance) -> Result<Settings> {
        let tuned = paper != PaperFlags::default();
        let algorithm = self.algorithm.unwrap_or(if tuned { Algorithm::Paper } else { Algorithm::Memetic });
        let mut settings = Settings::new(algorithm);
        settings.seed = seed_or_fresh(self.seed)?;
        settings.threads = self.threads.unwrap_or_else(cores);
        (settings.time, settings.iterations, settings.target) = (self.time, self.iterations, self.target);
        if algorithm == Algorithm::Paper {
            settings.paper = Some(paper.parameters(instance));
        } else if tuned {
            warn(format_args!("the paper's settings have no effect on {algorithm}"));
        }
        if let Some(error) = settings.errors().into_iter().next() {
            return Err(blame(error));
        }
        settings.threads = settings.islands();
        Ok(settings)
    }
}

impl PaperFlags {
    fn parameters(self, instance: &Instance) -> Parameters {
        let mut chosen = self.preset.unwrap_or_else(|| Parameters::for_instance(instance));
        chosen.population = self.population.unwrap_or(chosen.population);
        chosen.rule_1_percent = self.rule_1_percent.unwrap_or(chosen.rule_1_percent);
        chosen.initial_temperature = self.initial_temperature.map_or(chosen.initial_temperature, |t| t.0);
        // A cold start, as in pure descent, brings the default end down with it.
        let end = chosen.final_temperature.min(chosen.initial_temperature.unwrap_or(f64::MAX));
        chosen.final_temperature = self.final_temperature.unwrap_or(end);
        chosen.moves_per_stage = self.moves_per_stage.unwrap_or(chosen.moves_per_stage);
        chosen.stages = self.stages.unwrap_or(chosen.stages);
        chosen.cooling = self.cooling.unwrap_or(chosen.cooling);
        chosen.structures = self.structures.unwrap_or(chosen.structures);
        chosen
    }
}
